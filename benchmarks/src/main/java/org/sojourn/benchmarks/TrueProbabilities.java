package org.sojourn.benchmarks;

import java.util.Arrays;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;

/** The hospital simulator's true state probabilities, by integrating its hazards in small steps. */
final class TrueProbabilities {
    /** Leaves a bias of about 1e-4, a few hundredths of a standard error. */
    private static final double STEP = 0.001;

    private static final Scheme SCHEME = HospitalSimulator.scheme();
    /** The one state whose exits can depend on entry time. */
    private static final int TRACKED = SCHEME.state("SP");

    private final HospitalSimulator simulator;
    private final HospitalSimulator.Patient patient;
    private final double start;
    /** By state and step of entry; only the tracked state uses more than the first. */
    private final double[][] mass;
    /** By transition and step of entry: the hazard ratio against entry on day 0. */
    private final double[][] entryRisks;

    private int steps;

    TrueProbabilities(
            HospitalSimulator simulator,
            HospitalSimulator.Patient patient,
            String state,
            double time,
            double entryTime,
            double horizon) {
        this.simulator = simulator;
        this.patient = patient;
        start = time;
        int cells = (int) Math.round((horizon - time) / STEP) + 1;
        mass = new double[SCHEME.states().size()][];
        Arrays.setAll(mass, each -> new double[each == TRACKED ? cells : 1]);
        mass[SCHEME.state(state)][0] = 1;
        entryRisks = new double[SCHEME.transitions().size()][];
        for (int index = 0; index < entryRisks.length; index++) {
            Transition transition = SCHEME.transitions().get(index);
            double atZero = simulator.hazard(transition, patient, 0, 0);
            entryRisks[index] = new double[mass[SCHEME.from(index)].length];
            Arrays.setAll(entryRisks[index], cell -> {
                double entry = cell == 0 ? entryTime : time + (cell - 0.5) * STEP;
                return simulator.hazard(transition, patient, entry, 0) / atZero;
            });
        }
    }

    /** By state. Days must be asked for in ascending order. */
    double[] on(double day) {
        while (steps < Math.round((day - start) / STEP)) {
            advance();
        }
        return Arrays.stream(mass)
                .mapToDouble(cells -> Arrays.stream(cells).sum())
                .toArray();
    }

    private void advance() {
        double middle = start + (steps + 0.5) * STEP;
        double[] arriving = new double[mass.length];
        for (int state = 0; state < mass.length; state++) {
            double[] before = Arrays.copyOf(mass[state], Math.min(steps + 1, mass[state].length));
            for (int transition : SCHEME.exits(state)) {
                double hazard = STEP * simulator.hazard(SCHEME.transitions().get(transition), patient, 0, middle);
                double leaving = 0;
                for (int cell = 0; cell < before.length; cell++) {
                    double moved = before[cell] * hazard * entryRisks[transition][cell];
                    mass[state][cell] -= moved;
                    leaving += moved;
                }
                arriving[SCHEME.to(transition)] += leaving;
            }
        }
        steps++;
        for (int state = 0; state < mass.length; state++) {
            mass[state][state == TRACKED ? steps : 0] += arriving[state];
        }
    }
}
