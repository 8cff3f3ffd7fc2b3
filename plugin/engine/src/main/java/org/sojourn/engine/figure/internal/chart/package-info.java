/** Axes, panels and forests, which know no result. */
@NullMarked
package org.sojourn.engine.figure.internal.chart;

import org.jspecify.annotations.NullMarked;
