package org.sojourn.engine.predict.internal.forward;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.course.Resolution;
import org.sojourn.engine.predict.internal.model.EntryGrid;
import org.sojourn.engine.predict.internal.model.SortedTimes;
import org.sojourn.engine.predict.internal.model.Spans;
import org.sojourn.engine.predict.internal.model.Vectors;

/**
 * One patient's future on the forward clock, as a Markov chain over <i>cells</i>. Each state has a cell at the
 * patient's own entry time and, if entry time is tracked in it, one for each node of its {@link EntryGrid}.
 */
final class Chain {
    final Patient patient;
    final Timeline timeline;
    final @Nullable Spans spans;
    final Resolution resolution;
    final int firstStep;
    /** By state, with the number of all cells at the end. */
    final int[] firstCell;
    /** By state, exit and cell within the state. */
    final double[][][] risks;

    private final EntryGrid[] grids;
    private final int[] firstNode;

    Chain(Patient patient, double horizon, Resolution wanted) {
        this.patient = patient;

        timeline = patient.stratum.derived(Timeline.class, Timeline::new);
        // A merged row lets nobody leave twice, as those who return to their own state would.
        spans = timeline.hasReturns ? null : Spans.of(patient.stratum);
        Resolution exact = wanted.isForErrors() ? Resolution.PROFILE_ERRORS : Resolution.PROFILE;
        resolution = spans == null ? exact : wanted;
        grids = timeline.grids(resolution);
        firstStep = stepsUpTo(patient.start.time());
        int endStep = stepsUpTo(horizon);
        int states = patient.model.states;
        firstCell = new int[states + 1];
        firstNode = new int[states];
        risks = new double[states][][];
        for (int state = 0; state < states; state++) {
            int cells = 1;
            if (endStep > firstStep && patient.tracks(state) && grids[state].size() > 0) {
                firstNode[state] = nodeAt(state, firstStep);
                cells += Math.min(grids[state].size(), nodeAt(state, endStep - 1) + 2) - firstNode[state];
            }
            firstCell[state + 1] = firstCell[state] + cells;
            risks[state] = patient.mayLeave(state) ? risksOfCells(state, cells) : new double[0][];
        }
    }

    private double[][] risksOfCells(int state, int cells) {
        double[][] byExit = new double[patient.exits(state).count()][cells];
        for (int cell = 0; cell < cells; cell++) {
            double[] ofCell = cell == 0
                    ? patient.risks(state, patient.start.entryTime())
                    : patient.risks(state, grids[state].effects(firstNode[state] + cell - 1));
            for (int exit = 0; exit < byExit.length; exit++) {
                byExit[exit][cell] = ofCell[exit];
            }
        }
        return byExit;
    }

    int states() {
        return risks.length;
    }

    int size() {
        return firstCell[states()];
    }

    int cells(int state) {
        return firstCell[state + 1] - firstCell[state];
    }

    /** How many of a state's cells can hold anything once the step is made. */
    int cellsInUse(int state, int step) {
        int cells = cells(state);
        return cells == 1 ? 1 : Math.min(cells, nodeAt(state, step) + 3 - firstNode[state]);
    }

    /** The entry time of a cell, numbered within its state. */
    double entry(int state, int cell) {
        return cell == 0 ? patient.start.entryTime() : grids[state].entry(firstNode[state] + cell - 1);
    }

    /** The cell that takes those who enter the state at the step, apart from {@link #nextShare}. */
    int cellEntered(int state, int step) {
        return firstCell[state] + (cells(state) == 1 ? 0 : 1 + nodeAt(state, step) - firstNode[state]);
    }

    /** The share of them that goes to the cell after it. */
    double nextShare(int state, int step) {
        return cells(state) == 1 ? 0 : grids[state].nextShare[timeline.latestEntry[state][step]];
    }

    /** Where those go who enter at a time within a span: a cell of the state, and as the fraction its next's share. */
    double positionEntered(int state, double time, int firstOfSpan, int lastOfSpan) {
        return cells(state) == 1
                ? 0
                : 1
                        - firstNode[state]
                        + grids[state].position(time, nodeAt(state, firstOfSpan), nodeAt(state, lastOfSpan));
    }

    /** Whether every entry time that matters to the patient has a cell of its own. */
    boolean tracksExactly() {
        return IntStream.range(0, states()).allMatch(state -> !patient.tracks(state) || grids[state].isExact());
    }

    /** The number of steps that are not later than the time. */
    int stepsUpTo(double time) {
        return SortedTimes.firstAfter(timeline.times, time);
    }

    /** The probability of each cell at the current time. */
    double[] initial() {
        double[] mass = new double[size()];
        mass[firstCell[patient.start.state()]] = 1;
        return mass;
    }

    double inState(double[] byCell, int state) {
        return Vectors.sum(byCell, firstCell[state], firstCell[state + 1]);
    }

    private int nodeAt(int state, int step) {
        return grids[state].nodeOf[timeline.latestEntry[state][step]];
    }
}
