package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.cli.Workspace.MGUS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.BuildingRules;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.EntryTimeRule;
import org.sojourn.engine.cox.Firth;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.diagnostics.TimeTransform;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.markov.Multipliers;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.Scorer;
import org.sojourn.engine.validate.ScorerResult;

/** With its keys set away from their defaults, each step writes exactly what the engine gives for those options. */
class StepsTest {
    private static final Example EXAMPLE = Examples.mgus2();
    private static final Histories HISTORIES =
            EXAMPLE.expander().expand(EXAMPLE.patients()).histories();
    private static final Transition PCM_DEATH = Transition.parse("PCM -> Death");
    private static final String STUDY =
            MGUS + "model: {covariates: [age, sex], transitions: {PCM -> Death: {entryTime: true}}}\n";
    private static final CoxLearner LEARNER = CoxLearner.defaults()
            .withCovariates("age", "sex")
            .withTransition(PCM_DEATH, TransitionTerms.defaults().withEntryTime(true));
    private static final MultistateModel MODEL = LEARNER.fit(HISTORIES);

    private Workspace work;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        work = new Workspace(folder);
        work.write("patients.csv", EXAMPLE.patients());
        work.write("profiles.csv", EXAMPLE.profiles());
    }

    @Test
    void learner() throws IOException {
        work.run(MGUS + """
                model:
                  approach: M2
                  covariates: [age, sex, hgb]
                  reference: {sex: M}
                  center: true
                  ties: breslow
                  clock: reset
                  forms: {age: spline(2)}
                  firth: whenNeeded
                  robust: true
                  confidence: 0.9
                  transitions:
                    MGUS -> PCM: {baselineOnly: true}
                    MGUS -> Death: {interaction: sex}
                    PCM -> Death: {covariates: mspike, entryTime: true, entryTimeForm: polynomial(2)}
                """, "out");
        TransitionTerms none = TransitionTerms.defaults();
        LearnerResult expected = CoxLearner.defaults()
                .with(Approach.M2)
                .withCovariates("age", "sex", "hgb")
                .withReference("sex", "M")
                .withCentring(true)
                .with(Ties.BRESLOW)
                .with(Clock.RESET)
                .withForm("age", Form.spline(2))
                .with(Firth.WHEN_NEEDED)
                .withRobustErrors(true)
                .withConfidence(0.9)
                .withTransition(Transition.parse("MGUS -> PCM"), none.withBaselineOnly(true))
                .withTransition(Transition.parse("MGUS -> Death"), none.withInteraction("sex"))
                .withTransition(
                        PCM_DEATH,
                        none.withCovariates(List.of("mspike"))
                                .withEntryTime(true)
                                .withEntryTimeForm(Form.polynomial(2)))
                .learn(HISTORIES);
        work.assertHolds("out/coefficients.csv", expected.coefficients());
        work.assertHolds("out/fits.csv", expected.fits());
        work.assertHolds("out/likelihood_ratio_tests.csv", expected.tests());
        work.assertHolds("out/baselines.csv", expected.model().baselines());
        work.assertHolds("out/counts.csv", HISTORIES.counts());
    }

    @Test
    void buildingRules() throws IOException {
        work.run(MGUS + """
                model:
                  covariates: [age, sex]
                  cohort: none
                  build: auto
                  rules: {fewEvents: 1, eventsPerCoefficient: 40, level: 0.2, entryTime: likelihoodRatio}
                """, "out");
        BuildingRules rules = BuildingRules.defaults()
                .withFewEvents(1)
                .withEventsPerCoefficient(40)
                .withLevel(0.2)
                .with(EntryTimeRule.LIKELIHOOD_RATIO);
        CoxLearner learner = CoxLearner.defaults()
                .withCovariates("age", "sex")
                .withoutCohort()
                .with(Building.AUTO);
        work.assertHolds(
                "out/decisions.csv", learner.with(rules).learn(HISTORIES).decisions());
        assertThat(work.path("out/markov_tests.csv")).doesNotExist();
    }

    @Test
    void markovTest() throws IOException {
        work.run(STUDY + """
                markovTest:
                  resamples: 2e2
                  seed: 7
                  multipliers: normal
                  level: 0.1
                  transitions: {PCM -> Death: {landmarks: [60, 120]}}
                """, "out");
        MarkovTestResult expected = MarkovTest.defaults()
                .withResamples(200)
                .withSeed(7)
                .with(Multipliers.NORMAL)
                .withLevel(0.1)
                .withTransition(PCM_DEATH, 60, 120)
                .test(MODEL, HISTORIES);
        work.assertHolds("out/markov_tests.csv", expected.tests());
        work.assertHolds("out/markov_traces.csv", expected.traces());
    }

    @Test
    void aSavedModelPredictsWithoutData() throws IOException {
        work.run(STUDY, "fit");
        work.run("""
                model: {file: fit/multistate.model}
                predict: {profiles: profiles.csv, times: [12, 24], ahead: true, horizon: 36, confidence: 0.8}
                occupancy: {patients: profiles.csv, times: {to: 12, step: 6}, group: sex, entryTime: frozenBiased}
                simulate: {profiles: profiles.csv, paths: 5, seed: 3, horizon: 100}
                """, "out");
        PredictionSettings defaults = PredictionSettings.defaults();
        Forecast forecast = Predictor.of(
                        MODEL, defaults.withLengthOfStay(true).withHorizon(36).withConfidence(0.8))
                .predict(EXAMPLE.profiles(), Times.of(12, 24).ahead());
        work.assertHolds("out/probabilities.csv", forecast.probabilities());
        work.assertHolds("out/length_of_stay.csv", forecast.lengthOfStay());
        work.assertHolds(
                "out/occupancy.csv",
                Predictor.of(MODEL, defaults.withGroup("sex").withEntryTime(EntryTimeHandling.FROZEN_BIASED))
                        .occupancy(EXAMPLE.profiles(), Times.of(0, 6, 12))
                        .table());
        work.assertHolds(
                "out/simulated_stays.csv",
                PathSimulator.defaults()
                        .withPaths(5)
                        .withSeed(3)
                        .withHorizon(100)
                        .simulate(MODEL, EXAMPLE.profiles())
                        .stays());
    }

    @Test
    void profilesWithTheirOwnColumnsAndAnUnseenLevel() throws IOException {
        work.write("ward.csv", "bed;decade;age;sex;now\n01;1970S;60,5;f;3\n02;1970s;60;X;3\n");
        String err = work.run(STUDY + """
                predict:
                  profiles: ward.csv
                  columns: {id: bed, time: now}
                  startState: MGUS
                  times: 12
                  intervals: false
                """, "out").err();
        assertThat(work.column("out/probabilities.csv", "id")).containsOnly("01", "02");
        assertThat(work.numbers("out/probabilities.csv", "probability")[0]).isBetween(0.5, 1.0);
        assertThat(work.column("out/probabilities.csv", "note"))
                .last()
                .asString()
                .contains("sex", "X");
        assertThat(err).contains("1 profile");
    }

    @Test
    void twoModelsSideBySideAndOnHeldOutPatients() throws IOException {
        Table heldOut = EXAMPLE.patients().select(IntStream.range(0, 300).toArray());
        work.write("held_out.csv", heldOut);
        work.run(STUDY + """
                secondModel: {approach: M2}
                hazardRatios: {increments: {age: 5}, confidence: 0.9, bandwidth: 30, modelNames: [A, B]}
                score: {data: held_out.csv, startTime: 6, times: [60, 120], groups: 4, censoringByCohort: false}
                """, "out");
        MultistateModel second = LEARNER.with(Approach.M2).fit(HISTORIES);
        work.assertHolds("out/second/baselines.csv", second.baselines());
        HazardRatioResult ratios = HazardRatios.defaults()
                .withIncrement("age", 5)
                .withConfidence(0.9)
                .withBandwidth(30)
                .withModelNames("A", "B")
                .compute(MODEL, second);
        work.assertHolds("out/hazard_ratios.csv", ratios.ratios());
        work.assertHolds("out/cohort_curves.csv", ratios.cohortCurves());
        work.assertHolds("out/baseline_hazards.csv", ratios.baselines());
        ScorerResult scores = Scorer.defaults()
                .withStartTime(6)
                .withTimes(60, 120)
                .withGroups(4)
                .withCensoringByCohort(false)
                .score(MODEL, second, EXAMPLE.expander().expand(heldOut).histories());
        work.assertHolds("out/scores.csv", scores.scores());
        work.assertHolds("out/calibration.csv", scores.calibration());
    }

    @Test
    void diagnostics() throws IOException {
        work.run(STUDY + """
                diagnostics:
                  {resamples: 100, seed: 2, level: 0.1, timeTransform: rank, splineDf: 2, paths: 3, transitions: PCM -> Death}
                """, "out");
        DiagnosticsResult expected = CoxDiagnostics.defaults()
                .withResamples(100)
                .withSeed(2)
                .withLevel(0.1)
                .with(TimeTransform.RANK)
                .withSplineDegreesOfFreedom(2)
                .withPaths(3)
                .withTransitions(List.of(PCM_DEATH))
                .diagnose(MODEL, HISTORIES);
        work.assertHolds("out/diagnostics.csv", expected.tests());
        work.assertHolds("out/score_processes.csv", expected.scoreProcesses());
        work.assertHolds("out/shapes.csv", expected.shapes());
    }

    @Test
    void aalenJohansenNeedsNoModel() throws IOException {
        work.run(
                MGUS
                        + "aalenJohansen: {cohort: sex, startTime: 24, startState: MGUS, landmark: true, times: [60, 120]}",
                "out");
        work.assertHolds(
                "out/observed.csv",
                AalenJohansen.defaults()
                        .withCohort("sex")
                        .withStartTime(24)
                        .withStartState("MGUS")
                        .withLandmark(true)
                        .withTimes(60, 120)
                        .estimate(HISTORIES)
                        .probabilities());
    }
}
