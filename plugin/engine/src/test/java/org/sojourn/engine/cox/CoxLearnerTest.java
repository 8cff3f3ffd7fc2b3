package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.cox.Cohorts.HOSPITAL;
import static org.sojourn.engine.cox.Cohorts.RELAPSE;
import static org.sojourn.engine.cox.Cohorts.lines;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Monitor;

class CoxLearnerTest {
    private static final TransitionTerms ENTRY_TIME = TransitionTerms.defaults().withEntryTime(true);
    private static final CoxLearner TRUE_TERMS = CoxLearner.defaults()
            .withCovariates("sex", "age", "safi")
            .withTransition(
                    Transition.parse("NSP -> SP"), TransitionTerms.defaults().withInteraction("safi"))
            .withTransition(Transition.parse("SP -> NIMV"), ENTRY_TIME)
            .withTransition(Transition.parse("SP -> IMV"), ENTRY_TIME);

    @Test
    void recoversTheSimulatorsCoefficients() {
        HospitalSimulator simulator =
                HospitalSimulator.defaults().withPatients(40_000).withContinuousTimes(true);
        MultistateModel model = TRUE_TERMS.fit(
                HospitalSimulator.expander().expand(simulator.simulate()).histories());
        double squares = 0;
        int count = 0;
        for (TransitionModel fitted : model.transitions()) {
            for (int term = 0; term < fitted.terms().size(); term++) {
                String name = fitted.terms().get(term).name();
                double truth = simulator.coefficients(fitted.transition()).get(name);
                double z = (fitted.coefficient(term) - truth) / Math.sqrt(fitted.covariance(term, term));
                assertThat(z).as("%s %s", fitted.transition(), name).isBetween(-4.0, 4.0);
                squares += z * z;
                count++;
            }
        }
        assertThat(count).isEqualTo(74);
        assertThat(squares / count)
                .as("the standard errors are of the right size")
                .isBetween(0.5, 1.6);
    }

    @Test
    void threadsChangeNoBit() {
        CoxLearner learner = TRUE_TERMS.with(Building.AUTO).withRobustErrors(true);
        LearnerResult alone = learner.learn(HOSPITAL, Execution.defaults().withThreads(1));
        LearnerResult together = learner.learn(HOSPITAL, Execution.defaults().withThreads(5));
        assertThat(lines(together.coefficients())).isEqualTo(lines(alone.coefficients()));
        assertThat(lines(together.decisions())).isEqualTo(lines(alone.decisions()));
    }

    @Test
    void centringMovesNoHazard() {
        MultistateModel raw = TRUE_TERMS.fit(HOSPITAL);
        MultistateModel centred =
                TRUE_TERMS.withCentring(true).withReference("wave", "3").fit(HOSPITAL);
        Profile patient = raw.coding().typical().withValue(2, 300).withCohort(1);
        for (int index : new int[] {0, 4}) {
            assertThat(firstHazard(centred.transitions().get(index), patient))
                    .isCloseTo(firstHazard(raw.transitions().get(index), patient), within(1e-9));
        }
    }

    @Test
    void theCentreIsTheMeanOverPatientsNotStays() {
        Table stays = Table.builder(Cohorts.STAYS)
                .add("1", "Well", "Ill", 0, 1, "s", 10, "a")
                .add("1", "Ill", "Well", 1, 2, "s", 10, "a")
                .add("1", "Well", "Dead", 2, 3, "s", 10, "a")
                .add("2", "Well", "Dead", 0, 4, "s", 20, "a")
                .build();
        Coding coding = CoxLearner.defaults()
                .withCovariates("x")
                .withCentring(true)
                .fit(Cohorts.expand(stays))
                .coding();
        assertThat(coding.covariates().get(0).centre()).isEqualTo(15);
    }

    @Test
    void splittingStaysChangesNothingOnEitherClock() {
        Table stays = Cohorts.cyclicStays(3, 200, true, false);
        TableBuilder split = Table.builder(Cohorts.STAYS);
        for (int row = 0; row < stays.rowCount(); row++) {
            int at = row;
            Object[] cells = stays.columns().stream()
                    .map(column -> column.isMissing(at)
                            ? null
                            : column.type().isNumeric() ? column.number(at) : column.text(at))
                    .toArray();
            double middle = (double) cells[3] + 0.3;
            split.add(cells[0], cells[1], null, cells[3], middle, cells[5], cells[6], cells[7]);
            cells[3] = middle;
            split.add(cells);
        }
        for (Clock clock : Clock.values()) {
            CoxLearner learner =
                    CoxLearner.defaults().with(clock).withCovariates("x").withTransition(RELAPSE, ENTRY_TIME);
            assertThat(estimates(learner.fit(Cohorts.expand(split.build()))))
                    .containsExactly(estimates(learner.fit(Cohorts.expand(stays))), within(1e-10));
        }
    }

    @Test
    void durationsThatDifferByRoundingAloneAreTied() {
        Table stays = Table.builder(Cohorts.STAYS)
                .add("1", "Well", "Ill", 0, 0.1, "s", 0, "a")
                .add("1", "Ill", "Dead", 0.1, 0.3, "s", 0, "a")
                .add("2", "Ill", "Dead", 0, 0.2, "s", 0, "a")
                .build();
        Baseline baseline = CoxLearner.defaults()
                .with(Clock.RESET)
                .fit(Cohorts.expand(Scheme.parse("Well -> Ill", "Ill -> Dead"), stays))
                .transitions()
                .get(1)
                .baseline(0);
        assertThat(baseline.size()).isEqualTo(1);
        assertThat(baseline.time(0)).isEqualTo(0.2);
    }

    @Test
    void checkForetellsTheSpec() {
        ModelSpec foretold = TRUE_TERMS.check(ExpandedTable.of(HOSPITAL).spec());
        assertThat(foretold.withCohorts(List.of("1", "2", "3")))
                .isEqualTo(TRUE_TERMS.fit(HOSPITAL).spec());
    }

    @Test
    void canBeCancelled() {
        Execution cancelled = Execution.defaults().withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThatThrownBy(() -> TRUE_TERMS.fit(HOSPITAL, cancelled)).isInstanceOf(CancellationException.class);
    }

    private static double firstHazard(TransitionModel model, Profile patient) {
        return model.baseline(0).increment(0) * Math.exp(model.logRelativeRisk(patient, 2));
    }

    private static double[] estimates(MultistateModel model) {
        Table table = model.coefficients();
        return table.column("estimate")
                .numbers(IntStream.range(0, table.rowCount()).toArray());
    }
}
