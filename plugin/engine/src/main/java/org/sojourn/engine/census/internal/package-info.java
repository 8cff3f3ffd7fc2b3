/** Learns moves and arrivals on the calendar, and simulates the days ahead. Times are days since 1970. Not API. */
@NullMarked
package org.sojourn.engine.census.internal;

import org.jspecify.annotations.NullMarked;
