package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;

class PathSimulatorTest {
    @ParameterizedTest
    @CsvSource({
        "FORWARD, 0, 0.5",
        "FORWARD, 0.5, 0.5",
        "FORWARD, 0.5, 4",
        "RESET, 0, 0.5",
        "RESET, 0.5, 0.5",
        "RESET, 0.5, 4"
    })
    void pathsThroughACycleAgreeWithTheProbabilities(Clock clock, double unit, double x) {
        MultistateModel model = Models.withEntryTime(Cohorts.CYCLE, Approach.M2, clock)
                .fit(Models.cohort(Cohorts.CYCLE, 1, 2_000, unit, 0.15));
        Table profile = Models.profile(x, "Ill", 2, 0.5);
        int paths = 40_000;
        Table stays = PathSimulator.defaults()
                .withPaths(paths)
                .withHorizon(9)
                .simulate(model, profile)
                .stays();
        double[] times = {2.5, 4, 9};
        Curve curve = Models.curve(model, profile, times);
        for (int time = 0; time < times.length; time++) {
            for (int state = 0; state < 3; state++) {
                String name = model.scheme().states().get(state);
                int count = (name.equals("Ill") ? paths : 0)
                        + movesBy(stays.where("to", name), times[time])
                        - movesBy(stays.where("from", name), times[time]);
                double p = curve.probability(time, state);
                assertThat((double) count / paths).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / paths)));
            }
        }
    }

    private static int movesBy(Table stays, double time) {
        Column to = stays.column("to");
        Column exit = stays.column("exit");
        return (int) IntStream.range(0, stays.rowCount())
                .filter(row -> !to.isMissing(row) && exit.number(row) <= time)
                .count();
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void theExpanderReadsThePathsAndTheLearnerFindsTheModelAgain(Clock clock) {
        MultistateModel model = Models.withEntryTime(Cohorts.CYCLE, Approach.M1, clock)
                .fit(Models.cohort(Cohorts.CYCLE, 2, 1_000, 0, 0.1));
        TableBuilder profiles = Table.builder(Models.PROFILES);
        IntStream.range(0, 100).forEach(i -> profiles.add("same id", "s" + i % 2, Math.sin(i), "Well", 0, 0));
        Table stays = PathSimulator.defaults()
                .withPaths(40)
                .withHorizon(8)
                .simulate(model, profiles.build())
                .stays();
        Expansion expansion = Expander.of(model.scheme(), PathSimulator.layout())
                .withCohort("site")
                .expand(stays);
        assertThat(expansion.problems().rowCount()).isZero();
        assertThat(expansion.histories().patientCount()).isEqualTo(4_000);
        MultistateModel again =
                Models.withEntryTime(Cohorts.CYCLE, Approach.M1, clock).fit(expansion.histories());
        for (TransitionModel refitted : again.transitions()) {
            for (int term = 0; term < refitted.terms().size(); term++) {
                assertThat(refitted.coefficient(term))
                        .isCloseTo(
                                model.transition(refitted.transition()).coefficient(term),
                                within(4 * Math.sqrt(refitted.covariance(term, term))));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Clock.class)
    void aMoveAtTheVeryHorizonIsReadWithoutAProblem(Clock clock) {
        MultistateModel model = Models.cyclic(Approach.M1, clock);
        Table stays = PathSimulator.defaults()
                .withHorizon(3)
                .simulate(model, Models.profile(0, "Well", 1, 0))
                .stays();
        assertThat(stays.where("exit", "3").where("to", "Ill").rowCount()).isPositive();
        Expansion expansion =
                Expander.of(model.scheme(), PathSimulator.layout()).expand(stays);
        assertThat(Cohorts.lines(expansion.problems())).hasSize(1);
    }

    @Test
    void aSeedGivesTheSamePathsStreamedOrNotOnAnyThreads() {
        MultistateModel model = Models.cyclic(Approach.M2, Clock.FORWARD);
        Table profiles = Table.builder(Models.PROFILES)
                .add("a", "s0", 0, "Well", 0, 0)
                .add("gone", "s0", 0, "Dead", 1, 1)
                .add("b", "s1", 1, "Ill", 2, 1)
                .build();
        PathSimulator simulator = PathSimulator.defaults().withPaths(7_000).withSeed(5);
        Simulation whole =
                simulator.simulate(model, profiles, Execution.defaults().withThreads(1));
        List<String> streamed = new ArrayList<>();
        simulator.stream(
                model,
                profiles,
                Execution.defaults().withThreads(3),
                chunk -> Cohorts.lines(chunk).stream()
                        .skip(streamed.isEmpty() ? 0 : 1)
                        .forEach(streamed::add));
        assertThat(streamed).isEqualTo(Cohorts.lines(whole.stays()));
        assertThat(streamed)
                .isNotEqualTo(Cohorts.lines(
                        simulator.withSeed(6).simulate(model, profiles).stays()));
        assertThat(whole.stays().spec()).isEqualTo(simulator.staysSpec(model.spec(), profiles.spec()));
        assertThat(whole.warnings().get(0)).contains("Profile gone: nothing follows Dead");
        Table censored = whole.stays().where("to", "");
        assertThat(censored.where("exit", "12").rowCount()).isPositive().isEqualTo(censored.rowCount());
        assertThatThrownBy(() -> simulator.withHorizon(1).simulate(model, profiles.where("id", "b")))
                .hasMessageContaining("is not before the \"Horizon\"");
    }
}
