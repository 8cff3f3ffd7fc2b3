package org.sojourn.engine.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/**
 * The terms of the wild bootstrap's sums, by landmark and group in one index, and then by multiplier. A sum without
 * variance has none.
 *
 * @param own those of the events, or clusters, that draw a multiplier each
 * @param pooled with standard normal multipliers, these have the covariance of all the others. They are at most as many
 *     as the sums, so a resample costs the same for a million events as for a few thousand
 */
@SuppressWarnings("ArrayRecordComponent")
record Contributions(double[][] own, double[][] pooled) {
    private static final int MOST_WITHOUT_POOLING = 2048;
    /** Many terms that each have less than this share of a sum's variance are as good as normal together. */
    private static final double SMALL_SHARE = 0.01;
    /** A direction with less than this share of a sum's variance is rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-10;

    /** The landmarks' own arrays are overwritten. */
    static Contributions of(List<Landmark> landmarks, boolean clustered, Execution execution) {
        double[][] all = landmarks.stream()
                .flatMap(landmark -> Arrays.stream(landmark.contributions))
                .toArray(double[][]::new);
        double[][] sums = Arrays.stream(all).filter(terms -> terms.length > 0).toArray(double[][]::new);
        boolean pools = sums[0].length > MOST_WITHOUT_POOLING;
        int[] units = pools ? large(sums) : Sorting.identity(sums[0].length);
        int[] ordered = clustered ? inOrderOfSize(units, sums) : units;
        double[][] own = new double[all.length][0];
        for (int sum = 0; sum < all.length; sum++) {
            if (all[sum].length > 0) {
                own[sum] = takeOut(all[sum], ordered);
            }
        }
        double[][] pooled = new double[all.length][0];
        if (pools) {
            double[][] covariance = CrossProducts.matrix(sums, execution);
            double[][] factors = new Cholesky(covariance, sum -> NEGLIGIBLE_SHARE * covariance[sum][sum]).columns();
            for (int sum = 0, used = 0; sum < all.length; sum++) {
                if (all[sum].length > 0) {
                    int place = used++;
                    pooled[sum] = Arrays.stream(factors)
                            .mapToDouble(factor -> factor[place])
                            .toArray();
                }
            }
        }
        return new Contributions(own, pooled);
    }

    private static int[] large(double[][] sums) {
        BitSet large = new BitSet();
        for (double[] terms : sums) {
            double least = SMALL_SHARE * CrossProducts.dot(terms, terms);
            for (int unit = 0; unit < terms.length; unit++) {
                if (terms[unit] * terms[unit] > least) {
                    large.set(unit);
                }
            }
        }
        return large.stream().toArray();
    }

    /** Clusters are numbered as the rows come, which must not decide who draws which multiplier. */
    private static int[] inOrderOfSize(int[] units, double[][] sums) {
        double[] sizes = Arrays.stream(units)
                .mapToDouble(unit -> IntStream.range(0, sums.length)
                        .mapToDouble(sum -> Math.sqrt(sum + 1.0) * sums[sum][unit])
                        .sum())
                .toArray();
        return Arrays.stream(Sorting.order(sizes)).map(place -> units[place]).toArray();
    }

    private static double[] takeOut(double[] terms, int[] units) {
        double[] taken = new double[units.length];
        for (int place = 0; place < units.length; place++) {
            taken[place] = terms[units[place]];
            terms[units[place]] = 0;
        }
        return taken;
    }
}
