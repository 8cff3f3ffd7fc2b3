package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.function.Function;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;

/**
 * Newton's method, with capped and halved steps. Columns have range 1, so a step is the most that it changes
 * one patient's log hazard against another's. Near a finite maximum steps shrink quadratically. Where the objective
 * has levelled off and they do not, the coefficients that still move are infinite.
 */
final class Newton {
    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_HALVINGS = 30;
    private static final double FIRST_STEP_CAP = 8;
    private static final double NEGLIGIBLE_STEP = 1e-8;
    private static final double DIVERGING_STEP = 1e-2;
    private static final double LEVEL_GAIN = 1e-10;
    private static final double RELATIVE_NOISE = 1e-13;
    /** A step may lose this many times the noise, so that rounding cannot block the last steps. */
    private static final double TOLERATED_LOSS = 100;

    private final Objective objective;
    private final Function<double[][], Cholesky> factor;
    private double[] coefficients;
    private double[] step;
    private double value;
    private Cholesky information;
    private int iterations;
    private boolean converged;

    /** The objective stands at the start, with the given value, and is left at the result. */
    Newton(Objective objective, double[] start, double valueAtStart, Function<double[][], Cholesky> factor) {
        this.objective = objective;
        this.factor = factor;
        value = valueAtStart;
        coefficients = start;
        information = factor.apply(objective.information());
        step = information.solve(objective.score());
        iterate();
    }

    double[] coefficients() {
        return coefficients;
    }

    double value() {
        return value;
    }

    Cholesky information() {
        return information;
    }

    int iterations() {
        return iterations;
    }

    boolean converged() {
        return converged;
    }

    boolean isInfinite(int term) {
        return converged && Math.abs(step[term]) > DIVERGING_STEP;
    }

    private void iterate() {
        double cap = FIRST_STEP_CAP;
        double previousSize = Double.POSITIVE_INFINITY;
        while (iterations < MOST_ITERATIONS) {
            double size = Arrays.stream(step).map(Math::abs).max().orElse(0);
            double gain = CrossProducts.dot(step, objective.score());
            if (size < NEGLIGIBLE_STEP || (gain < LEVEL_GAIN + noise() && size > previousSize / 2)) {
                converged = true;
                return;
            }
            if (!advance(Math.min(1, cap / size))) {
                objective.evaluate(coefficients);
                return;
            }
            cap *= size > cap ? 2 : 1;
            previousSize = size;
            iterations++;
        }
    }

    private boolean advance(double firstLength) {
        double length = firstLength;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            double[] trial = coefficients.clone();
            for (int term = 0; term < trial.length; term++) {
                trial[term] += length * step[term];
            }
            double trialValue = objective.evaluate(trial);
            if (trialValue >= value - TOLERATED_LOSS * noise()) {
                Cholesky trialInformation = factor.apply(objective.information());
                if (trialInformation.rank() == information.rank()) {
                    coefficients = trial;
                    value = trialValue;
                    information = trialInformation;
                    step = information.solve(objective.score());
                    return true;
                }
            }
            length /= 2;
        }
        return false;
    }

    private double noise() {
        return RELATIVE_NOISE * (1 + Math.abs(value));
    }
}
