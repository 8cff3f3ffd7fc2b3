package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.function.Function;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.repair.StateRules;

/** The columns of a table with one row per stay. */
public record StaysRecording(String id, String from, String to, String entry, String exit) implements Recording {
    @Override
    public List<String> columns() {
        return List.of(id, from, to, entry, exit);
    }

    @Override
    public List<String> timeColumns() {
        return List.of(entry, exit);
    }

    @Override
    public Readers open(PatientTable source) {
        List<StateColumn> ends = List.of(source.states(from), source.states(to));
        Function<List<String>, StaysReader.Columns> match = states -> new StaysReader.Columns(
                source.matched(ends.get(0), states), source.matched(ends.get(1), states),
                source.clock.column(entry), source.clock.column(exit));
        StateRules rules =
                source.rules(ends, states -> new SchemeInference(states, source).ofStays(match.apply(states)));
        StaysReader.Columns matched = match.apply(rules.scheme.states());
        return new Readers(rules, problems -> new StaysReader(matched, source, rules, problems));
    }
}
