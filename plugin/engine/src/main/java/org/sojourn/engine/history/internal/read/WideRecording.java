package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** The columns of a table with one row per patient. */
public record WideRecording(
        String id,
        List<Entry> entries,
        List<Sequel> sequels,
        @Nullable String start,
        @Nullable String end) implements Recording {
    /** A state's time column, and the column that says whether the state was reached then. */
    public record Entry(String state, String time, @Nullable String status) {}

    /** A state that begins at the latest of some times. */
    public record Sequel(String state, List<String> ends) {}

    private static final String WHERE = "among the time columns";

    @Override
    public List<String> columns() {
        List<String> columns = new ArrayList<>(Recording.present(id, start));
        columns.addAll(timeColumns());
        entries.stream().map(Entry::status).filter(Objects::nonNull).forEach(columns::add);
        return columns.stream().distinct().toList();
    }

    @Override
    public List<String> timeColumns() {
        Set<String> columns = new LinkedHashSet<>();
        entries.forEach(entry -> columns.add(entry.time()));
        sequels.forEach(sequel -> columns.addAll(sequel.ends()));
        return Stream.concat(columns.stream(), Stream.ofNullable(end))
                .distinct()
                .toList();
    }

    @Override
    public String roleOf(String column) {
        for (Entry entry : entries) {
            if (column.equals(entry.time()) || column.equals(entry.status())) {
                return (column.equals(entry.time()) ? "the time of " : "the status of ") + entry.state();
            }
        }
        return Recording.super.roleOf(column);
    }

    @Override
    public String originOfDates(Options options) {
        if (options.find(ExpanderOptions.ORIGIN).isPresent()) {
            return options.get(ExpanderOptions.ORIGIN);
        }
        Scheme scheme = options.get(ExpanderOptions.TRANSITIONS);
        int first = startState(options, scheme);
        return entries.stream()
                .filter(entry -> start == null && scheme.state(entry.state()) == first && entry.status() == null)
                .map(Entry::time)
                .findFirst()
                .orElseThrow(Recording::noOrigin);
    }

    /** Refuses a scheme with a state that nobody could be found in, since its events would go unnoticed. */
    @Override
    public void check(TableSpec spec, Options options, @Nullable StateRules rules) {
        entries.stream()
                .map(Entry::status)
                .filter(Objects::nonNull)
                .forEach(status -> FlagColumn.checkType(spec.require(status, "a status")));
        Scheme scheme = Objects.requireNonNull(rules).scheme;
        Set<Integer> recorded = recordedStates(scheme);
        int first = startState(options, scheme);
        if (start == null && scheme.isAbsorbing(first)) {
            throw new SojournException("Patients cannot start in " + rules.name(first)
                    + ", since no transition leaves it. Choose " + ExpanderOptions.START_STATES + ".");
        }
        for (int state = 0; state < scheme.states().size(); state++) {
            boolean entered = scheme.statesReaching(state).length > 1;
            boolean startsThere = start != null ? !scheme.isAbsorbing(state) : state == first;
            if (entered && !startsThere && !recorded.contains(state) && !rules.isInserted(state)) {
                throw new SojournException("The state " + rules.name(state) + " has no time column. Choose one, give"
                        + " the state a stay under " + ExpanderOptions.FIXED_STAYS + ", or remove it from the scheme.");
            }
        }
    }

    @Override
    public Readers open(PatientTable source) {
        StateRules rules = new StateRules(source.options, source.options.get(ExpanderOptions.TRANSITIONS));
        WideColumns matched = new WideColumns(this, source, rules.scheme);
        return new Readers(rules, problems -> new WideReader(matched, source, rules, problems));
    }

    int startState(Options options, Scheme scheme) {
        Set<Integer> recorded = recordedStates(scheme);
        List<Integer> starts = options.get(ExpanderOptions.START_STATES).stream()
                .map(name -> scheme.requireState(name, "under " + ExpanderOptions.START_STATES))
                .toList();
        return starts.stream()
                .filter(state -> !recorded.contains(state))
                .findFirst()
                .orElse(starts.isEmpty() ? 0 : starts.get(0));
    }

    private Set<Integer> recordedStates(Scheme scheme) {
        return Stream.concat(
                        entries.stream().map(Entry::state), sequels.stream().map(Sequel::state))
                .map(name -> scheme.requireState(name, WHERE))
                .collect(Collectors.toSet());
    }
}
