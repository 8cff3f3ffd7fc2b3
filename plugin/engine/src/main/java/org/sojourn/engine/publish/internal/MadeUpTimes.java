package org.sojourn.engine.publish.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.sojourn.engine.cox.internal.model.BaselineSteps;

/**
 * Times for a group of moves that keep only a rounded mean, spread and skew of the real ones: the quantiles of log(time - origin),
 * in whichever of a few shapes and origins fits best.
 */
final class MadeUpTimes {
    /** The units that times may be recorded in, coarsest first. */
    private static final double[] UNITS = {7, 1, 0.5, 0.25, 0.1};

    private static final double MOST_TIMES = 0.75;
    private static final double SPREAD_STEP = 0.1;
    private static final double MEAN_STEP = 0.2;
    private static final double WIDE = 0.25;
    private static final int STEPS_SEARCHED = 3;
    private static final double WEIGHT_OF_MOVES = 0.1;

    /** How far below the group's middle the origin may lie, in spreads. The nearer, the more skewed. */
    private static final double[] ORIGINS = {16, 3, 2, 1.4, 1, 0.7, 0.5, 0.35, 0.25, 0.18, 0.12};

    /** The quantile functions of an even, a logistic and an exponential distribution. */
    private static final List<DoubleUnaryOperator> SHAPES =
            List.of(rank -> rank, rank -> Math.log(rank / (1 - rank)), rank -> -Math.log1p(-rank));

    /** The coarsest unit of which most times are multiples, or 0. Made-up times keep to it, and so tie as real ones do. */
    private final double unit;

    MadeUpTimes(BaselineSteps steps) {
        unit = Arrays.stream(UNITS)
                .filter(each -> shareOnUnit(steps, each) > MOST_TIMES)
                .findFirst()
                .orElse(0);
    }

    /**
     * Both ascend.
     *
     * @param shared a time that a whole group of people has, which may stand for all; or NaN
     */
    double[] like(double[] times, int count, double shared) {
        double spread = spread(times);
        double middle = Blur.round(StatUtils.percentile(times, 50), MEAN_STEP * spread);
        List<double[]> shapes =
                SHAPES.stream().map(shape -> standardScores(shape, count)).toList();
        // Where a group is wide, one move early or late shows in the predictions, and moments alone fit it too roughly.
        int reach = spread > WIDE * middle ? STEPS_SEARCHED : 0;
        List<double[]> candidates = new ArrayList<>();
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(ORIGINS).map(spreads -> middle - spreads * spread))
                .filter(origin -> origin < times[0])
                .forEach(
                        origin -> shapes.forEach(scores -> candidates.addAll(quantiles(times, origin, scores, reach))));
        if (!Double.isNaN(shared)) {
            candidates.add(DoubleStream.generate(() -> shared).limit(count).toArray());
        }
        return candidates.stream()
                .filter(candidate -> candidate[0] > 0)
                .min(Comparator.comparingDouble(candidate -> distance(times, candidate)))
                .orElseThrow();
    }

    /** At the rounded moments, and at so many steps of their grids to each side. */
    private List<double[]> quantiles(double[] times, double origin, double[] scores, int reach) {
        double[] logs =
                Arrays.stream(times).map(time -> Math.log(time - origin)).toArray();
        double spread = spread(logs);
        double mean = Blur.round(StatUtils.mean(logs), MEAN_STEP * spread);
        List<double[]> found = new ArrayList<>();
        for (int shift = -reach; shift <= reach; shift++) {
            for (int stretch = -reach; stretch <= reach; stretch++) {
                double centre = mean + shift * SPREAD_STEP * spread;
                double scale = spread * Math.exp(stretch * SPREAD_STEP);
                found.add(Arrays.stream(scores)
                        .map(score -> onUnit(origin + Math.exp(centre + scale * score)))
                        .toArray());
            }
        }
        return found;
    }

    private static double[] standardScores(DoubleUnaryOperator shape, int count) {
        double[] scores = IntStream.range(0, count)
                .mapToDouble(move -> shape.applyAsDouble(Trend.rank(move, count)))
                .toArray();
        double mean = StatUtils.mean(scores);
        double spread = Math.sqrt(StatUtils.populationVariance(scores));
        return Arrays.stream(scores).map(score -> (score - mean) / spread).toArray();
    }

    private static double spread(double[] values) {
        return Blur.relative(Math.max(1e-12, Math.sqrt(StatUtils.populationVariance(values))), SPREAD_STEP);
    }

    /** The squared gap between the two distribution functions, averaged over time. A little of its average over the moves keeps a heap of them on its time. */
    private static double distance(double[] real, double[] madeUp) {
        double range = real[real.length - 1] - real[0];
        double sum = 0;
        double gap = 0;
        double previous = 0;
        int i = 0;
        int j = 0;
        while (i < real.length || j < madeUp.length) {
            double time = j == madeUp.length || (i < real.length && real[i] < madeUp[j]) ? real[i] : madeUp[j];
            sum += gap * gap * (time - previous) / range;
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

    private double onUnit(double time) {
        return unit == 0
                ? time
                : BigDecimal.valueOf(unit)
                        .multiply(BigDecimal.valueOf(Math.max(1, Math.round(time / unit))))
                        .doubleValue();
    }

    private static double shareOnUnit(BaselineSteps steps, double unit) {
        return IntStream.range(0, steps.times().length)
                        .filter(step -> Math.abs(Math.IEEEremainder(steps.times()[step] / unit, 1)) < 1e-9)
                        .mapToDouble(step -> steps.events()[step])
                        .sum()
                / Arrays.stream(steps.events()).sum();
    }
}
