package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.repair.StateRules;

/** The columns of a table with a row each time a patient is seen. */
public record LogRecording(
        String id, String state, String time, @Nullable String end) implements Recording {
    @Override
    public List<String> columns() {
        return end == null ? List.of(id, state, time) : List.of(id, state, time, end);
    }

    @Override
    public List<String> timeColumns() {
        return end == null ? List.of(time) : List.of(time, end);
    }

    @Override
    public Readers open(PatientTable source) {
        StateColumn values = source.states(state);
        Function<List<String>, LogReader.Columns> match = states -> new LogReader.Columns(
                source.matched(values, states),
                source.clock.column(time),
                end == null ? null : source.clock.column(end));
        StateRules rules =
                source.rules(List.of(values), states -> new SchemeInference(states, source).ofLog(match.apply(states)));
        LogReader.Columns matched = match.apply(rules.scheme.states());
        return new Readers(rules, problems -> new LogReader(matched, source, rules, problems));
    }
}
