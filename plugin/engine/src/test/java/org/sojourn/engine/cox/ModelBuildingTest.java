package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.cox.Cohorts.HOSPITAL;
import static org.sojourn.engine.cox.Cohorts.rowsOf;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

class ModelBuildingTest {
    private static final Transition SP = Transition.parse("NSP -> SP");
    private static final Transition NIMV = Transition.parse("SP -> NIMV");
    private static final Transition IMV = Transition.parse("SP -> IMV");
    private static final TransitionTerms FREE = TransitionTerms.defaults();
    private static final BuildingRules PLAIN = BuildingRules.defaults().withInteractions(false);
    private static final CoxLearner AUTO =
            CoxLearner.defaults().with(Building.AUTO).withCovariates("safi", "sex", "age");
    private static final TransitionModel COUNTED = AUTO.fit(HOSPITAL).transition(NIMV);

    @Test
    void theSmallestCohortDecidesWhetherThereAreTerms() {
        int least = IntStream.range(0, 3).map(COUNTED::events).min().orElseThrow();
        assertThat(terms(AUTO.with(PLAIN.withFewEvents(least - 1)), NIMV)).hasSize(5);
        CoxLearner strict =
                AUTO.with(PLAIN.withFewEvents(least)).with(LearnerOptions.ENOUGH_EVENTS, COUNTED.events() + 1);
        assertThat(terms(strict.with(LearnerOptions.ENOUGH_EVENTS, COUNTED.events()), NIMV))
                .hasSize(4);
        assertThat(terms(strict, NIMV)).isEmpty();
        assertThat(rowsOf(strict.learn(HOSPITAL).decisions(), NIMV)
                        .column("reason")
                        .text(0))
                .startsWith(least + " events in wave=");
        assertThat(terms(strict.withTransition(NIMV, FREE.withBaselineOnly(false)), NIMV))
                .hasSize(5);
        assertThat(terms(strict.withTransition(NIMV, FREE.withEntryTime(true)), NIMV))
                .containsExactly("entry_time");
    }

    @Test
    void covariatesEnterInOrderWhileEventsLast() {
        CoxLearner forFour = AUTO.with(PLAIN.withEventsPerCoefficient(COUNTED.events() / 4.0));
        assertThat(terms(forFour, NIMV)).containsExactly("safi", "sex=Male", "wave=2", "wave=3");
        assertThat(terms(forFour.with(Approach.M2), NIMV)).containsExactly("safi", "sex=Male", "age");
        assertThat(terms(forFour.withForm("safi", Form.spline(3)), NIMV)).containsExactly("wave=2", "wave=3");
        assertThat(terms(forFour.withTransition(NIMV, FREE.withCovariates(List.of("age", "sex", "safi"))), NIMV))
                .containsExactly("age", "sex=Male", "safi", "wave=2", "wave=3");
    }

    @Test
    void entryTimeEntersExactlyWhereTheMarkovTestRejects() {
        for (Building building : Building.values()) {
            CoxLearner learner = AUTO.with(building);
            MarkovTestResult test = MarkovTest.defaults().withLevel(0.2).test(learner.fit(HOSPITAL), HOSPITAL);
            CoxLearner second = learner.withMarkovResults(test.tests());
            assertThat(test.rejected()).contains(NIMV, IMV);
            assertThat(withEntryTime(second.fit(HOSPITAL))).isEqualTo(test.rejected());
            assertThat(terms(second.withTransition(NIMV, FREE.withEntryTime(false)), NIMV))
                    .doesNotContain("entry_time");
            Table filtered = test.tests().where("summary", "mean");
            assertThatThrownBy(() -> learner.withMarkovResults(filtered).fit(HOSPITAL))
                    .isInstanceOf(SojournException.class)
                    .hasMessageContaining("weighted_mean");
        }
    }

    @Test
    void likelihoodRatioTestsFindTheTrueStructure() {
        Histories large = HospitalSimulator.expander()
                .expand(HospitalSimulator.defaults()
                        .withPatients(20_000)
                        .withContinuousTimes(true)
                        .simulate())
                .histories();
        for (Approach approach : Approach.values()) {
            LearnerResult result = AUTO.with(approach)
                    .with(BuildingRules.defaults()
                            .with(EntryTimeRule.LIKELIHOOD_RATIO)
                            .withLevel(1e-4))
                    .learn(large);
            assertThat(withEntryTime(result.model())).containsExactly(NIMV, IMV);
            Table candidates = result.decisions().where("topic", "interaction");
            assertThat(rowsOf(candidates, SP).rowCount()).isEqualTo(3);
            assertThat(Cohorts.lines(candidates.where("decision", "included")))
                    .hasSize(2)
                    .last()
                    .asString()
                    .startsWith("NSP,SP,interaction,wave:safi");
        }
    }

    @Test
    void entryTimeNeverEntersAStateOccupiedOnlyFromTheOrigin() {
        LearnerResult result = AUTO.withTransition(SP, FREE.withEntryTime(true)).learn(HOSPITAL);
        assertThat(result.model().transition(SP).usesEntryTime()).isFalse();
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("Entry time is left out of NSP -> SP"));
    }

    @Test
    void aFixedInteractionOverridesTheSearch() {
        assertThat(terms(AUTO.withTransition(SP, FREE.withoutInteraction()), SP))
                .noneMatch(name -> name.contains(":"));
        assertThat(terms(AUTO.withTransition(SP, FREE.withInteraction("sex")), SP))
                .filteredOn(name -> name.contains(":"))
                .containsExactly("wave=2:sex=Male", "wave=3:sex=Male");
    }

    private static List<Transition> withEntryTime(MultistateModel model) {
        return model.transitions().stream()
                .filter(TransitionModel::usesEntryTime)
                .map(TransitionModel::transition)
                .toList();
    }

    private static List<String> terms(CoxLearner learner, Transition transition) {
        return learner.fit(HOSPITAL).transition(transition).terms().stream()
                .map(Term::name)
                .toList();
    }
}
