package org.sojourn.engine.effect;

import java.util.Arrays;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.TransitionModel;

/** A weighted sum of a baseline's increments: a cumulative hazard, or a smoothed one. */
final class HazardSum {
    private final TransitionModel model;
    private final Baseline baseline;
    private final double[] termTotals;
    private double total;
    private double variance;

    HazardSum(TransitionModel model, Baseline baseline) {
        this.model = model;
        this.baseline = baseline;
        termTotals = new double[model.terms().size()];
    }

    void add(int step, double weight) {
        double part = weight * baseline.increment(step);
        total += part;
        variance += part * part / baseline.events(step);
        for (int term = 0; term < termTotals.length; term++) {
            termTotals[term] += part * baseline.termMean(step, term);
        }
    }

    /** The sum so far, for a patient. */
    LogEstimate of(HeldPatient subject) {
        double[] gradient = new double[termTotals.length];
        if (!(total > 0)) {
            return new LogEstimate(model, Double.NEGATIVE_INFINITY, 0, gradient);
        }
        Arrays.setAll(gradient, term -> subject.value(model, term) - termTotals[term] / total);
        double log = Math.log(total) + model.logRelativeRisk(subject.profile(), subject.entryTime());
        return new LogEstimate(model, log, variance / total / total, gradient);
    }
}
