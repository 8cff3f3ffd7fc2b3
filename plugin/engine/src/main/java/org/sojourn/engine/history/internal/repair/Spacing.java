package org.sojourn.engine.history.internal.repair;

import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.SameTimeMoves;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeScale;

/** Gives every stay on a path a length, by the rules for start states and for moves at the same time. */
public final class Spacing {
    /** Keeps a time that is a whole number of resolutions, up to rounding, from falling into the span before. */
    private static final double SLACK = 1e-9;

    private final StateRules rules;
    private final Problems problems;
    private final TimeScale clock;

    public Spacing(StateRules rules, TimeScale clock, Problems problems) {
        this.rules = rules;
        this.clock = clock;
        this.problems = problems;
    }

    /** The end is the time of censoring, or NaN. */
    public void apply(Moves path, double end) {
        if (path.size() < 2) {
            return;
        }
        if (rules.hasStartStates && path.get(1).time == path.get(0).time) {
            startInFurthest(path);
        }
        if (rules.sameTimeMoves == SameTimeMoves.SKIP_STATE) {
            skipEmptyStates(path, end);
        }
        for (int from = 0; from < path.size(); ) {
            int to = path.endOfTie(from);
            if (to - from > 1) {
                spread(path, from, to, to < path.size() ? path.get(to).time : end);
            }
            from = to;
        }
    }

    private void startInFurthest(Moves path) {
        int start = path.endOfTie(0) - 1;
        while (start > 0 && !rules.isStartState(path.get(start).state)) {
            start--;
        }
        String action = "Starts in " + rules.name(path.get(start).state);
        for (int left = 0; left < start; left++) {
            Move move = path.get(0);
            if (move.recorded) {
                String cause = rules.name(move.state) + " is left at time " + Texts.time(move.time);
                problems.add(ProblemKind.LATER_START, move, cause, action);
            }
            path.remove(0);
        }
    }

    private void skipEmptyStates(Moves path, double end) {
        int kept = 0;
        int current = -1;
        for (int index = 0; index < path.size(); index++) {
            int furthest = path.endOfTie(index) - 1;
            while (furthest > index && !canSkipTo(current, path.get(furthest).state)) {
                furthest--;
            }
            Move target = path.get(furthest);
            for (; index < furthest; index++) {
                Move move = path.get(index);
                report(move, path.get(index + 1), move, "Stay in " + rules.name(move.state) + " skipped");
            }
            if (target.state == current) {
                String cause = rules.name(current) + " is left and entered again at " + target.cell();
                problems.add(ProblemKind.SAME_TIME, target, cause, "The stay goes on");
                target.state = Move.CONTINUES;
                boolean endsLater = index + 1 < path.size() || end >= target.time;
                if (endsLater && target.covariateRow == path.get(kept - 1).covariateRow) {
                    continue;
                }
            } else if (target.state != Move.CONTINUES) {
                current = target.state;
            }
            path.swap(kept++, index);
        }
        path.truncate(kept);
    }

    private boolean canSkipTo(int current, int state) {
        if (current < 0) {
            return !rules.isFinal(state) && (!rules.hasStartStates || rules.isStartState(state));
        }
        return state == current || rules.scheme.transition(current, state) >= 0;
    }

    private void spread(Moves path, int from, int to, double next) {
        double time = path.get(from).time;
        double resolution = clock.resolution();
        double limit = (Math.floor(time / resolution + SLACK) + 1) * resolution;
        if (next > time) {
            limit = Math.min(limit, next);
        }
        if (rules.sameTimeMoves == SameTimeMoves.STOP) {
            stopAtTie(path, from, to);
        }
        for (int index = from + 1; index < to; index++) {
            Move move = path.get(index);
            move.time = time + (limit - time) * (index - from) / (to - from);
            report(path.get(index - 1), move, move, "Moved to time " + Texts.time(move.time));
        }
    }

    /** A tie that a rule made by adding a state is none of the data's. */
    private void stopAtTie(Moves path, int from, int to) {
        Move earlier = null;
        for (int index = from; index < to; index++) {
            Move move = path.get(index);
            if (move.recorded && earlier != null) {
                throw problems.error(
                        move.row,
                        cause(earlier, move),
                        "Correct the row, or set " + ExpanderOptions.SAME_TIME_MOVES
                                + " to \"Keep all\" or \"Skip the state\".");
            }
            earlier = move.recorded || index == 0 ? move : earlier;
        }
    }

    private void report(Move earlier, Move later, Move changed, String action) {
        problems.add(ProblemKind.SAME_TIME, changed, cause(earlier, later), action);
    }

    private String cause(Move earlier, Move later) {
        return rules.name(later.state) + " at " + later.cell() + " is entered at the same time as "
                + rules.name(earlier.state);
    }
}
