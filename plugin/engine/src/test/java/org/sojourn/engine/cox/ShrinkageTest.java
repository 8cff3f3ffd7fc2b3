package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sojourn.engine.cox.Wards.HISTORIES;
import static org.sojourn.engine.cox.Wards.WARD_DEATH;
import static org.sojourn.engine.cox.Wards.WORSE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.building.BuildingResult;
import org.sojourn.engine.building.ModelBuilding;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** Forty units of about 15 patients, several of them without a death. */
class ShrinkageTest {
    private static final CoxLearner SHRUNKEN = CoxLearner.defaults()
            .withCohort("unit")
            .withCovariates("x")
            .with(LearnerOptions.COHORT_EFFECTS, CohortEffects.SHRUNKEN);
    private static final MultistateModel MODEL = SHRUNKEN.fit(HISTORIES);
    private static final int NEW_TERM = 41;

    @ParameterizedTest
    @EnumSource
    void atAGivenVarianceEqualsFrailtyInR(Ties ties) {
        TransitionModel death = SHRUNKEN.with(ties)
                .with(LearnerOptions.COHORT_VARIANCE, 0.3)
                .fit(HISTORIES)
                .transition(WARD_DEATH);
        String name = "shrunken " + ties.name().toLowerCase(Locale.ROOT);
        RValues.assertMatches(
                name + " estimate",
                IntStream.range(0, NEW_TERM).mapToDouble(death::coefficient).toArray());
        RValues.assertMatches(
                name + " std_error",
                IntStream.range(0, NEW_TERM)
                        .mapToDouble(term -> Math.sqrt(death.covariance(term, term)))
                        .toArray());
        assertThat(death.coefficient(NEW_TERM)).isZero();
        assertThat(death.covariance(NEW_TERM, NEW_TERM)).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void estimatesTheVarianceOfEachTransition() {
        assertThat(MODEL.transition(WORSE).cohortVariance())
                .isCloseTo(RValues.read("shrunken variance")[0], withinPercentage(0.1));
        assertThat(MODEL.transitions().stream().map(TransitionModel::cohortVariance))
                .doesNotHaveDuplicates()
                .allMatch(variance -> variance > 0);
    }

    @Test
    void cohortsWithoutEventsNeedNoWarningAndCostNoCovariate() {
        assertThat(IntStream.range(0, 40).map(MODEL.transition(WARD_DEATH)::events))
                .contains(0);
        assertThat(MODEL.warnings()).isEmpty();
        BuildingResult built = ModelBuilding.of(SHRUNKEN.with(Building.AUTO))
                .with(MarkovTest.defaults().withResamples(99))
                .build(HISTORIES, Execution.defaults());
        assertThat(built.model().transitions()).allMatch(transition -> transition.uses(0) && transition.usesCohort());
        assertThat(built.learned().fits().column("penalty").text(0)).isEqualTo("shrunken");
    }

    @Test
    void predictsAnUnseenCohortWithANoteAndTheCohortsOwnVariance() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MODEL.write(bytes);
        Table profiles = Table.of(Column.ofTexts("unit", "u7", "elsewhere"), Column.ofNumbers("x", 0, 0));
        Table rows = Predictor.of(MultistateModel.read(new ByteArrayInputStream(bytes.toByteArray())))
                .predict(profiles, Times.of(1))
                .probabilities()
                .where("state", "ICU");
        assertThat(rows.column("cohort").text(1)).isEqualTo("elsewhere");
        assertThat(List.of(rows.column("note").text(0), rows.column("note").text(1)))
                .containsExactly("", "new cohort");

        // After one step the probability is the hazard, so its relative error is that of the log hazard.
        TransitionModel worse = MODEL.transition(WORSE);
        Baseline baseline = worse.baseline(0);
        double variance = worse.cohortVariance() + 1.0 / baseline.events(0) - 1.0 / baseline.atRisk(0);
        for (int term = 0; term < NEW_TERM; term++) {
            for (int other = 0; other < NEW_TERM; other++) {
                variance += baseline.termMean(0, term) * worse.covariance(term, other) * baseline.termMean(0, other);
            }
        }
        assertThat(rows.column("std_error").number(1)
                        / rows.column("probability").number(1))
                .isCloseTo(Math.sqrt(variance), withinPercentage(0.01));
    }

    @Test
    void robustErrorsKeepTheVarianceOfTheEffects() {
        TransitionModel robust = SHRUNKEN.withRobustErrors(true).fit(HISTORIES).transition(WORSE);
        assertThat(robust.covariance(NEW_TERM, NEW_TERM)).isCloseTo(robust.cohortVariance(), within(1e-12));
        assertThat(robust.covariance(1, 1)).isCloseTo(MODEL.transition(WORSE).covariance(1, 1), withinPercentage(25));
    }

    @Test
    void worksThroughTheLaterSteps() {
        assertThat(HazardRatios.defaults().compute(MODEL).ratios().rowCount()).isGreaterThan(200);
        assertThat(CoxDiagnostics.defaults()
                        .withResamples(99)
                        .diagnose(MODEL, HISTORIES)
                        .tests()
                        .rowCount())
                .isPositive();
    }

    @Test
    void refusesWhatItCannotShrink() {
        assertThatThrownBy(() -> SHRUNKEN.with(Approach.M2).fit(HISTORIES)).hasMessageContaining("under M2");
        assertThatThrownBy(() -> SHRUNKEN.withoutCohort().fit(HISTORIES)).hasMessageContaining("no cohort");
        assertThatThrownBy(() -> SHRUNKEN.with(Firth.ALWAYS).fit(HISTORIES)).hasMessageContaining("one penalty");
        assertThatThrownBy(() -> SHRUNKEN.withTransition(
                                WORSE, TransitionTerms.defaults().withInteraction("x"))
                        .fit(HISTORIES))
                .hasMessageContaining("Remove the interactions");
    }
}
