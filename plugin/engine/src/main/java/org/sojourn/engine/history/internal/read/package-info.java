/** Finds each patient's events in each layout, and runs an Expander from table to histories. */
@NullMarked
package org.sojourn.engine.history.internal.read;

import org.jspecify.annotations.NullMarked;
