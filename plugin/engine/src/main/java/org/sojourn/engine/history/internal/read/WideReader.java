package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.repair.Move;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.history.internal.repair.Walk;
import org.sojourn.engine.table.Column;

/** Reads patients who have one row each. */
final class WideReader extends PatientReader {
    record Entry(int state, TimeColumn time, @Nullable FlagColumn status) {}

    record Sequel(int state, List<TimeColumn> ends) {}

    /** A wide layout matched to a table. Rows that agree in the used columns are duplicates of each other. */
    record Columns(
            List<Entry> entries,
            List<Sequel> sequels,
            @Nullable StateColumn start,
            int fixedStart,
            @Nullable TimeColumn end,
            List<Column> used) {}

    private final Columns columns;
    private final IntBinaryOperator rowOrder;
    /** For each time column, when follow-up for its state ended without the event, or NaN. */
    private final double[] censoredAt;

    private int row;
    private double zero;
    private double endOfFollowUp;

    WideReader(Columns columns, PatientTable source, StateRules rules, Problems problems) {
        super(source, rules, problems, Walk.Events.COLUMNS);
        this.columns = columns;
        rowOrder = (a, b) -> PatientRows.compare(columns.used, a, b);
        censoredAt = new double[columns.entries.size()];
    }

    @Override
    boolean follow(int patient) {
        rows.load(patients, patient, rowOrder);
        row = rows.get(0);
        if (rows.size() > 1 && !dropDuplicates()) {
            return false;
        }
        zero = clock.origin == null ? 0 : origin(clock.origin);
        if (Double.isNaN(zero) || !start()) {
            return false;
        }
        endOfFollowUp = columns.end == null ? Double.NaN : optionalTime(columns.end);
        for (int index = 0; index < censoredAt.length; index++) {
            censoredAt[index] = Double.NaN;
            readEntry(index);
        }
        for (int index = 0; index < columns.sequels.size(); index++) {
            readSequel(columns.sequels.get(index));
        }
        if (!walk.isAbsorbed()) {
            walk.follow(events);
        }
        return true;
    }

    /** The earliest recorded time, not before the entry, among the allowed next states. */
    @Override
    double censoringTime() {
        double entry = walk.path().last().time;
        double earliest = Double.NaN;
        for (int index = 0; index < censoredAt.length; index++) {
            if (censoredAt[index] >= entry
                    && rules.route(walk.state(), columns.entries.get(index).state()) != null) {
                earliest = earlier(earliest, censoredAt[index]);
            }
        }
        return Double.isNaN(earliest) ? earlier(endOfFollowUp, walk.forbiddenEnd()) : earlier(earliest, endOfFollowUp);
    }

    private boolean dropDuplicates() {
        boolean same = rowOrder.applyAsInt(row, rows.get(rows.size() - 1)) == 0;
        String cause = "the id is on " + rows.size() + (same ? " identical rows" : " rows that differ");
        for (int index = same ? 1 : 0; index < rows.size(); index++) {
            String action = same ? Problems.ROW_LEFT_OUT : Problems.PATIENT_LEFT_OUT;
            problems.add(ProblemKind.DUPLICATE, patients.ids, rows.get(index), cause, action);
        }
        return same;
    }

    private boolean start() {
        StateColumn start = columns.start;
        if (start == null) {
            walk.start(columns.fixedStart, 0, patients.ids, row).recorded = false;
        } else if (start.state(row) < 0) {
            reportMissing(start.column, row, Problems.PATIENT_LEFT_OUT);
            return false;
        } else {
            walk.start(start.state(row), 0, start.column, row);
        }
        return true;
    }

    private void readEntry(int index) {
        Entry entry = columns.entries.get(index);
        FlagColumn status = entry.status();
        Column column = entry.time().column;
        int flag = status == null ? FlagColumn.YES : status.flag(row);
        if (flag == FlagColumn.NO) {
            censoredAt[index] = optionalTime(entry.time());
            return;
        }
        double time = clock.time(entry.time(), row, zero);
        if (flag == FlagColumn.YES && !Double.isNaN(time)) {
            if (isUsable(entry.time(), row, time, Problems.EVENT_LEFT_OUT)) {
                addEvent(entry.state(), time, column);
            }
        } else if (status != null) {
            reportFlag(status.column, flag, column, !Double.isNaN(time));
        }
    }

    private void reportFlag(Column status, int flag, Column time, boolean timed) {
        if (flag == FlagColumn.YES) {
            String cause = Texts.cell(status, row) + " has no time in " + time.name();
            problems.add(ProblemKind.FLAG_WITHOUT_TIME, status, row, cause, Problems.EVENT_LEFT_OUT);
        } else if (flag == FlagColumn.UNREADABLE) {
            String cause = Texts.cell(status, row) + " is neither yes nor no";
            problems.add(ProblemKind.UNREADABLE_VALUE, status, row, cause, Problems.EVENT_LEFT_OUT);
        } else if (timed) {
            String cause = Texts.cell(time, row) + " has no status in " + status.name();
            problems.add(ProblemKind.MISSING_VALUE, status, row, cause, Problems.EVENT_LEFT_OUT);
        }
    }

    private void readSequel(Sequel sequel) {
        Column column = null;
        double time = Double.NEGATIVE_INFINITY;
        for (TimeColumn end : sequel.ends()) {
            double ended = optionalTime(end);
            if (ended > time) {
                time = ended;
                column = end.column;
            }
        }
        if (column == null) {
            return;
        }
        for (int index = 0; index < events.size(); index++) {
            Move event = events.get(index);
            boolean absorbing = rules.priority(event.state) > 0;
            if (absorbing ? event.time <= time : event.time > time) {
                problems.add(
                        ProblemKind.UNUSED_END,
                        column,
                        row,
                        Texts.cell(column, row) + (absorbing ? " is not before " : " is before ") + event.cell(),
                        "Not taken as the entry into " + rules.name(sequel.state()));
                return;
            }
            if (absorbing) {
                break;
            }
        }
        addEvent(sequel.state(), time, column);
    }

    private void addEvent(int state, double time, Column column) {
        if (columns.end != null && time > endOfFollowUp) {
            String cause = Texts.cell(column, row) + " is after " + Texts.cell(columns.end.column, row);
            problems.add(ProblemKind.AFTER_END, column, row, cause, Problems.EVENT_LEFT_OUT);
        } else {
            events.add(state, time, column, row);
            events.sortLast();
        }
    }

    private double optionalTime(TimeColumn column) {
        double time = clock.time(column, row, zero);
        return Double.isNaN(time) || isUsable(column, row, time, Problems.VALUE_IGNORED) ? time : Double.NaN;
    }
}
