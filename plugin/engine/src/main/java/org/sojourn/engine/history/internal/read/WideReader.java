package org.sojourn.engine.history.internal.read;

import java.util.Objects;
import java.util.stream.Stream;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.PatientRows;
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

/** Reads patients who have one row each. */
final class WideReader extends PatientReader {
    private final WideColumns columns;

    /** For each time column, when follow-up for its state ended without the event, or NaN. */
    private final double[] censoredAt;

    private int row;
    private double entered;
    private double endOfFollowUp;
    private double lastWatched;

    WideReader(WideColumns columns, PatientTable source, StateRules rules, Problems problems) {
        super(source, rules, problems, Walk.Events.COLUMNS);
        this.columns = columns;

        censoredAt = new double[columns.entries.length];
    }

    @Override
    int compare(int a, int b) {
        return PatientRows.compare(columns.used, a, b);
    }

    @Override
    boolean follow() {

        row = rows.get(0);
        if (rows.size() > 1 && !dropDuplicates()) {
            return false;
        }
        zero = clock.origin == null ? 0 : origin(clock.origin);
        int state = columns.startState(row);
        if (Double.isNaN(zero) || !findEntry(state)) {
            return false;
        }
        endOfFollowUp = columns.end == null ? Double.NaN : optionalTime(columns.end);
        lastWatched = Double.NaN;
        for (int index = 0; index < censoredAt.length; index++) {
            WideColumns.Entry entry = columns.entries[index];
            censoredAt[index] = entry.flag(row) == FlagColumn.NO ? optionalTime(entry.time()) : Double.NaN;
            lastWatched = later(lastWatched, censoredAt[index]);
        }
        for (int index = 0; index < censoredAt.length; index++) {
            if (index != columns.lateEntries[state]) {
                readEntry(index);
            }
        }
        for (int index = 0; index < columns.sequels.size(); index++) {
            readSequel(columns.sequels.get(index));
        }
        start(state);
        if (!walk.isAbsorbed()) {
            walk.follow(events);
        }
        skipToEntry(walk.path());
        return true;
    }

    /**
     * The latest time until which some allowed next state was watched for. An earlier one would keep at risk only those
     * who go on to have the event that was watched for longer.
     */
    @Override
    double censoringTime() {
        double entry = walk.path().last().time;
        double latest = Double.NaN;
        for (int index = 0; index < censoredAt.length; index++) {
            double watched = Double.isNaN(censoredAt[index]) ? endOfFollowUp : censoredAt[index];
            if (watched >= entry && isNext(index)) {
                latest = later(latest, watched);
            }
        }
        latest = earlier(earlier(latest, endOfFollowUp), walk.forbiddenEnd());
        for (int index = 0; index < censoredAt.length; index++) {
            if (censoredAt[index] < latest && isNext(index)) {
                problems.notes.add(Notes.Topic.SHORT_FOLLOW_UP, rules.name(columns.entries[index].state()));
            }
        }
        return latest;
    }

    @Override
    void addEnds(int any, Moves recorded) {
        for (WideColumns.Entry entry : columns.entries) {
            double time = clock.order(entry.time(), any, true);
            boolean flagged = entry.status() != null && entry.flag(any) == FlagColumn.YES;
            if (rules.isFinal(entry.state()) && (flagged || (entry.status() == null && !Double.isNaN(time)))) {
                Column column =
                        Double.isNaN(time) && entry.status() != null ? entry.status().column : entry.time().column;
                recorded.add(entry.state(), time, column, any);
            }
        }
    }

    private boolean isNext(int entry) {
        return rules.route(walk.state(), columns.entries[entry].state()) != null;
    }

    private static double later(double a, double b) {
        return Double.isNaN(a) || b > a ? b : a;
    }

    private boolean dropDuplicates() {
        boolean same = compare(row, rows.get(rows.size() - 1)) == 0;
        String cause = "the id is on " + rows.size()
                + (same ? " identical rows" : " rows that differ in " + firstDifference());
        for (int index = same ? 1 : 0; index < rows.size(); index++) {
            String action = same ? Problems.ROW_LEFT_OUT : Problems.PATIENT_LEFT_OUT;
            problems.add(ProblemKind.DUPLICATE, patients.ids, rows.get(index), cause, action);
        }
        return same;
    }

    private String firstDifference() {
        int other = rows.get(rows.size() - 1);
        TimeColumn origin = clock.origin;
        return Stream.concat(Stream.ofNullable(origin).map(times -> times.column), columns.used.stream())
                .filter(each -> !PatientRows.sameCell(each, row, other))
                .findFirst()
                .orElseThrow()
                .name();
    }

    private boolean findEntry(int state) {
        if (state < 0) {
            reportMissing(Objects.requireNonNull(columns.start).column, row, Problems.PATIENT_LEFT_OUT);
            return false;
        }
        entered = 0;
        WideColumns.Entry own = columns.lateEntries[state] < 0 ? null : columns.entries[columns.lateEntries[state]];
        if (own == null || own.flag(row) == FlagColumn.NO) {
            return true;
        }
        entered = clock.time(own.time(), row, zero);
        return isUsable(own.time(), row, entered, Problems.PATIENT_LEFT_OUT);
    }

    /** Events before a late entry are followed too, to learn the state that the patient enters in. */
    private void start(int state) {
        double time = events.size() == 0 ? entered : Math.min(entered, events.get(0).time);
        int own = columns.lateEntries[state];
        Column column = own >= 0
                ? columns.entries[own].time().column
                : columns.start != null ? columns.start.column : patients.ids;
        walk.start(state, time, column, row).recorded = own >= 0 || columns.start != null;
    }

    private void skipToEntry(Moves path) {
        if (path.size() > 1 && path.get(1).time < entered) {
            Move entry = path.get(0);
            String cause = rules.name(entry.state) + " is left before " + entry.cell();
            problems.add(ProblemKind.LATER_START, entry, cause, "Enters in a later state");
        }
        while (path.size() > 1 && path.get(1).time < entered) {
            Move move = path.get(1);
            String cause = move.cell() + " is before the entry at time " + Texts.time(entered);
            problems.add(ProblemKind.LATER_START, move, cause, "Starts in " + rules.name(move.state));
            path.remove(0);
        }
        path.get(0).time = entered;
    }

    private void readEntry(int index) {
        WideColumns.Entry entry = columns.entries[index];
        int flag = entry.flag(row);
        if (flag == FlagColumn.NO) {
            return;
        }
        Column column = entry.time().column;
        double time = eventTime(entry);
        if (flag != FlagColumn.YES || Double.isNaN(time)) {
            if (entry.status() != null) {
                reportFlag(entry.status().column, flag, column, !Double.isNaN(time));
            }
        } else if (columns.unwatched[index]
                && time > lastWatched
                && !TimeScale.isSame(time, lastWatched)
                && Double.isFinite(time)) {
            // Those without the event are censored there, so to keep this one would make the risk set depend on it.
            String cause = Texts.cell(column, row) + " is after time " + Texts.time(lastWatched)
                    + ", the last at which a patient without it would be followed";
            problems.add(ProblemKind.AFTER_END, column, row, cause, Problems.EVENT_LEFT_OUT);
        } else if (isUsable(entry.time(), row, time, Problems.EVENT_LEFT_OUT)) {
            addEvent(entry.state(), time, column);
        }
    }

    /** A final event that is stamped 00:00 has only a date, and comes after whatever else happened on that day. */
    private double eventTime(WideColumns.Entry entry) {
        double time = clock.time(entry.time(), row, zero);
        if (!clock.isMidnight(entry.time(), row) || !rules.isFinal(entry.state())) {
            return time;
        }
        double nextDay = time + clock.day() * (1 - 1e-9);
        double latest = nextDay > 0 ? Math.max(0, time) : time;
        for (WideColumns.Entry other : columns.entries) {
            double then = clock.time(other.time(), row, zero);
            latest = other.flag(row) == FlagColumn.YES && then > latest && then < nextDay ? then : latest;
        }
        return latest;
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

    private void readSequel(WideColumns.Sequel sequel) {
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
            boolean absorbing = rules.isFinal(event.state);
            if (absorbing ? event.time <= time : event.time > time) {
                String cause = Texts.cell(column, row) + (absorbing ? " is not before " : " is before ") + event.cell();
                problems.add(
                        ProblemKind.UNUSED_END,
                        column,
                        row,
                        cause,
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
        if (columns.end != null && time > endOfFollowUp && !TimeScale.isSame(time, endOfFollowUp)) {
            String cause = Texts.cell(column, row) + " is after " + Texts.cell(columns.end.column, row);
            problems.add(ProblemKind.AFTER_END, column, row, cause, Problems.EVENT_LEFT_OUT);
        } else {
            events.add(state, time, column, row);
            events.sortLast();
        }
    }

    private double optionalTime(TimeColumn column) {
        double time = clock.time(column, row, zero);
        if (time < 0 && time > -clock.day() && clock.isMidnight(column, row)) {
            return 0;
        }
        return Double.isNaN(time) || isUsable(column, row, time, Problems.VALUE_IGNORED) ? time : Double.NaN;
    }
}
