/** Draws results as PNG figures. Start at {@link org.sojourn.engine.figure.Figures}. */
@NullMarked
package org.sojourn.engine.figure;

import org.jspecify.annotations.NullMarked;
