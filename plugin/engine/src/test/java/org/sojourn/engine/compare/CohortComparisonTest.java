package org.sojourn.engine.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.engine.compare.internal.Funnel;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CohortEffects;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.PeriodEffect;
import org.sojourn.engine.cox.SharedTerms;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansen;

class CohortComparisonTest {
    private static final Table STAYS = Hospitals.stays(1, 450, false);
    private static final Histories HISTORIES = Hospitals.expand(STAYS);
    private static final Table PATIENTS = STAYS.where("from", "Ward");
    private static final CoxLearner LEARNER = CoxLearner.defaults().withCovariates("age", "sex");
    private static final MultistateModel MODEL = LEARNER.fit(HISTORIES);
    private static final CohortComparison COMPARISON =
            CohortComparison.defaults().with(ComparisonOptions.TIMES, List.of(14.0, 5.0));
    private static final Execution EXECUTION = Execution.defaults();

    @ParameterizedTest
    @CsvSource({"M1,FORWARD", "M2,FORWARD", "M1,RESET", "M2,RESET"})
    void standardisedValuesAreTheMeansOfThePredictors(Approach approach, Clock clock) {
        MultistateModel model = LEARNER.with(approach)
                .with(clock)
                .withTransition(
                        new Transition("ICU", "Dead"),
                        TransitionTerms.defaults().withEntryTime(true))
                .fit(HISTORIES);
        ComparisonResult result = COMPARISON.compare(model, HISTORIES, EXECUTION);
        Forecast forecast = predict(model, Hospitals.changing(PATIENTS, "site", (patient, site) -> "C"));
        assertThat(value(result.standardised(), "C", "Dead", "probability"))
                .isCloseTo(mean(forecast.probabilities(), "Dead", "probability"), within(1e-9));
        assertThat(value(result.lengthOfStay(), "C", "all", "expected_time"))
                .isCloseTo(
                        mean(forecast.lengthOfStay(), "Ward", "expected_time")
                                + mean(forecast.lengthOfStay(), "ICU", "expected_time"),
                        within(1e-8));
    }

    @Test
    void withoutCovariatesM2GivesTheCrudeValuesAndIndependentErrors() {
        ComparisonResult result =
                COMPARISON.compare(CoxLearner.defaults().with(Approach.M2).fit(HISTORIES), HISTORIES, EXECUTION);
        Table observed =
                AalenJohansen.defaults().withTimes(14).estimate(HISTORIES).probabilities();
        double[] shares = {value(observed, "A", "Dead", "probability"), value(observed, "C", "Dead", "probability")};
        double[] errors = {value(observed, "A", "Dead", "std_error"), value(observed, "C", "Dead", "std_error")};
        assertThat(value(result.standardised(), "C", "Dead", "probability"))
                .isCloseTo(shares[1], within(1e-12))
                .isCloseTo(value(result.standardised(), "C", "Dead", "crude"), within(1e-12));
        assertThat(value(result.lengthOfStay(), "C", "all", "crude"))
                .isCloseTo(value(result.lengthOfStay(), "C", "all", "expected_time"), within(1e-10));
        assertThat(value(result.contrasts().where("measure", "difference"), "C", "Dead", "upper"))
                .isCloseTo(shares[1] - shares[0] + 1.959963985 * Math.hypot(errors[0], errors[1]), within(1e-8));
        assertThat(value(result.contrasts().where("measure", "ratio"), "C", "Dead", "lower"))
                .isCloseTo(
                        shares[1]
                                / shares[0]
                                * Math.exp(-1.959963985 * Math.hypot(errors[0] / shares[0], errors[1] / shares[1])),
                        within(1e-8));
    }

    @Test
    void underM1TheSharedBaselineCancelsFromARatio() {
        Table onePatient = Table.of(Column.ofNumbers("age", 70), Column.ofTexts("sex", "F"));
        Table ratios = COMPARISON
                .with(ComparisonOptions.TIMES, List.of(1.0))
                .with(ComparisonOptions.REFERENCE, "a")
                .compare(MODEL, HISTORIES, onePatient, EXECUTION)
                .contrasts()
                .where("measure", "ratio");
        // After one step a probability is a hazard, so the ratio and its interval are the hazard ratio's.
        Table term = Cohorts.rowsOf(MODEL.coefficients(), new Transition("Ward", "Dead"))
                .where("term", "site=C");
        assertThat(value(ratios, "C", "Dead", "estimate"))
                .isCloseTo(term.column("hazard_ratio").number(0), within(1e-10));
        assertThat(value(ratios, "C", "Dead", "upper"))
                .isCloseTo(term.column("upper").number(0), within(1e-8));
    }

    @Test
    void aWhatIfKeepsEachPatientsCohort() {
        ComparisonResult bySex = COMPARISON
                .with(ComparisonOptions.WHAT_IF, "sex")
                .with(ComparisonOptions.WHAT_IF_REFERENCE, "M")
                .compare(MODEL, HISTORIES, EXECUTION);
        Forecast women = predict(MODEL, Hospitals.changing(PATIENTS, "sex", (patient, sex) -> "F"));
        assertThat(value(bySex.standardised(), "sex=F", "Dead", "probability"))
                .isCloseTo(mean(women.probabilities(), "Dead", "probability"), within(1e-9));
        assertThat(bySex.contrasts()
                        .where("compared", "sex")
                        .column("reference")
                        .text(0))
                .isEqualTo("sex=M");

        CohortComparison byAge = COMPARISON.with(ComparisonOptions.WHAT_IF, "age");
        assertThatThrownBy(() -> byAge.compare(MODEL, HISTORIES, EXECUTION))
                .hasMessageContaining("at least two \"What-if values\"");
        ComparisonResult old = byAge.with(ComparisonOptions.WHAT_IF_VALUES, List.of(50.0, 150.0))
                .compare(LEARNER.withoutCohort().fit(HISTORIES), HISTORIES, EXECUTION);
        assertThat(value(old.contrasts().where("measure", "difference"), "age=150", "Dead", "estimate"))
                .isPositive();
        assertThat(old.warnings().get(0)).contains("age=150 lies outside");
        assertThat(old.observedExpected().rowCount()).isZero();
    }

    @Test
    void aStandardPopulationCountsEachPatientOnceInAnyShape() {
        double own = value(COMPARISON.compare(MODEL, HISTORIES, EXECUTION).standardised(), "B", "Dead", "probability");
        Table elsewhere = Table.of(
                PATIENTS.column("age"),
                PATIENTS.column("sex"),
                Hospitals.changing(PATIENTS, "site", (patient, site) -> "Z").column("site"));
        for (Table population : List.of(elsewhere, ExpandedTable.of(HISTORIES))) {
            ComparisonResult result = COMPARISON.compare(MODEL, HISTORIES, population, EXECUTION);
            assertThat(result.population()).isEqualTo(450);
            assertThat(value(result.standardised(), "B", "Dead", "probability")).isCloseTo(own, within(1e-12));
        }
    }

    @Test
    void observedAndExpectedDescribeTheSamePatients() {
        Table gaps = Hospitals.changing(STAYS, "sex", (patient, sex) -> patient % 7 == 0 ? null : sex);
        Table complete = gaps.select(IntStream.range(0, gaps.rowCount())
                .filter(row -> !gaps.column("sex").isMissing(row))
                .toArray());
        ComparisonResult result =
                COMPARISON.compare(LEARNER.fit(Hospitals.expand(gaps)), Hospitals.expand(gaps), EXECUTION);
        MultistateModel pooled = LEARNER.withoutCohort().fit(Hospitals.expand(complete));
        assertThat(value(result.observedExpected(), "C", "Dead", "expected"))
                .isCloseTo(
                        mean(
                                predict(pooled, complete.where("from", "Ward").where("site", "C"))
                                        .probabilities(),
                                "Dead",
                                "probability"),
                        within(1e-9));
        assertThat(value(result.observedExpected(), "C", "Dead", "observed"))
                .isEqualTo(value(
                        AalenJohansen.defaults()
                                .withTimes(14)
                                .estimate(Hospitals.expand(complete))
                                .probabilities(),
                        "C",
                        "Dead",
                        "probability"));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.startsWith("Important: The comparison leaves out 65 patients"));
    }

    @Test
    void aCohortThatNeverRecordedACovariateGetsNoValues() {
        Histories histories =
                Hospitals.expand(Hospitals.changing(STAYS, "sex", (patient, sex) -> patient % 3 == 1 ? null : sex));
        ComparisonResult result = COMPARISON.compare(LEARNER.fit(histories), histories, EXECUTION);
        assertThat(value(result.standardised(), "B", "Dead", "probability")).isNaN();
        assertThat(value(result.contrasts(), "C", "Dead", "upper")).isGreaterThan(1);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no usable patient of site B"));
    }

    @Test
    void takesSharedTermsStrataPeriodsAndClusters() {
        Transition icuDeath = new Transition("ICU", "Dead");
        MultistateModel model = LEARNER.with(LearnerOptions.STRATA, List.of("sex"))
                .with(LearnerOptions.CLUSTER, "score")
                .with(
                        LearnerOptions.PERIODS,
                        List.of(new PeriodEffect("age", List.of(5.0), List.of(new Transition("Ward", "ICU")))))
                .with(
                        LearnerOptions.SHARED,
                        List.of(new SharedTerms(
                                List.of(new Transition("Ward", "Dead"), icuDeath), true, List.of("age"))))
                .fit(HISTORIES);
        Table onePatient =
                Table.of(Column.ofNumbers("age", 70), Column.ofTexts("sex", "M"), Column.ofTexts("site", "C"));
        ComparisonResult result = COMPARISON.compare(model, HISTORIES, onePatient, EXECUTION);
        assertThat(value(result.standardised(), "C", "Dead", "std_error"))
                .isCloseTo(
                        mean(
                                Predictor.of(model)
                                        .predict(onePatient, Times.of(14))
                                        .probabilities(),
                                "Dead",
                                "std_error"),
                        within(1e-10));
        assertThat(value(result.observedExpected(), "C", "Dead", "ratio"))
                .isCloseTo(
                        value(
                                COMPARISON
                                        .compare(MODEL, HISTORIES, onePatient, EXECUTION)
                                        .observedExpected(),
                                "C",
                                "Dead",
                                "ratio"),
                        within(0.03));
    }

    @Test
    void cohortsThatShareTheirHazardsHaveNoContrast() {
        Histories histories =
                Hospitals.expand(Hospitals.changing(STAYS, "site", (patient, site) -> patient < 5 ? "D" : site));
        MultistateModel model = LEARNER.with(Building.AUTO)
                .with(LearnerOptions.ENOUGH_EVENTS, 10)
                .fit(histories);
        ComparisonResult result = COMPARISON.compare(model, histories, EXECUTION);
        assertThat(value(result.contrasts(), "D", "Dead", "estimate")).isNaN();
        assertThat(value(result.lengthOfStay(), "D", "all", "difference")).isNaN();
        assertThat(value(result.contrasts(), "C", "Dead", "estimate")).isGreaterThan(1);
    }

    @Test
    void shrinkageLeavesTheFunnelAlone() {
        ComparisonResult shrunken = COMPARISON.compare(
                LEARNER.with(LearnerOptions.COHORT_EFFECTS, CohortEffects.SHRUNKEN)
                        .fit(HISTORIES),
                HISTORIES,
                EXECUTION);
        assertThat(Cohorts.lines(shrunken.observedExpected()))
                .isEqualTo(Cohorts.lines(COMPARISON
                        .compare(MODEL, HISTORIES, EXECUTION.withThreads(1))
                        .observedExpected()));
        assertThat(Factor.of(shrunken.standardised().column("cohort")).levels()).containsExactly("A", "B", "C");
    }

    @Test
    void aFunnelsLimitIsWhereTheBinomialMidPReachesItsLevel() {
        BinomialDistribution deaths = new BinomialDistribution(null, 200, 0.1);
        Funnel funnel = new Funnel(0.1, 200 * 0.1 / 0.9);
        assertThat(funnel.limit(2 * (deaths.cumulativeProbability(28) + deaths.probability(29) / 2) - 1, 1))
                .isCloseTo(29 / 20.0, within(1e-9));
        assertThat(funnel.limit(1 - 2 * (deaths.cumulativeProbability(11) + deaths.probability(12) / 2), -1))
                .isCloseTo(12 / 20.0, within(1e-9));
        assertThat(new Funnel(0.01, 1).limit(Funnel.INNER, -1)).isZero();
    }

    @Test
    void overdispersionWidensTheFunnelOnlyWhereCohortsVary() {
        Table stays = Hospitals.stays(2, 6000, false);
        CohortComparison allowing =
                COMPARISON.with(ComparisonOptions.OVERDISPERSION, true).with(ComparisonOptions.TIMES, List.of(14.0));
        Table onePatient = PATIENTS.select(new int[] {0});
        List<Table> funnels = Stream.of(30, 29)
                .map(units ->
                        Hospitals.expand(Hospitals.changing(stays, "site", (patient, site) -> "u" + patient % units)))
                .map(histories -> allowing.compare(LEARNER.fit(histories), histories, onePatient, EXECUTION)
                        .observedExpected()
                        .where("state", "Dead"))
                .toList();
        // Thirty units keep the three hospitals' hazard ratios of 1, 1.2 and 1.5 apart, and 29 mix them evenly.
        assertThat(Math.sqrt(funnels.get(0).column("between_variance").number(0)))
                .isBetween(0.1, 0.3);
        assertThat(Math.sqrt(funnels.get(1).column("between_variance").number(0)))
                .isLessThan(0.1);
        Rows.of(funnels.get(0))
                .each()
                .forEach(row -> assertThat(row.has("outside"))
                        .isEqualTo(row.number("ratio") < row.number("limit_95_lower")
                                || row.number("ratio") > row.number("limit_95_upper")));
    }

    @Test
    void warnsOfACohortWithoutLikePatients() {
        Histories histories =
                Hospitals.expand(Hospitals.changing(STAYS, "sex", (patient, sex) -> patient % 3 == 1 ? "F" : sex));
        assertThat(COMPARISON
                        .compare(LEARNER.fit(histories), histories, EXECUTION)
                        .warnings()
                        .get(0))
                .matches("Important: .* site B \\(3\\d\\.\\d%, mostly by sex\\)\\..*");
        assertThat(COMPARISON.compare(MODEL, HISTORIES, EXECUTION).warnings()).isEmpty();
    }

    @Test
    void givesNoValuePastFollowUpAndNoIntervalForAMoveNeverSeen() {
        Table cut = STAYS.select(IntStream.range(0, STAYS.rowCount())
                .filter(row -> !STAYS.column("site").text(row).equals("B")
                        || STAYS.column("entry").number(row) < 8)
                .toArray());
        IntPredicate late = row ->
                cut.column("site").text(row).equals("B") && cut.column("exit").number(row) > 8;
        Table stays = cut.with(Column.ofNumbers(
                        "exit",
                        IntStream.range(0, cut.rowCount())
                                .mapToDouble(row ->
                                        late.test(row) ? 8 : cut.column("exit").number(row))
                                .toArray()))
                .with(Column.ofTexts(
                        "to",
                        IntStream.range(0, cut.rowCount())
                                .mapToObj(row ->
                                        late.test(row) || cut.column("to").isMissing(row)
                                                ? null
                                                : cut.column("to").text(row))
                                .toArray(String[]::new)));
        Histories histories = Hospitals.expand(Hospitals.changing(
                stays,
                "to",
                (patient, to) -> to.isEmpty() ? null : patient % 3 == 2 && to.equals("Dead") ? "Home" : to));
        for (Approach approach : Approach.values()) {
            ComparisonResult result = COMPARISON.compare(LEARNER.with(approach).fit(histories), histories, EXECUTION);
            assertThat(Double.isNaN(value(result.standardised(), "B", "Dead", "probability")))
                    .isEqualTo(approach == Approach.M2);
            assertThat(value(result.observedExpected(), "B", "Dead", "ratio")).isNaN();
            assertThat(value(result.contrasts(), "C", "Dead", "upper")).isNaN();
            assertThat(value(result.observedExpected(), "C", "Dead", "upper")).isBetween(0.01, 0.5);
            assertThat(Figures.standardised(result).png()).isNotEmpty();
            assertThat(Figures.funnel(result).png()).isNotEmpty();
        }
    }

    @Test
    void standInsOnContinuousTimesKeepProbabilitiesAndTheLengthOfStay() {
        Table stays = Hospitals.stays(3, 2000, true);
        Histories histories = Hospitals.expand(stays);
        Table population = Hospitals.changing(stays.where("from", "Ward"), "site", (patient, site) -> "B");
        for (Form form : List.of(Form.log(), Form.spline(4))) {
            MultistateModel model = LEARNER.withCovariates("age", "score", "sex")
                    .withForm("score", form)
                    .fit(histories);
            ComparisonResult result = COMPARISON.compare(model, histories, EXECUTION);
            Forecast exact = predict(model, population);
            for (String state : List.of("Ward", "ICU", "Dead")) {
                assertThat(value(result.standardised(), "B", state, "probability"))
                        .isCloseTo(mean(exact.probabilities(), state, "probability"), within(2e-5));
            }
            assertThat(value(result.lengthOfStay(), "B", "Ward", "expected_time"))
                    .isCloseTo(mean(exact.lengthOfStay(), "Ward", "expected_time"), withinPercentage(0.02));
        }
    }

    @Test
    void refusesWhatItCannotCompare() {
        assertThatThrownBy(() -> COMPARISON.compare(LEARNER.withoutCohort().fit(HISTORIES), HISTORIES, EXECUTION))
                .hasMessageContaining("has no cohort");
        assertThatThrownBy(
                        () -> COMPARISON.with(ComparisonOptions.REFERENCE, "D").compare(MODEL, HISTORIES, EXECUTION))
                .hasMessageContaining("They are: A, B, C");
        assertThatThrownBy(() -> COMPARISON.compare(
                        LEARNER.with(LearnerOptions.WEIGHTS, "score").fit(HISTORIES), HISTORIES, EXECUTION))
                .hasMessageContaining("Case weights");
        assertThatThrownBy(() -> COMPARISON.compare(MODEL, HISTORIES, Table.of(Column.ofNumbers("age", 70)), EXECUTION))
                .hasMessageContaining("\"sex\"");
    }

    private static Forecast predict(MultistateModel model, Table patients) {
        return Predictor.of(
                        model,
                        PredictionSettings.defaults().withIntervals(false).withLengthOfStay(true))
                .predict(
                        Table.of(
                                patients.column("site"),
                                patients.column("age"),
                                patients.column("score"),
                                patients.column("sex")),
                        Times.of(14));
    }

    private static double mean(Table table, String state, String column) {
        return Rows.of(table).where("state", state).numbers(column).average().orElseThrow();
    }

    /** At the last time. */
    private static double value(Table table, String cohort, String state, String column) {
        Table rows = table.where("cohort", cohort).where("state", state);
        return rows.column(column).number(rows.rowCount() - 1);
    }
}
