package org.sojourn.engine.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.lines;
import static org.sojourn.engine.cox.Cohorts.numbers;
import static org.sojourn.engine.cox.Cohorts.rowsOf;
import static org.sojourn.engine.cox.RValues.assertMatches;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.RValues;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

class CoxDiagnosticsTest {
    private static final Transition NIMV = Transition.parse("SP -> NIMV");
    private static final Transition DEATH = Transition.parse("MGUS -> Death");
    private static final CoxLearner HOSPITAL = CoxLearner.defaults()
            .withCovariates("sex", "age", "safi")
            .withTransition(NIMV, TransitionTerms.defaults().withEntryTime(true).withInteraction("safi"));
    private static final CoxLearner MGUS = CoxLearner.defaults().withCovariates("age", "sex", "hgb");
    private static final CoxLearner CYCLIC = CoxLearner.defaults()
            .withCovariates("x", "arm")
            .withTransition(Cohorts.RELAPSE, TransitionTerms.defaults().withEntryTime(true));
    private static final CoxDiagnostics QUICK = CoxDiagnostics.defaults().withResamples(50);

    @ParameterizedTest
    @EnumSource
    void theSchoenfeldTestIsCoxZph(TimeTransform transform) {
        Table tests = diagnose(QUICK.with(transform), HOSPITAL, Cohorts.HOSPITAL, NIMV)
                .tests()
                .where("test", "schoenfeld");
        assertTests("zph M1 " + transform.name().toLowerCase(Locale.ROOT), tests);
        assertThat(IntStream.range(0, tests.rowCount()).mapToObj(tests.column("term")::text))
                .containsExactly("sex", "age", "safi", "entry_time", "wave", "wave:safi", "global");
    }

    @Test
    void theSchoenfeldTestIsCoxZphWithStrataSplinesLateEntryAndTheResetClock() {
        assertSchoenfeld("zph M2", HOSPITAL.with(Approach.M2).with(Ties.BRESLOW), Cohorts.HOSPITAL, NIMV);
        assertSchoenfeld("zph mgus2", MGUS.withForm("age", Form.spline(3)), Cohorts.MGUS, DEATH);
        assertSchoenfeld("zph late", CYCLIC.with(Approach.M2), Cohorts.late(true), Cohorts.RELAPSE);
        assertSchoenfeld(
                "zph reset",
                CoxLearner.defaults().with(Clock.RESET).withCovariates("sex", "age"),
                Cohorts.HOSPITAL,
                NIMV);
    }

    @ParameterizedTest
    @EnumSource
    void withoutTiesTheSupremumTestIsThatOfMets(Approach approach) {
        assertSupremum("supremum " + approach, CYCLIC.with(approach), Cohorts.late(false));
    }

    @Test
    void withTiesTheSupremumTestIsThatOfOneMultiplierPerEvent() {
        assertSupremum("supremum tied", CYCLIC.with(Approach.M2), Cohorts.late(true));
    }

    @Test
    void theLinearityTestIsTheAnovaOfNs() {
        DiagnosticsResult straight = diagnose(QUICK, MGUS, Cohorts.MGUS, DEATH);
        DiagnosticsResult curved = diagnose(QUICK, MGUS.withForm("age", Form.spline(3)), Cohorts.MGUS, DEATH);
        assertTests("linearity age", linearity(straight, "age"));
        assertTests("linearity age", linearity(curved, "age"));
        assertTests("linearity hgb", linearity(curved, "hgb"));
        assertTests("linearity safi", linearity(diagnose(QUICK, HOSPITAL, Cohorts.HOSPITAL, NIMV), "safi"));
        Transition late = Transition.parse("PCM -> Death");
        CoxLearner withEntry = CoxLearner.defaults()
                .withoutCohort()
                .withCovariates("age")
                .withTransition(late, TransitionTerms.defaults().withEntryTime(true));
        assertTests(
                "linearity entry",
                linearity(diagnose(QUICK.withSplineDegreesOfFreedom(4), withEntry, Cohorts.MGUS, late), "entry_time"));
        Table shape = straight.shapes().where("variable", "age");
        assertMatches(
                "shape age",
                Stream.of(0, shape.rowCount() - 1)
                        .flatMapToDouble(row -> Stream.of("log_hazard_ratio", "lower", "upper", "linear")
                                .mapToDouble(column -> shape.column(column).number(row)))
                        .toArray());
    }

    @Test
    void realDeparturesAreFoundAndPathsStayShort() {
        Random random = new Random(3);
        double[] x = random.doubles(5000, -1, 1).toArray();
        // The shape of a Weibull time depends on x, and its scale on x squared.
        double[] times = Arrays.stream(x)
                .map(each -> Math.pow(-Math.log(random.nextDouble()) / Math.exp(each * each), Math.exp(each / 3)))
                .toArray();
        DiagnosticsResult result = diagnose(
                QUICK,
                CoxLearner.defaults().withoutCohort().withCovariates("x"),
                Cohorts.survival(times, x),
                Cohorts.DEATH);
        assertThat(IntStream.range(0, 4).mapToObj(result.tests().column("verdict")::text))
                .containsExactly("not proportional", "not proportional", "not proportional", "not linear");
        double[] observed = numbers(result.scoreProcesses().where("path", "0"), "score");
        assertThat(observed).hasSizeBetween(80, 82);
        assertThat(result.scoreProcesses().rowCount()).isEqualTo(21 * observed.length);
        assertThat(Arrays.stream(observed).map(Math::abs).max()).hasValue(numbers(result.tests(), "statistic")[0]);
        assertThat(observed[observed.length - 1]).isCloseTo(0, within(1e-6));
    }

    @Test
    void resultsDependOnTheSeedAndNotOnThreadsOrOtherTransitions() {
        MultistateModel model = HOSPITAL.fit(Cohorts.HOSPITAL);
        DiagnosticsResult one =
                QUICK.diagnose(model, Cohorts.HOSPITAL, Execution.defaults().withThreads(1));
        DiagnosticsResult four =
                QUICK.diagnose(model, Cohorts.HOSPITAL, Execution.defaults().withThreads(4));
        assertThat(lines(four.tests())).isEqualTo(lines(one.tests()));
        List<String> paths = lines(rowsOf(one.scoreProcesses(), NIMV));
        assertThat(lines(diagnose(QUICK, HOSPITAL, Cohorts.HOSPITAL, NIMV).scoreProcesses()))
                .isEqualTo(paths);
        assertThat(lines(diagnose(QUICK.withSeed(2), HOSPITAL, Cohorts.HOSPITAL, NIMV)
                        .scoreProcesses()))
                .isNotEqualTo(paths);
    }

    @Property(tries = 15, seed = "4")
    void theOrderOfTheRowsDoesNotMatter(@ForAll long seed, @ForAll boolean tied) {
        Table stays = Cohorts.cyclicStays(seed, 120, tied, true);
        Table reversed = stays.select(IntStream.range(0, stays.rowCount())
                .map(row -> stays.rowCount() - 1 - row)
                .toArray());
        CoxLearner learner = CYCLIC.with(Approach.M2);
        assertThat(numbers(
                        diagnose(QUICK, learner, Cohorts.expand(reversed), Cohorts.RELAPSE)
                                .tests(),
                        "p_value"))
                .containsExactly(
                        numbers(
                                diagnose(QUICK, learner, Cohorts.expand(stays), Cohorts.RELAPSE)
                                        .tests(),
                                "p_value"),
                        within(1e-8));
    }

    @Test
    void anInfiniteCoefficientOrAnEmptyTransitionLosesNothingElse() {
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int i = 0; i < 80; i++) {
            stays.add("p" + i, "Well", i % 2 == 0 ? "Dead" : null, 0, 1 + i, "s" + i % 2, Math.sin(i), "a");
        }
        Histories histories = Cohorts.expand(stays.build());
        CoxLearner learner = CoxLearner.defaults().withCovariates("x");
        DiagnosticsResult result = QUICK.with(TimeTransform.IDENTITY).diagnose(learner.fit(histories), histories);
        Table deaths = rowsOf(result.tests(), Cohorts.DEATH);
        assertThat(deaths.where("note", "The coefficient is infinite.")
                        .where("verdict", "not tested")
                        .rowCount())
                .isEqualTo(2);
        // Patients whose hazard is zero might as well not be there.
        Histories dying = Cohorts.expand(stays.build().where("site", "s0"));
        Table expected = diagnose(QUICK.with(TimeTransform.IDENTITY), learner.withoutCohort(), dying, Cohorts.DEATH)
                .tests();
        for (String test : List.of("supremum", "schoenfeld")) {
            assertThat(numbers(deaths.where("test", test), "statistic")[0])
                    .isCloseTo(numbers(expected.where("test", test), "statistic")[0], within(1e-5));
        }
        assertThat(rowsOf(result.tests(), Cohorts.RELAPSE).column("note").text(0))
                .contains("no events");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("could not test Well -> Ill"));
    }

    @Test
    void eventsAtOneTimeAndABinaryNumberCannotBeTested() {
        Histories histories = Cohorts.survival(new double[] {2, 2, 2, -3, -3, -3}, new double[] {0, 1, 1, 0, 0, 1});
        Table tests = diagnose(
                        QUICK, CoxLearner.defaults().withoutCohort().withCovariates("x"), histories, Cohorts.DEATH)
                .tests();
        assertThat(tests.where("verdict", "not tested").rowCount())
                .isEqualTo(tests.rowCount())
                .isEqualTo(4);
    }

    @Test
    void badSettingsNameTheCause() {
        ModelSpec model = MGUS.fit(Cohorts.MGUS).spec();
        TableSpec expanded = ExpandedTable.of(Cohorts.MGUS).spec();
        QUICK.check(model, expanded);
        assertThatThrownBy(() -> QUICK.withTransitions(List.of(NIMV)).check(model, expanded))
                .hasMessageContaining("SP");
        assertThatThrownBy(() ->
                        QUICK.check(model, ExpandedTable.of(Cohorts.HOSPITAL).spec()))
                .hasMessageContaining("decade");
        assertThatThrownBy(() -> QUICK.withSplineDegreesOfFreedom(1)).hasMessageContaining("from 2 to 10");
        assertThat(diagnose(QUICK.withResamples(19), MGUS, Cohorts.MGUS, DEATH).warnings())
                .anyMatch(warning -> warning.contains("Raise \"Resamples\""));
    }

    private static DiagnosticsResult diagnose(
            CoxDiagnostics diagnostics, CoxLearner learner, Histories histories, Transition transition) {
        return diagnostics.withTransitions(List.of(transition)).diagnose(learner.fit(histories), histories);
    }

    private static Table linearity(DiagnosticsResult result, String variable) {
        return result.tests().where("test", "linearity").where("term", variable);
    }

    private static void assertSchoenfeld(String name, CoxLearner learner, Histories histories, Transition transition) {
        assertTests(
                name, diagnose(QUICK, learner, histories, transition).tests().where("test", "schoenfeld"));
    }

    /** With 20,000 resamples or more on each side, 0.015 is at least three standard errors of the difference. */
    private static void assertSupremum(String name, CoxLearner learner, Histories histories) {
        Table tests = diagnose(QUICK.withResamples(20_000), learner, histories, Cohorts.RELAPSE)
                .tests()
                .where("test", "supremum");
        assertMatches(name, tests, "statistic");
        assertThat(numbers(tests, "p_value")).containsExactly(RValues.read(name + " p_value"), within(0.015));
    }

    private static void assertTests(String name, Table tests) {
        assertMatches(
                name,
                Stream.of("statistic", "df", "p_value")
                        .flatMapToDouble(column -> Arrays.stream(numbers(tests, column)))
                        .toArray());
    }
}
