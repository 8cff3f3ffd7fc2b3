package org.sojourn.engine.history.internal.read;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.Move;
import org.sojourn.engine.history.internal.repair.Moves;
import org.sojourn.engine.history.internal.repair.Notes;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.history.internal.repair.Walk;
import org.sojourn.engine.table.Column;

/** Reads patients who have a row each time they are seen in a state. */
final class LogReader extends PatientReader {
    /** A log layout matched to a table. Where blank states are common, such rows hold measurements. */
    record Columns(
            StateColumn state,
            TimeColumn time,
            @Nullable TimeColumn end,
            @Nullable StateColumn outcome,
            boolean blanksAreCommon) {
        int state(int row) {
            return state.state(row);
        }

        /** The last of a patient's rows that names an outcome, or -1. */
        int outcomeRow(PatientRows rows) {
            for (int index = rows.size() - 1; outcome != null && index >= 0; index--) {
                if (outcome.state(rows.get(index)) >= 0) {
                    return rows.get(index);
                }
            }
            return -1;
        }
    }

    private final Columns columns;

    private final IntToDoubleFunction momentOfRow = this::order;
    private boolean startsTwice;

    /** Whether a final state is recorded without a time that can be used, so that the patient is not in at the export. */
    private boolean leftUntimed;

    private double end;
    private Column endColumn;
    private int endRow;

    LogReader(Columns columns, PatientTable source, StateRules rules, Problems problems) {
        super(source, rules, problems, Walk.Events.LOG);
        this.columns = columns;
        endColumn = columns.time().column;
    }

    @Override
    boolean follow() {

        zero = origin(columns.time());
        if (Double.isNaN(zero) || !hasOneStart() || !hasOneOutcome()) {
            return false;
        }
        carried.fill(rows, momentOfRow);
        findEnd();
        leftUntimed = false;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            int state = columns.state(row);
            double time = clock.time(columns.time(), row, zero);
            if (isFinal(row) && clock.isMidnight(columns.time(), row) && time > -clock.day()) {
                time = Math.max(time, events.size() == 0 ? 0 : events.last().time);
            }
            if (state == StateColumn.MISSING && !isMeasurement(index)) {
                reportMissing(columns.state().column, row, Problems.ROW_LEFT_OUT);
            } else if (!isUsable(columns.time(), row, time, Problems.ROW_LEFT_OUT)) {
                leftUntimed |= isFinal(row);
            } else if (state != StateColumn.CENSORED) {
                addEvent(state == StateColumn.MISSING ? Move.CONTINUES : state, time, row);
            }
        }
        if (events.size() == 0) {
            leaveOut(ProblemKind.NO_FOLLOW_UP, patients.ids, rows.get(0), "no row with a state is left");
            return false;
        }
        addOutcome();
        walk.follow(events);
        return true;
    }

    @Override
    double censoringTime() {
        double lastSeen = events.last().time > walk.path().last().time ? events.last().time : Double.NaN;
        double open = leftUntimed || Double.isNaN(exportTime()) ? lastSeen : exportTime();
        return earlier(Double.isNaN(end) ? open : end, walk.forbiddenEnd());
    }

    @Override
    void addEnds(int row, Moves recorded) {
        if (isFinal(row)) {
            recorded.add(columns.state(row), order(row), columns.time().column, row);
        }
        StateColumn outcome = columns.outcome();
        TimeColumn ended = columns.end();
        if (outcome != null && ended != null && rules.isFinal(outcome.state(row))) {
            recorded.add(outcome.state(row), clock.order(ended, row, true), ended.column, row);
        }
    }

    @Override
    boolean repeatsEnds() {
        return true;
    }

    /** So it does if the patient was in another cohort, began twice, or was under way again in between. */
    @Override
    boolean belongsToAnother(Move later, Move held) {
        if (startsTwice || source.differInCohort(later.row, held.row)) {
            return true;
        }
        return !isAssumedFinal(held.state)
                && IntStream.range(0, rows.size())
                        .map(rows::get)
                        .anyMatch(row -> columns.state(row) >= 0
                                && !isFinal(row)
                                && order(row) > held.time
                                && order(row) <= later.time);
    }

    /** Two starts in different cohorts are two people with one id, whose rows would be woven into a history that nobody had. */
    private boolean hasOneStart() {
        startsTwice = false;
        int first = rows.get(0);
        for (int index = 1; index < rows.size() && order(rows.get(index)) == order(first); index++) {
            int row = rows.get(index);
            if (columns.state(row) >= 0 && columns.state(row) == columns.state(rows.get(index - 1))) {
                if (source.differInCohort(row, rows.get(index - 1))) {
                    String cause = "the id starts in two cohorts at " + Texts.cell(columns.time().column, row);
                    leaveOut(ProblemKind.DUPLICATE, patients.ids, row, cause);
                    return false;
                }
                startsTwice = true;
            }
        }
        int last = rows.get(rows.size() - 1);
        // Where every row is doubled, the last is too.
        if (startsTwice && order(last) != order(rows.get(rows.size() - 2))) {
            problems.notes.add(Notes.Topic.TWO_STARTS, "");
        }
        return true;
    }

    /** Rows that give two outcomes, or two times for it, are of two people or two admissions. */
    private boolean hasOneOutcome() {
        StateColumn outcome = columns.outcome();
        TimeColumn ended = columns.end();
        int named = columns.outcomeRow(rows);
        double time = Double.NaN;
        for (int index = 0; outcome != null && ended != null && index < rows.size(); index++) {
            int row = rows.get(index);
            double own = clock.read(ended, row);
            boolean otherTime = Double.isFinite(own) && Double.isFinite(time) && own != time;
            if (otherTime || (rules.isFinal(outcome.state(row)) && outcome.state(row) != outcome.state(named))) {
                String cause = "the id is on rows that differ in " + (otherTime ? ended.column : outcome.column).name();
                leaveOut(ProblemKind.DUPLICATE, patients.ids, row, cause);
                return false;
            }
            time = Double.isFinite(own) ? own : time;
        }
        return true;
    }

    /** A row without a state that comes with a new value. */
    private boolean isMeasurement(int index) {
        return events.size() > 0
                && (columns.blanksAreCommon()
                        || PatientRows.compare(carried.table.columns(), rows.get(index - 1), rows.get(index)) != 0);
    }

    private void addOutcome() {
        int row = columns.outcomeRow(rows);
        if (row < 0) {
            return;
        }
        StateColumn outcome = Objects.requireNonNull(columns.outcome());
        if (Double.isNaN(end)) {
            leftUntimed |= rules.isFinal(outcome.state(row));
            String cause = Texts.cell(outcome.column, row) + " has no end of follow-up";
            problems.add(ProblemKind.FLAG_WITHOUT_TIME, outcome.column, row, cause, Problems.EVENT_LEFT_OUT);
        } else {
            Column ended = Objects.requireNonNull(columns.end()).column;
            events.add(outcome.state(row), Math.max(end, events.last().time), ended, row);
        }
    }

    private boolean isFinal(int row) {
        return rules.isFinal(columns.state(row));
    }

    private double order(int row) {
        return clock.order(columns.time(), row, clock.hasDates() && isFinal(row));
    }

    private void addEvent(int state, double time, int row) {
        Column times = columns.time().column;
        if (time > end && !TimeScale.isSame(time, end)) {
            String cause = (state == Move.CONTINUES ? "a measurement" : rules.name(state)) + " at "
                    + Texts.cell(times, row) + " is after follow-up ends at " + Texts.cell(endColumn, endRow);
            problems.add(ProblemKind.AFTER_END, times, row, cause, Problems.EVENT_LEFT_OUT);
        } else {
            events.add(state, time, times, row);
        }
    }

    /** The latest end of follow-up that the patient's rows give, in its own column or as a censoring row. */
    private void findEnd() {
        end = Double.NaN;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            if (columns.state(row) == StateColumn.CENSORED) {
                extendEnd(columns.time(), row, clock.time(columns.time(), row, zero));
            }
            TimeColumn column = columns.end();
            if (column != null) {
                double time = clock.time(column, row, zero);
                if (!Double.isNaN(time) && isUsable(column, row, time, Problems.VALUE_IGNORED)) {
                    extendEnd(column, row, time);
                }
            }
        }
    }

    private void extendEnd(TimeColumn column, int row, double time) {
        if (time >= 0 && Double.isFinite(time) && !(time <= end)) {
            end = time;
            endColumn = column.column;
            endRow = row;
        }
    }

    @Override
    int compare(int a, int b) {
        int order = Double.compare(order(a), order(b));
        if (order == 0) {
            // Unsigned, so that rows without a state come after the one that they belong to.
            order = Integer.compareUnsigned(columns.state(a), columns.state(b));
        }
        return order != 0 ? order : source.compareCovariates(a, b);
    }
}
