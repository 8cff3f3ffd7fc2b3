package org.sojourn.engine.predict;

import java.util.Arrays;

/** By state, up to a horizon: the expected time in it and the probability of ever being in it, with their errors. */
final class LengthOfStay {
    final double horizon;
    final double[] expected;
    final double[] expectedError;
    final double[] ever;
    final double[] everError;

    /** With every value missing. */
    LengthOfStay(double horizon, int states) {
        this.horizon = horizon;
        expected = new double[states];
        Arrays.fill(expected, Double.NaN);
        expectedError = expected.clone();
        ever = expected.clone();
        everError = expected.clone();
    }

    static LengthOfStay of(Subject subject, double horizon, boolean withErrors, Caveats caveats) {
        LengthOfStay result = new LengthOfStay(horizon, subject.model.states);
        Course course = subject.course();
        double[] times = {horizon};
        double[] atHorizon = course.probabilities(times, caveats)[0];
        System.arraycopy(course.expectedTimes(horizon), 0, result.expected, 0, atHorizon.length);
        Course.Sensitivity sensitivity = withErrors ? course.sensitivity(horizon) : (gradient, outcome) -> {};
        for (int state = 0; state < atHorizon.length; state++) {
            Outcome there = new Outcome(state, horizon, false);
            result.expectedError[state] = error(subject, sensitivity, new Outcome(state, horizon, true));
            if (state == subject.start.state() || !subject.mayEnter(state)) {
                result.ever[state] = state == subject.start.state() ? 1 : 0;
                result.everError[state] = 0;
            } else if (subject.mayLeave(state)) {
                Course closed = subject.closing(state).course();
                result.ever[state] = closed.probabilities(times, new Caveats())[0][state];
                result.everError[state] = withErrors ? error(subject, closed.sensitivity(horizon), there) : 0;
            } else {
                result.ever[state] = atHorizon[state];
                result.everError[state] = error(subject, sensitivity, there);
            }
        }
        return result;
    }

    private static double error(Subject subject, Course.Sensitivity sensitivity, Outcome outcome) {
        Gradient gradient = new Gradient(subject.model);
        sensitivity.addTo(gradient, outcome);
        return Math.sqrt(gradient.variance());
    }
}
