package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.cox.Cohorts.HOSPITAL;
import static org.sojourn.engine.cox.Cohorts.MGUS;
import static org.sojourn.engine.cox.Cohorts.rowsOf;
import static org.sojourn.engine.cox.RValues.assertMatches;

import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;

class LearnerAgainstRTest {
    private static final Transition NIMV = Transition.parse("SP -> NIMV");
    private static final Transition MGUS_DEATH = Transition.parse("MGUS -> Death");
    private static final TransitionTerms ENTRY_TIME = TransitionTerms.defaults().withEntryTime(true);
    private static final CoxLearner PAPER = CoxLearner.defaults()
            .withCovariates("sex", "age", "safi")
            .withTransition(NIMV, ENTRY_TIME.withInteraction("safi"));

    @Test
    void cohortAsCovariate() {
        LearnerResult result = PAPER.withConfidence(0.9).learn(HOSPITAL);
        assertThat(result.model().transition(NIMV).terms())
                .extracting(Term::name)
                .containsExactly(
                        "sex=Male", "age", "safi", "entry_time", "wave=2", "wave=3", "wave=2:safi", "wave=3:safi");
        assertFit("M1", result, NIMV);
        Table coefficients = rowsOf(result.coefficients(), NIMV);
        assertMatches("M1 p_value", coefficients, "p_value");
        assertMatches(
                "M1 interval",
                Stream.of("lower", "upper")
                        .flatMapToDouble(bound -> IntStream.range(0, 8).mapToDouble(coefficients.column(bound)::number))
                        .toArray());
        for (String test : new String[] {"entry time", "interaction", "cohort"}) {
            assertTest("M1 " + test + " test", rowsOf(result.tests(), NIMV).where("test", test));
        }
    }

    @Test
    void cohortAsStratum() {
        LearnerResult result = PAPER.with(Approach.M2).with(Ties.BRESLOW).learn(HOSPITAL);
        assertThat(result.model().transition(NIMV).terms())
                .extracting(Term::name)
                .containsExactly("sex=Male", "age", "entry_time", "wave=1:safi", "wave=2:safi", "wave=3:safi");
        assertFit("M2", result, NIMV);
        assertTest("M2 interaction test", rowsOf(result.tests(), NIMV).where("test", "interaction"));
        Table baselines = rowsOf(result.model().baselines(), NIMV);
        assertMatches(
                "M2 baseline",
                Stream.of("1", "2", "3")
                        .map(wave -> baselines.where("cohort", wave))
                        .mapToDouble(steps -> steps.column("cumulative_hazard").number(steps.rowCount() - 1))
                        .toArray());
    }

    @Test
    void clockReset() {
        assertFit(
                "reset",
                PAPER.with(Clock.RESET).withTransition(NIMV, ENTRY_TIME).learn(HOSPITAL),
                NIMV);
    }

    @Test
    void splinesAndPolynomialsSpanTheSameCurvesAsNs() {
        LearnerResult result = CoxLearner.defaults()
                .withCovariates("age", "sex", "hgb")
                .withCentring(true)
                .withForm("age", Form.spline(3))
                .withForm("hgb", Form.polynomial(2))
                .learn(MGUS);
        assertMatches("curved log_likelihood", rowsOf(result.fits(), MGUS_DEATH), "log_likelihood");
        Table linearity = rowsOf(result.tests(), MGUS_DEATH).where("test", "linearity");
        assertTest("curved age test", linearity.where("term", "age"));
        assertTest("curved hgb test", linearity.where("term", "hgb"));
        TransitionModel death = result.model().transition(MGUS_DEATH);
        Profile seventy = result.model().coding().typical().withValue(0, 70);
        assertMatches(
                "curved age shape",
                DoubleStream.of(10, 45, 62, 88, 110)
                        .map(age -> death.profileEffect(seventy.withValue(0, age)) - death.profileEffect(seventy))
                        .toArray());
    }

    @Test
    void entryTimeAsSpline() {
        Transition late = Transition.parse("PCM -> Death");
        LearnerResult result = CoxLearner.defaults()
                .withoutCohort()
                .withCovariates("age")
                .withEntryTimeForm(Form.spline(4))
                .withTransition(late, ENTRY_TIME)
                .learn(MGUS);
        assertTest("entry spline test", rowsOf(result.tests(), late).where("test", "linearity"));
    }

    @ParameterizedTest
    @EnumSource(Ties.class)
    void robustErrorsClusterRepeatedStays(Ties ties) {
        LearnerResult result = CoxLearner.defaults()
                .with(Approach.M2)
                .with(ties)
                .withCovariates("x", "arm")
                .withTransition(Cohorts.RELAPSE, ENTRY_TIME)
                .withRobustErrors(true)
                .learn(Cohorts.cyclic());
        assertFit("robust " + ties.name().toLowerCase(Locale.ROOT), result, Cohorts.RELAPSE);
    }

    @Test
    void rowsWithAMissingCovariateAreLeftOutAndCounted() {
        LearnerResult result = CoxLearner.defaults()
                .withCovariates("age", "sex", "hgb")
                .withRobustErrors(true)
                .learn(MGUS);
        assertFit("robust mgus2", result, MGUS_DEATH);
        assertThat(rowsOf(result.fits(), MGUS_DEATH).column("stays_left_out").whole(0))
                .isEqualTo(13);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("hgb (13 patients)"));
    }

    @Test
    void firthsPenalty() {
        MultistateModel model = CoxLearner.defaults()
                .withCovariates("x")
                .with(Firth.WHEN_NEEDED)
                .fit(Cohorts.survival(new double[] {1, 2, 2, 4, 5, -6, 7, 8}, new double[] {1, 1, 1, 0, 0, 0, 0, 0}));
        assertMatches("Firth estimate", model.coefficients(), "estimate");
        assertThat(model.transitions().get(0).isPenalised()).isTrue();
        assertThat(model.warnings()).isEmpty();
    }

    private static void assertFit(String name, LearnerResult result, Transition transition) {
        Table coefficients = rowsOf(result.coefficients(), transition);
        assertMatches(name + " estimate", coefficients, "estimate");
        assertMatches(name + " std_error", coefficients, "std_error");
        assertMatches(
                name + " fit",
                firstRow(
                        rowsOf(result.fits(), transition),
                        "null_log_likelihood",
                        "log_likelihood",
                        "aic",
                        "concordance"));
    }

    private static void assertTest(String name, Table test) {
        assertMatches(name, firstRow(test, "statistic", "df", "p_value"));
    }

    private static double[] firstRow(Table table, String... columns) {
        return Stream.of(columns)
                .mapToDouble(column -> table.column(column).number(0))
                .toArray();
    }
}
