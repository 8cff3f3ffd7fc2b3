package org.sojourn.engine.history.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.NaturalOrder;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** A column of any type read as states. */
public final class StateColumn {
    public static final int MISSING = -1;
    /** A label that marks the end of follow-up. */
    public static final int CENSORED = -2;

    public final Column column;

    private final Factor values;
    private final byte[] stateOfRow;

    private StateColumn(Column column, Factor values, byte[] stateOfRow) {
        this.column = column;
        this.values = values;
        this.stateOfRow = stateOfRow;
    }

    /** A column whose values are not yet matched {@link #to} states. */
    public static StateColumn of(Column column) {
        try {
            return new StateColumn(column, Factor.of(column), new byte[0]);
        } catch (SojournException e) {
            throw new SojournException(
                    "Column \"" + column.name() + "\" should hold states, but has more than " + Limits.LEVELS
                            + " different values. Choose another column, or group its values.",
                    e);
        }
    }

    /** Stands in for a column that the table lacks: every row is in this state, whatever the codes say. */
    public static StateColumn ofOne(String state, int rows) {
        return of(Column.ofCodes(Layout.NONE, new int[rows], List.of(state)));
    }

    public Factor values() {
        return values;
    }

    private boolean isStandIn() {
        return column.name().equals(Layout.NONE);
    }

    /** The states that the columns name. Of several spellings the commonest stands. If some states are listed, only those count. */
    public static List<String> names(List<StateColumn> columns, StateCodes codes) {
        Map<String, Long> uses = new TreeMap<>(NaturalOrder.TEXT);
        Map<String, String> spellings = new LinkedHashMap<>();
        for (StateColumn states : columns) {
            if (states.isStandIn()) {
                spellings.put(Texts.key(states.column.text(0)), states.column.text(0));
            }
            long[] counts = new long[states.values.levels().size() + 1];
            for (int row = 0; row < states.column.size(); row++) {
                counts[states.values.code(row) + 1]++;
            }
            for (int value = 1; value < counts.length; value++) {
                uses.merge(states.values.levels().get(value - 1).strip(), counts[value], Long::sum);
            }
        }
        uses.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .flatMap(name -> codes
                        .stateOf(name)
                        .or(() -> Optional.of(name)
                                .filter(own -> codes.values().isEmpty() && !isMissing(own) && !codes.isCensoring(own)))
                        .stream())
                .forEach(name -> spellings.putIfAbsent(Texts.key(name), name));
        Limits.require(spellings.size(), Limits.STATES, "states");
        return spellings.values().stream().sorted(NaturalOrder.TEXT).toList();
    }

    /** Matches the values to states. For one that is none, the error ends with {@code wayOut}. */
    public StateColumn to(List<String> states, StateCodes codes, IntFunction<String> patient, String wayOut) {
        List<String> keys = states.stream().map(Texts::key).toList();
        int[] matched = new int[values.levels().size()];
        List<String> unknown = new ArrayList<>();
        for (int value = 0; value < matched.length; value++) {
            String name = values.levels().get(value);
            String meant = isStandIn() ? name : codes.stateOf(name).orElse(name);
            int exact = Names.find(meant, states);
            matched[value] = exact >= 0 ? exact : keys.indexOf(Texts.key(meant));
            if (matched[value] >= 0) {
                continue;
            }
            if (codes.isCensoring(name)) {
                matched[value] = CENSORED;
            } else if (!isMissing(name)) {
                unknown.add(name);
            }
        }
        if (!unknown.isEmpty()) {
            String name = unknown.get(0);
            throw new SojournException(
                    "Patient " + patient.apply(firstRow(values.levels().indexOf(name))) + ": unknown state \"" + name
                            + "\" in column \"" + column.name() + "\". "
                            + (unknown.size() > 1
                                    ? "Also unknown: " + Names.list(unknown.subList(1, unknown.size())) + ". "
                                    : "")
                            + Names.hint(name, states, "The states are") + " " + wayOut);
        }
        byte[] all = new byte[column.size()];
        for (int row = 0; row < all.length; row++) {
            int value = values.code(row);
            all[row] = (byte) (value < 0 ? MISSING : matched[value]);
        }
        return new StateColumn(column, values, all);
    }

    /** The column with states that follow from other cells than its own. */
    public StateColumn with(IntUnaryOperator states) {
        byte[] all = new byte[column.size()];
        for (int row = 0; row < all.length; row++) {
            all[row] = (byte) states.applyAsInt(row);
        }
        return new StateColumn(column, values, all);
    }

    /** A state's number, {@link #MISSING} or {@link #CENSORED}. */
    public int state(int row) {
        return stateOfRow[row];
    }

    private int firstRow(int value) {
        return IntStream.range(0, column.size())
                .filter(row -> values.code(row) == value)
                .findFirst()
                .orElseThrow();
    }

    /** A state may well be called None. */
    private static boolean isMissing(String name) {
        return MissingWords.USUAL.amongNumbers(name) && !Texts.normal(name).equals("none");
    }
}
