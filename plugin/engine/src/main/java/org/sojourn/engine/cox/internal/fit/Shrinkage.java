package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/**
 * Estimates the variance of shrunken cohort effects. It maximises the restricted likelihood, by Laplace's approximation,
 * times a gamma density for the standard deviation s, s exp(-2s). The restricted likelihood alone often gives 0 for few
 * cohorts, which would claim that a new cohort is known to be average.
 */
public final class Shrinkage {
    private static final double PRIOR_RATE = 2;
    private static final double FIRST_DEVIATION = 0.3;
    private static final double LEAST_DEVIATION = 1e-4;
    private static final double GREATEST_DEVIATION = 20;
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_ROUNDS = 30;

    private Shrinkage() {}

    /** Each round fits at one variance, and takes the best one for the likelihood's quadratic approximation there. */
    public static CoxFit fit(TransitionRows rows, List<? extends Term> terms, Ties ties, Execution execution) {
        double deviation = FIRST_DEVIATION;
        for (int round = 1; ; round++) {
            CoxFit fit = CoxFit.shrunken(rows, terms, ties, deviation * deviation, execution);
            double better = best(fit, terms, execution);
            if (round == MOST_ROUNDS || Math.abs(better / deviation - 1) < TOLERANCE) {
                return fit;
            }
            deviation = better;
        }
    }

    /** A sandwich knows only the data's part of the error. This adds that of the effects' own distribution. */
    public static void addOwnError(double[][] sandwich, CoxFit fit, List<? extends Term> terms) {
        double[][] covariance = fit.covariance();
        for (int effect : effects(terms)) {
            for (int row = 0; row < sandwich.length; row++) {
                for (int column = 0; column < sandwich.length; column++) {
                    sandwich[row][column] +=
                            covariance[row][effect] * covariance[effect][column] / fit.cohortVariance();
                }
            }
        }
    }

    private static double best(CoxFit fit, List<? extends Term> terms, Execution execution) {
        double weight = fit.likelihood().meanCaseWeight();
        double[][] information = Arrays.stream(fit.likelihood().information())
                .map(row -> Arrays.stream(row).map(value -> weight * value).toArray())
                .toArray(double[][]::new);
        double[] at = IntStream.range(0, terms.size())
                .mapToDouble(term -> fit.coefficient(term) * fit.design().scale(term))
                .toArray();
        double[] pull = IntStream.range(0, at.length)
                .mapToDouble(term -> CrossProducts.dot(information[term], at)
                        + weight * fit.likelihood().score()[term])
                .toArray();
        int[] effects = effects(terms);
        UnivariateFunction slope = log -> {
            execution.checkCancelled();
            double variance = Math.exp(2 * log);
            double[][] penalised =
                    Arrays.stream(information).map(double[]::clone).toArray(double[][]::new);
            Arrays.stream(effects).forEach(effect -> penalised[effect][effect] += 1 / variance);
            Cholesky factor = new Cholesky(
                    penalised, term -> fit.isAliased(term) || fit.isInfinite(term) ? Double.POSITIVE_INFINITY : 0);
            double[] estimates = factor.solve(pull);
            double[][] errors = factor.inverse();
            return Arrays.stream(effects)
                            .mapToDouble(effect ->
                                    (estimates[effect] * estimates[effect] + errors[effect][effect]) / variance - 1)
                            .sum()
                    + 1
                    - PRIOR_RATE * Math.exp(log);
        };
        double low = Math.log(LEAST_DEVIATION);
        double high = Math.log(GREATEST_DEVIATION);
        if (!(slope.value(low) > 0 && slope.value(high) < 0)) {
            return slope.value(low) > 0 ? GREATEST_DEVIATION : LEAST_DEVIATION;
        }
        return Math.exp(
                new BrentSolver(TOLERANCE / 100).solve(Integer.MAX_VALUE, slope, low, high, Math.log(FIRST_DEVIATION)));
    }

    private static int[] effects(List<? extends Term> terms) {
        return IntStream.range(0, terms.size())
                .filter(term -> terms.get(term).kind() == Term.Kind.COHORT)
                .toArray();
    }
}
