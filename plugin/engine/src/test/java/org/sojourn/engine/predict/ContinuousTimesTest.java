package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.Courses;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** The fast routes against the definition. */
class ContinuousTimesTest {
    private static final double PROMISED = 1e-4;

    @ParameterizedTest
    @CsvSource({"FORWARD, 20000, linear", "FORWARD, 8000, spline(3)", "RESET, 20000, linear", "RESET, 8000, spline(3)"})
    void staysWithinItsPromiseOnManyEventTimes(Clock clock, int patients, String form) {
        MultistateModel model = Models.withEntryTime(Models.ILLNESS, Approach.M1, clock)
                .withEntryTimeForm(Form.parse(form))
                .fit(Models.cohort(Models.ILLNESS, 1, patients, 0, 0.5));
        assertThat(new PreparedModel(model).stratum(0).times.length).isGreaterThan(patients * 5 / 3);
        // Exact routes would agree to rounding, and show nothing.
        assertThat(largestError(model, Models.profile(0.5, "Well", 1, 0))).isBetween(1e-10, PROMISED);
    }

    @ParameterizedTest
    @CsvSource({"25", "100", "300"})
    void theResetClockKeepsTheStepsOfASmallCohort(int patients) {
        MultistateModel model = Models.withEntryTime(Models.LADDER, Approach.M1, Clock.RESET)
                .fit(Models.cohort(Models.LADDER, 2, patients, 0, 0.1));
        assertThat(largestError(model, Models.profile(0, "Well", 0, 0))).isLessThan(PROMISED);
        assertThat(largestError(model, Models.profile(0, "Well", 4, 0))).isLessThan(PROMISED);
    }

    private static double largestError(MultistateModel model, Table profile) {
        Start start = Models.start(model, profile);
        double[] times = IntStream.rangeClosed(0, 200)
                .mapToDouble(step -> start.time() + 0.04 * step)
                .toArray();
        double[][] expected = new PlainSolver(model, start).probabilities(times);
        double[][] actual = Predictor.of(model)
                .probabilities(start.profile(), start.state(), start.time(), start.entryTime(), times);
        double largest = 0;
        for (int time = 0; time < times.length; time++) {
            for (int state = 0; state < expected[time].length; state++) {
                largest = Math.max(largest, Math.abs(actual[time][state] - expected[time][state]));
            }
        }
        return largest;
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void standardErrorsStayWithinThePromiseToo(Clock clock) {
        MultistateModel model = Models.withEntryTime(Models.ILLNESS, Approach.M1, clock)
                .fit(Models.cohort(Models.ILLNESS, 3, 400, 0, 0.5));
        Table profile = Models.profile(0, "Well", 0, 0);
        PlainSolver plain = new PlainSolver(model, Models.start(model, profile));
        Curve curve = Models.curve(model, profile, 3);
        for (int state : new int[] {1, 3}) {
            double expected = plain.standardError(solver -> solver.probabilities(3)[0][state]);
            assertThat(curve.standardError(0, state)).isCloseTo(expected, within(PROMISED));
        }
    }

    @Test
    void bothPassesOfTheForwardClockGiveOneVariance() {
        MultistateModel model = Models.withEntryTime(Cohorts.CYCLE, Approach.M2, Clock.FORWARD)
                .fit(Models.cohort(Cohorts.CYCLE, 4, 1_000, 0, 0.3));
        Table profile = Models.profile(1, "Ill", 2, 1);
        PreparedModel prepared = new PreparedModel(model);
        Course course = Courses.of(
                new Patient(prepared, Models.start(model, profile), EntryTimeHandling.TRACKED, Execution.defaults()));
        Gradient gradient = new Gradient(prepared);
        course.sensitivity(9).addTo(gradient, new Estimand(1, 9, false));
        assertThat(Math.sqrt(gradient.variance()))
                .isCloseTo(Models.curve(model, profile, 9).standardError(0, 1), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"FORWARD, 0, 6000", "FORWARD, 0.5, 300", "RESET, 0, 600", "RESET, 0.5, 300"})
    void theTimesAskedForChangeNoBit(Clock clock, double unit, int patients) {
        MultistateModel model = Models.withEntryTime(Cohorts.CYCLE, Approach.M1, clock)
                .fit(Models.cohort(Cohorts.CYCLE, 5, patients, unit, 0.2));
        Table profile = Models.profile(1, "Well", 0.7, 0.2);
        Predictor predictor = Predictor.of(model);
        Table among = predictor.predict(profile, Times.grid(1, 9, 1.25)).probabilities();
        for (String time : new String[] {"1", "3.5", "7.25"}) {
            Table alone = predictor
                    .predict(profile, Times.of(Double.parseDouble(time)))
                    .probabilities();
            assertThat(Cohorts.lines(among.where("time", time))).hasSize(4).isEqualTo(Cohorts.lines(alone));
        }
    }
}
