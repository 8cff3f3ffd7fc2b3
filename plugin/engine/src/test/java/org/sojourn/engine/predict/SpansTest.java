package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.Courses;
import org.sojourn.engine.predict.internal.summary.Totals;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansen;

/** Merged event times against the definition. An error above rounding shows that some were merged. */
class SpansTest {
    private static final double ROUNDING = 1e-12;
    private static final double FOR_A_PROFILE = 1e-6;
    private static final double FOR_A_SUM = 1e-4;
    private static final double MINUTE = 1.0 / 1440;
    private static final Execution ONE_THREAD = Execution.defaults().withThreads(1);

    @ParameterizedTest
    @CsvSource({"true, 0, Well, 0", "true, -1, Ill, 1.3", "false, -2, Well, 0.4", "false, 1, Well, 0"})
    void oneProfileKeepsSixDecimals(boolean tracked, double x, String state, double time) {
        Histories histories = Models.cohort(Cohorts.CYCLE, 1, 1_200, 0, 0.1);
        CoxLearner learner = tracked
                ? Models.withEntryTime(Cohorts.CYCLE, Approach.M1, Clock.FORWARD)
                : CoxLearner.defaults().withCovariates("x");
        MultistateModel model = learner.fit(histories);
        Start start = Models.start(model, Models.profile(x, state, time, time / 2));
        double[] times = {time, time + 0.01, time + 0.7, time + 4, 11};
        PlainSolver plain = new PlainSolver(model, start);
        Course course = Courses.of(new Patient(new PreparedModel(model), start, EntryTimeHandling.TRACKED, ONE_THREAD));

        assertThat(distance(course.probabilities(times, new Caveats()), plain.probabilities(times)))
                .isBetween(ROUNDING, FOR_A_PROFILE);
        assertThat(course.expectedTimes(11)).containsExactly(plain.expectedTimes(11), within(11 * FOR_A_PROFILE));
    }

    @Test
    void withoutCovariatesTheErrorsAreGreenwoods() {
        Histories histories = Models.cohort(Cohorts.CYCLE, 2, 6_000, MINUTE, 0);
        Table observed = AalenJohansen.defaults()
                .withoutCohort()
                .withTimes(0.5, 3, 9)
                .estimate(histories)
                .probabilities();
        Table predicted = Predictor.of(CoxLearner.defaults().withoutCohort().fit(histories))
                .predict(Models.profile(0, "Well", 0, 0), Times.of(0.5, 3, 9))
                .probabilities();
        for (String column : List.of("probability", "std_error")) {
            assertThat(distance(
                            new double[][] {
                                predicted
                                        .column(column)
                                        .numbers(IntStream.range(0, 9).toArray())
                            },
                            new double[][] {
                                observed.column(column)
                                        .numbers(IntStream.range(0, 9).toArray())
                            }))
                    .isBetween(ROUNDING, FOR_A_PROFILE);
        }
    }

    /** Staying in the first state is a product over its rows, whose delta method can be written out. */
    @Test
    void withCovariatesTheErrorOfStayingIsTheClosedForm() {
        Scheme scheme = Scheme.parse("Well -> Dead");
        MultistateModel model =
                CoxLearner.defaults().withoutCohort().withCovariates("x").fit(Models.cohort(scheme, 3, 8_000, 0, 0));
        Table profile = Models.profile(1.5, "Well", 0, 0);
        TransitionModel fit = model.transitions().get(0);
        Baseline baseline = fit.baseline(0);
        double risk = Math.exp(fit.logRelativeRisk(Models.start(model, profile).profile(), 0));
        double staying = 1;
        double variance = 0;
        double slope = 0;
        for (int step = 0; baseline.time(step) <= 2; step++) {
            double hazard = risk * baseline.increment(step);
            double odds = hazard / (1 - hazard);
            staying *= 1 - hazard;
            variance += odds * odds * (1.0 / baseline.events(step) - 1.0 / baseline.atRisk(step));
            slope += odds * (1.5 - baseline.termMean(step, 0));
        }
        double expected = staying * Math.sqrt(variance + slope * slope * fit.covariance(0, 0));
        assertThat(Math.abs(Models.curve(model, profile, 2).standardError(0, 0) - expected))
                .isBetween(ROUNDING, FOR_A_PROFILE);
    }

    @ParameterizedTest
    @CsvSource({
        "FORWARD, 2000, 0",
        "FORWARD, 2000, 1",
        "RESET, 2000, 0",
        "RESET, 2000, 1",
        "RESET, 3000, 5",
        "RESET, 150, 0"
    })
    void aPatientInASumKeepsFourDecimals(Clock clock, int patients, int minutes) {
        MultistateModel model = Models.withEntryTime(Models.ILLNESS, Approach.M1, clock)
                .fit(Models.cohort(Models.ILLNESS, 4, patients, minutes * MINUTE, 0.3));
        PreparedModel prepared = new PreparedModel(model);
        for (Table profile : List.of(
                Models.profile(0, "Well", 0, 0),
                Models.profile(2.5, "Well", 0.25, 0),
                Models.profile(-1, "Well", 6.5, 0),
                Models.profile(1, "Ill", 2, 1.5))) {
            Start start = Models.start(model, profile);
            double[] times = IntStream.range(0, 12)
                    .mapToDouble(day -> start.time() + day / 2.0)
                    .toArray();
            PlainSolver plain = new PlainSolver(model, start);
            Totals totals = new Totals(prepared, List.of(start), EntryTimeHandling.TRACKED);

            assertThat(distance(totals.probabilities(times, ONE_THREAD), plain.probabilities(times)))
                    .isLessThan(FOR_A_SUM);
            assertThat(totals.expectedTimes(times[10], ONE_THREAD))
                    .containsExactly(plain.expectedTimes(times[10]), within(5 * FOR_A_SUM));
        }
    }

    /** Few enter Ill, and their stays are so short that each has a far higher risk than the one before. */
    @Test
    void soDoesOneWhoseHazardsSoarWithEntryTime() {
        Random random = new Random(8);
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int patient = 0; patient < 3_000; patient++) {
            double time = -4 * Math.log(random.nextDouble());
            boolean ill = patient % 15 == 0;
            stays.add("p" + patient, "Well", ill ? "Ill" : "Dead", 0, time, "s1", 0, "a");
            if (ill) {
                double home = -Math.log(random.nextDouble()) / 20;
                double dead = -Math.log(random.nextDouble()) / 10;
                double length = Math.min(random.nextInt(12) == 0 ? 0.5 : home, dead);
                stays.add("p" + patient, "Ill", length < dead ? "Home" : "Dead", time, time + length, "s1", 0, "a");
            }
        }
        MultistateModel model = CoxLearner.defaults()
                .withoutCohort()
                .withTransition(
                        Transition.parse("Ill -> Home"),
                        TransitionTerms.defaults().withEntryTime(true))
                .fit(Cohorts.expand(Models.ILLNESS, stays.build()));
        Start start = Models.start(model, Models.profile(0, "Well", 0, 0));
        double[] times = {1, 3, 8, 20};

        assertThat(distance(
                        new Totals(new PreparedModel(model), List.of(start), EntryTimeHandling.TRACKED)
                                .probabilities(times, ONE_THREAD),
                        new PlainSolver(model, start).probabilities(times)))
                .isBetween(ROUNDING, FOR_A_SUM);
    }

    /** A stay of hours before one of days, whose discharges wait for the afternoon. */
    @ParameterizedTest
    @EnumSource(Clock.class)
    void soDoesOneInAHospitalThatDischargesInTheAfternoon(Clock clock) {
        Random random = new Random(5);
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int patient = 0; patient < 3_000; patient++) {
            double x = random.nextGaussian();
            double minutes = Math.ceil(Math.exp(-1.5 + random.nextGaussian() / 2) / MINUTE);
            double admitted = MINUTE * minutes;
            double days = Math.ceil(Math.exp(0.8 + 0.3 * x + 0.8 * random.nextGaussian()));
            boolean dies = random.nextInt(8) == 0;
            double end = MINUTE
                    * (minutes
                            + Math.ceil((dies ? days * random.nextDouble() : days + 0.05 * random.nextGaussian())
                                    / MINUTE));
            stays.add("p" + patient, "Well", "Ill", 0, admitted, "s1", x, "a");
            stays.add("p" + patient, "Ill", dies ? "Dead" : "Home", admitted, end, "s1", x, "a");
        }
        MultistateModel model = CoxLearner.defaults()
                .withoutCohort()
                .with(clock)
                .withCovariates("x")
                .fit(Cohorts.expand(Models.ILLNESS, stays.build()));
        Start start = Models.start(model, Models.profile(-1, "Well", 0.1, 0));
        double[] times =
                IntStream.rangeClosed(1, 40).mapToDouble(step -> 0.13 * step).toArray();
        double[][] exact = new PlainSolver(model, start).probabilities(times);

        assertThat(distance(
                        new Totals(new PreparedModel(model), List.of(start), EntryTimeHandling.TRACKED)
                                .probabilities(times, ONE_THREAD),
                        exact))
                .isBetween(ROUNDING, FOR_A_SUM);
        assertThat(distance(Predictor.of(model).probabilities(List.of(start), times, ONE_THREAD)[0], exact))
                .isLessThan(clock == Clock.FORWARD ? FOR_A_PROFILE : FOR_A_SUM);
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void theErrorOfASumIsThatOfItsPatientsWithinThreePercent(Clock clock) {
        MultistateModel model = Models.withEntryTime(Cohorts.CYCLE, Approach.M1, clock)
                .fit(Models.cohort(Cohorts.CYCLE, 6, 3_000, 0, 0.1));
        Table profile = Models.profile(0.5, "Well", 1, 0);
        Start start = Models.start(model, profile);
        Totals totals = new Totals(new PreparedModel(model), List.of(start, start, start), EntryTimeHandling.TRACKED);
        Curve curve = Predictor.of(model, PredictionSettings.defaults().withLengthOfStay(true))
                .predict(profile, Times.of(6))
                .curves()
                .get(0);
        Gradient[] atTime = totals.gradients(each -> 6, false, ONE_THREAD);
        Gradient[] untilThen = totals.gradients(each -> 6, true, ONE_THREAD);
        for (int state = 0; state < atTime.length; state++) {
            assertThat(Math.sqrt(atTime[state].variance()) / 3 / curve.standardError(0, state))
                    .isCloseTo(1, within(0.03));
            assertThat(Math.sqrt(untilThen[state].variance()) / 3 / curve.lengthOfStay.expectedError[state])
                    .isCloseTo(1, within(0.03));
        }
    }

    @Test
    void sumsAreTheSameOnAnyNumberOfThreads() {
        MultistateModel model =
                CoxLearner.defaults().withCovariates("x").fit(Models.cohort(Models.ILLNESS, 7, 1_500, 0, 0));
        Start first = Models.start(model, Models.profile(0, "Well", 0, 0));
        List<Start> starts = IntStream.range(0, 3_200)
                .mapToObj(index -> new Start(first.profile().withValue(0, index / 2000.0), 0, 0, 0))
                .toList();
        Totals totals = new Totals(new PreparedModel(model), starts, EntryTimeHandling.TRACKED);
        Execution several = Execution.defaults().withThreads(2);
        double[] times = {2};

        assertThat(totals.probabilities(times, several)).isEqualTo(totals.probabilities(times, ONE_THREAD));
        assertThat(Arrays.stream(totals.probabilities(times, several)[0]).sum()).isCloseTo(3_200, within(1e-8));
        assertThat(totals.gradients(each -> 2, false, several)[1].variance())
                .isEqualTo(totals.gradients(each -> 2, false, ONE_THREAD)[1].variance());
    }

    private static double distance(double[][] first, double[][] second) {
        double largest = 0;
        for (int row = 0; row < first.length; row++) {
            for (int column = 0; column < first[row].length; column++) {
                largest = Math.max(largest, Math.abs(first[row][column] - second[row][column]));
            }
        }
        return largest;
    }
}
