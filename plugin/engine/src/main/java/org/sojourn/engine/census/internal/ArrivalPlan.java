package org.sojourn.engine.census.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.census.internal.ModelHazards.Risk;

/** What the user knows or supposes about the arrivals of each source, on each calendar day that a forecast touches. */
final class ArrivalPlan {
    /** An admission as it may turn out. The time is that of the day, as a share of it. */
    record Newcomer(Risk risk, int state, double timeOfDay, double entered) {}

    /** Replaces the forecast where it is a number. */
    final double[][] expected;

    final double[][] factors;
    /** By source and day, the ways in which each booked admission may turn out. They replace the forecast. */
    private final Map<Integer, List<List<Newcomer>>> booked = new HashMap<>();

    final int firstDay;
    final int dayCount;

    /** One that changes nothing. */
    ArrivalPlan(int sources, double now, int days) {
        firstDay = (int) Math.floor(now);
        dayCount = (int) Math.ceil(now) + days - firstDay;
        expected = new double[sources][dayCount];
        factors = new double[sources][dayCount];
        for (int source = 0; source < sources; source++) {
            Arrays.fill(expected[source], Double.NaN);
            Arrays.fill(factors[source], 1);
        }
    }

    void book(int source, int day, List<Newcomer> ways) {
        booked.computeIfAbsent(source * dayCount + day, unused -> new ArrayList<>())
                .add(ways);
    }

    List<List<Newcomer>> booked(int source, int day) {
        return booked.getOrDefault(source * dayCount + day, List.of());
    }
}
