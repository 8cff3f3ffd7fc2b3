package org.sojourn.engine.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.numbers;
import static org.sojourn.engine.cox.Cohorts.rowsOf;
import static org.sojourn.engine.cox.RValues.assertMatches;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;

class HazardRatiosTest {
    private static final Transition NIMV = Transition.parse("SP -> NIMV");
    private static final CoxLearner LEARNER = CoxLearner.defaults()
            .withCovariates("sex", "age", "safi")
            .withTransition(NIMV, TransitionTerms.defaults().withEntryTime(true).withInteraction("safi"));
    private static final MultistateModel M1 = LEARNER.fit(Cohorts.HOSPITAL);
    private static final MultistateModel M2 =
            LEARNER.with(Approach.M2).with(Ties.BRESLOW).fit(Cohorts.HOSPITAL);
    private static final HazardRatios PAPER = HazardRatios.defaults()
            .withIncrement("age", 5)
            .withIncrement("SAFI", 25)
            .withValue("safi", 400)
            .withValue("age", 60);
    private static final HazardRatioResult BOTH = PAPER.compute(M1, M2);

    @Test
    void ratiosWithinEachCohortAreRsContrasts() {
        Table first = rowsOf(BOTH.ratios().where("model", "M1"), NIMV);
        assertRatios("ratio age", first.where("label", "age +5"));
        assertRatios("ratio sex", first.where("label", "sex Male vs Female"));
        assertRatios("ratio time in state", first.where("label", "time in state +1"));
        assertRatios("ratio M1 safi", first.where("label", "safi +25"));
        assertRatios("ratio waves", first.where("variable", "wave"));
        assertRatios(
                "ratio M2 safi",
                rowsOf(BOTH.ratios().where("model", "M2"), NIMV).where("variable", "safi"));
        assertThat(first.where("variable", "wave").column("label").text(0)).isEqualTo("wave 2 vs 1 at safi 400");
        assertThat(BOTH.warnings()).allMatch(warning -> warning.startsWith("M"));
    }

    @Test
    void aCohortsCurveSpansTheCovariateWithRsBand() {
        Table curve = BOTH.cohortCurves().where("model", "M1").where("cohort", "3");
        assertRatios("ratio wave 3 at the ends", curve.select(new int[] {0, curve.rowCount() - 1}));
    }

    @Test
    void aSplinesRatioSaysWhereItStarts() {
        MultistateModel model = CoxLearner.defaults()
                .withCovariates("age", "sex", "hgb")
                .withForm("age", Form.spline(3))
                .fit(Cohorts.MGUS);
        Table ratios = HazardRatios.defaults()
                .withIncrement("age", 5)
                .withValue("age", 60)
                .compute(model)
                .ratios();
        assertRatios(
                "ratio spline",
                rowsOf(ratios, Transition.parse("MGUS -> Death")).where("label", "age +5 from 60"));
    }

    @Test
    void cumulativeHazardsAndTheirErrorsAreSurvfits() {
        for (String wave : List.of("1", "2", "3")) {
            Table curve = rowsOf(BOTH.baselines().where("model", "M2"), NIMV).where("cohort", wave);
            assertMatches(
                    "cumulative hazard " + wave,
                    Stream.of("cumulative_hazard", "cumulative_std_error")
                            .flatMapToDouble(
                                    name -> Arrays.stream(curve.column(name).numbers(new int[] {21, 47})))
                            .toArray());
            assertThat(curve.rowCount()).isEqualTo(101);
            assertThat(curve.column("profile").text(0)).isEqualTo("sex Female, age 60, safi 400, entry time 0");
        }
    }

    @Test
    void centringChangesNothing() {
        HazardRatioResult centred = PAPER.compute(LEARNER.withCentring(true).fit(Cohorts.HOSPITAL));
        HazardRatioResult raw = PAPER.compute(LEARNER.withCentring(false).fit(Cohorts.HOSPITAL));
        assertThat(numbers(rowsOf(centred.ratios(), NIMV), "upper"))
                .containsExactly(numbers(rowsOf(raw.ratios(), NIMV), "upper"), within(1e-7));
        assertThat(numbers(rowsOf(centred.baselines(), NIMV), "cumulative_std_error"))
                .containsExactly(numbers(rowsOf(raw.baselines(), NIMV), "cumulative_std_error"), within(1e-7));
    }

    @Test
    void aCategoricalInteractionHasARatioPerCohortAndACurvePerLevel() {
        MultistateModel model = LEARNER.withTransition(
                        NIMV, TransitionTerms.defaults().withInteraction("sex"))
                .fit(Cohorts.HOSPITAL);
        HazardRatioResult result = PAPER.compute(model);
        Table coefficients = rowsOf(model.coefficients(), NIMV);
        ToDoubleFunction<String> beta =
                term -> coefficients.where("term", term).column("estimate").number(0);
        double added = beta.applyAsDouble("wave=2:sex=Male");
        assertThat(numbers(
                        rowsOf(result.ratios(), NIMV).where("variable", "sex").where("cohort", "2"), "hazard_ratio"))
                .containsExactly(new double[] {Math.exp(beta.applyAsDouble("sex=Male") + added)}, within(1e-12));
        double wave = beta.applyAsDouble("wave=2");
        assertThat(numbers(result.cohortCurves().where("cohort", "2"), "hazard_ratio"))
                .containsExactly(new double[] {Math.exp(wave), Math.exp(wave + added)}, within(1e-12));
    }

    @Test
    void timeInStateIsNotReadOnTheResetClock() {
        HazardRatioResult result = PAPER.compute(LEARNER.with(Clock.RESET).fit(Cohorts.HOSPITAL));
        assertThat(result.ratios().where("variable", "entry_time").rowCount()).isOne();
        assertThat(result.ratios().where("variable", "time_in_state").rowCount())
                .isZero();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("does not apply"));
    }

    @Test
    void anInfiniteCoefficientIsFlaggedAndLosesOnlyItsOwnInterval() {
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int i = 0; i < 60; i++) {
            boolean dies = i % 2 == 0;
            stays.add("p" + i, "Well", dies ? "Dead" : null, 0, 1 + i, dies ? "a" : "b", Math.sin(i), "a");
        }
        MultistateModel model = CoxLearner.defaults().withCovariates("x").fit(Cohorts.expand(stays.build()));
        HazardRatioResult result = HazardRatios.defaults().compute(model);
        Table ratios = rowsOf(result.ratios(), Cohorts.DEATH);
        assertThat(numbers(ratios, "upper")[0]).isPositive();
        assertThat(numbers(ratios, "upper")[1]).isNaN();
        assertThat(ratios.column("flag").text(1)).contains("infinite");
        assertThat(numbers(result.baselines().where("cohort", "a"), "cumulative_upper")[50])
                .isPositive();
        assertThat(numbers(result.baselines().where("cohort", "b"), "cumulative_upper")[50])
                .isNaN();
        Table never = rowsOf(result.ratios(), Cohorts.RELAPSE);
        assertThat(never.where("flag", "no events").where("hazard_ratio", "").rowCount())
                .isEqualTo(2);
        assertThat(result.warnings()).isEqualTo(model.warnings()).isNotEmpty();
    }

    @Test
    void twoModelsOfOneApproachGetDistinctNames() {
        assertThat(PAPER.compute(M1, M1).modelNames()).containsExactly("M1 (first)", "M1 (second)");
        assertThat(PAPER.withModelNames("old", " ").compute(M1, M2).modelNames())
                .containsExactly("old", "M2");
    }

    @Test
    void badSettingsNameTheCause() {
        assertThatThrownBy(() -> PAPER.withIncrement("agee", 2).check(M1.spec()))
                .hasMessageContainingAll("\"Increments\"", "Did you mean \"age\"");
        assertThatThrownBy(() -> PAPER.withValue("sex", 1).compute(M1)).hasMessageContaining("not a numeric variable");
        assertThatThrownBy(() -> PAPER.withIncrement("age", 0)).hasMessageContaining("other than 0");
        assertThatThrownBy(() -> PAPER.withBandwidth(0)).hasMessageContaining("\"Bandwidth\"");
        assertThat(PAPER.withValue("safi", 0).compute(M1).warnings())
                .anyMatch(warning -> warning.contains("outside the range seen in training for safi"));
    }

    private static void assertRatios(String name, Table rows) {
        assertMatches(
                name,
                IntStream.range(0, rows.rowCount())
                        .boxed()
                        .flatMapToDouble(row -> Stream.of("hazard_ratio", "lower", "upper")
                                .mapToDouble(column -> rows.column(column).number(row)))
                        .toArray());
    }
}
