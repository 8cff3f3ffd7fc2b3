package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.cox.Cohorts.DEATH;
import static org.sojourn.engine.cox.Cohorts.RELAPSE;
import static org.sojourn.engine.cox.Cohorts.rowsOf;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

/** Data that has no good fit: flagged where one transition is affected, refused where the settings are wrong. */
class TroubledFitsTest {
    private static final Table STAYS = Cohorts.cyclicStays(5, 300, true, false);
    private static final CoxLearner WITH_Z = CoxLearner.defaults().withCovariates("x", "z");

    @Test
    void anInfiniteCoefficientIsFlaggedAndFirthMendsIt() {
        Histories histories = withZ(row -> diesWhileWell(row) ? 0 : row % 2);
        LearnerResult plain = WITH_Z.learn(histories);
        assertThat(plain.model().transition(DEATH).flags(1)).containsExactly(Flag.INFINITE);
        assertThat(plain.model().transition(DEATH).flags(0)).isEmpty();
        assertThat(plain.model().transition(RELAPSE).flags()).isEmpty();
        Table z = rowsOf(plain.coefficients(), DEATH).where("term", "z");
        assertThat(z.column("flag").text(0)).isEqualTo("infinite");
        assertThat(z.column("p_value").isMissing(0)).isTrue();
        assertThat(plain.warnings()).singleElement().asString().contains("Well -> Dead (z)", "Firth");

        MultistateModel mended = WITH_Z.with(Firth.WHEN_NEEDED).fit(histories);
        assertThat(mended.warnings()).isEmpty();
        assertThat(mended.transition(DEATH).coefficient(1)).isBetween(-8.0, -2.0);
        assertThat(mended.transition(RELAPSE).isPenalised()).isFalse();
    }

    @Test
    void aCovariateThatOrdersTheEventsNeverPassesAsFinite() {
        double[] times = IntStream.rangeClosed(1, 200).asDoubleStream().toArray();
        MultistateModel model = CoxLearner.defaults().withCovariates("x").fit(Cohorts.survival(times, times));
        assertThat(model.transitions().get(0).flags(0)).containsExactly(Flag.NOT_CONVERGED);
        assertThat(model.coefficients().column("std_error").isMissing(0)).isTrue();
        assertThat(model.warnings()).singleElement().asString().contains("did not converge");
    }

    @Test
    void aTermThatIsAliasedInOneStateOnlyIsFlagged() {
        Histories histories = withZ(row -> STAYS.column("from").text(row).equals("Well") ? 3 * x(row) + 1 : row % 5);
        MultistateModel model = WITH_Z.fit(histories);
        assertThat(model.transition(DEATH).flags(1)).containsExactly(Flag.ALIASED);
        assertThat(model.transition(Transition.parse("Ill -> Dead")).flags()).isEmpty();
        assertThat(rowsOf(model.coefficients(), DEATH).column("estimate").isMissing(1))
                .isTrue();
        assertThat(model.transition(DEATH).coefficient(0))
                .isEqualTo(WITH_Z.withCovariates("x")
                        .fit(histories)
                        .transition(DEATH)
                        .coefficient(0));
    }

    @Test
    void aTermThatIsAliasedEverywhereIsRefusedUnlessAllowed() {
        Histories histories = withZ(row -> 3 * x(row) + 1);
        assertRefused(WITH_Z, histories, "singular", "z follows from x");
        assertThat(WITH_Z.withRedundantCovariates(true).fit(histories).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Confounded", "(x)"),
                        second -> assertThat(second).contains("Aliased", "(z)"));
        assertRefused(WITH_Z, withZ(row -> 7), "singular", "\"z\" is 7 for everyone");
        Histories bySite = withZ(row -> STAYS.column("site").whole(row));
        assertRefused(WITH_Z, bySite, "z follows from site");
        assertRefused(WITH_Z.with(Approach.M2), bySite, "z follows from site");
    }

    @Test
    void aCohortWithoutEventsIsFlaggedUnderBothApproaches() {
        String[] to = IntStream.range(0, STAYS.rowCount())
                .mapToObj(row -> STAYS.column("to").isMissing(row)
                                || (diesWhileWell(row)
                                        && STAYS.column("site").text(row).equals("s1"))
                        ? null
                        : STAYS.column("to").text(row))
                .toArray(String[]::new);
        Histories histories = Cohorts.expand(STAYS.with(Column.ofTexts("to", to)));
        for (Approach approach : Approach.values()) {
            LearnerResult result =
                    CoxLearner.defaults().with(approach).withCovariates("x").learn(histories);
            assertThat(Cohorts.lines(rowsOf(result.coefficients(), DEATH)))
                    .anyMatch(line -> line.contains("cohort without events"));
            assertThat(result.model().warnings()).anyMatch(warning -> warning.contains("Well -> Dead (site=s1)"));
        }
    }

    @Test
    void transitionsWithoutEventsOrStaysKeepTheirRows() {
        Scheme wider =
                Scheme.parse("Well -> Ill", "Well -> Dead", "Ill -> Well", "Ill -> Dead", "Ill -> ICU", "ICU -> Dead");
        LearnerResult result = CoxLearner.defaults()
                .withCovariates("x")
                .withForm("x", Form.spline(2))
                .withRobustErrors(true)
                .with(Firth.ALWAYS)
                .learn(Cohorts.expand(wider, STAYS));
        assertThat(result.fits().where("flag", "no events").rowCount()).isEqualTo(2);
        for (TransitionModel never : result.model().transitions().subList(4, 6)) {
            assertThat(never.baseline(0).size()).isZero();
            assertThat(never.logLikelihood()).isZero();
            assertThat(never.logRelativeRisk(result.model().coding().typical(), 3))
                    .isZero();
        }
    }

    @Test
    void mistakesInTheSettingsAreNamed() {
        Histories histories = withZ(row -> row);
        CoxLearner learner = CoxLearner.defaults().withCovariates("x", "arm");
        TransitionTerms terms = TransitionTerms.defaults();
        assertRefused(learner.withCovariates("arn"), histories, "\"arn\"", "Did you mean \"arm\"");
        assertRefused(learner.withReference("arm", "d"), histories, "\"d\" does not occur", "a, b, c");
        assertRefused(learner.withReference("x", "1"), histories, "read as a number");
        assertRefused(learner.withForm("arm", Form.spline(3)), histories, "not among the numeric covariates");
        assertRefused(learner.withTransition(Transition.parse("Dead -> Well"), terms), histories, "no transition");
        assertRefused(learner.withTransition(DEATH, terms.withInteraction("z")), histories, "not among its covariates");
        assertRefused(
                learner.withoutCohort().withTransition(DEATH, terms.withInteraction("x")), histories, "no cohort");
        assertRefused(
                learner.withTransition(DEATH, terms.withBaselineOnly(true).withEntryTime(true)),
                histories,
                "baseline only");
        assertRefused(WITH_Z.withCategorical(List.of("z")), histories, "\"z\" has more than 200 different values");
        assertRefused(WITH_Z.withCategorical(List.of("z")).with(Firth.ALWAYS), withZ(row -> row % 80), "limit is 60");
        assertRefused(WITH_Z, withZ(row -> Double.NaN), "missing in every row");
        assertRefused(WITH_Z, withZ(row -> 1.0 / row), "Patient p0: z is infinite");
    }

    private static void assertRefused(CoxLearner learner, Histories histories, String... parts) {
        assertThatThrownBy(() -> learner.learn(histories))
                .isInstanceOf(SojournException.class)
                .hasMessageContainingAll(parts);
    }

    private static Histories withZ(IntToDoubleFunction value) {
        return Cohorts.expand(STAYS.with(Column.ofNumbers(
                "z", IntStream.range(0, STAYS.rowCount()).mapToDouble(value).toArray())));
    }

    private static double x(int row) {
        return STAYS.column("x").number(row);
    }

    private static boolean diesWhileWell(int row) {
        return STAYS.column("from").text(row).equals("Well")
                && STAYS.column("to").text(row).equals("Dead");
    }
}
