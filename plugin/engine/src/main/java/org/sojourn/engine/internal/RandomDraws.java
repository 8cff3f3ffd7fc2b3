package org.sojourn.engine.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random numbers made from raw bits alone, so that a seed gives the same ones on every Java version. */
public final class RandomDraws {
    private static final int CELL_BITS = 10;
    private static final double[] POISSON_CUMULATIVE = poissonCumulative();
    /** The count for each cell of the unit interval, or NaN where the count changes within the cell. */
    private static final double[] POISSON_OF_CELL = poissonCells();

    private RandomDraws() {}

    /** Fills the array with standard normal numbers, by Marsaglia's polar method. */
    public static void normal(SplittableRandom random, double[] draws) {
        int filled = 0;
        while (filled < draws.length) {
            double u = 2 * uniform(random.nextLong()) - 1;
            double v = 2 * uniform(random.nextLong()) - 1;
            double square = u * u + v * v;
            if (square > 0 && square < 1) {
                double scale = Math.sqrt(-2 * Math.log(square) / square);
                draws[filled++] = u * scale;
                if (filled < draws.length) {
                    draws[filled++] = v * scale;
                }
            }
        }
    }

    /** Fills the array with Poisson(1) counts less 1, which have mean 0 and variance 1. */
    public static void centredPoisson(SplittableRandom random, double[] draws) {
        for (int i = 0; i < draws.length; i++) {
            long bits = random.nextLong();
            double count = POISSON_OF_CELL[(int) (bits >>> (Long.SIZE - CELL_BITS))];
            draws[i] = (Double.isNaN(count) ? poisson(uniform(bits)) : count) - 1;
        }
    }

    private static double uniform(long bits) {
        return (double) (bits >>> 11) * 0x1.0p-53;
    }

    private static int poisson(double uniform) {
        int count = 0;
        while (count < POISSON_CUMULATIVE.length && uniform >= POISSON_CUMULATIVE[count]) {
            count++;
        }
        return count;
    }

    private static double[] poissonCumulative() {
        double[] cumulative = new double[18];
        double probability = 1 / Math.E;
        double total = 0;
        for (int count = 0; count < cumulative.length; count++) {
            total += probability;
            cumulative[count] = total;
            probability /= count + 1;
        }
        return cumulative;
    }

    private static double[] poissonCells() {
        double[] counts = new double[1 << CELL_BITS];
        Arrays.setAll(counts, cell -> {
            int count = poisson((double) cell / counts.length);
            return count == poisson((cell + 1.0) / counts.length) ? count : Double.NaN;
        });
        return counts;
    }
}
