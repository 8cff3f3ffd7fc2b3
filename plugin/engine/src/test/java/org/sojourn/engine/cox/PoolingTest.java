package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Wards.HISTORIES;
import static org.sojourn.engine.cox.Wards.ICU_DEATH;
import static org.sojourn.engine.cox.Wards.WARD_DEATH;
import static org.sojourn.engine.cox.Wards.WORSE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.engine.task.Execution;

class PoolingTest {
    private static final CoxLearner PLAIN = CoxLearner.defaults().withCovariates("x", "arm", "dose");

    static Stream<CoxLearner> learners() {
        return Stream.of(
                PLAIN.withCentring(true).withForm("dose", Form.spline(3)),
                PLAIN.with(Approach.M2).with(Clock.RESET).with(LearnerOptions.STRATA, List.of("arm")),
                PLAIN.with(LearnerOptions.PERIODS, List.of(new PeriodEffect("dose", List.of(3.0), List.of(WORSE)))),
                PLAIN.with(
                        LearnerOptions.SHARED,
                        List.of(new SharedTerms(List.of(WARD_DEATH, ICU_DEATH), true, List.of("x")))));
    }

    @ParameterizedTest
    @MethodSource("learners")
    void aModelWithoutItsCohortIsTheOneThatNeverHadIt(CoxLearner learner) {
        MultistateModel pooled = learner.withTransition(
                        WORSE, TransitionTerms.defaults().withInteraction("x").withEntryTime(true))
                .fit(HISTORIES)
                .withoutCohort(HISTORIES, Execution.defaults());
        MultistateModel direct = learner.withTransition(
                        WORSE, TransitionTerms.defaults().withEntryTime(true))
                .withoutCohort()
                .fit(HISTORIES);
        assertThat(pooled.transition(WORSE).terms())
                .containsExactlyInAnyOrderElementsOf(direct.transition(WORSE).terms());
        int[] rows = IntStream.range(0, direct.baselines().rowCount()).toArray();
        assertThat(pooled.baselines().column("hazard").numbers(rows))
                .containsExactly(direct.baselines().column("hazard").numbers(rows), within(1e-9));
    }
}
