/** Turns each kind of result into a chart. */
@NullMarked
package org.sojourn.engine.figure.internal.plot;

import org.jspecify.annotations.NullMarked;
