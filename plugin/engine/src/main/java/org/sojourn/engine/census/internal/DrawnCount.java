package org.sojourn.engine.census.internal;

import java.util.IntSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The distribution of one count, as its draws have it. */
public final class DrawnCount {
    private final int least;
    /** The share of draws up to each count from the least. */
    private final double[] cumulative;

    public DrawnCount(int[] draws) {
        IntSummaryStatistics range = IntStream.of(draws).summaryStatistics();
        least = range.getMin();
        int[] counts = new int[range.getMax() - least + 1];
        for (int draw : draws) {
            counts[draw - least]++;
        }
        cumulative = new double[counts.length];
        int below = 0;
        for (int index = 0; index < counts.length; index++) {
            below += counts[index];
            cumulative[index] = (double) below / draws.length;
        }
    }

    /** The least count that is not exceeded with this probability. */
    public int quantile(double probability) {
        return least
                + (int) DoubleStream.of(cumulative)
                        .filter(share -> share < probability - 1e-12)
                        .count();
    }

    /** A count at an end is inside if at least half of its probability is, so that intervals hold their share on average. */
    public int lower(double coverage) {
        return Math.min(quantile(0.5), least + middlesBelow((1 - coverage) / 2));
    }

    public int upper(double coverage) {
        return Math.max(quantile(0.5), least + middlesBelow((1 + coverage) / 2) - 1);
    }

    public double probabilityOver(int count) {
        return 1 - upTo(count);
    }

    /** The continuous ranked probability score: the squared distance of the distribution function from what was seen. */
    public double crps(int seen) {
        double sum = 0;
        for (int count = Math.min(least, seen); count < Math.max(least + cumulative.length, seen); count++) {
            double distance = upTo(count) - (seen <= count ? 1 : 0);
            sum += distance * distance;
        }
        return sum;
    }

    private int middlesBelow(double probability) {
        return (int) IntStream.range(least, least + cumulative.length)
                .filter(count -> (upTo(count - 1) + upTo(count)) / 2 < probability)
                .count();
    }

    private double upTo(int count) {
        return count < least ? 0 : cumulative[Math.min(count - least, cumulative.length - 1)];
    }
}
