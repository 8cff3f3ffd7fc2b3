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
    private final double resolution;
    /** Stays give the order of tied moves, and each row brings its own covariates. */
    private final boolean stays;
    /** A log may repeat the state that the patient is in. */
    private final boolean log;

    private final TieOrder ties;
    private final List<Move> tied = new ArrayList<>();
    private final Moves path = new Moves();
    private int current;
    private double forbiddenEnd;

    public Walk(Events kind, StateRules rules, List<Column> covariates, double resolution, Problems problems) {
        this.rules = rules;
        this.covariates = covariates;
        this.resolution = resolution;
        this.problems = problems;
        stays = kind == Events.STAYS;
        log = kind == Events.LOG;
        ties = new TieOrder(rules, stays);
    }

    /** Begins a patient. Without a {@link #start}, the first event is the start. */
    public void reset() {
        path.truncate(0);
        current = -1;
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
        return current >= 0 && rules.priority(current) > 0;
    }

    /** When the patient left the current state for an absorbing one that the scheme does not allow, or NaN. */
    public double forbiddenEnd() {
        return forbiddenEnd;
    }

    private void take(Move event) {
        if (event.state == Move.CONTINUES) {
            checkContinuation(event);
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
            problems.add(ProblemKind.AFTER_END, event.column, event.row, cause, Problems.ROW_LEFT_OUT);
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
            if (event.state == before && (log || restatesStart(event))) {
                repeat(event);
            } else if (event.state == Move.CONTINUES) {
                checkContinuation(event);
            } else if (!repeatsNeighbour(events, index, from)) {
                tied.add(event);
            }
        }
        List<Move> kept = ties.keep(current, tied);
        kept.forEach(this::take);
        for (Move event : tied) {
            if (current < 0) {
                take(event);
            } else if (!kept.contains(event) && !isRecordedBy(kept, event)) {
                leaveOut(event);
            }
        }
        for (int index = from; log && index < to; index++) {
            Move event = events.get(index);
            if (repeatsNeighbour(events, index, from)) {
                reportChange(event, events.get(index - 1).row);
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
        problems.add(
                ProblemKind.SAME_TIME,
                event.column,
                event.row,
                left + " and " + rules.name(current) + " are both logged at " + event.cell(),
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
                && rules.priority(event.state) > 0
                && path.last().column.name().equals(event.column.name())
                && rules.route(path.get(path.size() - 2).state, event.state) == null;
    }

    private void repeat(Move event) {
        Move entry = path.last();
        if (!log) {
            // The start state's own time column records the start.
            entry.column = event.column;
            entry.recorded = true;
        } else if (!isAbsorbed()) {
            reportChange(event, entry.covariateRow);
            // A patient who is seen again has not left after all.
            forbiddenEnd = Double.NaN;
        }
    }

    private void reportChange(Move repeat, int rowInForce) {
        for (Column column : covariates) {
            if (!column.isMissing(repeat.row) && !PatientRows.sameCell(column, repeat.row, rowInForce)) {
                problems.add(
                        ProblemKind.CHANGED_COVARIATE,
                        column,
                        repeat.row,
                        column.name() + " changes at " + repeat.cell() + ", within a stay in "
                                + rules.name(repeat.state),
                        "The value on entering the state is kept");
            }
        }
    }

    private void leaveOut(Move event) {
        ProblemKind kind = ProblemKind.FORBIDDEN_MOVE;
        String state = rules.name(event.state);
        String cause;
        if (isAbsorbed()) {
            Move end = path.last();
            kind = ProblemKind.AFTER_END;
            cause = subject(event) + (event.time > end.time ? " is after " : " ties with ") + subject(end);
            if (event.time == end.time
                    && event.state != current
                    && rules.priority(event.state) > 0
                    && !rules.knowsDeath()) {
                problems.addGuessedDeath(rules.name(current), state);
            }
        } else if (event.state == current) {
            cause = event.cell() + " enters " + state + ", where the patient already is";
        } else {
            cause = event.cell() + " is a move " + rules.name(current) + " -> " + state + ", which the scheme forbids";
            if (rules.priority(event.state) > 0 && Double.isNaN(forbiddenEnd)) {
                forbiddenEnd = event.time;
            }
        }
        problems.add(kind, event.column, event.row, cause, Problems.EVENT_LEFT_OUT);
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
            problems.add(
                    duration > 0 && step == route.length - 1 ? ProblemKind.FIXED_STAY : ProblemKind.IMPLIED_STATE,
                    event.column,
                    event.row,
                    rules.name(event.state) + " at " + event.cell() + " follows " + rules.name(current) + " without "
                            + state,
                    state + " added at time " + Texts.time(time));
        }
    }

    /** Where the whole fixed stay does not fit, it begins just after the previous move. */
    private double entryBefore(Move event, double duration) {
        int index = path.size() - 1;
        while (path.get(index).state == Move.CONTINUES) {
            index--;
        }
        double previous = path.get(index).time;
        double entry = TimeScale.tidy(event.time - duration);
        return entry > previous && entry < event.time
                ? entry
                : previous + Math.min(resolution, event.time - previous) / 2;
    }

    private void switchCovariates(Move event) {
        if (path.last().time == event.time) {
            path.last().covariateRow = event.covariateRow;
        } else {
            path.add(Move.CONTINUES, event.time, event.column, event.row).covariateRow = event.covariateRow;
        }
    }
}
