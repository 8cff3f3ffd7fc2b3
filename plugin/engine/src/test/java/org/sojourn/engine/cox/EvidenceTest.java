package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;

/** No result names a comparison that the data did not make, or rests on stays that were all left out. */
class EvidenceTest {
    private static final Transition DYING = Transition.parse("Ill -> Dead");
    private static final Scheme SCHEME = Scheme.parse("Well -> Ill", "Ill -> Dead");
    private static final CoxLearner LEARNER = CoxLearner.defaults()
            .withCovariates("x", "arm")
            .withTransition(Cohorts.RELAPSE, TransitionTerms.defaults().withBaselineOnly(true));

    private record Person(String site, String arm, double x, boolean dies) {}

    /** Three sites and three arms. Those whom the first test picks fall ill; the function gives x in that state. */
    private static Histories cohort(Predicate<Person> fallsIll, ToDoubleFunction<Person> whenIll) {
        Random random = new Random(3);
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int id = 0; id < 450; id++) {
            Person person = new Person(
                    "s" + id % 3, List.of("a", "b", "c").get(id / 3 % 3), random.nextGaussian(), random.nextInt(4) > 0);
            boolean ill = fallsIll.test(person);
            // A value that is missing in the second stay only would be carried forward.
            double x = Double.isNaN(whenIll.applyAsDouble(person)) ? Double.NaN : person.x;
            stays.add("p" + id, "Well", ill ? "Ill" : null, 0, 1, person.site, x, person.arm);
            double length = -Math.log(random.nextDouble()) * (person.arm.equals("b") ? 10 : 4);
            if (ill) {
                stays.add(
                        "p" + id,
                        "Ill",
                        person.dies ? "Dead" : null,
                        1,
                        1 + length,
                        person.site,
                        whenIll.applyAsDouble(person),
                        person.arm);
            }
        }
        return Cohorts.expand(SCHEME, stays.build());
    }

    private static Table ratios(MultistateModel model, String variable) {
        return Cohorts.rowsOf(HazardRatios.defaults().compute(model).ratios(), DYING)
                .where("variable", variable);
    }

    private static Forecast predict(MultistateModel model, String site, double x, String arm) {
        Table profiles = Table.of(
                Column.ofTexts("site", site, "s1"), Column.ofNumbers("x", x, 0), Column.ofTexts("arm", arm, "b"));
        return Predictor.of(model).predict(profiles, Times.of(5));
    }

    private static String note(Forecast forecast) {
        return forecast.probabilities().column("note").text(0);
    }

    private static MultistateModel stored(MultistateModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(bytes);
        return MultistateModel.read(new ByteArrayInputStream(bytes.toByteArray()));
    }

    @Test
    void anAbsentReferenceLevelGivesWayToTheOneThatServes() throws IOException {
        Histories histories = cohort(person -> !person.arm.equals("a"), Person::x);
        MultistateModel model = stored(LEARNER.fit(histories));
        Table arms = ratios(model, "arm");
        Table chosen =
                ratios(LEARNER.withReference("arm", "c").fit(histories), "arm").where("level", "b");

        assertThat(arms.where("level", "b").column("label").text(0)).isEqualTo("arm b vs c");
        for (String column : List.of("hazard_ratio", "lower", "upper")) {
            assertThat(arms.where("level", "b").column(column).number(0))
                    .isCloseTo(chosen.column(column).number(0), within(1e-9));
            assertThat(arms.where("level", "a").column(column).number(0)).isNaN();
        }
        assertThat(arms.where("level", "a").column("flag").text(0)).isEqualTo("aliased");
        Table coefficient = model.coefficients().where("term", "arm=b");
        assertThat(coefficient.column("hazard_ratio").number(0)).isNaN();
        assertThat(coefficient.column("flag").text(0)).isEqualTo("confounded");
        assertThat(model.warnings().get(0)).startsWith("Important: ").contains("Ill -> Dead with arm=a");
        assertThat(note(predict(model, "s0", 0, "a"))).contains("no such patient");
        assertThat(note(predict(model, "s0", 0, "c"))).doesNotContain("no such patient");
    }

    @Test
    void aLevelThatNeverBeginsInAFirstStateIsNoCaution() {
        Random random = new Random(5);
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int id = 0; id < 300; id++) {
            String arm = List.of("a", "b", "c").get(id / 3 % 3);
            double x = random.nextGaussian();
            double falls = arm.equals("c") ? 0 : 0.1 + random.nextDouble();
            if (falls > 0) {
                stays.add("p" + id, "Well", "Ill", 0, falls, "s" + id % 3, x, arm);
            }
            stays.add("p" + id, "Ill", "Dead", falls, falls + 9 * random.nextDouble(), "s" + id % 3, x, arm);
        }
        LearnerResult result =
                CoxLearner.defaults().withCovariates("x", "arm").learn(Cohorts.expand(SCHEME, stays.build()));

        assertThat(result.warnings())
                .noneMatch(warning -> warning.startsWith("Important: No training patient"))
                .anyMatch(warning -> warning.startsWith("No training patient was at risk of Well -> Ill with arm=c"));
        assertThat(note(predict(result.model(), "s0", 0, "c"))).contains("no such patient");
    }

    @Test
    void soDoesAnAbsentReferenceCohort() {
        MultistateModel model = LEARNER.fit(cohort(person -> !person.site.equals("s0"), Person::x));
        Table sites = ratios(model, "site");
        assertThat(sites.where("level", "s1").column("label").text(0)).isEqualTo("site s1 vs s2");
        assertThat(sites.where("level", "s1").column("hazard_ratio").number(0)).isBetween(0.5, 2.0);
        assertThat(sites.where("level", "s0").column("hazard_ratio").number(0)).isNaN();
        Table baselines = Cohorts.rowsOf(HazardRatios.defaults().compute(model).baselines(), DYING);
        assertThat(Cohorts.numbers(baselines.where("cohort", "s0"), "cumulative_hazard"))
                .containsOnly(Double.NaN);
        assertThat(baselines.where("cohort", "s2").column("cumulative_hazard").number(20))
                .isPositive();
        assertThat(note(predict(model, "s0", 0, "a"))).contains("no such patient");
    }

    @Test
    void covariatesThatGoTogetherInOneStateGetNoRatioEach() {
        MultistateModel model = LEARNER.fit(cohort(person -> true, person -> person.arm.equals("b") ? 0 : 2));
        assertThat(ratios(model, "x").column("hazard_ratio").number(0)).isNaN();
        assertThat(ratios(model, "arm")
                        .where("level", "b")
                        .column("hazard_ratio")
                        .number(0))
                .isNaN();
        assertThat(ratios(model, "arm")
                        .where("level", "c")
                        .column("hazard_ratio")
                        .number(0))
                .isBetween(0.5, 2.0);
        assertThat(note(predict(model, "s0", 2, "a"))).doesNotContain("no such patient");
        assertThat(note(predict(model, "s0", 0, "b"))).doesNotContain("no such patient");
        assertThat(note(predict(model, "s0", 0, "a"))).contains("no such patient");
    }

    @Test
    void anInteractionComparesNoLevelThatACohortLacks() {
        Histories histories = cohort(person -> !(person.site.equals("s0") && person.arm.equals("a")), Person::x);
        for (Approach approach : Approach.values()) {
            MultistateModel model = LEARNER.with(approach)
                    .withTransition(DYING, TransitionTerms.defaults().withInteraction("arm"))
                    .fit(histories);
            Table arms = ratios(model, "arm");
            assertThat(Cohorts.numbers(arms.where("cohort", "s0"), "hazard_ratio"))
                    .containsOnly(Double.NaN);
            assertThat(arms.where("cohort", "s2")
                            .where("level", "b")
                            .column("hazard_ratio")
                            .number(0))
                    .isBetween(0.15, 0.8);
            assertThat(note(predict(model, "s0", 0, "a"))).contains("no such patient");
            assertThat(note(predict(model, "s0", 0, "c"))).doesNotContain("no such patient");
        }
    }

    @Test
    void nothingIsPredictedFromStaysThatWereAllLeftOut() {
        MultistateModel unmeasured =
                LEARNER.fit(cohort(person -> person.x > -1, person -> person.x > -1 ? Double.NaN : 0));
        MultistateModel onlySurvivors =
                LEARNER.fit(cohort(person -> true, person -> person.dies ? Double.NaN : person.x));
        for (MultistateModel model : List.of(unmeasured, onlySurvivors)) {
            assertThat(model.warnings().get(0)).startsWith("Important: Missing values leave no event of Ill -> Dead.");
            assertThatThrownBy(() -> predict(model, "s0", 0, "a"))
                    .hasMessageContaining("missing values left the model no move Ill -> Dead");
        }
    }

    @Test
    void norForACohortThatNeverRecordedACovariate() {
        Histories histories = cohort(person -> true, person -> person.site.equals("s2") ? Double.NaN : person.x);
        for (Approach approach : Approach.values()) {
            List<Curve> curves =
                    predict(LEARNER.with(approach).fit(histories), "s2", 0, "a").curves();
            assertThat(curves.get(0).problem().orElseThrow()).endsWith("with site=s2");
            assertThat(curves.get(1).probability(0, 2)).isBetween(0.1, 0.5);
        }
    }

    @Test
    void aLargeLossToMissingValuesIsACautionAndASmallOneIsNot() {
        LearnerResult large = LEARNER.learn(cohort(person -> true, person -> person.x > 1 ? Double.NaN : person.x));
        LearnerResult small = LEARNER.learn(cohort(person -> true, person -> person.x > 2.2 ? Double.NaN : person.x));
        int all =
                LEARNER.fit(cohort(person -> true, Person::x)).transition(DYING).events();
        int lost = all - large.model().transition(DYING).events();
        assertThat(Cohorts.rowsOf(large.fits(), DYING).column("events_left_out").number(0))
                .isEqualTo(lost);
        assertThat(predict(large.model(), "s0", 0, "a").warnings().get(0))
                .startsWith("Important: ")
                .contains(lost + " of " + all + " events");
        assertThat(small.warnings()).singleElement().asString().startsWith("Stays with a missing value");
        assertThat(small.model().warnings()).isEmpty();
    }

    @Test
    void soIsTheLossOfAMovesOnlyEvent() {
        MultistateModel model = CoxLearner.defaults()
                .withCovariates("x")
                .fit(Cohorts.survival(new double[] {1, -2, -3, -4}, new double[] {Double.NaN, 1, 2, 3}));
        assertThat(model.warnings().get(0)).startsWith("Important: ").contains("1 of 1 event");
    }

    /** Everyone of the other sites falls ill, and of this one only those with a high x. */
    private static Histories withSmall(String site) {
        return cohort(person -> !person.site.equals(site) || person.x > 2.4, Person::x);
    }

    @Test
    void aSmallCohortCostsOnlyItsOwnTerms() {
        Histories histories = withSmall("s1");
        LearnerResult result = LEARNER.with(Building.AUTO).learn(histories);
        TransitionModel dying = result.model().transition(DYING);
        assertThat(dying.events(1)).isBetween(1, 5);
        assertThat(dying.terms()).extracting(Term::name).containsExactly("x", "arm=b", "arm=c", "site=s2");
        assertThat(ratios(result.model(), "site").rowCount()).isOne();
        assertThat(ratios(result.model(), "site").column("label").text(0)).isEqualTo("site s2 vs s0 and s1");
        assertThat(result.model().warnings()).singleElement().asString().contains("site s0 and s1 in Ill -> Dead");
        assertThat(LEARNER.with(Building.AUTO)
                        .with(Approach.M2)
                        .fit(histories)
                        .transition(DYING)
                        .terms())
                .extracting(Term::name)
                .containsExactly("x", "arm=b", "arm=c");
    }

    @Test
    void aPooledCohortWithoutEventsIsNotSaidToHaveNoHazard() {
        MultistateModel model =
                LEARNER.with(Building.AUTO).fit(cohort(person -> !person.site.equals("s1") || !person.dies, Person::x));
        assertThat(model.transition(DYING).events(1)).isZero();
        assertThat(model.transition(DYING).flags()).isEmpty();
    }

    @Test
    void aSmallReferenceCohortJoinsTheLargest() {
        MultistateModel model = LEARNER.with(Building.AUTO).fit(withSmall("s0"));
        TransitionModel dying = model.transition(DYING);
        assertThat(dying.events(0)).isLessThan(6);
        assertThat(ratios(model, "site").column("label").text(0))
                .isEqualTo(dying.events(1) > dying.events(2) ? "site s2 vs s0 and s1" : "site s1 vs s0 and s2");
        assertThat(ratios(model, "site").column("upper").number(0)).isBetween(0.8, 2.0);
    }

    @Test
    void withFewEventsInAllTheIgnoredCovariatesAreNamed() {
        MultistateModel model = LEARNER.with(Building.AUTO)
                .with(LearnerOptions.ENOUGH_EVENTS, 1000)
                .fit(withSmall("s1"));
        assertThat(model.transition(DYING).isBaselineOnly()).isTrue();
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("Important: ")
                .contains("ignore x and arm in Ill -> Dead", LearnerOptions.FEW_EVENTS.label());
    }

    @Test
    void holmsValuesAreRsAndCanDecide() {
        // p.adjust(c(0.04, 0.01, NA, 0.03, 0.6), "holm")
        assertThat(Distributions.holm(new double[] {0.04, 0.01, Double.NaN, 0.03, 0.6}))
                .containsExactly(new double[] {0.09, 0.04, Double.NaN, 0.09, 0.6}, within(1e-12));
        CoxLearner learner = CoxLearner.defaults().with(Building.AUTO).withCovariates("sex", "age", "safi");
        Transition recovering = Transition.parse("SP -> Recovery");
        Table plain = Cohorts.rowsOf(learner.learn(Cohorts.HOSPITAL).decisions(), recovering)
                .where("term", "wave:safi");
        Table holm = Cohorts.rowsOf(
                        learner.with(LearnerOptions.HOLM, true)
                                .learn(Cohorts.HOSPITAL)
                                .decisions(),
                        recovering)
                .where("term", "wave:safi");
        assertThat(plain.column("holm_p_value").number(0))
                .isCloseTo(3 * plain.column("p_value").number(0), within(1e-12));
        assertThat(plain.column("decision").text(0)).isEqualTo("included");
        assertThat(holm.column("decision").text(0)).isEqualTo("left out");
    }
}
