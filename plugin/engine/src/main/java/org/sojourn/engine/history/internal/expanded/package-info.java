/** The expanded table's stored form, and its way back to histories. */
@NullMarked
package org.sojourn.engine.history.internal.expanded;

import org.jspecify.annotations.NullMarked;
