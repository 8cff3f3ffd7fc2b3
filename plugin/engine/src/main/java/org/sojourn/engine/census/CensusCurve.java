package org.sojourn.engine.census;

import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalInt;

/**
 * The census of one state in one group. Either may be {@link CensusForecast#ALL}.
 *
 * @param past the census on the days before the forecast, the earliest first
 * @param days from day 0, whose census is known
 */
public record CensusCurve(String group, String state, OptionalInt capacity, List<Integer> past, List<Day> days) {
    /** From this chance of exceeding a capacity on, figures and reports make it stand out. */
    public static final double NOTABLE_CHANCE = 0.2;

    /** Counts from the lower to the upper, both included. */
    public record Range(int lower, int upper) {}

    /** The chance that the capacity is exceeded, NaN without one, and the beds that suffice with the chosen assurance. */
    public record Demand(double probabilityOverCapacity, int bedsNeeded) {}

    /**
     * @param interval the prediction interval at the chosen confidence
     * @param likely the central half of the distribution
     * @param soFar for the highest census from day 1 to this day
     */
    public record Day(
            int ahead,
            LocalDateTime time,
            double fromCurrent,
            double fromArrivals,
            Range interval,
            Range likely,
            Demand onDay,
            Demand soFar) {
        public double expected() {
            return fromCurrent + fromArrivals;
        }
    }

    /** Such as "ICU", "North: ICU" or "All beds". */
    public static String name(String group, String state) {
        boolean allStates = state.equals(CensusForecast.ALL);
        return group.equals(CensusForecast.ALL)
                ? (allStates ? "All beds" : state)
                : allStates ? group : group + ": " + state;
    }

    public String name() {
        return name(group, state);
    }

    public Day last() {
        return days.get(days.size() - 1);
    }
}
