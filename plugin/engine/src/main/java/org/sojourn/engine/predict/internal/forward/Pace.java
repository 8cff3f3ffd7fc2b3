package org.sojourn.engine.predict.internal.forward;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.MergedExits;
import org.sojourn.engine.predict.internal.model.Spans;
import org.sojourn.engine.predict.internal.model.Vectors;

/** Decides whether a traveller may take a span in one leap, and makes that leap. docs/solvers.md derives both. */
final class Pace {
    /** Where entry times are split between nodes, spans need not be much more exact than that is. */
    private static final double SLACK_BETWEEN_NODES = 20;
    /** Derivatives leave out the order of moves into and out of a state, so exact ones need shorter spans. */
    private static final double CARE_FOR_DERIVATIVES = 12;
    /** Past this, a hazard misplaces no more. */
    private static final double SATURATED = 3;

    final Spans spans;

    private final Chain chain;
    private final Crossings crossings;
    private final double tolerance;
    private final double care;
    private final double period;
    /** The states that can be left, those that are dearest to leave last. */
    private final int[] order;

    private final int[] active;
    /** By state and exit: the sum over cells of probability times risk, and the mean risk weighted by that. */
    private final double[][] exposures;

    private final double[][] meanRisks;
    /** By state. */
    private final double[] inState;
    /** By state and exit: the hazard in the span of its last entrants. The cell at its start may be far older. */
    private final double[][] entrantHazards;

    private final double[] entrantHazard;
    private final double[] onwardHazard;
    private @Nullable Traveller measured;

    /** An error in the time of a move counts as a share of the period. */
    Pace(Chain chain, Spans spans, double period) {
        this.chain = chain;
        this.spans = spans;
        this.period = period;
        Patient patient = chain.patient;
        crossings = patient.stratum.derived(Crossings.class, stratum -> new Crossings(spans));
        boolean exact = !chain.resolution.isForSum() && chain.tracksExactly();
        tolerance = chain.resolution.spanError * (exact || chain.resolution.isForSum() ? 1 : SLACK_BETWEEN_NODES);
        care = exact && chain.resolution.isForErrors() ? CARE_FOR_DERIVATIVES : 1;
        int states = chain.states();
        int[] leavable = new int[states];
        int count = 0;
        for (int index = 0; index < 2 * states; index++) {
            if (chain.risks[index % states].length > 0 && patient.tracks(index % states) == (index >= states)) {
                leavable[count++] = index % states;
            }
        }
        order = Arrays.copyOf(leavable, count);
        active = new int[count];
        exposures = byExit();
        meanRisks = byExit();
        entrantHazards = byExit();
        inState = new double[states];
        entrantHazard = new double[states];
        onwardHazard = new double[states];
    }

    private double[][] byExit() {
        double[][] values = new double[chain.states()][];
        Arrays.setAll(values, state -> new double[chain.risks[state].length]);
        return values;
    }

    /** The traveller has moved. */
    void forget() {
        measured = null;
    }

    boolean allows(int span, Traveller traveller) {
        measure(span, traveller);
        double error = 0;
        for (int state : order) {
            error += inState[state] == 0 ? 0 : error(state, span, traveller.mass);
        }
        return error <= tolerance;
    }

    private double error(int state, int span, double[] mass) {
        MergedExits rows = spans.merged[state];
        double hazard = rows.hazard(span, meanRisks[state]);
        double own = Math.min(SATURATED, hazard);
        double within = MergedExits.error(hazard, rows.largestHazard(span, meanRisks[state]));
        double width = (spans.lastTime(span) - spans.firstTime(span)) / period;
        double error = 0;
        for (int exit = 0; exit < exposures[state].length; exit++) {
            int target = rows.exits.targets[exit];
            double flow = Math.min(inState[state], exposures[state][exit] * rows.sums[exit][span]);
            double next = Math.min(SATURATED, entrantHazard[target]);
            double swing = chain.cells(target) == 1 ? 0 : Math.min(SATURATED, crossings.swings[target][span]);
            double between = (next * (own + next + swing) + onwardHazard[target]) / 12 + swing * swing / 50;
            error += flow * (within + care * between + (own + next) * width / 3);
            if (flow > 0 && !chain.resolution.isForSum() && opensState(target, mass)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return error;
    }

    /** Whether entrants could move on to where nobody has been yet. Only the true order tells if that stays at 0. */
    private boolean opensState(int state, double[] mass) {
        for (int exit = 0; exit < entrantHazards[state].length; exit++) {
            int target = spans.merged[state].exits.targets[exit];
            if (entrantHazards[state][exit] > 0
                    && (chain.risks[target].length > 0 ? inState[target] : mass[chain.firstCell[target]]) == 0) {
                return true;
            }
        }
        return false;
    }

    private void measure(int span, Traveller traveller) {
        int begin = spans.begin(span);
        int last = spans.end(span) - 1;
        for (int state : order) {
            if (traveller != measured) {
                weigh(state, traveller.mass, chain.cellsInUse(state, begin));
            }
            int cell = chain.cellEntered(state, last) - chain.firstCell[state];
            double total = 0;
            for (int exit = 0; exit < entrantHazards[state].length; exit++) {
                entrantHazards[state][exit] = spans.merged[state].sums[exit][span] * chain.risks[state][exit][cell];
                total += entrantHazards[state][exit];
            }
            entrantHazard[state] = total;
        }
        for (int state : order) {
            double onward = 0;
            for (int exit = 0; exit < entrantHazards[state].length; exit++) {
                onward += Math.min(SATURATED, entrantHazards[state][exit])
                        * Math.min(SATURATED, entrantHazard[spans.merged[state].exits.targets[exit]]);
            }
            onwardHazard[state] = onward;
        }
        measured = traveller;
    }

    private void weigh(int state, double[] mass, int cells) {
        int first = chain.firstCell[state];
        inState[state] = Math.abs(Vectors.sum(mass, first, first + cells));
        for (int exit = 0; exit < exposures[state].length; exit++) {
            double[] risks = chain.risks[state][exit];
            double exposure = 0;
            double squares = 0;
            for (int cell = 0; cell < cells; cell++) {
                double part = Math.abs(mass[first + cell]) * risks[cell];
                exposure += part;
                squares += part * risks[cell];
            }
            exposures[state][exit] = exposure;
            meanRisks[state][exit] = exposure > 0 ? Math.min(Double.MAX_VALUE, squares / exposure) : 0;
        }
    }

    /** Each state is left in turn, for half the span's hazard on the way out and half on the way back. */
    void leap(int span, Traveller traveller, Step step) {
        if (traveller != measured) {
            measure(span, traveller);
        }
        int count = 0;
        for (int state : order) {
            if (spans.merged[state].hasEvents(span)) {
                allowForOrder(state, span, traveller);
                active[count++] = state;
            }
        }
        for (int turn = 1 - count; turn < count; turn++) {
            int number = Step.merged(span, active[count - 1 - Math.abs(turn)], turn != 0);
            step.load(number);
            traveller.advance(step, number);
        }
        forget();
    }

    /** The turns give entrants half of the next state's hazard. This makes up the difference from what is truly ahead. */
    private void allowForOrder(int state, int span, Traveller traveller) {
        MergedExits rows = spans.merged[state];
        int last = spans.end(span) - 1;
        for (int exit = 0; exit < exposures[state].length; exit++) {
            int target = rows.exits.targets[exit];
            if (entrantHazard[target] > 0) {
                double flow = Math.min(inState[state], exposures[state][exit] * rows.sums[exit][span])
                        / Math.max(1, entrantHazard[target]);
                MergedExits onward = spans.merged[target];
                for (int next = 0; next < entrantHazards[target].length; next++) {
                    traveller.transfer(
                            chain.cellEntered(target, last),
                            chain.cellEntered(onward.exits.targets[next], last),
                            flow * entrantHazards[target][next] * crossings.leads[state][exit][next][span],
                            onward.meanTimes[next][span]);
                }
            }
        }
    }
}
