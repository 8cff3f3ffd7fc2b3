/** Schemes, patients' histories, and the Expander that makes them from recorded data. */
@NullMarked
package org.sojourn.engine.history;

import org.jspecify.annotations.NullMarked;
