package org.sojourn.engine.predict;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.model.SortedTimes;
import org.sojourn.engine.predict.internal.model.Stratum;
import org.sojourn.engine.predict.internal.reset.Lattice;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** When to read off a prediction. Times count from the patient's origin, unless {@link #ahead} says otherwise. */
public final class Times {
    private static final int MOST_TIMES = 1_000_000;

    private static final double DECIMALS = 1e10;

    /** On continuous times and the reset clock, a move can come at any sum of durations. */
    private static final int STEPS_FOR_ANY_TIME = 200;

    /** Empty for the event times. */
    final double[] listed;

    private final double last;
    private final boolean ahead;

    private Times(double[] listed, double last, boolean ahead) {
        this.listed = listed;
        this.last = last;
        this.ahead = ahead;
    }

    /** In any order; a repeat counts once. */
    public static Times of(double... times) {
        if (times.length == 0) {
            throw new SojournException(PredictionOptions.TIMES + " is empty. Give at least one time to predict for.");
        }
        Limits.require(times.length, MOST_TIMES, "times");
        double[] sorted = CurveGrid.distinct(Arrays.stream(times)
                .map(time -> Ranges.requireTime(time, PredictionOptions.TIMES))
                .toArray());
        return new Times(sorted, sorted[sorted.length - 1], false);
    }

    /** From the first time in equal steps, up to and including the last if a step falls on it. */
    public static Times grid(double from, double to, double step) {
        if (Ranges.requireTime(from, PredictionOptions.TIMES) > Ranges.requireTime(to, PredictionOptions.TIMES)
                || !(step > 0 && Double.isFinite(step))) {
            throw new SojournException("The grid of " + PredictionOptions.TIMES + " from " + Names.number(from) + " to "
                    + Names.number(to) + " in steps of " + Names.number(step)
                    + " is empty. It must run forwards, in steps above 0.");
        }
        Limits.require((long) ((to - from) / step + 1), MOST_TIMES, "times");
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal gap = BigDecimal.valueOf(step);
        int steps = BigDecimal.valueOf(to)
                .subtract(first)
                .divide(gap, 0, RoundingMode.FLOOR)
                .intValue();
        double[] times = new double[steps + 1];
        Arrays.setAll(
                times,
                index -> first.add(gap.multiply(BigDecimal.valueOf(index))).doubleValue());
        return of(times);
    }

    /**
     * The current time and each later event time of the model. On the reset clock these are all multiples of the data's
     * unit from the patient's entry, or 200 equal steps if times are continuous, for as long as the longest stay.
     */
    public static Times eventTimes() {
        return new Times(new double[0], Double.POSITIVE_INFINITY, false);
    }

    /** As {@link #eventTimes}, ending with the given time. */
    public static Times eventTimesUpTo(double last) {
        return new Times(new double[0], Ranges.requireTime(last, PredictionOptions.TIMES), false);
    }

    /** The same times, counted from each patient's current time. */
    public Times ahead() {
        return new Times(listed, last, true);
    }

    /** A time that is counted as these are, from the origin. */
    double fromOrigin(double time, double now) {
        return ahead ? add(now, time) : time;
    }

    /** A sum as written in decimals, so that 0.7 + 0.1 does not miss an event at 0.8, and a day ahead is 1. */
    static double add(double first, double second) {
        double sum = first + second;
        double written = Math.rint(sum * DECIMALS) / DECIMALS;
        double rounding = 2 * Math.ulp(Math.max(Math.abs(first), Math.abs(second)));
        return second != 0 && Math.abs(written - sum) <= rounding ? written : sum;
    }

    /** From the origin, without those before the current time. If that is unknown, what cannot be told is NaN. */
    double[] listedFrom(double now) {
        if (ahead) {
            double[] times = new double[listed.length];
            Arrays.setAll(times, index -> add(now, listed[index]));
            return times;
        }
        int first = Double.isNaN(now) ? 0 : SortedTimes.firstAfter(listed, Math.nextDown(now));
        return first == 0 ? listed : Arrays.copyOfRange(listed, first, listed.length);
    }

    /** From the origin, without those before the current time. */
    double[] of(PreparedModel model, Start start) {
        if (listed.length > 0) {
            return listedFrom(start.time());
        }
        double end = fromOrigin(last, start.time());
        if (end < start.time()) {
            return listed;
        }
        Stratum stratum = model.stratum(start.profile());
        double[] events = model.resetsClock ? possibleMoves(stratum, start, end) : stratum.times;
        return SortedTimes.union(
                Arrays.copyOfRange(
                        events, SortedTimes.firstAfter(events, start.time()), SortedTimes.firstAfter(events, end)),
                Double.isFinite(end) ? new double[] {start.time(), end} : new double[] {start.time()});
    }

    private static double[] possibleMoves(Stratum stratum, Start start, double end) {
        double until = Double.isFinite(end) ? end : start.time() + stratum.lastEvent();
        boolean continuous = Lattice.unit(stratum) == 0;
        double from = continuous ? start.time() : start.entryTime();
        double step = continuous ? (until - from) / STEPS_FOR_ANY_TIME : Lattice.unit(stratum);
        long count = step == 0 ? 0 : (long) ((until + stratum.tolerance - from) / step);
        Limits.require(count, MOST_TIMES, "times");
        double[] times = new double[(int) count];
        Arrays.setAll(times, index -> {
            double time = from + (index + 1) * step;
            // Rounding must not make a second row of the first or the last time.
            return time > until - stratum.tolerance
                    ? until
                    : time < start.time() + stratum.tolerance ? start.time() : time;
        });
        return times;
    }
}
