/** Lays out and draws the state diagram. */
@NullMarked
package org.sojourn.engine.figure.internal.diagram;

import org.jspecify.annotations.NullMarked;
