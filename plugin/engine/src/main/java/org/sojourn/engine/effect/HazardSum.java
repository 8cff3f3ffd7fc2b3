package org.sojourn.engine.effect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.DeltaMethod;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;

/** A weighted sum of a transition's baseline increments, over one period or several: a cumulative hazard, or a smoothed one. */
final class HazardSum {
    private final MultistateModel model;
    private final TransitionModel transition;
    private final List<Part> parts = new ArrayList<>();

    /** The sum within one period. */
    private static final class Part {
        final TransitionModel period;
        final Baseline baseline;
        final int firstStep;
        final double[] termTotals;

        /** From the first step on; kept only for joint errors. */
        final List<Double> amounts = new ArrayList<>();

        double total;
        double variance;

        Part(TransitionModel period, Baseline baseline, int firstStep) {
            this.period = period;
            this.baseline = baseline;
            this.firstStep = firstStep;
            termTotals = new double[period.terms().size()];
        }
    }

    HazardSum(MultistateModel model, TransitionModel transition) {
        this.model = model;
        this.transition = transition;
    }

    /** Steps come one after another. */
    void add(TransitionModel period, Baseline baseline, int step, double weight) {
        if (parts.isEmpty() || parts.get(parts.size() - 1).period != period) {
            parts.add(new Part(period, baseline, step));
        }
        Part part = parts.get(parts.size() - 1);
        double amount = weight * baseline.increment(step);
        part.total += amount;
        part.variance += amount * amount / baseline.events(step);
        for (int term = 0; term < part.termTotals.length; term++) {
            part.termTotals[term] += amount * baseline.termMean(step, term);
        }
        if (model.hasJointErrors()) {
            part.amounts.add(amount);
        }
    }

    /** The sum so far, for a patient. Its interval must be taken before more is added. */
    LogEstimate of(HeldPatient patient) {
        double[] gradient = new double[transition.terms().size()];
        List<Part> used = parts.stream().filter(part -> part.total > 0).toList();
        if (used.isEmpty()) {
            return new LogEstimate(transition, Double.NEGATIVE_INFINITY, 0, gradient);
        }
        double[] logs = used.stream()
                .mapToDouble(part ->
                        Math.log(part.total) + part.period.logRelativeRisk(patient.profile(), patient.entryTime()))
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        double log = largest
                + Math.log(Arrays.stream(logs)
                        .map(each -> Math.exp(each - largest))
                        .sum());
        double[] shares = Arrays.stream(logs).map(each -> Math.exp(each - log)).toArray();
        double variance = 0;
        for (int index = 0; index < shares.length; index++) {
            Part part = used.get(index);
            variance += shares[index] * shares[index] * part.variance / part.total / part.total;
            for (int term = 0; term < gradient.length; term++) {
                gradient[term] +=
                        shares[index] * (patient.value(part.period, term) - part.termTotals[term] / part.total);
            }
        }
        LogEstimate estimate = new LogEstimate(transition, log, variance, gradient);
        return model.hasJointErrors()
                ? estimate.jointly(
                        model,
                        (delta, sign) -> IntStream.range(0, shares.length)
                                .forEach(index -> differentiate(used.get(index), patient, sign * shares[index], delta)))
                : estimate;
    }

    private void differentiate(Part part, HeldPatient patient, double share, DeltaMethod delta) {
        patient.differentiate(model, part.period, share, delta);
        double[] byStep = new double[part.firstStep + part.amounts.size()];
        for (int step = part.firstStep; step < byStep.length; step++) {
            byStep[step] = share * part.amounts.get(step - part.firstStep) / part.total;
        }
        delta.addIncrements(part.baseline, byStep);
    }
}
