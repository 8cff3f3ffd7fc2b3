package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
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
        statuses().forEach(columns::add);
        return columns.stream().distinct().toList();
    }

    @Override
    public List<String> timeColumns() {
        Set<String> columns = new LinkedHashSet<>();
        entries.forEach(entry -> columns.add(entry.time()));
        sequels.forEach(sequel -> columns.addAll(sequel.ends()));
        Optional.ofNullable(end).ifPresent(columns::add);
        return List.copyOf(columns);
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
        List<String> states =
                options.find(ExpanderOptions.TRANSITIONS).map(Scheme::states).orElseGet(() -> namedStates(options));
        int first = startState(options, states);
        return entries.stream()
                .filter(entry -> start == null && Names.find(entry.state(), states) == first && entry.status() == null)
                .map(Entry::time)
                .findFirst()
                .orElseThrow(Recording::noOrigin);
    }

    /** Refuses a scheme with a state that nobody could be found in, since its events would go unnoticed. */
    @Override
    public void check(TableSpec spec, Options options, @Nullable StateRules rules) {
        statuses().forEach(status -> FlagColumn.checkType(spec.require(status, "a status")));
        if (rules == null) {
            checkForInference(options);
            return;
        }
        Scheme scheme = rules.scheme;
        recordedNames().forEach(name -> scheme.requireState(name, WHERE));
        Set<Integer> recorded = recordedStates(scheme.states());
        int first = startState(options, scheme.states());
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

    private void checkForInference(Options options) {
        if (entries.isEmpty()) {
            throw new SojournException(
                    "No state has a time column. Add each under " + LayoutOptions.STATES + ", with its time.");
        }
        if (!options.get(ExpanderOptions.IMPLIED_STATES).isEmpty()
                || !options.get(ExpanderOptions.FIXED_STAYS).isEmpty()) {
            throw new SojournException("The rows do not show where " + ExpanderOptions.IMPLIED_STATES + " and "
                    + ExpanderOptions.FIXED_STAYS + " belong. List the " + ExpanderOptions.TRANSITIONS + ".");
        }
        List<String> states = namedStates(options);
        Set<Integer> recorded = recordedStates(states);
        for (int state = 0; start == null && state < states.size(); state++) {
            if (!recorded.contains(state) && state != startState(options, states)) {
                throw new SojournException("The state " + states.get(state)
                        + " has no time column. Choose one, or remove the state. Only the first may have none.");
            }
        }
    }

    /** The states that the settings name. Where they name none to start in, patients set out from Start. */
    List<String> namedStates(Options options) {
        List<String> listed = Stream.concat(
                        options.get(ExpanderOptions.STATE_VALUES).keySet().stream(),
                        options.get(ExpanderOptions.START_STATES).stream())
                .toList();
        Stream<String> first =
                listed.isEmpty() && start == null ? Stream.of(ExpanderOptions.UNNAMED_START) : listed.stream();
        return Texts.distinct(Stream.concat(first, recordedNames()));
    }

    @Override
    public Readers open(PatientTable source) {
        Optional<Scheme> listed = source.options.find(ExpanderOptions.TRANSITIONS);
        WideColumns matched =
                new WideColumns(this, source, listed.map(Scheme::states).orElseGet(() -> statesInRows(source)));
        StateRules rules =
                new StateRules(source.options, listed.orElseGet(() -> new WideInference(matched, source).scheme()));
        matched.findLateEntries(rules.scheme, source);
        return new Readers(rules, problems -> new WideReader(matched, source, rules, problems));
    }

    /** Unless a state without a time is named, the start column tells which there are. They come first. */
    private List<String> statesInRows(PatientTable source) {
        List<String> named = namedStates(source.options);
        if (start == null || recordedStates(named).size() < named.size()) {
            return named;
        }
        Stream<String> starts = StateColumn.names(
                List.of(source.states(start)), new StateCodes(Map.of(), source.codes.censoringLabels()))
                .stream();
        return Stream.concat(
                        starts.filter(name -> Names.find(name, named) < 0
                                && named.stream().noneMatch(state -> source.codes.means(name, state))),
                        named.stream())
                .toList();
    }

    int startState(Options options, List<String> states) {
        Set<Integer> recorded = recordedStates(states);
        List<Integer> starts = options.get(ExpanderOptions.START_STATES).stream()
                .map(name -> Names.find(name, states))
                .toList();
        return starts.stream()
                .filter(state -> !recorded.contains(state))
                .findFirst()
                .orElse(starts.isEmpty() ? 0 : starts.get(0));
    }

    private Set<Integer> recordedStates(List<String> states) {
        return recordedNames().map(name -> Names.find(name, states)).collect(Collectors.toSet());
    }

    private Stream<String> recordedNames() {
        return Stream.concat(
                entries.stream().map(Entry::state), sequels.stream().map(Sequel::state));
    }

    private Stream<String> statuses() {
        return entries.stream().flatMap(entry -> Stream.ofNullable(entry.status()));
    }
}
