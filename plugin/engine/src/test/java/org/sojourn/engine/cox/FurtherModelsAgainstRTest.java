package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.numbers;
import static org.sojourn.engine.cox.Cohorts.rowsOf;
import static org.sojourn.engine.cox.RValues.assertMatches;
import static org.sojourn.engine.cox.Wards.HISTORIES;
import static org.sojourn.engine.cox.Wards.ICU_DEATH;
import static org.sojourn.engine.cox.Wards.WARD_DEATH;
import static org.sojourn.engine.cox.Wards.WORSE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.diagnostics.TimeTransform;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.ObservedOptions;

/** Each fit against coxph on stacked or split rows. */
class FurtherModelsAgainstRTest {
    private static final CoxLearner PLAIN = CoxLearner.defaults().withCovariates("x", "arm");
    private static final CoxLearner WEIGHTED = PLAIN.with(LearnerOptions.WEIGHTS, "weight");
    private static final List<PeriodEffect> PERIODS = List.of(new PeriodEffect("x", List.of(5.0, 2.0), List.of(WORSE)));
    private static final CoxLearner SHARED = CoxLearner.defaults()
            .withCovariates("dose")
            .with(LearnerOptions.SHARED, List.of(new SharedTerms(List.of(WARD_DEATH, ICU_DEATH), true, List.of("x"))));

    @ParameterizedTest
    @EnumSource
    void caseWeights(Ties ties) {
        String name = "weights " + ties.name().toLowerCase(Locale.ROOT);
        LearnerResult result = WEIGHTED.with(ties).learn(HISTORIES);
        assertFit(name, result, WORSE);
        assertMatches(name + " model_std_error", rowsOf(result.coefficients(), WORSE), "model_std_error");
    }

    @Test
    void weightedTestsAreRobustAndTheBaselineIsWeighted() {
        LearnerResult result = WEIGHTED.with(Ties.BRESLOW).learn(HISTORIES);
        assertTest("weights cohort test", rowsOf(result.tests(), WORSE).where("test", "cohort (robust Wald)"));
        Table baseline = rowsOf(result.model().baselines(), WORSE);
        assertMatches("weights baseline", baseline.column("cumulative_hazard").number(baseline.rowCount() - 1));
    }

    @Test
    void anyColumnAsTheCluster() {
        assertFit(
                "cluster",
                PLAIN.with(Approach.M2).with(LearnerOptions.CLUSTER, "unit").learn(HISTORIES),
                WORSE);
    }

    @Test
    void logarithm() {
        for (boolean centred : new boolean[] {false, true}) {
            assertFit(
                    "log",
                    PLAIN.withCovariates("dose", "x")
                            .withCentring(centred)
                            .withForm("dose", Form.parse("log"))
                            .learn(HISTORIES),
                    WORSE);
        }
    }

    @Test
    void productOfTwoCovariates() {
        LearnerResult result = PLAIN.with(LearnerOptions.PAIRS, List.of(new CovariatePair("x", "arm")))
                .learn(HISTORIES);
        assertFit("product", result, WORSE);
        assertTest("product test", rowsOf(result.tests(), WORSE).where("term", "x:arm"));
        Table ratios = rowsOf(HazardRatios.defaults().compute(result.model()).ratios(), WORSE)
                .where("variable", "x");
        assertMatches("product ratios", ratios, "hazard_ratio");
        assertThat(ratios.column("label").text(1)).isEqualTo("x +1 at arm b");
    }

    @Test
    void furtherStrata() {
        assertFit(
                "strata",
                PLAIN.with(Approach.M2)
                        .with(LearnerOptions.STRATA, List.of("arm"))
                        .learn(HISTORIES),
                WORSE);
    }

    @Test
    void effectsByPeriod() {
        LearnerResult result =
                PLAIN.with(Ties.BRESLOW).with(LearnerOptions.PERIODS, PERIODS).learn(HISTORIES);
        assertFit("periods", result, WORSE);
        assertTest("periods test", rowsOf(result.tests(), WORSE).where("test", "periods"));
        assertThat(result.model().transition(WORSE).stays())
                .isEqualTo(result.model().transition(WARD_DEATH).stays());
        assertFit(
                "weighted periods",
                WEIGHTED.with(LearnerOptions.PERIODS, PERIODS).learn(HISTORIES),
                WORSE);

        HazardRatioResult read = HazardRatios.defaults().withValue("x", 1).compute(result.model());
        Table ratios = rowsOf(read.ratios(), WORSE).where("variable", "x");
        assertThat(IntStream.range(0, ratios.rowCount()).mapToObj(ratios.column("label")::text))
                .containsExactly("x +1, time<=2", "x +1, 2<time<=5", "x +1, time>5");
        assertThat(Math.log(ratios.column("hazard_ratio").number(1)))
                .isCloseTo(RValues.read("periods estimate")[1], within(1e-7));
        Table curve = rowsOf(read.baselines(), WORSE).where("cohort", "s0");
        int row = (int) Arrays.stream(numbers(curve, "time"))
                        .filter(time -> time < 9.5)
                        .count()
                - 1;
        assertMatches(
                "periods hazard",
                curve.column("cumulative_hazard").number(row),
                curve.column("cumulative_std_error").number(row));
    }

    @Test
    void sharedBaselineAndCoefficient() {
        LearnerResult result = SHARED.learn(HISTORIES);
        assertFit("shared", result, WARD_DEATH, ICU_DEATH);
        assertTest("shared coefficients test", result.tests().where("test", "shared coefficients"));
        assertTest("shared baseline test", result.tests().where("test", "shared baseline"));
        Table ratio = HazardRatios.defaults()
                .withValue("dose", 2)
                .compute(result.model())
                .ratios()
                .where("variable", "transition");
        assertMatches("shared ratio", cells(ratio, "hazard_ratio", "lower", "upper"));
        assertThat(ratio.column("label").text(0)).isEqualTo("vs Ward -> Dead at dose 2, site s0");
        assertFit(
                "shared robust",
                SHARED.with(LearnerOptions.WEIGHTS, "weight")
                        .with(LearnerOptions.CLUSTER, "unit")
                        .learn(HISTORIES),
                WARD_DEATH,
                ICU_DEATH);
    }

    @Test
    void sharedCoefficientAlone() {
        assertFit(
                "shared coefficient",
                SHARED.with(Approach.M2)
                        .with(
                                LearnerOptions.SHARED,
                                List.of(new SharedTerms(List.of(WARD_DEATH, ICU_DEATH), false, List.of("x"))))
                        .learn(HISTORIES),
                WARD_DEATH,
                ICU_DEATH);
    }

    @Test
    void thePersonIsTheClusterUnlessThatIsSwitchedOff() {
        Expansion expansion = Expander.of(Wards.SCHEME, StaysLayout.of("id", "from", "to", "entry", "exit"))
                .withCohort("site")
                .with(ExpanderOptions.PERSON, "unit")
                .expand(Wards.STAYS);
        CoxLearner learner = PLAIN.with(Approach.M2);
        assertFit("cluster", learner.learn(expansion.histories()), WORSE);
        assertFit("cluster", learner.learn(Histories.of(expansion.expanded())), WORSE);
        assertThat(learner.check(expansion.expanded().spec()).trainingColumns()).contains("unit");
        assertThat(learner.with(LearnerOptions.CLUSTER, Option.NONE)
                        .fit(expansion.histories())
                        .isRobust())
                .isFalse();
    }

    @Test
    void recurrentEvents() {
        Histories histories = Cohorts.expand(Wards.RECURRENT, Wards.INFECTIONS);
        CoxLearner learner = CoxLearner.defaults().withCovariates("x");
        assertFit("recurrent", learner.learn(histories), Wards.AGAIN);
        assertFit("recurrent", learner.learn(Histories.of(ExpandedTable.of(histories))), Wards.AGAIN);
        assertFit("gap times", learner.with(Clock.RESET).learn(histories), Wards.AGAIN);
    }

    @Test
    void diagnosticsAllowForWeights() {
        MultistateModel model = WEIGHTED.withCovariates("x").fit(HISTORIES);
        Table tests = CoxDiagnostics.defaults()
                .with(TimeTransform.IDENTITY)
                .withTransitions(List.of(WORSE))
                .diagnose(model, HISTORIES)
                .tests();
        assertMatches("robust schoenfeld", tests.where("test", "schoenfeld").where("term", "x"), "statistic");
        assertMatches("robust linearity", tests.where("test", "linearity"), "statistic");
        assertThat(tests.where("test", "supremum").column("verdict").text(0)).isEqualTo("not tested");
    }

    @Test
    void weightedAalenJohansen() {
        Table observed = AalenJohansen.defaults()
                .with(ObservedOptions.WEIGHTS, "weight")
                .withTimes(3, 9)
                .estimate(HISTORIES)
                .probabilities();
        assertMatches("weighted observed probability", observed, "probability");
        assertMatches("weighted observed std_error", observed, "std_error");
    }

    static void assertFit(String name, LearnerResult result, Transition... transitions) {
        for (String column : List.of("estimate", "std_error")) {
            assertMatches(
                    name + " " + column,
                    Stream.of(transitions)
                            .flatMapToDouble(transition ->
                                    DoubleStream.of(numbers(rowsOf(result.coefficients(), transition), column)))
                            .toArray());
        }
        assertMatches(
                name + " fit",
                cells(rowsOf(result.fits(), transitions[0]), "null_log_likelihood", "log_likelihood", "concordance"));
    }

    private static void assertTest(String name, Table row) {
        assertMatches(name, cells(row, "statistic", "df", "p_value"));
    }

    private static double[] cells(Table row, String... columns) {
        assertThat(row.rowCount()).isEqualTo(1);
        return Stream.of(columns)
                .mapToDouble(column -> row.column(column).number(0))
                .toArray();
    }
}
