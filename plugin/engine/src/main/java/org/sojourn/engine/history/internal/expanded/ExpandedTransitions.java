package org.sojourn.engine.history.internal.expanded;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.SchemeTable;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** The transition of each row of an expanded table, in the scheme that the table describes or else shows. */
final class ExpandedTransitions {
    private static final String WAY_OUT = "Rename states before the Multistate Expander, not after it.";
    private static final int ROWS_BETWEEN_CHECKS = 1 << 16;

    final Scheme scheme;

    private final short[] transitionOfRow;
    private final boolean[] present;
    private final int[] exitCounts;

    ExpandedTransitions(Table table, Column ids, Execution execution) {
        StateColumn origins = StateColumn.of(ExpandedColumns.fixed(table, ExpandedColumns.FROM));
        execution.checkCancelled();
        StateColumn targets = StateColumn.of(ExpandedColumns.fixed(table, ExpandedColumns.TO));
        scheme = ExpandedTable.scheme(table.spec()).orElseGet(() -> infer(table, origins, targets, ids, execution));
        StateColumn from = origins.to(scheme.states(), StateCodes.NONE, ids::text, WAY_OUT);
        StateColumn to = targets.to(scheme.states(), StateCodes.NONE, ids::text, WAY_OUT);
        transitionOfRow = new short[table.rowCount()];
        present = new boolean[scheme.transitions().size()];
        for (int row = 0; row < transitionOfRow.length; row++) {
            if (row % ROWS_BETWEEN_CHECKS == 0) {
                execution.checkCancelled();
            }
            requireMove(from, to, ids, row, true);
            int transition = scheme.transition(from.state(row), to.state(row));
            if (transition < 0) {
                throw new SojournException(
                        "Patient " + ids.text(row) + ": the expanded table's scheme has no transition "
                                + from.column.text(row) + " -> " + to.column.text(row)
                                + ". Expand all patients with the same scheme.");
            }
            transitionOfRow[row] = (short) transition;
            present[transition] = true;
        }
        exitCounts = new int[scheme.states().size()];
        for (int transition = 0; transition < present.length; transition++) {
            exitCounts[scheme.from(transition)] += present[transition] ? 1 : 0;
        }
    }

    int of(int row) {
        return transitionOfRow[row];
    }

    /** The transitions out of the state that have rows: each stay there has a row for all of them. */
    int exitCount(int state) {
        return exitCounts[state];
    }

    List<String> warnings() {
        List<String> filtered = IntStream.range(0, present.length)
                .filter(transition -> !present[transition] && exitCounts[scheme.from(transition)] > 0)
                .mapToObj(transition -> scheme.transitions().get(transition).toString())
                .toList();
        return filtered.isEmpty()
                ? List.of()
                : List.of("The expanded table has no rows for " + Names.list(filtered) + ". Such moves count as"
                        + " censoring: the other transitions' hazards are unchanged, but probabilities are those of a"
                        + " world without these moves.");
    }

    /** Transitions come in the order of their numbers, and states that can be left in the order of those. */
    private static Scheme infer(
            Table table, StateColumn origins, StateColumn targets, Column ids, Execution execution) {
        execution.checkCancelled();
        List<String> names = StateColumn.names(List.of(origins, targets), StateCodes.NONE);
        StateColumn from = origins.to(names, StateCodes.NONE, ids::text, WAY_OUT);
        StateColumn to = targets.to(names, StateCodes.NONE, ids::text, WAY_OUT);
        Column numbers = ExpandedColumns.find(table.spec(), ExpandedColumns.TRANSITION)
                .filter(column -> column.type().isNumeric())
                .map(column -> table.column(column.name()))
                .orElse(null);
        int count = names.size();
        double[] numberOfPair = new double[count * count];
        Arrays.fill(numberOfPair, Double.POSITIVE_INFINITY);
        for (int row = 0; row < table.rowCount(); row++) {
            if (row % ROWS_BETWEEN_CHECKS == 0) {
                execution.checkCancelled();
            }
            // Without numbered transitions, a row that ends in its own state is more likely a censored stay.
            requireMove(from, to, ids, row, numbers != null);
            int pair = from.state(row) * count + to.state(row);
            double number = numbers == null || !Double.isFinite(numbers.number(row)) ? 0 : numbers.number(row);
            numberOfPair[pair] = Math.min(numberOfPair[pair], number);
        }
        List<Transition> transitions = IntStream.of(Sorting.order(numberOfPair))
                .filter(pair -> Double.isFinite(numberOfPair[pair]))
                .mapToObj(pair -> new Transition(names.get(pair / count), names.get(pair % count)))
                .toList();
        return names.stream().allMatch(Texts::isNumber)
                ? Scheme.of(names, transitions)
                : SchemeTable.scheme(transitions);
    }

    private static void requireMove(StateColumn from, StateColumn to, Column ids, int row, boolean mayRecur) {
        if (from.state(row) < 0 || to.state(row) < 0 || (from.state(row) == to.state(row) && !mayRecur)) {
            throw new SojournException("Patient " + ids.text(row) + ": a row with " + Texts.cell(from.column, row)
                    + " and " + Texts.cell(to.column, row) + " is no transition. If the table has one row per stay,"
                    + " pass it through the Multistate Expander first.");
        }
    }
}
