/** How many beds will be in use in the coming days, and how such forecasts have done in the past. */
@NullMarked
package org.sojourn.engine.census;

import org.jspecify.annotations.NullMarked;
