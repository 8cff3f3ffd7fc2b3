package org.sojourn.engine.publish.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.internal.Sorting;

/**
 * The times of made-up moves that stand for a {@link Group}, and their relative hazards. Of the real times they keep a
 * mean, in steps of at least what the smallest group of people would add by each moving one unit of time later. So a
 * group that spans a few days does not give back each day's count.
 */
final class MadeUpMoves {
    private static final int MOST_POINTS = 100;
    /** Over fewer days, a total and a trend would give back about each day's count. */
    private static final int FEWEST_FOR_TREND = 4;
    /** The least step of a mean time, as a share of the group's span. */
    private static final double MEAN_STEP = 0.05;
    /** The least step of a logarithm: of a change in the hazard or the risk set, and of a spread. */
    private static final double LOG_STEP = 0.2;
    /** The most that the log hazard changes over a span. */
    private static final double STEEPEST = 30;
    /** A last group is wide if its mean lies this many of the mean's least steps past its start. */
    private static final double WIDE = 4;

    private static final double MEDIAN_STEP = 0.1;
    private static final int MEDIANS_EACH_SIDE = 3;
    private static final double WIDEST = 2.5;
    private static final double WEIGHT_OF_MOVES = 0.1;
    /** Log quantiles over the median: of a log-logistic, a Weibull and an even distribution, with a spread of about 1. */
    private static final List<DoubleUnaryOperator> SHAPES = List.of(
            rank -> Math.log(rank / (1 - rank)) / 1.8,
            rank -> Math.log(-Math.log1p(-rank) / Math.log(2)) / 1.28,
            rank -> Math.log(2 * rank));

    /** Ascending. */
    final double[] times;

    final double[] hazards;

    private final double from;
    private final double to;
    private final DoubleUnaryOperator atRisk;
    private final Blur blur;
    private final Unit unit;

    /** The real times. For the last group, the shared times after its start are taken out of the clock. */
    private final double[] real;

    private final double leastStep;

    /** A time that is shared has its own moves, and gets no more. */
    MadeUpMoves(Group group, Set<Double> shared, DoubleUnaryOperator atRisk, Blur blur) {
        this.atRisk = atRisk;
        this.blur = blur;
        unit = Unit.of(group.steps());
        from = group.from();
        to = group.to();
        double[] skipped = shared.stream()
                .mapToDouble(Double::doubleValue)
                .filter(time -> Double.isInfinite(to) && time > from && unit.end(time) == time)
                .sorted()
                .toArray();
        real = HazardStep.byEvent(group.steps()).stream()
                .mapToDouble(HazardStep::time)
                .map(time -> time
                        - unit.length()
                                * Arrays.stream(skipped)
                                        .filter(other -> other < time)
                                        .count())
                .sorted()
                .toArray();
        int count = blur.count(real.length);
        leastStep = unit.length() * blur.smallest() / count;
        if (Double.isInfinite(to)) {
            times = tail(count);
            for (double skip : skipped) {
                Arrays.setAll(times, move -> times[move] < skip ? times[move] : unit.end(times[move] + unit.length()));
            }
            double[] sizes = Arrays.stream(times).map(atRisk).toArray();
            hazards = Trend.of(sizes, stepOfRiskSet(sizes) / 2).inverses(count);
        } else {
            times = new double[count];
            hazards = new double[count];
            fill(points(shared));
        }
    }

    /** The share of the made-up moves that come before a time. */
    double rank(double time) {
        return (double) Arrays.stream(times).filter(other -> other < time).count() / times.length;
    }

    private double[] points(Set<Double> shared) {
        double[] points = IntStream.range(0, MOST_POINTS)
                .mapToDouble(point -> unit.end(from + (to - from) * Trend.rank(point, MOST_POINTS)))
                .filter(time -> !shared.contains(time))
                .distinct()
                .toArray();
        return points.length > 0 ? points : new double[] {to};
    }

    /** The hazard is constant, or else rises or falls exponentially. Each point's goes to the nearest move. */
    private void fill(double[] points) {
        double span = to - from;
        double[] places =
                Arrays.stream(points).map(time -> (time - from) / span).toArray();
        double[] sizes = Arrays.stream(points).map(atRisk).toArray();
        double even = meanPlace(places, sizes, 0);
        int last = points.length - 1;
        double lean = Arrays.stream(real)
                        .map(time -> Math.max(places[0], Math.min(places[last], (time - from) / span)) - even)
                        .sum()
                / real.length;
        double mean = even
                + (points.length < FEWEST_FOR_TREND ? 0 : Blur.nearest(lean, Math.max(MEAN_STEP, leastStep / span)));
        double slope = 0;
        while (Math.abs(slope) < STEEPEST
                && (mean - meanPlace(places, sizes, slope + Math.signum(lean) * LOG_STEP / 2)) * lean > 0) {
            slope += Math.signum(lean) * LOG_STEP;
        }
        double growth = Blur.nearest(Math.log(sizes[last] / sizes[0]), stepOfRiskSet(sizes));
        double[] movesUpTo = tilted(places, last == 0 ? 0 : slope + growth / (places[last] - places[0]));
        Arrays.parallelPrefix(movesUpTo, Double::sum);
        for (int move = 0, point = 0; move < times.length; move++) {
            while (movesUpTo[point] < Trend.rank(move, times.length) * movesUpTo[last]) {
                point++;
            }
            times[move] = points[point];
        }
        double[] byPoint = tilted(places, slope);
        for (int point = 0, move = 0; point <= last; point++) {
            while (move + 1 < times.length && times[move] + times[move + 1] < 2 * points[point]) {
                move++;
            }
            hazards[move] += byPoint[point];
        }
    }

    /** Of the moves that the real risk sets would make. */
    private static double meanPlace(double[] places, double[] sizes, double slope) {
        double[] moves = MathArrays.ebeMultiply(sizes, tilted(places, slope));
        return CrossProducts.dot(moves, places) / StatUtils.sum(moves);
    }

    private static double[] tilted(double[] places, double slope) {
        return Arrays.stream(places).map(place -> Math.exp(slope * place)).toArray();
    }

    /** On the log scale: no less than the smallest group's leaving would make. */
    private double stepOfRiskSet(double[] sizes) {
        return Math.max(
                LOG_STEP, (double) blur.smallest() / Math.max(blur.smallest(), blur.count(StatUtils.max(sizes))));
    }

    /** The last group's end would be one patient's time. A narrow one decays at its mean, and a wide one as fits best. */
    private double[] tail(int count) {
        double start = from + unit.length() / 2;
        double mean = StatUtils.mean(real) - start;
        if (mean < WIDE * leastStep) {
            double rounded = roughly(mean, 0);
            return quantiles(count, rank -> -rounded * Math.log1p(-rank));
        }
        List<double[]> candidates = new ArrayList<>();
        for (int shift = -MEDIANS_EACH_SIDE; shift <= MEDIANS_EACH_SIDE; shift++) {
            double median = roughly(StatUtils.percentile(real, 50) - start, shift);
            double step = Math.max(LOG_STEP, leastStep / median);
            for (int steps = 1; steps == 1 || steps * step <= WIDEST; steps++) {
                double spread = steps * step;
                SHAPES.forEach(shape -> candidates.add(
                        quantiles(count, rank -> median * Math.exp(spread * shape.applyAsDouble(rank)))));
            }
        }
        double[] distances = candidates.stream().mapToDouble(this::distance).toArray();
        return candidates.get(Sorting.order(distances)[0]);
    }

    /** A rounded length of time, or one so many steps further on its grid. */
    private double roughly(double length, int shift) {
        return MEDIAN_STEP * length > leastStep
                ? Blur.relative(length, MEDIAN_STEP) * Math.exp(MEDIAN_STEP * shift)
                : (Math.max(0, Math.floor(length / leastStep) + shift) + 0.5) * leastStep;
    }

    private double[] quantiles(int count, DoubleUnaryOperator pastStart) {
        return IntStream.range(0, count)
                .mapToDouble(move -> unit.end(from + pastStart.applyAsDouble(Trend.rank(move, count))))
                .toArray();
    }

    /** The squared gap between the two distribution functions, averaged over time. A little of its average over the moves keeps a heap of them on its time. */
    private double distance(double[] madeUp) {
        double sum = 0;
        double gap = 0;
        double previous = Math.min(real[0], madeUp[0]);
        int i = 0;
        int j = 0;
        while (i < real.length || j < madeUp.length) {
            double time = j == madeUp.length || (i < real.length && real[i] < madeUp[j]) ? real[i] : madeUp[j];
            sum += gap * gap * (time - previous) / (real[real.length - 1] - real[0]);
            int before = i + j;
            while (i < real.length && real[i] == time) {
                i++;
            }
            while (j < madeUp.length && madeUp[j] == time) {
                j++;
            }
            gap = (double) i / real.length - (double) j / madeUp.length;
            sum += WEIGHT_OF_MOVES * gap * gap * (i + j - before) / (real.length + madeUp.length);
            previous = time;
        }
        return sum;
    }
}
