package org.sojourn.engine.history.internal.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntBinaryOperator;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.Moves;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.table.Column;

/**
 * Where one admission's bed stays put the patient: at any time, in the running stay that began last. So a bed that is held during
 * a visit to another unit is returned to, and a row that nobody closed ends where the next begins. Times are on the table's scale.
 */
final class BedPath {
    /** After a longer gap, rows are taken to belong to another admission. */
    private static final double LONGEST_GAP = 86_400_000;

    /**
     * A beds layout matched to a table.
     *
     * @param closesStays whether the export gives those who are still in its own time as their time out
     */
    record Columns(
            StateColumn unit,
            TimeColumn in,
            TimeColumn out,
            StateColumn outcome,
            boolean hasOutcomes,
            boolean closesStays) {}

    /** The state entered at each step. Those that follow each other may be the same. */
    final Moves steps = new Moves();

    /** The row that the patient was last in. */
    int last;

    /** The order that the rows must be in. */
    final IntBinaryOperator order = this::compare;

    private final Columns columns;
    private final PatientTable source;
    private final TimeScale clock;
    private final PatientRows rows;
    private final Problems problems;

    private final Deque<Integer> running = new ArrayDeque<>();

    BedPath(Columns columns, PatientTable source, PatientRows rows, Problems problems) {
        this.rows = rows;
        this.columns = columns;
        this.source = source;
        this.problems = problems;
        clock = source.clock;
    }

    /** False if no row is of use. Afterwards the rows are those in use. */
    boolean trace() {
        steps.truncate(0);
        running.clear();
        int kept = 0;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            if (isUsable(row, kept == 0 ? -1 : rows.get(kept - 1)) && (kept == 0 || follows(row))) {
                int state = columns.unit.state(row);
                // A move that the row before records as its outcome is that event, and not a second one.
                boolean announced = kept > 0 && outcome(running.element()) == state;
                Column column = (announced ? columns.out : columns.in).column;
                steps.add(state, in(row), column, announced ? running.element() : row).covariateRow = row;
                rows.set(kept++, row);
                running.push(row);
            }
        }
        rows.truncate(kept);
        if (kept > 0) {
            returnToHeldBeds(Double.POSITIVE_INFINITY);
            last = running.element();
        }
        return kept > 0;
    }

    /** Infinite while the patient is in. */
    double out(int row) {
        double out = clock.read(columns.out, row);
        boolean open = Double.isNaN(out)
                || (columns.closesStays
                        && (!columns.hasOutcomes || columns.outcome.state(row) < 0)
                        && clock.isStamp(source.exported, columns.out, row));
        return open ? Double.POSITIVE_INFINITY : Math.max(out, in(row));
    }

    /** The state that the row's end leads to if no row follows, or a negative number. */
    int outcome(int row) {
        return Double.isFinite(out(row)) && columns.outcome.state(row) != columns.unit.state(row)
                ? columns.outcome.state(row)
                : StateColumn.MISSING;
    }

    /** Whether two rows share more time than the tolerance. */
    boolean overlap(int a, int b) {
        double begins = Math.max(in(a), in(b));
        double ends = Math.min(out(a), out(b));
        return begins < ends && !meet(begins, ends);
    }

    private double in(int row) {
        return clock.read(columns.in, row);
    }

    private boolean isUsable(int row, int previous) {
        double out = clock.read(columns.out, row);
        if (columns.unit.state(row) < 0 || Double.isNaN(in(row))) {
            Column column = columns.unit.state(row) < 0 ? columns.unit.column : columns.in.column;
            return drop(ProblemKind.MISSING_VALUE, column, row, column.name() + " is missing");
        }
        if (Double.isInfinite(in(row)) || Double.isInfinite(out)) {
            Column column = Double.isInfinite(out) ? columns.out.column : columns.in.column;
            return drop(ProblemKind.UNREADABLE_VALUE, column, row, Texts.cell(column, row) + " is not a time");
        }
        if (Double.isFinite(out(row)) && clock.order(columns.out, row, true) < in(row) && !meet(out, in(row))) {
            String cause = Texts.cell(columns.out.column, row) + " is before " + Texts.cell(columns.in.column, row);
            return drop(ProblemKind.NEGATIVE_TIME, columns.out.column, row, cause);
        }
        if (previous >= 0
                && in(previous) == in(row)
                && out(previous) == out(row)
                && columns.unit.state(previous) == columns.unit.state(row)) {
            return drop(ProblemKind.DUPLICATE, columns.in.column, row, stay(row) + " is on two rows");
        }
        return true;
    }

    /** Whether the row goes on with the admission. Reports how it misses the row before. */
    private boolean follows(int row) {
        returnToHeldBeds(in(row));
        int before = running.element();
        double gap = in(row) - out(before);
        if (gap == 0) {
            return true;
        }
        String ended = stay(before)
                + (Double.isFinite(gap)
                        ? ", which ends at " + Texts.cell(columns.out.column, before)
                        : ", which has no end");
        if (Double.isFinite(gap) && meet(in(row), out(before))) {
            String cause = stay(row) + " narrowly misses " + ended;
            problems.add(ProblemKind.JOINED, columns.in.column, row, cause, "That one ends when this begins");
        } else if (gap < 0) {
            String cause = stay(row) + " begins during " + ended;
            problems.add(
                    ProblemKind.TWO_BEDS, columns.in.column, row, cause, "Counted in the bed that was entered last");
        } else if (columns.hasOutcomes
                && outcome(before) >= 0
                && (gap > LONGEST_GAP || outcome(before) != outcome(row))) {
            String cause = stay(row) + " comes after " + Texts.cell(columns.outcome.column, before) + " at "
                    + Texts.cell(columns.out.column, before);
            return drop(ProblemKind.AFTER_END, columns.in.column, row, cause);
        } else if (gap > LONGEST_GAP) {
            return drop(ProblemKind.GAP, columns.in.column, row, stay(row) + " begins more than a day after " + ended);
        } else {
            String cause = stay(row) + " begins after " + ended;
            problems.add(ProblemKind.GAP, columns.in.column, row, cause, "Counted in that bed until this one");
        }
        return true;
    }

    /** Leaves each stay that ends before the time for an earlier one that is still running. */
    private void returnToHeldBeds(double time) {
        while (running.size() > 1 && out(running.element()) < time && !meet(out(running.element()), time)) {
            int ended = running.pop();
            boolean ends = columns.hasOutcomes && outcome(ended) >= 0;
            running.removeIf(held ->
                    out(held) <= out(ended) || meet(out(held), out(ended)) || (ends && Double.isInfinite(out(held))));
            if (running.isEmpty()) {
                running.push(ended);
            } else {
                steps.add(columns.unit.state(running.element()), out(ended), columns.out.column, ended).covariateRow =
                        running.element();
            }
        }
    }

    private boolean meet(double a, double b) {
        return Double.isFinite(a - b) && clock.meets(0, clock.span(a - b));
    }

    private boolean drop(ProblemKind kind, Column column, int row, String cause) {
        problems.add(kind, column, row, cause, Problems.ROW_LEFT_OUT);
        return false;
    }

    private String stay(int row) {
        return "the stay in " + columns.unit.column.text(row) + " from " + Texts.cell(columns.in.column, row);
    }

    /** Of two rows that begin together, one of no length comes first, and otherwise the held bed does. */
    private int compare(int a, int b) {
        int order = Double.compare(in(a), in(b));
        if (order == 0) {
            order = Boolean.compare(out(a) > in(a), out(b) > in(b));
        }
        if (order == 0) {
            order = Double.compare(out(b), out(a));
        }
        if (order == 0 && columns.unit.state(a) != columns.unit.state(b)) {
            order = outcome(a) != outcome(b)
                    ? Integer.compare(outcome(a), outcome(b))
                    : Integer.compare(columns.unit.state(a), columns.unit.state(b));
        }
        if (order == 0) {
            order = Integer.compare(outcome(b), outcome(a));
        }
        return order != 0 ? order : source.compareCovariates(a, b);
    }
}
