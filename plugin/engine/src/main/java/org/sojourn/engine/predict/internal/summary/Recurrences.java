package org.sojourn.engine.predict.internal.summary;

import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.course.Patient;

/** One patient's expected numbers of recurrent events, by time and state; NaN for a state that has no such event. */
@SuppressWarnings("ArrayRecordComponent")
public record Recurrences(double[][] expected, double[][] errors) {
    public static final Recurrences NONE = new Recurrences(new double[0][], new double[0][]);

    public static Recurrences of(Patient patient, double[] times, boolean withErrors) {
        if (times.length == 0 || !patient.model.scheme.hasRecurrentEvents()) {
            return NONE;
        }
        Course course = Courses.of(patient);
        double[][] expected = course.recurrences(times);
        double[][] errors = new double[times.length][patient.model.states];
        Course.Sensitivity sensitivity = withErrors ? course.sensitivity(times[times.length - 1]) : null;
        for (int time = 0; time < times.length; time++) {
            for (int state = 0; state < patient.model.states; state++) {
                boolean recurs = patient.model.scheme.transition(state, state) >= 0;
                expected[time][state] = recurs ? expected[time][state] : Double.NaN;
                // A span in which the training data saw no event says nothing of how many there may be.
                boolean unseen = expected[time][state] == 0 && times[time] > patient.start.time();
                errors[time][state] = recurs && !unseen && sensitivity != null
                        ? Math.sqrt(
                                sensitivity.variance(patient.model, new Estimand(state, times[time], false, 1, true)))
                        : Double.NaN;
            }
        }
        return new Recurrences(expected, errors);
    }

    public double expected(int time, int state) {
        return expected.length == 0 ? Double.NaN : expected[time][state];
    }

    /** So many standard errors from the expected number, on the log scale. */
    public double bound(int time, int state, double z) {
        double value = expected(time, state);
        double error = errors.length == 0 ? Double.NaN : errors[time][state];
        if (value == 0) {
            return z < 0 || error == 0 ? 0 : Double.NaN;
        }
        return value * Math.exp(z * error / value);
    }
}
