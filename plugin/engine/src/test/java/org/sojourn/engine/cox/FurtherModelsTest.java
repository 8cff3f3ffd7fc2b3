package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.lines;
import static org.sojourn.engine.cox.Cohorts.numbers;
import static org.sojourn.engine.cox.Cohorts.rowsOf;
import static org.sojourn.engine.cox.RValues.assertMatches;
import static org.sojourn.engine.cox.Wards.HISTORIES;
import static org.sojourn.engine.cox.Wards.ICU_DEATH;
import static org.sojourn.engine.cox.Wards.WARD_DEATH;
import static org.sojourn.engine.cox.Wards.WORSE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.building.BuildingResult;
import org.sojourn.engine.building.ModelBuilding;
import org.sojourn.engine.compare.CohortComparison;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.LogLayout;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;
import org.sojourn.engine.validate.Scorer;

/** What follows from shared terms, weights, strata, periods and recurrent events after the fit, and what is refused. */
class FurtherModelsTest {
    private static final CoxLearner PLAIN = CoxLearner.defaults().withCovariates("x", "arm");
    private static final List<SharedTerms> DEATHS =
            List.of(new SharedTerms(List.of(WARD_DEATH, ICU_DEATH), true, List.of("x")));
    private static final List<PeriodEffect> PERIODS = List.of(new PeriodEffect("x", List.of(3.0), List.of()));
    private static final CoxLearner EVERYTHING = PLAIN.withCovariates("x", "dose")
            .withForm("dose", Form.log())
            .with(LearnerOptions.SHARED, DEATHS)
            .with(LearnerOptions.PERIODS, PERIODS)
            .with(LearnerOptions.PAIRS, List.of(new CovariatePair("x", "dose")))
            .with(LearnerOptions.STRATA, List.of("arm"))
            .with(LearnerOptions.CLUSTER, "unit")
            .withTransition(ICU_DEATH, TransitionTerms.defaults().withEntryTime(true));
    private static final Table PROFILE = Table.of(
            Column.ofTexts("site", "s1"),
            Column.ofNumbers("x", 0.5),
            Column.ofTexts("arm", "b"),
            Column.ofNumbers("dose", 2));

    @Test
    void aRobustPredictionHasTheErrorThatChangingEachClustersWeightGives() {
        MultistateModel model = CoxLearner.defaults()
                .withoutCohort()
                .withCovariates("x")
                .with(Ties.BRESLOW)
                .with(LearnerOptions.SHARED, DEATHS)
                .with(LearnerOptions.WEIGHTS, "weight")
                .with(LearnerOptions.CLUSTER, "unit")
                .fit(HISTORIES);
        Table forecast = predict(model, 9);
        assertMatches("joint probability", forecast, "probability");
        assertMatches("joint std_error", forecast, "std_error");
    }

    @ParameterizedTest
    @EnumSource
    void furtherStrataPredictAsCohortsDoUnderM2(Clock clock) {
        CoxLearner learner = PLAIN.withCovariates("x").with(clock);
        Table byStrata = predict(
                learner.withoutCohort()
                        .with(LearnerOptions.STRATA, List.of("arm"))
                        .fit(HISTORIES),
                8);
        assertSamePrediction(
                byStrata, predict(learner.withCohort("arm").with(Approach.M2).fit(HISTORIES), 8));
    }

    /** A fit on either period alone has the same coefficient, baseline and errors there. */
    @ParameterizedTest
    @EnumSource
    void periodsPredictAsTheirOwnFitsDo(Clock clock) {
        CoxLearner learner =
                CoxLearner.defaults().withoutCohort().withCovariates("x").with(clock);
        MultistateModel byPeriod = learner.with(LearnerOptions.PERIODS, PERIODS).fit(HISTORIES);
        TableBuilder early = Table.builder(Cohorts.STAYS);
        for (int stay = 0; stay < HISTORIES.stayCount(); stay++) {
            double entry = HISTORIES.entry(stay);
            double end = Math.min(HISTORIES.exit(stay), clock == Clock.RESET ? entry + 3 : 3);
            if (entry < end) {
                boolean moves = end == HISTORIES.exit(stay) && HISTORIES.to(stay) != Histories.CENSORED;
                early.add(
                        "s" + stay,
                        Wards.SCHEME.states().get(HISTORIES.from(stay)),
                        moves ? Wards.SCHEME.states().get(HISTORIES.to(stay)) : null,
                        entry,
                        end,
                        "s",
                        HISTORIES.covariates().column("x").number(stay),
                        "a");
            }
        }
        assertSamePrediction(
                predict(byPeriod, 3), predict(learner.fit(Cohorts.expand(Wards.SCHEME, early.build())), 3));
    }

    @Test
    void theDeltaMethodAgreesWithAPlainModelsOwnErrors() {
        TransitionModel worse = PLAIN.fit(HISTORIES).transition(WORSE);
        DeltaMethod delta = PLAIN.fit(HISTORIES).deltaMethod();
        delta.addCoefficient(0, 0, 2);
        assertThat(delta.variance()).isCloseTo(4 * worse.covariance(0, 0), within(1e-14));
    }

    @ParameterizedTest
    @EnumSource
    void everyStepTakesAModelWithEverythingAndSavingLosesNothing(Clock clock) throws IOException {
        MultistateModel fitted = EVERYTHING.with(clock).fit(HISTORIES);
        MultistateModel model = MultistateModel.read(new ByteArrayInputStream(StoredModelTest.bytes(fitted)));
        Table forecast = predict(model, 8);
        assertThat(lines(forecast)).isEqualTo(lines(predict(fitted, 8)));
        assertThat(lines(HazardRatios.defaults().compute(model).baselines()))
                .isEqualTo(lines(HazardRatios.defaults().compute(fitted).baselines()));

        int paths = 20_000;
        Table stays = PathSimulator.defaults()
                .withPaths(paths)
                .withHorizon(8)
                .simulate(model, PROFILE)
                .stays();
        double dead = forecast.where("state", "Dead").column("probability").number(0);
        assertThat((double) stays.where("to", "Dead").rowCount() / paths)
                .isCloseTo(dead, within(4 * Math.sqrt(dead / paths)));

        assertThat(numbers(
                        Scorer.defaults().withTimes(5).score(model, HISTORIES).scores(), "brier"))
                .doesNotContain(Double.NaN);
        Table checks = CoxDiagnostics.defaults()
                .withResamples(50)
                .diagnose(model, HISTORIES)
                .tests();
        assertThat(numbers(checks.where("term", "global"), "p_value"))
                .hasSize(5)
                .doesNotContain(Double.NaN);
        if (clock == Clock.FORWARD) {
            assertThat(MarkovTest.defaults()
                            .withResamples(50)
                            .test(model, HISTORIES)
                            .verdict(WORSE)
                            .isTested())
                    .isTrue();
        }
    }

    /** With the rates of {@link Wards#infections}, a patient with x = 1 expects 0.2 exp(0.5) events for each unit of time alive. */
    @Test
    void theExpectedNumberOfEventsIsRightOnAverageAndItsErrorAllowsForFrailty() {
        double truth = 0.2 * Math.exp(0.5) * (1 - Math.exp(-0.05 * 8)) / 0.05;
        SummaryStatistics estimates = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        for (int seed = 0; seed < 150; seed++) {
            MultistateModel model = CoxLearner.defaults()
                    .withoutCohort()
                    .withCovariates("x")
                    .fit(Cohorts.expand(Wards.RECURRENT, Wards.infections(31L * seed, 200, false)));
            Table row = Predictor.of(model)
                    .predict(Table.of(Column.ofNumbers("x", 1)), Times.of(8))
                    .probabilities()
                    .where("state", "Well");
            double expected = row.column("expected_events").number(0);
            estimates.addValue(expected);
            errors.addValue(
                    expected * Math.log(row.column("expected_events_upper").number(0) / expected) / 1.96);
        }
        assertThat(estimates.getMean()).isCloseTo(truth, within(3 * estimates.getStandardDeviation() / Math.sqrt(150)));
        // A deviation from 150 cohorts is itself good to 6%.
        assertThat(errors.getMean() / estimates.getStandardDeviation()).isBetween(0.85, 1.15);
    }

    @ParameterizedTest
    @EnumSource
    void expectedEventsAreTheMeanOfSimulatedPaths(Clock clock) {
        for (boolean tied : new boolean[] {true, false}) {
            MultistateModel model = CoxLearner.defaults()
                    .withoutCohort()
                    .withCovariates("x")
                    .with(clock)
                    .withTransition(Wards.AGAIN, TransitionTerms.defaults().withEntryTime(true))
                    .fit(Cohorts.expand(Wards.RECURRENT, Wards.infections(2, 150, tied)));
            Table stays = PathSimulator.defaults()
                    .withPaths(20_000)
                    .withHorizon(6)
                    .simulate(model, PROFILE)
                    .stays();
            Curve curve = Predictor.of(model)
                    .predict(PROFILE, Times.of(0, 6))
                    .curves()
                    .get(0);
            assertThat(curve.expectedEvents(0, 0)).isZero();
            assertThat(curve.expectedEvents(1, 0))
                    .isCloseTo(stays.where("to", "Well").rowCount() / 20_000.0, within(0.05));
            assertThat(curve.expectedEvents(1, 1)).isNaN();
        }
    }

    @Test
    void expectedEventsAreDrawnAndHaveNoUpperBoundWhereNoneWasSeen() {
        MultistateModel model = CoxLearner.defaults()
                .withoutCohort()
                .withCovariates("x")
                .fit(Cohorts.expand(Wards.RECURRENT, Wards.infections(2, 150, true)));
        Forecast forecast = Predictor.of(model, PredictionSettings.defaults().withIntervals(true))
                .predict(PROFILE, Times.of(0, 1e-3, 6));
        Curve curve = forecast.curves().get(0);

        assertThat(curve.expectedEventsUpper(0, 0)).isZero();
        assertThat(curve.expectedEventsUpper(1, 0)).isNaN();
        assertThat(curve.expectedEvents(2, 0))
                .isStrictlyBetween(curve.expectedEventsLower(2, 0), curve.expectedEventsUpper(2, 0));
        assertThat(Figures.probabilities(forecast).caption()).contains("recurrent events");
        assertThat(Figures.probabilities(forecast).png()).isNotEmpty();
    }

    @Test
    void aComparisonTakesTheseModelsAndSaysWhatIgnoresTheClusters() {
        MultistateModel model =
                EVERYTHING.with(LearnerOptions.WEIGHTS, Option.NONE).fit(HISTORIES);

        assertThat(CohortComparison.defaults()
                        .compare(model, HISTORIES, Execution.defaults())
                        .warnings())
                .anyMatch(warning -> warning.contains("count every patient as independent"));
    }

    @Test
    void aRareMoveKeepsWhatItSharesUnderAutomaticBuilding() {
        CoxLearner learner = PLAIN.with(Building.AUTO).with(LearnerOptions.FEW_EVENTS, 1000);
        assertThat(learner.fit(HISTORIES).transition(ICU_DEATH).terms()).isEmpty();
        assertThat(learner.with(LearnerOptions.SHARED, DEATHS)
                        .fit(HISTORIES)
                        .transition(ICU_DEATH)
                        .terms())
                .extracting(Term::name)
                .containsExactly("x", "transition=ICU -> Dead");
    }

    @Test
    void theScaleOfTheWeightsChangesNothing() {
        Table tiny = Wards.STAYS.with(Column.ofNumbers(
                "weight",
                Arrays.stream(numbers(Wards.STAYS, "weight"))
                        .map(weight -> weight * 1e-12)
                        .toArray()));
        CoxLearner learner = PLAIN.with(LearnerOptions.WEIGHTS, "weight");
        assertSamePrediction(
                predict(learner.fit(Cohorts.expand(Wards.SCHEME, tiny)), 8), predict(learner.fit(HISTORIES), 8));
    }

    @Test
    void withWeightsARobustTestDecidesOnEntryTimeAndTheMarkovTestRefuses() {
        BuildingResult built = ModelBuilding.of(PLAIN.with(Building.AUTO).with(LearnerOptions.WEIGHTS, "weight"))
                .build(HISTORIES);
        assertThat(built.markovTest()).isEmpty();
        assertThat(rowsOf(built.learned().decisions(), WORSE)
                        .where("topic", "entry time")
                        .column("reason")
                        .text(0))
                .startsWith("Robust Wald test");
        assertThatThrownBy(() -> MarkovTest.defaults().test(built.model(), HISTORIES))
                .hasMessageContaining("Case weights");
    }

    @Test
    void fewClustersAreWarnedOf() {
        assertThat(PLAIN.withCovariates("x")
                        .with(LearnerOptions.CLUSTER, "arm")
                        .fit(HISTORIES)
                        .warnings())
                .anyMatch(warning -> warning.contains("rest on 3 clusters"));
    }

    @Test
    void settingsThatCannotHoldAreRefusedWithTheReason() {
        assertRefused(PLAIN.with(LearnerOptions.WEIGHTS, "x"), "Patient p", "A weight is a number from 0 up");
        assertRefused(PLAIN.with(LearnerOptions.WEIGHTS, "arm"), "does not hold numbers");
        assertRefused(PLAIN.withForm("x", Form.log()), "Patient p", "has no logarithm");
        assertRefused(PLAIN.withEntryTimeForm(Form.log()), "Entry time can be 0");
        assertRefused(PLAIN.with(LearnerOptions.CLUSTER, "site"), "rest on one cluster");
        assertRefused(PLAIN.with(LearnerOptions.STRATA, List.of("site")), "names the cohort");
        assertRefused(
                PLAIN.with(LearnerOptions.PAIRS, List.of(new CovariatePair("x", "dose"))), "not among the covariates");
        assertRefused(PLAIN.with(LearnerOptions.SHARED, List.of(DEATHS.get(0), DEATHS.get(0))), "one group only");
        assertRefused(
                PLAIN.with(LearnerOptions.SHARED, DEATHS)
                        .withTransition(ICU_DEATH, TransitionTerms.defaults().withBaselineOnly(true)),
                "a term that it shares");
        assertRefused(
                PLAIN.with(LearnerOptions.SHARED, DEATHS)
                        .with(LearnerOptions.PERIODS, List.of(new PeriodEffect("x", List.of(3.0), List.of(ICU_DEATH)))),
                "other periods");
        assertRefused(
                PLAIN.with(LearnerOptions.PERIODS, PERIODS)
                        .withTransition(WORSE, TransitionTerms.defaults().withInteraction("x")),
                "both by cohort and by period");
        assertThatThrownBy(() -> Expander.of(Wards.RECURRENT, LogLayout.of("id", "from", "entry"))
                        .expand(Wards.INFECTIONS))
                .hasMessageContaining("one row per stay");
    }

    @Test
    void eventsThatTheSchemeLacksAreWarnedOf() {
        Expansion expansion = Expander.of(
                        Scheme.parse("Well -> Dead"), StaysLayout.of("id", "from", "to", "entry", "exit"))
                .expand(Wards.INFECTIONS);
        assertThat(expansion.warnings()).anyMatch(warning -> warning.contains("list Well -> Well"));
    }

    private static void assertRefused(CoxLearner learner, String... parts) {
        assertThatThrownBy(() -> learner.fit(HISTORIES))
                .isInstanceOf(SojournException.class)
                .hasMessageContainingAll(parts);
    }

    private static void assertSamePrediction(Table actual, Table expected) {
        for (String column : List.of("probability", "std_error")) {
            assertThat(numbers(actual, column)).containsExactly(numbers(expected, column), within(1e-7));
        }
    }

    private static Table predict(MultistateModel model, double time) {
        return Predictor.of(model).predict(PROFILE, Times.of(time)).probabilities();
    }
}
