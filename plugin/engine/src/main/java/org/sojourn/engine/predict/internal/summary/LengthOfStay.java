package org.sojourn.engine.predict.internal.summary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.course.Patient;

/** By state, up to a horizon: the expected time in it and the probability of ever being in it, with their errors. */
public final class LengthOfStay {
    public final double horizon;
    public final double[] expected;
    public final double[] expectedError;
    public final double[] ever;
    public final double[] everError;

    private RareMoves.@Nullable Allowances allowances;

    /** With every value missing. */
    public LengthOfStay(double horizon, int states) {
        this.horizon = horizon;
        expected = new double[states];
        Arrays.fill(expected, Double.NaN);
        expectedError = expected.clone();
        ever = expected.clone();
        everError = expected.clone();
    }

    /** Without the rule for rare moves there are no errors and no intervals. */
    public static LengthOfStay of(Patient patient, double horizon, @Nullable RareMoves rareMoves, Caveats caveats) {
        LengthOfStay result = new LengthOfStay(horizon, patient.model.states);
        boolean withErrors = rareMoves != null;
        result.allowances =
                rareMoves == null ? null : rareMoves.of(patient, horizon).get(0);
        Course course = Courses.of(patient);
        double[] times = {horizon};
        double[] atHorizon = course.probabilities(times, caveats)[0];
        System.arraycopy(course.expectedTimes(horizon), 0, result.expected, 0, atHorizon.length);
        Course.Sensitivity sensitivity = withErrors ? course.sensitivity(horizon) : (gradient, estimand) -> {};
        for (int state = 0; state < atHorizon.length; state++) {
            Estimand there = new Estimand(state, horizon, false);
            result.expectedError[state] = error(patient, sensitivity, new Estimand(state, horizon, true));
            if (state == patient.start.state() || !patient.mayEnter(state)) {
                result.ever[state] = state == patient.start.state() ? 1 : 0;
                result.everError[state] = 0;
            } else if (patient.mayLeave(state)) {
                Course closed = Courses.of(patient.closing(state));
                result.ever[state] = closed.probabilities(times, new Caveats())[0][state];
                result.everError[state] = withErrors ? error(patient, closed.sensitivity(horizon), there) : 0;
            } else {
                result.ever[state] = atHorizon[state];
                result.everError[state] = error(patient, sensitivity, there);
            }
        }
        return result;
    }

    /** The span is the time from now to the horizon. */
    public Interval expectedInterval(int state, double span) {
        return allowances == null
                ? Interval.MISSING
                : allowances.time().ofPart(state, expected[state], expectedError[state], span);
    }

    public Interval everInterval(int state) {
        return allowances == null
                ? Interval.MISSING
                : allowances.ever().ofProbability(state, ever[state], everError[state]);
    }

    private static double error(Patient patient, Course.Sensitivity sensitivity, Estimand estimand) {
        return Math.sqrt(sensitivity.variance(patient.model, estimand));
    }
}
