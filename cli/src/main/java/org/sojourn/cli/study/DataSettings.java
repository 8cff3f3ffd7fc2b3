package org.sojourn.cli.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.WideLayout;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** The keys that say how the data file records histories: the Multistate Expander's settings. */
final class DataSettings {
    static final Options OPTIONS = Options.declaredIn(LayoutOptions.class, ExpanderOptions.class);

    /** The others have no use for a table that is expanded already. */
    private static final List<Option<?>> OF_EXPANDED_TABLES = List.of(
            LayoutOptions.LAYOUT,
            LayoutOptions.ID,
            LayoutOptions.STATES,
            ExpanderOptions.TRANSITIONS,
            ExpanderOptions.COHORT,
            ExpanderOptions.TIME_UNIT,
            ExpanderOptions.COVARIATES);

    private final Section study;
    private final List<State> states;
    private final @Nullable Scheme scheme;
    private final List<ColumnRequest> columns = new ArrayList<>();

    /** A state's entry under {@code states}, which is its name alone or a section. */
    private record State(Setting name, Section keys) {
        static State of(Setting item) {
            Section keys = (item.isSection() ? item : item.empty())
                    .section("name", "time", "status", "after", "fixedStay", "implied");
            return new State(item.isSection() ? keys.require("name", "the state's name") : item, keys);
        }
    }

    DataSettings(Section study) {
        this.study = study;
        states = study.items("states").stream().map(State::of).toList();
        scheme = study.find("transitions").map(this::scheme).orElse(null);
        if (scheme == null && !states.isEmpty()) {
            study.require("transitions", "the moves allowed between the states, such as [Ward -> ICU]");
        }
    }

    DataSource.Recipe recipe(Shared shared) {
        Setting layout = study.require("layout", "wide, stays, log or expanded");
        Map<String, Boolean> isExpanded = new HashMap<>(Map.of("expanded", true));
        LayoutOptions.LAYOUT.choices().forEach(shape -> isExpanded.put(Setting.camelCase(shape.name()), false));
        boolean expanded = layout.choice(isExpanded);
        if (!layout.is("wide")) {
            states.forEach(state -> state.keys().forbid("outside the wide layout", "time", "status", "after"));
        }
        List<String> keep =
                study.find(ExpanderOptions.COVARIATES.key()).map(Setting::texts).orElse(null);
        if (expanded) {
            UnaryOperator<Table> describe = expanded(shared);
            return new DataSource.Recipe(columns, null, describe, keep);
        }
        study.require("id", "the column that identifies a patient");
        OptionReader reader = new OptionReader(study, OPTIONS, shared)
                .readElsewhere(
                        LayoutOptions.STATES,
                        LayoutOptions.STATES_AFTER,
                        ExpanderOptions.TRANSITIONS,
                        ExpanderOptions.IMPLIED_STATES,
                        ExpanderOptions.FIXED_STAYS);
        columns.addAll(reader.columns());
        Layout named = LayoutOptions.layout(reader.options());
        Layout complete = named instanceof WideLayout wide ? withStates(wide) : named;
        Expander expander =
                reader.configure(scheme == null ? Expander.inferringScheme(complete) : Expander.of(scheme, complete));
        return new DataSource.Recipe(columns, withRulesOfStates(expander), UnaryOperator.identity(), keep);
    }

    /** Null if it is inferred from the data. */
    @Nullable
    Scheme scheme() {
        return scheme;
    }

    private Scheme scheme(Setting setting) {
        List<Transition> transitions =
                setting.items().stream().map(item -> item.transition(null)).toList();
        if (states.isEmpty()) {
            return setting.locate(() ->
                    Scheme.parse(transitions.stream().map(Transition::toString).toArray(String[]::new)));
        }
        List<String> names = states.stream().map(state -> state.name().text()).toList();
        for (Setting item : setting.items()) {
            Transition transition = item.transition(null);
            for (String end : List.of(transition.from(), transition.to())) {
                if (Names.find(end, names) < 0) {
                    throw item.error("Unknown state \"" + end + "\". " + Names.hint(end, names, "The states are"));
                }
            }
        }
        return setting.locate(() -> Scheme.of(names, transitions));
    }

    private Expander withRulesOfStates(Expander plain) {
        if (study.has("start.state")) {
            study.forbid("beside start.state", ExpanderOptions.START_STATES.key());
        }
        Expander expander =
                study.apply(plain, "start.state", (options, state) -> options.withStartStates(stateNames(state)));
        List<String> implied = new ArrayList<>();
        for (State state : states) {
            String name = state.name().text();
            expander = state.keys().apply(expander, "fixedStay", (options, value) -> fixedStay(options, name, value));
            if (state.keys().flag("implied", false)) {
                implied.add(name);
            }
        }
        return expander.withImpliedStates(implied);
    }

    private Expander fixedStay(Expander expander, String state, Setting setting) {
        Section stay = setting.section("before", "duration");
        double duration = stay.require("duration", "the length of the stay").number();
        Expander changed = expander;
        for (String next : stateNames(stay.require("before", "the state that follows the stay"))) {
            changed = changed.withFixedStay(state, next, duration);
        }
        return changed;
    }

    private Layout withStates(WideLayout plain) {
        study.require("states", "each state's name and time column");
        WideLayout layout = plain;
        for (State state : states) {
            layout = withColumns(layout, state.name().text(), state.keys());
        }
        return layout;
    }

    private WideLayout withColumns(WideLayout layout, String state, Section keys) {
        List<String> times = columnList(keys, "time", Kind.TIME, "the time of " + state);
        List<String> statuses = columnList(keys, "status", Kind.OTHER, "the status of " + state);
        List<String> ends = columnList(keys, "after", Kind.TIME, "what " + state + " follows");
        if (!statuses.isEmpty() && statuses.size() != times.size()) {
            throw keys.error("State " + state + " needs one \"time\" column for each \"status\" column.");
        }
        WideLayout changed = layout;
        for (int visit = 0; visit < times.size(); visit++) {
            changed = statuses.isEmpty()
                    ? changed.withState(state, times.get(visit))
                    : changed.withState(state, times.get(visit), statuses.get(visit));
        }
        return ends.isEmpty() ? changed : changed.withStateAfter(state, ends);
    }

    /** Returns what gives the table as read the description that a CSV file cannot hold. */
    private UnaryOperator<Table> expanded(Shared shared) {
        study.forbid("with layout: expanded", "start.state");
        OPTIONS.declared().stream()
                .filter(option -> !OF_EXPANDED_TABLES.contains(option))
                .forEach(option -> study.forbid("with layout: expanded", option.key()));
        states.forEach(state -> state.keys().forbid("with layout: expanded", "fixedStay", "implied"));
        String id = shared.id();
        columns.add(ColumnRequest.of(id, Kind.ID, "the id"));
        columns.add(ColumnRequest.label("from", "the state of a stay", shared.states()));
        columns.add(ColumnRequest.label("to", "the possible next state", shared.states()));
        columns.add(ColumnRequest.of("status", Kind.OTHER, "whether the move was made"));
        for (String name : List.of("entry", "exit", "Tstart", "Tstop")) {
            columns.add(ColumnRequest.of(name, Kind.NUMBER, "a time").optional());
        }
        for (String name : List.of("transition", "trans")) {
            columns.add(ColumnRequest.of(name, Kind.OTHER, "the transition").optional());
        }
        String cohort = study.text("cohort").orElse(null);
        if (cohort != null) {
            columns.add(ColumnRequest.of(cohort, Kind.LABEL, "the cohort"));
        }
        TimeUnit unit = study.find("timeUnit")
                .map(value -> value.choice(TimeUnit.class))
                .orElse(TimeUnit.UNSPECIFIED);
        return table -> ExpandedTable.describe(
                Table.of(table.columns().stream()
                        .map(column -> column.name().equals(id) ? column.withName("id") : column)
                        .toList()),
                scheme,
                cohort,
                unit);
    }

    private List<String> stateNames(Setting setting) {
        return setting.list().stream().map(item -> item.state(scheme)).toList();
    }

    private List<String> columnList(Section keys, String key, Kind kind, String purpose) {
        List<String> names = keys.find(key).map(Setting::texts).orElse(List.of());
        names.forEach(name -> columns.add(ColumnRequest.of(name, kind, purpose)));
        return names;
    }
}
