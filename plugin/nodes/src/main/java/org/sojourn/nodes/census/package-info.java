/** The Bed Census Forecaster and the Bed Census Backtester. */
@NullMarked
package org.sojourn.nodes.census;

import org.jspecify.annotations.NullMarked;
