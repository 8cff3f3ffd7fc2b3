/** The sheet, text, colours and PNG encoding that every figure is drawn with. */
@NullMarked
package org.sojourn.engine.figure.internal.draw;

import org.jspecify.annotations.NullMarked;
