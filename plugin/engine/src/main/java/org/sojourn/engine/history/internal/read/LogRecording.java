package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** The columns of a table with a row each time a patient is seen. The state may be {@link Layout#NONE}. */
public record LogRecording(
        String id,
        String state,
        String time,
        @Nullable String end,
        @Nullable String outcome) implements Recording {
    @Override
    public List<String> columns() {
        return Recording.present(id, state, time, end, outcome);
    }

    @Override
    public List<String> timeColumns() {
        return Recording.present(time, end);
    }

    @Override
    public void check(TableSpec spec, Options options, @Nullable StateRules rules) {
        Recording.super.check(spec, options, rules);
        Recording.requireId(id);
        if (outcome != null && end == null) {
            throw new SojournException("The " + LayoutOptions.OUTCOME
                    + " needs the time of the outcome. Choose that as the " + LayoutOptions.END_OF_FOLLOW_UP + ".");
        }
    }

    @Override
    public Readers open(PatientTable source) {
        StateColumn outcomes = outcome == null ? null : source.states(outcome);
        List<StateColumn> values = Stream.concat(Stream.of(source.states(state, outcomes)), Stream.ofNullable(outcomes))
                .toList();
        StateCodes codes = state.equals(Layout.NONE) ? source.codes.ofOutcomes() : source.codes;
        Function<List<String>, LogReader.Columns> match = states -> {
            StateColumn seen = source.matched(values.get(0), states, codes);
            int rows = source.table.rowCount();
            int blanks = 0;
            for (int row = 0; row < rows; row++) {
                blanks += seen.state(row) == StateColumn.MISSING ? 1 : 0;
            }
            return new LogReader.Columns(
                    seen,
                    source.clock.column(time),
                    end == null ? null : source.clock.column(end),
                    outcome == null ? null : source.matched(values.get(1), states, codes),
                    !Texts.areFew(blanks, rows));
        };
        StateRules rules =
                source.rules(values, codes, states -> new SchemeInference(states, source).ofLog(match.apply(states)));
        LogReader.Columns matched = match.apply(rules.scheme.states());
        if (matched.outcome() != null) {
            DoubtfulOutcomes.refuse(matched.outcome(), rules.scheme, source);
        }
        return new Readers(rules, problems -> new LogReader(matched, source, rules, problems));
    }
}
