package org.sojourn.engine.validate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.table.Names;

/** Where the scored patients are at one time, each weighted by the inverse of the chance of knowing that. */
final class Outcomes {
    private static final double HEAVY_WEIGHT = 20;

    /** By patient; -1 if censored before the time. */
    final int[] states;
    /** By patient; 0 if censored before the time. They sum to the number of patients. */
    final double[] weights;

    final FollowUp followUp;
    private final double time;
    private @Nullable String unobserved;

    /** A weighted mean with its standard error. */
    record Mean(double value, double error) {}

    Outcomes(FollowUp followUp, double time) {
        this.followUp = followUp;
        this.time = time;
        states = new int[followUp.size()];
        Arrays.setAll(states, patient -> followUp.state(patient, time));
        weights = new double[states.length];
        for (int cohort = 0; cohort < followUp.byEnd.length; cohort++) {
            weigh(cohort);
        }
    }

    /** False if a cohort's follow-up ends before the time, so that nobody can stand in for its censored patients. */
    boolean isObserved() {
        return unobserved == null;
    }

    @Nullable
    String note() {
        if (unobserved != null) {
            return "Follow-up" + unobserved + " ends before this time.";
        }
        return Arrays.stream(weights).anyMatch(weight -> weight > HEAVY_WEIGHT)
                ? "Most are censored by this time: some patients stand for more than " + Names.number(HEAVY_WEIGHT)
                        + "."
                : null;
    }

    /** The standard error is the infinitesimal jackknife's, so it allows for the weights being estimated. */
    Mean mean(double[] values) {
        int count = values.length;
        double mean = CrossProducts.dot(weights, values) / count;
        double[] influences = new double[count];
        for (int[] patients : followUp.byEnd) {
            writeInfluences(patients, values, mean, influences);
        }
        return new Mean(mean, count > 1 ? Math.sqrt(followUp.squares(influences)) / count : Double.NaN);
    }

    private void writeInfluences(int[] patients, double[] values, double mean, double[] influences) {
        // The weighted values of those followed past the current end: what a censoring there scales up.
        double later = 0;
        for (int patient : patients) {
            later += weights[patient] * values[patient];
        }
        double expected = 0;
        int first = 0;
        while (first < patients.length) {
            int remaining = followUp.remaining[patients[first]];
            int end = patients.length - remaining;
            for (int i = first; i < end; i++) {
                later -= weights[patients[i]] * values[patients[i]];
            }
            int censored = followUp.censored[patients[first]];
            double gain = followUp.ends[patients[first]] < time && remaining > 0 ? later / remaining : 0;
            double expectedAfter = censored == 0 ? expected : expected + gain * censored / (remaining + censored);
            for (int i = first; i < end; i++) {
                int patient = patients[i];
                double throughWeights = followUp.absorbed[patient] ? -expected : gain - expectedAfter;
                influences[patient] = weights[patient] * values[patient] - mean + throughWeights;
            }
            expected = expectedAfter;
            first = end;
        }
    }

    private void weigh(int cohort) {
        int[] patients = followUp.byEnd[cohort];
        double untilTime = Double.NaN;
        for (int patient : patients) {
            if (followUp.ends[patient] >= time) {
                untilTime = Double.isNaN(untilTime) ? followUp.observable[patient] : untilTime;
                weights[patient] = 1 / untilTime;
            } else if (followUp.absorbed[patient]) {
                weights[patient] = 1 / followUp.observable[patient];
            } else if (followUp.remaining[patient] == 0 && unobserved == null) {
                unobserved = followUp.describe(cohort);
            }
        }
    }
}
