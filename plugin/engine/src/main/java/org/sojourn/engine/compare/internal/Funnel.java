package org.sojourn.engine.compare.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;

/**
 * What chance does to a cohort's ratio of observed to expected. The observed share is taken to be binomial, out of as
 * many patients as give the ratio its variance, and is tested by its mid-p value, which keeps the level in small cohorts.
 *
 * @param expected the expected probability
 * @param precision one over the variance of the ratio
 */
public record Funnel(double expected, double precision) {
    public static final double INNER = 0.95;
    public static final double OUTER = 0.998;

    private static final double ACCURACY = 1e-11;

    /** With a further variance of the true ratios between cohorts. */
    public Funnel widened(double between) {
        return new Funnel(expected, 1 / (1 / precision + between));
    }

    /** The limit of the ratio on one side, -1 or 1, of a funnel with this coverage. */
    public double limit(double coverage, int side) {
        return solve(observed -> midP(observed, expected), (1 + side * coverage) / 2) / expected;
    }

    /** One end, -1 or 1, of the ratio's confidence interval. */
    double bound(double observed, double confidence, int side) {
        if (observed == (side < 0 ? 0 : 1)) {
            return observed / expected;
        }
        return solve(truth -> 1 - midP(observed, truth), (1 + side * confidence) / 2) / expected;
    }

    double pValue(double observed) {
        return Math.min(1, 2 * Math.min(midP(observed, expected), midP(1 - observed, 1 - expected)));
    }

    /** The chance of a smaller share plus half that of this one, continued between whole counts. */
    private double midP(double observed, double truth) {
        double patients = precision * (1 - expected) / expected;
        double count = observed * patients;
        double below = count <= 0 ? 0 : Beta.regularizedBeta(1 - truth, patients - count + 1, count);
        double atMost = count >= patients ? 1 : Beta.regularizedBeta(1 - truth, patients - count, count + 1);
        return (below + atMost) / 2;
    }

    /** Where a function that rises from 0 to 1 reaches the target; 0 or 1 if it is past it throughout. */
    private double solve(DoubleUnaryOperator rising, double target) {
        if (rising.applyAsDouble(0) >= target || rising.applyAsDouble(1) <= target) {
            return rising.applyAsDouble(0) >= target ? 0 : 1;
        }
        return new BrentSolver(ACCURACY, ACCURACY * expected)
                .solve(Integer.MAX_VALUE, share -> rising.applyAsDouble(share) - target, 0, 1, expected);
    }
}
