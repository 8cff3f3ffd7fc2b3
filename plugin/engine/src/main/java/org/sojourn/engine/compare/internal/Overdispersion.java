package org.sojourn.engine.compare.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The variance of the cohorts' true ratios, by moments. Extreme cohorts are drawn in, lest they hide themselves. */
final class Overdispersion {
    /** Fewer cannot tell a general spread from one outlier. */
    static final int FEWEST_COHORTS = 5;

    private static final double WINSORISED = 0.1;

    private Overdispersion() {}

    static double of(double[] ratios, double[] precisions) {
        int count = ratios.length;
        if (count < FEWEST_COHORTS) {
            return 0;
        }
        double[] scores = IntStream.range(0, count)
                .mapToDouble(cohort -> (ratios[cohort] - 1) * Math.sqrt(precisions[cohort]))
                .sorted()
                .toArray();
        int drawnIn = (int) Math.ceil(WINSORISED * count);
        // Blom's expected order statistics tell how much drawing in takes from normal scores.
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] usual = IntStream.range(0, count)
                .mapToDouble(rank -> normal.inverseCumulativeProbability((rank + 0.625) / (count + 0.25)))
                .toArray();
        double inflation = squares(scores, drawnIn) / squares(usual, drawnIn) * squares(usual, 0) / count;
        return Math.max(0, count * (inflation - 1) / Arrays.stream(precisions).sum());
    }

    private static double squares(double[] sorted, int drawnIn) {
        return Arrays.stream(sorted)
                .map(score -> Math.max(sorted[drawnIn], Math.min(sorted[sorted.length - 1 - drawnIn], score)))
                .map(score -> score * score)
                .sum();
    }
}
