package org.sojourn.engine.history.internal.read;

import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.history.internal.repair.Walk;
import org.sojourn.engine.table.Column;

/** Reads patients who have a row each time they are seen in a state. */
final class LogReader extends PatientReader {
    /** A log layout matched to a table. */
    record Columns(
            StateColumn state, TimeColumn time, @Nullable TimeColumn end) {}

    private final Columns columns;
    private final IntBinaryOperator rowOrder = this::compare;
    private double end;
    private Column endColumn;
    private int endRow;

    LogReader(Columns columns, PatientTable source, StateRules rules, Problems problems) {
        super(source, rules, problems, Walk.Events.LOG);
        this.columns = columns;
        endColumn = columns.time().column;
    }

    @Override
    boolean follow(int patient) {
        rows.load(patients, patient, rowOrder);
        double zero = origin(columns.time());
        if (Double.isNaN(zero)) {
            return false;
        }
        findEnd(zero);
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            int state = columns.state().state(row);
            double time = clock.time(columns.time(), row, zero);
            if (state == StateColumn.MISSING) {
                reportMissing(columns.state().column, row, Problems.ROW_LEFT_OUT);
            } else if (isUsable(columns.time(), row, time, Problems.ROW_LEFT_OUT) && state != StateColumn.CENSORED) {
                addEvent(state, time, row);
            }
        }
        if (events.size() == 0) {
            leaveOut(ProblemKind.NO_FOLLOW_UP, patients.ids, rows.get(0), "no row with a state is left");
            return false;
        }
        walk.follow(events);
        return true;
    }

    @Override
    double censoringTime() {
        double lastSeen = events.last().time > walk.path().last().time ? events.last().time : Double.NaN;
        return earlier(Double.isNaN(end) ? lastSeen : end, walk.forbiddenEnd());
    }

    private void addEvent(int state, double time, int row) {
        Column times = columns.time().column;
        if (time > end) {
            String cause = rules.name(state) + " at " + Texts.cell(times, row) + " is after follow-up ends at "
                    + Texts.cell(endColumn, endRow);
            problems.add(ProblemKind.AFTER_END, times, row, cause, Problems.EVENT_LEFT_OUT);
        } else {
            events.add(state, time, times, row);
        }
    }

    /** The latest end of follow-up that the patient's rows give, in its own column or as a censoring row. */
    private void findEnd(double zero) {
        end = Double.NaN;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            if (columns.state().state(row) == StateColumn.CENSORED) {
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

    private int compare(int a, int b) {
        int order = Double.compare(clock.read(columns.time(), a), clock.read(columns.time(), b));
        if (order == 0) {
            order = Integer.compare(columns.state().state(a), columns.state().state(b));
        }
        return order != 0 ? order : PatientRows.compare(covariates, a, b);
    }
}
