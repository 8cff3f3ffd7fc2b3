package org.sojourn.engine.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

class HospitalSimulatorTest {
    private static final HospitalSimulator LARGE =
            HospitalSimulator.defaults().withPatients(30_000).withContinuousTimes(true);

    @Test
    void theLearnerRecoversTheTrueCoefficients() {
        for (HospitalSimulator simulator : List.of(LARGE, LARGE.withMarkov(true).withSeed(2))) {
            Table fitted = learner()
                    .fit(HospitalSimulator.expander()
                            .expand(simulator.simulate())
                            .histories())
                    .coefficients();
            double squares = 0;
            for (int row = 0; row < fitted.rowCount(); row++) {
                Transition transition = new Transition(
                        fitted.column("from").text(row), fitted.column("to").text(row));
                String term = fitted.column("term").text(row);
                double error = fitted.column("estimate").number(row)
                        - simulator.coefficients(transition).get(term);
                double z = error / fitted.column("std_error").number(row);
                assertThat(z).as("%s, %s", transition, term).isBetween(-4.0, 4.0);
                squares += z * z;
            }
            assertThat(fitted.rowCount()).isEqualTo(14 * 5 + 4);
            assertThat(squares / fitted.rowCount()).isBetween(0.5, 1.6);
        }
    }

    /** Events less the hazard accumulated at risk are a martingale, with the expected events as its variance. */
    @Test
    void eventsMatchTheTrueCumulativeHazards() {
        Histories histories =
                HospitalSimulator.expander().expand(LARGE.simulate()).histories();
        Scheme scheme = histories.scheme();
        double[] expected = new double[scheme.transitions().size()];
        int[] observed = new int[expected.length];
        List<Column> columns = histories.covariates().columns();
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            HospitalSimulator.Patient patient = new HospitalSimulator.Patient(
                    (int) columns.get(0).whole(stay),
                    columns.get(1).text(stay).equals("Male"),
                    columns.get(2).number(stay),
                    columns.get(3).number(stay));
            double entry = histories.entry(stay);
            for (int exit : scheme.exits(histories.from(stay))) {
                Transition transition = scheme.transitions().get(exit);
                expected[exit] += LARGE.cumulativeHazard(transition, patient, entry, histories.exit(stay))
                        - LARGE.cumulativeHazard(transition, patient, entry, entry);
                observed[exit] += scheme.to(exit) == histories.to(stay) ? 1 : 0;
            }
        }
        for (int exit = 0; exit < expected.length; exit++) {
            assertThat((observed[exit] - expected[exit]) / Math.sqrt(expected[exit]))
                    .isBetween(-4.0, 4.0);
        }
    }

    @Test
    void aSeedFixesEachPatientWhateverTheSizeAndThreads() {
        HospitalSimulator simulator = LARGE.withPatients(9_000);
        int[] rows = IntStream.range(0, 9_000).toArray();
        double[] times = simulator
                .simulate(Execution.defaults().withThreads(1))
                .column("death_time")
                .numbers(rows);
        assertThat(LARGE.simulate(Execution.defaults().withThreads(3))
                        .column("death_time")
                        .numbers(rows))
                .isEqualTo(times);
        assertThat(simulator.withSeed(2).simulate().column("death_time").numbers(rows))
                .isNotEqualTo(times);
    }

    private static CoxLearner learner() {
        TransitionTerms entryTime = TransitionTerms.defaults().withEntryTime(true);
        return CoxLearner.defaults()
                .withCovariates("sex", "age", "safi")
                .withCentring(false)
                .withTransition(
                        Transition.parse("NSP -> SP"),
                        TransitionTerms.defaults().withInteraction("safi"))
                .withTransition(Transition.parse("SP -> NIMV"), entryTime)
                .withTransition(Transition.parse("SP -> IMV"), entryTime);
    }
}
