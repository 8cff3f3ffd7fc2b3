package org.sojourn.engine.cox.internal.fit;

import java.util.function.Function;
import org.sojourn.engine.internal.Cholesky;

/**
 * The partial likelihood plus half the log determinant of its information (Heinze and Schemper, 2001). The penalty is
 * differentiated by central differences, which serves both ways of treating ties and is good to about 1e-8.
 */
final class FirthLikelihood implements Objective {
    private static final double STEP = 1e-4;

    private final PartialLikelihood likelihood;
    private final Function<double[][], Cholesky> factor;
    private final Cholesky estimable;
    private final double[] score;

    /** The factor function passes over the aliased terms. The likelihood must have been evaluated at 0. */
    FirthLikelihood(PartialLikelihood likelihood, Function<double[][], Cholesky> factor) {
        this.likelihood = likelihood;
        this.factor = factor;
        estimable = factor.apply(likelihood.information());
        score = new double[likelihood.score().length];
    }

    @Override
    public double evaluate(double[] coefficients) {
        double[] moved = coefficients.clone();
        for (int term = 0; term < score.length; term++) {
            score[term] = 0;
            if (estimable.isUsed(term)) {
                moved[term] = coefficients[term] + STEP;
                double above = penalty(likelihood.evaluate(moved));
                moved[term] = coefficients[term] - STEP;
                score[term] = (above - penalty(likelihood.evaluate(moved))) / (2 * STEP);
                moved[term] = coefficients[term];
                if (!Double.isFinite(score[term])) {
                    return Double.NEGATIVE_INFINITY;
                }
            }
        }
        double value = likelihood.evaluate(coefficients);
        for (int term = 0; term < score.length; term++) {
            score[term] += likelihood.score()[term];
        }
        return value + penalty(value);
    }

    @Override
    public double[] score() {
        return score;
    }

    @Override
    public double[][] information() {
        return likelihood.information();
    }

    private double penalty(double logLikelihood) {
        Cholesky information = factor.apply(likelihood.information());
        return Double.isFinite(logLikelihood) && information.rank() == estimable.rank()
                ? information.logDeterminant() / 2
                : Double.NEGATIVE_INFINITY;
    }
}
