package org.sojourn.engine.history.internal.read;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableSpec;

/** The columns of a table with one row per stay. The id, the state and the entry may be {@link Layout#NONE}. */
public record StaysRecording(String id, String from, String to, String entry, String exit) implements Recording {
    @Override
    public List<String> columns() {
        return Recording.present(id, from, to, entry, exit);
    }

    @Override
    public List<String> timeColumns() {
        return Recording.present(entry, exit);
    }

    @Override
    public @Nullable String originOfDates(Options options) {
        return entry.equals(Layout.NONE)
                ? options.find(ExpanderOptions.ORIGIN).orElseThrow(Recording::noOrigin)
                : Recording.super.originOfDates(options);
    }

    @Override
    public void check(TableSpec spec, Options options, @Nullable StateRules rules) {
        Recording.super.check(spec, options, rules);
        if (!from.equals(Layout.NONE) && !entry.equals(Layout.NONE)) {
            Recording.requireId(id);
        }
    }

    @Override
    public Readers open(PatientTable source) {
        boolean chained = from.equals(Layout.NONE);
        StateCodes codes = chained ? source.codes.ofOutcomes() : source.codes;
        StateColumn targets = source.states(to);
        List<StateColumn> ends = List.of(source.states(from, targets), targets);
        Function<List<String>, StaysReader.Columns> match = states -> {
            StaysReader.Columns matched = new StaysReader.Columns(
                    source.matched(ends.get(0), states, codes),
                    source.matched(ends.get(1), states, codes),
                    entry.equals(Layout.NONE) ? source.clock.zero(source.table.rowCount()) : source.clock.column(entry),
                    source.clock.column(exit));
            return chained && !entry.equals(Layout.NONE) ? chained(matched, source) : matched;
        };
        StateRules rules =
                source.rules(ends, codes, states -> new SchemeInference(states, source).ofStays(match.apply(states)));
        StaysReader.Columns matched = match.apply(rules.scheme.states());
        if (chained) {
            DoubtfulOutcomes.refuse(matched.to(), rules.scheme, source);
        }
        warnOfRecurrences(matched, rules, source, chained);
        return new Readers(rules, problems -> new StaysReader(matched, source, rules, problems));
    }

    /** Where censoring is written in another way too, a row that ends in its own state may be meant as an event. */
    private static void warnOfRecurrences(
            StaysReader.Columns columns, StateRules rules, PatientTable source, boolean chained) {
        int[] repeats = new int[rules.scheme.states().size()];
        boolean censoredOtherwise = false;
        for (int row = 0; row < source.table.rowCount(); row++) {
            int state = columns.to().state(row);
            censoredOtherwise |= state < 0;
            if (state >= 0
                    && state == columns.from().state(row)
                    && rules.scheme.transition(state, state) < 0
                    && !rules.scheme.isAbsorbing(state)) {
                repeats[state]++;
            }
        }
        for (int state = 0; censoredOtherwise && state < repeats.length; state++) {
            if (repeats[state] > 0) {
                // An outcome that comes twice in a column of events is very likely a second event.
                (chained ? source.assumptions : source.remarks)
                        .add(Names.count(repeats[state], "row") + " from " + rules.name(state) + " to itself "
                                + (repeats[state] == 1 ? "is" : "are")
                                + " read as censored. If that is an event that can recur, list "
                                + new Transition(rules.name(state), rules.name(state)) + " under "
                                + ExpanderOptions.TRANSITIONS
                                + ".");
            }
        }
    }

    /** Each row is in the state that the rows before it led to. Rows with the same two times are in the same state. */
    private static StaysReader.Columns chained(StaysReader.Columns columns, PatientTable source) {
        TimeScale clock = source.clock;
        IntBinaryOperator byTimes = (a, b) -> {
            int order = Double.compare(clock.read(columns.entry(), a), clock.read(columns.entry(), b));
            return order != 0 ? order : Double.compare(clock.read(columns.exit(), a), clock.read(columns.exit(), b));
        };
        IntBinaryOperator order = (a, b) -> {
            int first = byTimes.applyAsInt(a, b);
            return first != 0 ? first : columns.to().state(a) - columns.to().state(b);
        };
        int start = columns.from().state(0);
        byte[] states = new byte[source.table.rowCount()];
        Arrays.fill(states, (byte) start);
        PatientRows rows = new PatientRows();
        for (int patient = 0; patient < source.patients.count(); patient++) {
            source.execution.checkCancelled();
            rows.load(source.patients, patient, order);
            for (int index = 1; index < rows.size(); index++) {
                int previous = rows.get(index - 1);
                int reached = byTimes.applyAsInt(previous, rows.get(index)) == 0
                        ? -1
                        : columns.to().state(previous);
                states[rows.get(index)] = reached < 0 ? states[previous] : (byte) reached;
            }
        }
        return new StaysReader.Columns(
                columns.from().with(row -> states[row]), columns.to(), columns.entry(), columns.exit());
    }
}
