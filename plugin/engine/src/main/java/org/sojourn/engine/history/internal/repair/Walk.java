package org.sojourn.engine.history.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.table.Column;

/** Follows one patient's recorded events through the scheme, and keeps those that make a path. */
public final class Walk {
    /** What the table records events as. */
    public enum Events {
        COLUMNS,
        STAYS,
        LOG
    }

    private final StateRules rules;
    private final Problems problems;
    private final List<Column> covariates;
    private final TimeScale clock;
    /** Stays give the order of tied moves, and each row brings its own covariates. */
    private final boolean stays;
    /** A log may repeat the state that the patient is in. */
    private final boolean log;

    private final TieOrder ties;
    private final List<Move> tied = new ArrayList<>();
    private final Moves path = new Moves();
    private int current;
    /** The state before the current one, or -1. */
    private int previous;

    private double forbiddenEnd;

    public Walk(Events kind, StateRules rules, List<Column> covariates, TimeScale clock, Problems problems) {
        this.rules = rules;
        this.covariates = covariates;
        this.clock = clock;
        this.problems = problems;
        stays = kind == Events.STAYS;
        log = kind == Events.LOG;
        ties = new TieOrder(rules, stays);
    }

    /** Begins a patient. Without a {@link #start}, the first event is the start. */
    public void reset() {
        path.truncate(0);
        current = -1;
        previous = -1;
        forbiddenEnd = Double.NaN;
    }

    public Move start(int state, double time, Column column, int row) {
        current = state;
        return path.add(state, time, column, row);
    }

    /** The events are in order of time. */
    public void follow(Moves events) {
        for (int from = 0; from < events.size(); ) {
            int to = events.endOfTie(from);
            if (to - from == 1) {
                take(events.get(from));
            } else {
                takeTied(events, from, to);
            }
            if (stays && !isAbsorbed()) {
                switchCovariates(events.get(to - 1));
            }
            from = to;
        }
    }

    public Moves path() {
        return path;
    }

    public int state() {
        return current;
    }

    public boolean isAbsorbed() {
        return rules.isFinal(current);
    }

    /** When the patient left the current state for an absorbing one that the scheme does not allow, or NaN. */
    public double forbiddenEnd() {
        return forbiddenEnd;
    }

    private void take(Move event) {
        if (event.state == Move.CONTINUES) {
            if (log) {
                repeat(event);
            } else {
                checkContinuation(event);
            }
            return;
        }
        if (current < 0) {
            start(event.state, event.time, event.column, event.row);
        } else if (event.state == current && (log || restatesStart(event))) {
            repeat(event);
        } else {
            int[] route = rules.route(current, event.state);
            if (route == null) {
                leaveOut(event);
            } else {
                enter(event, route);
            }
        }
    }

    private void checkContinuation(Move event) {
        if (isAbsorbed()) {
            String cause = "the stay up to " + event.cell() + " is after " + subject(path.last());
            problems.add(ProblemKind.AFTER_END, event, cause, Problems.ROW_LEFT_OUT);
        }
    }

    private boolean restatesStart(Move event) {
        return !stays && path.size() == 1 && event.time == path.last().time;
    }

    private void takeTied(Moves events, int from, int to) {
        int before = current;
        tied.clear();
        for (int index = from; index < to; index++) {
            Move event = events.get(index);
            if (log && (event.state == before || event.state == Move.CONTINUES)) {
                continue;
            }
            if (event.state == before && restatesStart(event)) {
                repeat(event);
            } else if (event.state == Move.CONTINUES) {
                checkContinuation(event);
            } else if (!repeatsNeighbour(events, index, from)) {
                tied.add(event);
            }
        }
        List<Move> kept = ties.keep(current, tied);
        for (int index = from; log && kept.isEmpty() && index < to; index++) {
            // Values measured as a patient leaves a state hold for no time in it.
            if (events.get(index).state == before || events.get(index).state == Move.CONTINUES) {
                repeat(events.get(index));
            }
        }
        kept.forEach(this::take);
        for (Move event : tied) {
            if (current < 0) {
                take(event);
            } else if (!kept.contains(event) && !isRecordedBy(kept, event) && !isPartOf(kept, event)) {
                leaveOut(event);
            }
        }
        for (int index = from; log && index < to; index++) {
            Move event = events.get(index);
            if (event.state == Move.CONTINUES) {
                continue;
            }
            if (repeatsNeighbour(events, index, from)) {
                if (event.state == current && current != before) {
                    repeat(event);
                }
            } else if (event.state == before && before != current && rules.route(current, before) != null) {
                repeatOrReturn(event, to < events.size() ? events.get(to).state : current);
            }
        }
    }

    /**
     * A log's row for the state that was just left may be a last repeat, or a return at the same time. It is a return if
     * the next row could not follow otherwise.
     */
    private void repeatOrReturn(Move event, int next) {
        if (next != current && rules.route(current, next) == null && rules.route(event.state, next) != null) {
            take(event);
            return;
        }
        String left = rules.name(event.state);
        String cause = left + " and " + rules.name(current) + " are both logged at " + event.cell();
        problems.add(
                ProblemKind.SAME_TIME,
                event,
                cause,
                "Read as a move to " + rules.name(current) + " with no return to " + left);
    }

    private boolean repeatsNeighbour(Moves events, int index, int from) {
        return log && index > from && events.get(index - 1).state == events.get(index).state;
    }

    /** One column may serve several absorbing states, such as death before and after a relapse. */
    private boolean isRecordedBy(List<Move> kept, Move event) {
        return !stays
                && !log
                && isAbsorbed()
                && !kept.isEmpty()
                && rules.isFinal(event.state)
                && path.last().column.name().equals(event.column.name())
                && rules.route(path.get(path.size() - 2).state, event.state) == null;
    }

    /** A combined state, such as "engrafted and with a rash", begins with the second of its parts. Lists such a part. */
    private boolean isPartOf(List<Move> kept, Move event) {
        for (Move whole : kept) {
            if (!stays && !rules.isFinal(whole.state) && rules.scheme.transition(event.state, whole.state) >= 0) {
                String cause =
                        subject(event) + " is at the same time as " + rules.name(whole.state) + ", which it leads to";
                problems.add(ProblemKind.SAME_TIME, event, cause, "Taken as the entry into " + rules.name(whole.state));
                return true;
            }
        }
        return false;
    }

    private void repeat(Move event) {
        if (!log) {
            // The start state's own time column records the start.
            path.last().column = event.column;
            path.last().recorded = true;
        } else if (current >= 0 && !isAbsorbed()) {
            takeMeasurements(event);
            // A patient who is seen again has not left after all.
            forbiddenEnd = Double.NaN;
        }
    }

    /** Each value holds until the next, so a stay is split where one changes. */
    private void takeMeasurements(Move seen) {
        Move inForce = path.last();
        boolean changed = false;
        for (Column column : covariates) {
            if (PatientRows.sameCell(column, seen.row, inForce.covariateRow)) {
                continue;
            }
            if (seen.time > inForce.time) {
                changed = true;
                problems.notes.add(Notes.Topic.MEASURED_AGAIN, column.name());
            } else {
                String cause = column.name() + " has two values at " + seen.cell();
                problems.add(
                        ProblemKind.CHANGED_COVARIATE,
                        column,
                        seen.row,
                        cause,
                        column.text(inForce.covariateRow) + " is kept");
            }
        }
        if (changed) {
            path.add(Move.CONTINUES, seen.time, seen.column, seen.row);
        }
    }

    private void leaveOut(Move event) {
        ProblemKind kind = ProblemKind.FORBIDDEN_MOVE;
        String state = rules.name(event.state);
        String cause;
        // A death loses a tie only where the scheme has no way to it.
        boolean barred = isAbsorbed()
                && previous >= 0
                && event.time == path.last().time
                && rules.priority(event.state) > rules.priority(current)
                && rules.route(previous, event.state) == null;
        String move = rules.name(barred ? previous : current) + " -> " + state;
        if (isAbsorbed() && !barred) {
            Move end = path.last();
            kind = ProblemKind.AFTER_END;
            cause = subject(event) + (event.time > end.time ? " is after " : " ties with ") + subject(end);
            if (event.time == end.time && event.state != current && rules.isFinal(event.state) && !rules.knowsDeath) {
                problems.notes.add(Notes.Topic.GUESSED_DEATH, rules.name(current) + " over " + state);
            }
        } else if (event.state == current) {
            cause = event.cell() + " enters " + state + ", where the patient already is";
        } else {
            cause = event.cell() + " is a move " + move + ", which the scheme forbids";
            if (rules.isFinal(event.state) && Double.isNaN(forbiddenEnd)) {
                forbiddenEnd = event.time;
            }
        }
        problems.add(kind, event.column, event.row, cause, Problems.EVENT_LEFT_OUT, move);
    }

    /** In a wide table the column's name tells the state. */
    private String subject(Move move) {
        return stays || log ? rules.name(move.state) + " at " + move.cell() : move.cell();
    }

    private void enter(Move event, int[] route) {
        if (route.length > 0) {
            passThrough(route, event);
        }
        path.add(event.state, event.time, event.column, event.row).covariateRow = event.covariateRow;
        previous = current;
        current = event.state;
        forbiddenEnd = Double.NaN;
    }

    private void passThrough(int[] route, Move event) {
        double duration = rules.fixedStay(current, event.state);
        double time = duration > 0 ? entryBefore(event, duration) : event.time;
        int index = path.size();
        while (path.get(index - 1).state == Move.CONTINUES && path.get(index - 1).time > time) {
            index--;
        }
        int covariateRow = path.get(index - 1).covariateRow;
        if (path.get(index - 1).state == Move.CONTINUES && path.get(index - 1).time == time) {
            path.remove(--index);
        }
        for (int step = 0; step < route.length; step++) {
            Move move = path.add(route[step], time, event.column, event.row);
            move.covariateRow = covariateRow;
            move.recorded = false;
            path.shiftLastTo(index + step);
            String state = rules.name(route[step]);
            String cause = rules.name(event.state) + " at " + event.cell() + " follows " + rules.name(current)
                    + " without " + state;
            problems.add(
                    duration > 0 && step == route.length - 1 ? ProblemKind.FIXED_STAY : ProblemKind.IMPLIED_STATE,
                    event,
                    cause,
                    state + " added at time " + Texts.time(time));
        }
    }

    /** Where the whole fixed stay does not fit, it begins just after the previous move. */
    private double entryBefore(Move event, double duration) {
        int index = path.size() - 1;
        while (path.get(index).state == Move.CONTINUES) {
            index--;
        }
        double before = path.get(index).time;
        double entry = TimeScale.tidy(event.time - duration);
        return entry > before && entry < event.time
                ? entry
                : before + Math.min(clock.resolution(), event.time - before) / 2;
    }

    private void switchCovariates(Move event) {
        if (path.last().time == event.time) {
            path.last().covariateRow = event.covariateRow;
        } else {
            path.add(Move.CONTINUES, event.time, event.column, event.row).covariateRow = event.covariateRow;
        }
    }
}
