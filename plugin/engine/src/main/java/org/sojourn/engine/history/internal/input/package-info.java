/** A table's columns read as ids, times, states and flags. */
@NullMarked
package org.sojourn.engine.history.internal.input;

import org.jspecify.annotations.NullMarked;
