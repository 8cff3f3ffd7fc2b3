package org.sojourn.engine.history.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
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
import org.sojourn.engine.task.Limits;

/** Reads patients who have one row per stay. */
final class StaysReader extends PatientReader {
    /** A stays layout matched to a table. */
    record Columns(StateColumn from, StateColumn to, TimeColumn entry, TimeColumn exit) {
        /** The state that the row moves to, or {@link Move#CONTINUES}. */
        int target(int row) {
            int state = to.state(row);
            return state < 0 || state == from.state(row) ? Move.CONTINUES : state;
        }
    }

    private static final int MOST_CHAINED = 200;

    private final Columns columns;

    StaysReader(Columns columns, PatientTable source, StateRules rules, Problems problems) {
        super(source, rules, problems, Walk.Events.STAYS);
        this.columns = columns;
    }

    @Override
    boolean follow() {

        int firstRow = rows.get(0);
        zero = origin(columns.entry());
        if (Double.isNaN(zero)) {
            return false;
        }
        dropUnusableRows();
        if (rows.size() == 0) {
            leaveOut(ProblemKind.NO_FOLLOW_UP, patients.ids, firstRow, "no stay is left");
            return false;
        }
        chainEmptyStays();
        if (!cutAtFirstBreak()) {
            return false;
        }
        carried.fill(rows, row -> row);
        firstRow = rows.get(0);
        walk.start(from(firstRow), entry(firstRow), columns.entry().column, firstRow);
        double time = 0;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            // Within the tolerance, a short stay can end before the one before it does.
            time = Math.max(time, exit(row));
            events.add(target(row), time, columns.exit().column, row).covariateRow =
                    rows.get(Math.min(index + 1, rows.size() - 1));
        }
        if (!walk.isAbsorbed()) {
            walk.follow(events);
        }
        return true;
    }

    /** The last row's exit is on the path already. */
    @Override
    double censoringTime() {
        return Double.NaN;
    }

    @Override
    boolean expectsLastStay() {
        return false;
    }

    @Override
    void addEnds(int row, Moves recorded) {
        int state = columns.to().state(row);
        if (rules.isFinal(state) && state != from(row)) {
            recorded.add(state, clock.order(columns.exit(), row, true), columns.exit().column, row);
        }
    }

    /** A stay in a state that can be left begins a new history. */
    @Override
    boolean belongsToAnother(Move end, Move held) {
        return source.differInCohort(end.row, held.row)
                || (!isAssumedFinal(held.state) && from(end.row) >= 0 && !rules.isFinal(from(end.row)));
    }

    private void dropUnusableRows() {
        int kept = 0;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            if (kept > 0 && compare(rows.get(kept - 1), row) == 0 && !isRetraced(row)) {
                dropRow(ProblemKind.DUPLICATE, columns.entry(), row, stay(row) + " is on two identical rows");
            } else if (isUsableRow(row, kept == 0)) {
                rows.set(kept++, row);
            }
        }
        rows.truncate(kept);
    }

    /** A move of no length can recur at one time if the patient came back in between. */
    private boolean isRetraced(int row) {
        if (entry(row) != exit(row) || rows.size() > MOST_CHAINED) {
            return false;
        }
        return IntStream.range(0, rows.size())
                .map(rows::get)
                .anyMatch(
                        other -> entry(other) == entry(row) && exit(other) == entry(row) && target(other) == from(row));
    }

    private boolean isUsableRow(int row, boolean first) {
        if (from(row) < 0) {
            reportMissing(columns.from().column, row, Problems.ROW_LEFT_OUT);
            return false;
        }
        double entry = entry(row);
        double exit = exit(row);
        if (Double.isNaN(exit) && target(row) == Move.CONTINUES) {
            problems.notes.add(Notes.Topic.OPEN_END, rules.name(from(row)));
        }
        if (!isUsable(columns.entry(), row, entry, Problems.ROW_LEFT_OUT)
                || !isUsable(columns.exit(), row, exit, Problems.ROW_LEFT_OUT)) {
            return false;
        }
        boolean censored = target(row) == Move.CONTINUES;
        if (exit < entry) {
            String cause = cell(columns.exit(), row) + " is before " + cell(columns.entry(), row);
            dropRow(ProblemKind.NEGATIVE_TIME, columns.exit(), row, cause);
        } else if (censored && exit == entry) {
            dropRow(ProblemKind.EMPTY_STAY, columns.exit(), row, stay(row) + " is censored at once");
        } else if (censored && !first && rules.isFinal(from(row))) {
            String cause = stay(row) + " is in a state that no transition leaves";
            dropRow(ProblemKind.AFTER_END, columns.entry(), row, cause);
        } else {
            return true;
        }
        return false;
    }

    /** Stays of no length at one time have no order but that each begins where another ends. */
    private void chainEmptyStays() {
        for (int start = 0; start < rows.size(); start++) {
            double time = entry(rows.get(start));
            int end = start;
            while (end < rows.size() && entry(rows.get(end)) == time && exit(rows.get(end)) == time) {
                end++;
            }
            if (end - start > 1 && end - start <= MOST_CHAINED) {
                List<Integer> open = new ArrayList<>();
                IntStream.range(start, end).map(rows::get).forEach(open::add);
                Deque<Integer> chain = new ArrayDeque<>();
                chainFrom(start > 0 ? stateAfter(rows.get(start - 1)) : firstState(open, end), open, chain);
                chain.addAll(open);
                for (int index = start; index < end; index++) {
                    rows.set(index, chain.remove());
                }
            }
            start = Math.max(start, end - 1);
        }
    }

    /** Hierholzer's way to use every arrow once. */
    private void chainFrom(int state, List<Integer> open, Deque<Integer> chain) {
        for (int index = 0; index < open.size(); index++) {
            if (from(open.get(index)) == state) {
                int row = open.remove(index);
                chainFrom(target(row), open, chain);
                chain.addFirst(row);
                chainFrom(state, open, chain);
                return;
            }
        }
    }

    /** The state that is left more often than entered; in a round trip, the one that the next stay is in. */
    private int firstState(List<Integer> open, int next) {
        int[] surplus = new int[rules.scheme.states().size()];
        for (int row : open) {
            surplus[from(row)]++;
            surplus[target(row)]--;
        }
        return IntStream.range(0, surplus.length)
                .filter(state -> surplus[state] > 0)
                .findFirst()
                .orElse(from(next < rows.size() ? rows.get(next) : open.get(0)));
    }

    /** Keeps the stays up to the first gap. An overlap casts doubt on both sides, and leaves the patient out. */
    private boolean cutAtFirstBreak() {
        for (int index = 1; index < rows.size(); index++) {
            int previous = rows.get(index - 1);
            int row = rows.get(index);
            double begins = entry(row);
            double ended = exit(previous);
            boolean meets = begins == ended || clock.meets(begins, ended);
            if (begins < ended && !meets) {
                String cause =
                        stay(row) + " begins before " + stay(previous) + " ends at " + cell(columns.exit(), previous);
                leaveOut(ProblemKind.OVERLAP, columns.entry().column, row, cause);
                return false;
            }
            if (!meets || from(row) != stateAfter(previous)) {
                dropRowsFrom(index);
            } else if (!TimeScale.isSame(begins, ended)) {
                String cause =
                        stay(row) + " narrowly misses the end of the one before at " + cell(columns.exit(), previous);
                problems.add(ProblemKind.JOINED, columns.entry().column, row, cause, "Begins when that one ends");
            }
        }
        return true;
    }

    private void dropRowsFrom(int first) {
        int last = rows.get(first - 1);
        boolean absorbed = rules.isFinal(stateAfter(last));
        String end = rules.name(stateAfter(last)) + " at " + cell(columns.exit(), last);
        for (int index = first; index < rows.size(); index++) {
            int row = rows.get(index);
            String cause = stay(row) + (absorbed ? " comes after " : " comes after a gap: the history breaks off in ");
            dropRow(absorbed ? ProblemKind.AFTER_END : ProblemKind.GAP, columns.entry(), row, cause + end);
        }
        rows.truncate(first);
    }

    private void dropRow(ProblemKind kind, TimeColumn column, int row, String cause) {
        boolean moves = kind != ProblemKind.DUPLICATE && target(row) != Move.CONTINUES;
        String move = moves ? rules.name(from(row)) + " -> " + rules.name(target(row)) : null;
        problems.add(kind, column.column, row, cause, Problems.ROW_LEFT_OUT, move);
    }

    @Override
    int compare(int a, int b) {
        int order = Double.compare(clock.read(columns.entry(), a), clock.read(columns.entry(), b));
        if (order == 0) {
            order = Double.compare(clock.read(columns.exit(), a), clock.read(columns.exit(), b));
        }
        if (order == 0) {
            order = Integer.compare(from(a), from(b));
        }
        if (order == 0) {
            order = Integer.compare(targetOrder(a), targetOrder(b));
        }
        return order != 0 ? order : source.compareCovariates(a, b);
    }

    /** Of two rows that leave one state at once, a death is chained first. */
    private int targetOrder(int row) {
        int target = target(row);
        return target == Move.CONTINUES ? -1 : rules.priority(target) * Limits.STATES + target;
    }

    private String stay(int row) {
        int target = target(row);
        return "the stay in " + rules.name(from(row))
                + (target == Move.CONTINUES ? "" : " before " + rules.name(target)) + " from "
                + cell(columns.entry(), row);
    }

    private static String cell(TimeColumn column, int row) {
        return Texts.cell(column.column, row);
    }

    /** A row that ends in its own state is an event if the scheme has that transition, and otherwise censored. */
    private int target(int row) {
        int state = from(row);
        return state >= 0 && columns.to().state(row) == state && rules.scheme.transition(state, state) >= 0
                ? state
                : columns.target(row);
    }

    private int from(int row) {
        return columns.from().state(row);
    }

    private int stateAfter(int row) {
        return target(row) == Move.CONTINUES ? from(row) : target(row);
    }

    private double entry(int row) {
        return clock.time(columns.entry(), row, zero);
    }

    /** An exit just before the entry is at the entry: within the tolerance, or a final event that has only a date. */
    private double exit(int row) {
        double exit = clock.time(columns.exit(), row, zero);
        double entry = entry(row);
        if (Double.isNaN(exit) && columns.target(row) == Move.CONTINUES && !Double.isNaN(exportTime())) {
            // The stay is open, and is cut back to the export.
            return Math.max(entry, exportTime()) + clock.day();
        }
        if (!(exit < entry)) {
            return exit;
        }
        boolean isFinal = rules.isFinal(target(row));
        return clock.meets(exit, entry) || clock.order(columns.exit(), row, isFinal) >= clock.read(columns.entry(), row)
                ? entry
                : exit;
    }
}
