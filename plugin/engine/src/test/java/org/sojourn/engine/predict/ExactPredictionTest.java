package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.summary.LengthOfStay;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** Probabilities and their errors against closed forms, R, and the definition. */
class ExactPredictionTest {
    private static final double[] TIMES = {3.25, 4, 7, 11};

    static Stream<Arguments> patients() {
        Histories histories = Models.cohort(Cohorts.CYCLE, 2, 300, 0.5, 0.15);
        return Stream.of(Clock.values())
                .flatMap(clock -> Stream.of(
                        Models.cyclic(Approach.M1, clock),
                        Models.withEntryTime(Cohorts.CYCLE, Approach.M2, clock)
                                .withEntryTimeForm(Form.spline(2))
                                .withForm("x", Form.polynomial(2))
                                .withRobustErrors(true)
                                .fit(histories),
                        CoxLearner.defaults().with(clock).withCovariates("x").fit(histories)))
                .flatMap(model -> Stream.of(
                        Arguments.of(model, Models.profile(0.5, "Well", 0, 0)),
                        // Off the data's half days, and at a risk that needs scaling.
                        Arguments.of(model, Models.profile(3, "Ill", 3.1, 1.3))));
    }

    @ParameterizedTest
    @MethodSource("patients")
    void followsTheDefinitionAndItsFiniteDifferences(MultistateModel model, Table profile) {
        PlainSolver plain = new PlainSolver(model, Models.start(model, profile));
        double[][] expected = plain.probabilities(TIMES);
        Curve curve = Models.curve(model, profile, TIMES);
        assertThat(curve.standardError(2, 2)).isPositive();
        for (int state = 0; state < 3; state++) {
            int asked = state;
            for (int time = 0; time < TIMES.length; time++) {
                assertThat(curve.probability(time, state)).isCloseTo(expected[time][state], within(1e-12));
            }
            double error = plain.standardError(solver -> solver.probabilities(7)[0][asked]);
            assertThat(curve.standardError(2, state)).isCloseTo(error, within(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("patients")
    void givesTheLengthOfStayOfTheDefinition(MultistateModel model, Table profile) {
        PlainSolver plain = new PlainSolver(model, Models.start(model, profile));
        LengthOfStay stay = Predictor.of(
                        model,
                        PredictionSettings.defaults().withLengthOfStay(true).withHorizon(6.2))
                .predict(profile, Times.of(4))
                .curves()
                .get(0)
                .lengthOfStay;
        for (int state = 0; state < 3; state++) {
            int asked = state;
            assertThat(stay.expected[state]).isCloseTo(plain.expectedTimes(6.2)[state], within(1e-11));
            assertThat(stay.ever[state]).isCloseTo(plain.everReached(state, 6.2), within(1e-12));
            assertThat(stay.expectedError[state])
                    .isCloseTo(plain.standardError(solver -> solver.expectedTimes(6.2)[asked]), within(1e-7));
            assertThat(stay.everError[state])
                    .isCloseTo(plain.standardError(solver -> solver.everReached(asked, 6.2)), within(1e-7));
        }
    }

    @Test
    void agreesWithGreenwoodsFormulaInEtm() throws IOException {
        MultistateModel model = CoxLearner.defaults().withoutCohort().fit(Cohorts.cyclic());
        List<String> lines;
        try (InputStream file = getClass().getResourceAsStream("etm.txt")) {
            lines = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
        }
        assertThat(lines).hasSize(36);
        for (String line : lines) {
            String[] cells = line.split(" ");
            double from = Double.parseDouble(cells[1]);
            Curve curve = Models.curve(model, Models.profile(0, cells[0], from, 0), Double.parseDouble(cells[3]));
            int state = model.scheme().state(cells[2]);
            assertThat(curve.probability(0, state)).as(line).isCloseTo(Double.parseDouble(cells[4]), within(1e-12));
            assertThat(curve.standardError(0, state)).as(line).isCloseTo(Double.parseDouble(cells[5]), within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void givesTheBinomialErrorAndWilsonsIntervalWithoutCensoring(Clock clock) {
        double[] times = {1, 1, 2, 3, 3, 3, 4, 5, 6, 7};
        MultistateModel model = CoxLearner.defaults().with(clock).fit(Cohorts.survival(times, new double[10]));
        Table profile =
                Table.builder(Models.PROFILES).add("a", "s", 0, "Well", 0, 0).build();
        Curve curve = Models.curve(model, profile, 2, 7);
        assertThat(curve.probability(0, 1)).isCloseTo(0.3, within(1e-14));
        assertThat(curve.standardError(0, 1)).isCloseTo(Math.sqrt(0.3 * 0.7 / 10), within(1e-14));
        // R's prop.test(3, 10, correct = FALSE).
        assertThat(curve.lower(0, 1)).isCloseTo(0.1077913, within(1e-7));
        assertThat(curve.upper(0, 1)).isCloseTo(0.6032219, within(1e-7));
        assertThat(new double[] {curve.probability(1, 0), curve.lower(1, 0)}).containsOnly(0);
        // binom.test(0, 10)
        assertThat(curve.upper(1, 0)).isCloseTo(0.3084971, within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void agreesWithTheClosedFormOfConstantHazards(Clock clock) {
        MultistateModel model = CoxLearner.defaults()
                .with(clock)
                .withCovariates("x")
                .fit(Models.cohort(Models.ILLNESS, 3, 20_000, 0, 0));
        Curve curve = Models.curve(model, Models.profile(0, "Well", 1, 0), 2, 4, 8);
        for (int index = 0; index < 3; index++) {
            // Both states are left at a rate of 0.4, and Ill is entered at 0.3.
            double span = curve.time(index) - 1;
            double[] truth = {Math.exp(-0.4 * span), 0.3 * span * Math.exp(-0.4 * span)};
            for (int state = 0; state < 2; state++) {
                assertThat(curve.standardError(index, state)).isLessThan(0.01);
                assertThat(curve.probability(index, state))
                        .isCloseTo(truth[state], within(3.5 * curve.standardError(index, state)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void freezingMattersOnlyForStaysYetToBegin(Clock clock) {
        MultistateModel model = Models.withEntryTime(Models.ILLNESS, Approach.M1, clock)
                .fit(Models.cohort(Models.ILLNESS, 4, 500, 0.5, 0.3));
        Predictor frozen =
                Predictor.of(model, PredictionSettings.defaults().withEntryTime(EntryTimeHandling.FROZEN_BIASED));
        Table ill = Models.profile(0, "Ill", 3, 2);
        Table well = Models.profile(0, "Well", 0, 0);
        assertThat(Cohorts.lines(frozen.predict(ill, Times.of(6)).probabilities()))
                .isEqualTo(Cohorts.lines(
                        Predictor.of(model).predict(ill, Times.of(6)).probabilities()));
        Forecast biased = frozen.predict(well, Times.of(6));
        int home = model.scheme().state("Home");
        assertThat(biased.curves().get(0).probability(0, home))
                .isLessThan(Models.curve(model, well, 6).probability(0, home) - 0.03);
        assertThat(biased.warnings()).anyMatch(warning -> warning.startsWith("Entry time is frozen"));
    }

    @Test
    void risksThatWouldOverflowKeepTheirRatio() {
        double[] risks = Exits.risks(new double[] {0, 1, 0.5}, new double[] {5_000, 5_000, 0});
        assertThat(risks[1] / risks[0]).isCloseTo(Math.E, within(1e-9));
        assertThat(risks[2]).isEqualTo(Math.exp(0.5));
    }

    @Test
    void thirdsOfADayAreALatticeDespiteRounding() {
        MultistateModel model = CoxLearner.defaults()
                .with(Clock.RESET)
                .withCovariates("x")
                .fit(Models.cohort(Models.LADDER, 5, 300, 1 / 3.0, 0));
        Start start = Models.start(model, Models.profile(0, "Well", 0.3, 0.3));
        double[] times = {1.3, 4.3};
        double[][] actual = Predictor.of(model).probabilities(List.of(start), times, Execution.defaults())[0];
        double[][] expected = new PlainSolver(model, start).probabilities(times);
        assertThat(actual[0]).containsExactly(expected[0], within(1e-12));
        assertThat(actual[1]).containsExactly(expected[1], within(1e-12));
    }

    @Property(tries = 60, seed = "1")
    void anyPatientGetsADistributionWithinItsIntervals(
            @ForAll Clock clock,
            @ForAll @IntRange(min = 12, max = 60) int patients,
            @ForAll @DoubleRange(min = -2_000, max = 2_000) double x,
            @ForAll @DoubleRange(min = 0, max = 9) double entry) {
        MultistateModel model = Models.withEntryTime(Cohorts.CYCLE, Approach.M2, clock)
                .fit(Models.cohort(Cohorts.CYCLE, patients, patients, 1, 0.2));
        Curve curve = Models.curve(model, Models.profile(x, "Ill", entry + 1, entry), 10, 11, 40);
        for (int time = 0; time < curve.size(); time++) {
            double sum = 0;
            for (int state = 0; state < 3; state++) {
                assertThat(curve.lower(time, state)).isBetween(0.0, curve.probability(time, state));
                assertThat(curve.upper(time, state)).isBetween(curve.probability(time, state), 1.0);
                sum += curve.probability(time, state);
            }
            assertThat(sum).isCloseTo(1, within(1e-12));
        }
    }
}
