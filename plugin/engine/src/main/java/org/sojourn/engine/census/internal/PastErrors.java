package org.sojourn.engine.census.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.census.internal.Arrivals.Source;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.task.Execution;

/**
 * Corrects a forecast as its own errors on earlier days suggest: by a {@link Pull}, and by widening or narrowing it. The simulation knows nothing of full units that turn
 * patients away, or of days on which nobody is discharged.
 */
public final class PastErrors {
    /** Later days are treated as this one. */
    private static final int DAYS = Pull.DAYS;

    private static final int ORIGINS = 56;
    private static final int WIDEST_STRIDE = 3;
    /** Few are enough, since their error is known and allowed for. */
    private static final int DRAWS = 10;

    private static final int PILOT_DRAWS = 100;
    /** Independent errors that the simulation's own variance counts for, and that all groups count for in one. */
    private static final double SIMULATION_WEIGHT = 8;

    private static final double POOL_WEIGHT = 25;
    /** A squared error counts up to this many variances, so that one wave does not widen the months after it. */
    private static final double LARGEST_SQUARE = 9;
    /** In days. Recent errors count most. */
    private static final double HALF_LIFE = 56;

    /** By group, state and day: the standard deviation of the errors over that of the draws. */
    private final double[][][] scales;

    private final double strength;

    /** A forecast made so many days back, with the pull on each group. */
    private record Past(double origin, int back, Outlook.Drawn drawn, List<Pull> pulls) {
        /** The mean that the forecast would have had with a pull of this strength. */
        double mean(int group, int state, int day, double strength) {
            if (group == pulls.size()) {
                return IntStream.range(0, group)
                        .mapToDouble(each -> mean(each, state, day, strength))
                        .sum();
            }
            double mean = drawn.counts().mean(group, state, day);
            return mean
                    + pulls.get(group).change(strength) * (mean - drawn.flows().current(group, state, day));
        }
    }

    /** Squared standardised errors, weighted by how independent they are. */
    private record Squares(double sum, double weight) {
        Squares plus(Squares other, double share) {
            return new Squares(sum + share * other.sum, weight + share * other.weight);
        }

        double towards(double prior, double priorWeight) {
            return (sum + prior * priorWeight) / (weight + priorWeight);
        }
    }

    private PastErrors(double[][][] scales, double strength) {
        this.scales = scales;
        this.strength = strength;
    }

    /** Leaves every forecast as it is. */
    public static PastErrors none() {
        return new PastErrors(new double[0][][], 0);
    }

    public static PastErrors of(Learnt learnt, double now, Execution execution) {
        BedRecords records = learnt.records;
        int reach = (int) Math.min(ORIGINS * WIDEST_STRIDE, now - records.start() - Reporting.SETTLING_DAYS);
        if (reach < 1) {
            return none();
        }
        int stride = (reach + ORIGINS - 1) / ORIGINS;
        Counts seen = records.census(
                BedRecords.after(now, -reach - Reporting.SETTLING_DAYS), reach + Reporting.SETTLING_DAYS);
        List<Past> past = execution.map(reach / stride, index -> {
            int back = (index + 1) * stride;
            double origin = BedRecords.after(now, -back);
            Outlook.Drawn drawn = new Outlook(learnt, origin, DAYS).draw(DRAWS, execution.inTask());
            return new Past(
                    origin,
                    back,
                    drawn,
                    IntStream.range(0, seen.allGroups)
                            .mapToObj(group -> new Pull(drawn, group, seen, seen.days - back))
                            .toList());
        });
        BiFunction<Integer, Integer, List<Past>> due = (group, day) -> past.stream()
                .filter(each ->
                        each.back >= day && records.reporting.isSteady(group, each.origin, each.origin + day, now))
                .toList();
        double strength =
                strength(group -> due.apply(group, DAYS), seen, stride, new Pull.Slope(now - records.start()));
        double[][][] scales = new double[seen.allGroups + 1][seen.allStates + 1][DAYS + 1];
        for (int state : records.shownStates()) {
            Squares[][] squares = new Squares[seen.allGroups + 1][];
            Arrays.setAll(
                    squares,
                    group ->
                            smoothed(day -> squares(due.apply(group, day), seen, strength, group, state, day, stride)));
            for (int day = 1; day <= DAYS; day++) {
                int ahead = day;
                // The draws do not know that the pull takes back some of their errors, as arrivals replace today's
                // patients.
                double undamped = 1 - strength / 2 * Math.min(1, day / 7.0);
                double pooled = pooled(Stream.of(squares)
                                .limit(seen.allGroups)
                                .map(own -> own[ahead])
                                .filter(own -> own.weight > 0)
                                .toList())
                        .towards(undamped, SIMULATION_WEIGHT);
                boolean alone = records.reporting.openGroups(now) == 1;
                for (int group = 0; group <= seen.allGroups; group++) {
                    scales[group][state][day] =
                            Math.sqrt(alone ? pooled : squares[group][day].towards(pooled, POOL_WEIGHT));
                }
            }
        }
        return new PastErrors(scales, strength);
    }

    /** Scales the arrivals that were learnt. It comes before any that the user gives, so that those act in full. */
    public void applyPull(Outlook outlook, Execution execution) {
        if (strength == 0) {
            return;
        }
        BedRecords records = outlook.learnt.records;
        Counts seen = records.census(BedRecords.after(outlook.now, -Reporting.SETTLING_DAYS), Reporting.SETTLING_DAYS);
        Outlook.Drawn pilot = new Outlook(outlook.learnt, outlook.now, DAYS).draw(PILOT_DRAWS, execution);
        for (Source source : outlook.arrivals.sources) {
            if (records.reporting.isSteady(source.group, outlook.now, outlook.now, outlook.now)) {
                source.share *= 1 + new Pull(pilot, source.group, seen, seen.days).change(strength);
            }
        }
    }

    private static double strength(IntFunction<List<Past>> ofGroup, Counts seen, int stride, Pull.Slope slope) {
        for (int group = 0; group < seen.allGroups; group++) {
            int own = group;
            List<Past> past = ofGroup.apply(group);
            slope.add(
                    past.stream().map(each -> each.pulls.get(own)).toList(),
                    (index, day) -> seen.recorded(own, seen.allStates, seen.days - past.get(index).back + day),
                    (double) stride / DAYS);
        }
        return slope.strength();
    }

    /** The draws of one count, spread about their mean as the errors were. */
    public int[] calibrated(Counts counts, int group, int state, int day) {
        int[] draws = counts.draws(group, state, day).clone();
        if (scales.length > 0 && day > 0) {
            double scale = scales[group][state][Math.min(day, DAYS)];
            double mean = counts.mean(group, state, day);
            // Each draw is rounded up or down by an offset of its own, which keeps the mean.
            Arrays.setAll(
                    draws,
                    draw -> Math.max(
                            0, (int) Math.floor(mean + scale * (draws[draw] - mean) + (draw + 0.5) / draws.length)));
        }
        return draws;
    }

    private static Squares squares(
            List<Past> past, Counts seen, double strength, int group, int state, int day, int stride) {
        double means = past.stream()
                .mapToDouble(each -> each.drawn.counts().mean(group, state, day) + 1)
                .sum();
        double variances = past.stream()
                .mapToDouble(each -> each.drawn.counts().variance(group, state, day))
                .sum();
        if (!(variances > 0)) {
            return new Squares(0, 0);
        }
        double sum = 0;
        double weights = 0;
        for (Past each : past) {
            double weight = Math.pow(0.5, (each.back - day) / HALF_LIFE);
            weights += weight;
            double mean = each.drawn.counts().mean(group, state, day);
            double error =
                    seen.mean(group, state, seen.days - each.back + day) - each.mean(group, state, day, strength);
            sum += weight
                    * (Math.min(LARGEST_SQUARE, error * error / ((mean + 1) * variances / means))
                            - (1 - strength) * (1 - strength) / DRAWS);
        }
        // Forecasts whose days overlap share their errors, up to about a stay's length.
        double independent = Math.min(1, stride / Math.min(0.7 * day, 3.5));
        return new Squares(independent * Math.max(0, sum), independent * weights);
    }

    /** The median group stands for all, so that one unit in turmoil does not widen the others. */
    private static Squares pooled(List<Squares> groups) {
        Squares sum = groups.stream().reduce(new Squares(0, 0), (some, next) -> some.plus(next, 1));
        if (groups.size() < 3) {
            return sum;
        }
        double median = Distributions.quantile(
                groups.stream()
                        .mapToDouble(own -> own.sum / own.weight)
                        .sorted()
                        .toArray(),
                0.5);
        return new Squares(sum.weight * median, sum.weight);
    }

    /** Averages over days ahead that are within a factor of about two. */
    private static Squares[] smoothed(IntFunction<Squares> ofDay) {
        List<Squares> own = IntStream.rangeClosed(1, DAYS).mapToObj(ofDay).toList();
        Squares[] smoothed = new Squares[DAYS + 1];
        Arrays.fill(smoothed, new Squares(0, 0));
        for (int day = 1; day <= DAYS; day++) {
            double total = 0;
            for (int other = 1; other <= DAYS; other++) {
                double share = Math.exp(-2 * Math.pow(Math.log((double) other / day), 2)) / other;
                smoothed[day] = smoothed[day].plus(own.get(other - 1), share);
                total += share;
            }
            smoothed[day] = new Squares(0, 0).plus(smoothed[day], 1 / total);
        }
        return smoothed;
    }
}
