package org.sojourn.engine.history.internal.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    private static final Set<String> CENSORING = Set.of("censored", "(censored)", "censoring", "censor", "cens");

    public final Column column;

    private final Factor values;
    private final int[] stateOfValue;

    private StateColumn(Column column, Factor values, int[] stateOfValue) {
        this.column = column;
        this.values = values;
        this.stateOfValue = stateOfValue;
    }

    /** A column whose values are not yet matched {@link #to} states. */
    public static StateColumn of(Column column) {
        try {
            return new StateColumn(column, Factor.of(column), new int[0]);
        } catch (SojournException e) {
            throw new SojournException(
                    "Column \"" + column.name() + "\" should hold states, but has more than " + Limits.LEVELS
                            + " different values. Choose another column, or group its values.",
                    e);
        }
    }

    /** The states that the columns name. Of spellings that differ in case or outer spaces, the commonest stands. */
    public static List<String> names(List<StateColumn> columns, @Nullable String censoringLabel) {
        Map<String, Long> uses = new TreeMap<>(NaturalOrder.TEXT);
        for (StateColumn states : columns) {
            long[] counts = new long[states.values.levels().size() + 1];
            for (int row = 0; row < states.column.size(); row++) {
                counts[states.values.code(row) + 1]++;
            }
            for (int value = 1; value < counts.length; value++) {
                uses.merge(states.values.levels().get(value - 1).strip(), counts[value], Long::sum);
            }
        }
        Map<String, String> spellings = new LinkedHashMap<>();
        uses.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .filter(name -> !isMissing(name) && !isCensoring(name, censoringLabel))
                .forEach(name -> spellings.putIfAbsent(Texts.normal(name), name));
        Limits.require(spellings.size(), Limits.STATES, "states");
        return spellings.values().stream().sorted(NaturalOrder.TEXT).toList();
    }

    /** Matches the values to states. For one that is none, the error ends with {@code wayOut}. */
    public StateColumn to(
            List<String> states, @Nullable String censoringLabel, IntFunction<String> patient, String wayOut) {
        int[] matched = new int[values.levels().size()];
        for (int value = 0; value < matched.length; value++) {
            String name = values.levels().get(value);
            matched[value] = Names.find(name, states);
            if (matched[value] >= 0) {
                continue;
            }
            if (isCensoring(name, censoringLabel)) {
                matched[value] = CENSORED;
            } else if (!isMissing(name)) {
                throw new SojournException("Patient " + patient.apply(firstRow(value)) + ": unknown state \"" + name
                        + "\" in column \"" + column.name() + "\". " + Names.hint(name, states, "The states are") + " "
                        + wayOut);
            }
        }
        return new StateColumn(column, values, matched);
    }

    /** A state's number, {@link #MISSING} or {@link #CENSORED}. */
    public int state(int row) {
        int value = values.code(row);
        return value < 0 ? MISSING : stateOfValue[value];
    }

    private int firstRow(int value) {
        return IntStream.range(0, column.size())
                .filter(row -> values.code(row) == value)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isCensoring(String name, @Nullable String label) {
        return CENSORING.contains(Texts.normal(name))
                || (label != null && Texts.normal(label).equals(Texts.normal(name)));
    }

    /** A state may well be called None. */
    private static boolean isMissing(String name) {
        return MissingWords.USUAL.amongNumbers(name) && !Texts.normal(name).equals("none");
    }
}
