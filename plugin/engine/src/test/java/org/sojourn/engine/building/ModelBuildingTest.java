package org.sojourn.engine.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.BuildingRules;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.EntryTimeRule;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.table.Table;

class ModelBuildingTest {
    private static final CoxLearner AUTOMATIC =
            CoxLearner.defaults().with(Building.AUTO).withCovariates("sex", "age", "safi");
    private static final MarkovTest QUICK = MarkovTest.defaults().withResamples(200);

    @Test
    void entryTimeEntersExactlyWhereTheTestRejects() {
        BuildingResult result = ModelBuilding.of(AUTOMATIC).with(QUICK).build(Cohorts.HOSPITAL);
        MarkovTestResult test = result.markovTest().orElseThrow();
        assertThat(test.rejected()).isNotEmpty();
        for (TransitionModel transition : result.model().transitions()) {
            assertThat(transition.usesEntryTime())
                    .isEqualTo(test.verdict(transition.transition()).rejects());
        }
        assertThat(test.model().transitions()).noneMatch(TransitionModel::usesEntryTime);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("untested"));
    }

    @Test
    void aLearnerWithoutItsTestWarns() {
        BuildingResult result = ModelBuilding.of(AUTOMATIC.with(LearnerOptions.RUNS_MARKOV_TEST, false))
                .build(Cohorts.HOSPITAL);
        assertThat(result.markovTest()).isEmpty();
        assertThat(result.model().transitions()).noneMatch(TransitionModel::usesEntryTime);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("untested"));
    }

    @Test
    void noTestRunsWhereItWouldDecideNothing() {
        Table given =
                QUICK.test(AUTOMATIC.fit(Cohorts.HOSPITAL), Cohorts.HOSPITAL).tests();
        for (CoxLearner learner : List.of(
                AUTOMATIC.with(Building.MANUAL),
                AUTOMATIC.with(BuildingRules.defaults().with(EntryTimeRule.LIKELIHOOD_RATIO)),
                AUTOMATIC.withMarkovResults(given))) {
            BuildingResult result = ModelBuilding.of(learner).build(Cohorts.HOSPITAL);
            assertThat(result.markovTest()).isEmpty();
            assertThat(result.warnings()).noneMatch(warning -> warning.contains("untested"));
        }
        assertThat(ModelBuilding.of(AUTOMATIC.with(Clock.RESET))
                        .build(Cohorts.HOSPITAL)
                        .markovTest())
                .isEmpty();
    }
}
