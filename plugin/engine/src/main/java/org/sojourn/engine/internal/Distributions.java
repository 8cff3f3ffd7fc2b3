package org.sojourn.engine.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities, computed in the tail so that small p-values keep their digits. */
public final class Distributions {
    private Distributions() {}

    /** The two-sided p-value of a standard normal statistic. */
    public static double normalP(double z) {
        return Double.isNaN(z) ? Double.NaN : Erf.erfc(Math.abs(z) / Math.sqrt(2));
    }

    /** The upper tail of the chi-squared distribution; NaN without degrees of freedom. */
    public static double chiSquaredP(double statistic, int degreesOfFreedom) {
        if (Double.isNaN(statistic) || degreesOfFreedom < 1) {
            return Double.NaN;
        }
        return Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, Math.max(0, statistic) / 2);
    }

    /** The number of standard errors on each side of an interval with this coverage. */
    public static double twoSidedQuantile(double confidence) {
        return Math.sqrt(2) * Erf.erfInv(confidence);
    }

    /** A quantile of sorted values, interpolated between neighbours as R does by default. */
    public static double quantile(double[] sorted, double probability) {
        double position = probability * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /** Holm's adjustment for making all these tests. One that is NaN stays so, and does not count. */
    public static double[] holm(double[] pValues) {
        double[] sorted =
                Arrays.stream(pValues).filter(p -> !Double.isNaN(p)).sorted().toArray();
        return Arrays.stream(pValues)
                .map(p -> IntStream.range(0, sorted.length)
                        .filter(rank -> sorted[rank] <= p)
                        .mapToDouble(rank -> Math.min(1, (sorted.length - rank) * sorted[rank]))
                        .max()
                        .orElse(Double.NaN))
                .toArray();
    }
}
