package org.sojourn.engine.compare.internal;

import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;

/** A mean prediction over the standard population, with the gradient of its sum. */
final class Estimate {
    /** Less than this comes of a move that was never seen, whose error the delta method takes to be 0. */
    private static final double NEGLIGIBLE = 1e-7;

    final double value;
    private final Gradient gradient;
    private final PreparedModel model;
    private final int patients;
    private final boolean hasError;

    /** A difference or a ratio with its interval. */
    record Contrast(double estimate, double lower, double upper, double pValue) {
        static final Contrast NONE = new Contrast(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The whole is the most that one patient can have: 1, or the horizon. */
    Estimate(PreparedModel model, double sum, Gradient gradient, int patients, double whole) {
        this.model = model;
        this.gradient = gradient;
        this.patients = patients;
        value = sum / patients;
        hasError = value > NEGLIGIBLE * whole && value < (1 - NEGLIGIBLE) * whole;
    }

    double standardError() {
        return hasError ? Math.sqrt(gradient.variance()) / patients : Double.NaN;
    }

    Contrast minus(Estimate reference, double z) {
        double difference = value - reference.value;
        double error = errorOf(1, reference, -1);
        double p = Distributions.normalP(difference / error);
        return isForced(error)
                ? Contrast.NONE
                : new Contrast(difference, difference - z * error, difference + z * error, p);
    }

    /** The interval is symmetric on the log scale. */
    Contrast over(Estimate reference, double z) {
        double ratio = reference.hasError || reference.value > NEGLIGIBLE ? value / reference.value : Double.NaN;
        double error = errorOf(1 / value, reference, -1 / reference.value);
        double p = Distributions.normalP(Math.log(ratio) / error);
        return isForced(error)
                ? Contrast.NONE
                : new Contrast(ratio, ratio * Math.exp(-z * error), ratio * Math.exp(z * error), p);
    }

    /** Both rest on the same coefficients and baselines, so their gradients are combined first. */
    private double errorOf(double factor, Estimate other, double otherFactor) {
        if (!hasError || !other.hasError) {
            return Double.NaN;
        }
        Gradient combined = new Gradient(model);
        combined.add(gradient, factor / patients);
        combined.add(other.gradient, otherFactor / patients);
        return Math.sqrt(combined.variance());
    }

    /** Where the model gives both the same hazards, their being equal is no finding. */
    private static boolean isForced(double error) {
        return error < NEGLIGIBLE * NEGLIGIBLE;
    }
}
