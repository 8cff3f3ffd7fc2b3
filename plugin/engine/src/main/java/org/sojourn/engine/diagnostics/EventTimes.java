package org.sojourn.engine.diagnostics;

import java.util.Arrays;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Sorting;

/** A transition's event times with the strata merged. */
final class EventTimes {
    final RiskSets sets;
    /** Distinct and ascending. */
    final double[] merged;
    /** For each time of the risk sets, its position in {@link #merged}. */
    final int[] position;

    private final TransitionRows rows;

    EventTimes(TransitionRows rows) {
        this.rows = rows;
        sets = rows.riskSets();
        double[] times = new double[sets.timeCount()];
        Arrays.setAll(times, sets::time);
        merged = CurveGrid.distinct(times);
        position = new int[times.length];
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            int next = 0;
            for (int time = sets.firstTime(stratum); time < sets.firstTime(stratum + 1); time++) {
                while (merged[next] < times[time]) {
                    next++;
                }
                position[time] = next;
            }
        }
    }

    /** The transform at each time of the risk sets, less its mean over the events. */
    double[] centred(TimeTransform transform) {
        double[] values =
                switch (transform) {
                    case KM -> kaplanMeier();
                    case RANK -> ranks();
                    case IDENTITY -> merged;
                    case LOG -> Arrays.stream(merged).map(Math::log).toArray();
                };
        double mean = 0;
        for (int time = 0; time < position.length; time++) {
            mean += values[position[time]] * sets.events(time) / sets.eventCount();
        }
        double[] centred = new double[position.length];
        for (int time = 0; time < position.length; time++) {
            centred[time] = values[position[time]] - mean;
        }
        return centred;
    }

    private double[] kaplanMeier() {
        int[] events = new int[merged.length];
        for (int time = 0; time < position.length; time++) {
            events[position[time]] += sets.events(time);
        }
        int[] entered = countBelow(rows.starts(), false);
        int[] left = countBelow(rows.exits(), false);
        double[] failed = new double[merged.length];
        double surviving = 1;
        for (int time = 0; time < merged.length; time++) {
            failed[time] = 1 - surviving;
            surviving *= 1 - (double) events[time] / (entered[time] - left[time]);
        }
        return failed;
    }

    /** Tied exits share the mean of their ranks. */
    private double[] ranks() {
        int[] below = countBelow(rows.exits(), false);
        int[] upTo = countBelow(rows.exits(), true);
        double[] ranks = new double[merged.length];
        Arrays.setAll(ranks, time -> (below[time] + 1.0 + upTo[time]) / 2);
        return ranks;
    }

    /** For each merged time, how many of the values are less, or at most equal. */
    private int[] countBelow(double[] values, boolean orEqual) {
        int[] order = Sorting.order(values);
        int[] counts = new int[merged.length];
        int count = 0;
        for (int time = 0; time < merged.length; time++) {
            double bound = orEqual ? Math.nextUp(merged[time]) : merged[time];
            while (count < order.length && values[order[count]] < bound) {
                count++;
            }
            counts[time] = count;
        }
        return counts;
    }
}
