package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.csv.CsvTableReader;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.SchemeTable;
import org.sojourn.engine.history.StateValueTable;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.WideLayout;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

/** The keys that say how the data file records histories: the Multistate Expander's settings. */
final class DataSettings {
    static final Options OPTIONS = Options.declaredIn(LayoutOptions.class, ExpanderOptions.class);

    /** The others have no use for a table that is expanded already. */
    private static final List<Option<?>> OF_EXPANDED_TABLES = List.of(
            LayoutOptions.LAYOUT,
            LayoutOptions.ID,
            ExpanderOptions.PERSON,
            LayoutOptions.STATES,
            ExpanderOptions.TRANSITIONS,
            ExpanderOptions.COHORT,
            ExpanderOptions.TIME_UNIT,
            ExpanderOptions.COVARIATES);

    private static final List<Option<String>> DISPENSABLE =
            List.of(LayoutOptions.FROM, LayoutOptions.ENTRY, LayoutOptions.STATE);

    private final Section study;
    private final List<State> states;
    private final @Nullable Scheme scheme;
    private final List<ColumnRequest> columns = new ArrayList<>();

    /** A state's entry under {@code states}, which is its name alone or a section. */
    private record State(Setting name, Section keys) {
        static State of(Setting item) {
            Section keys = (item.isSection() ? item : item.empty())
                    .section("name", "time", "status", "after", "values", "fixedStay", "implied");
            return new State(item.isSection() ? keys.require("name", "the state's name") : item, keys);
        }
    }

    /** The files that the keys name are added to {@code inputs}. */
    DataSettings(Section study, List<Path> inputs) {
        this.study = study;
        states = study.items("states").stream().map(State::of).toList();
        scheme = study.find("transitions")
                .map(setting -> isFile(setting) ? schemeInFile(setting, inputs) : scheme(setting))
                .orElse(null);
        if (scheme == null
                && !states.isEmpty()
                && study.find("layout").filter(layout -> layout.is("expanded")).isPresent()) {
            study.require("transitions", "the moves allowed between the states, such as [Ward -> ICU]");
        }
    }

    DataSource.Recipe recipe(Shared shared) {
        Setting layout = study.require("layout", "wide, stays, log, beds or expanded");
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

        OptionReader reader = new OptionReader(study, OPTIONS, shared)
                .readElsewhere(
                        LayoutOptions.STATES,
                        LayoutOptions.STATES_AFTER,
                        ExpanderOptions.TRANSITIONS,
                        ExpanderOptions.IMPLIED_STATES,
                        ExpanderOptions.STATE_VALUES,
                        ExpanderOptions.FIXED_STAYS)
                .readEach(ExpanderOptions.MISSING_CODES, Setting::texts);
        Options read = reader.options();
        Map<String, List<String>> values = study.find("stateValues")
                .map(file -> file.locate(() -> StateValueTable.merged(
                        stateValues(), smallTable(file, StateValueTable.COLUMNS, shared.inputs()))))
                .orElseGet(this::stateValues);
        Options options = read.with(ExpanderOptions.STATE_VALUES, values);
        List<String> dispensable = DISPENSABLE.stream()
                .filter(option -> !study.has(option.key()))
                .map(option -> "named under " + option.key())
                .toList();
        List<String> known = new ArrayList<>(options.get(ExpanderOptions.CENSORING_LABEL));
        values.values().forEach(known::addAll);
        for (ColumnRequest request : reader.columns()) {
            List<String> levels =
                    Stream.concat(request.levels().stream(), known.stream()).toList();
            ColumnRequest widened = request.levels().isEmpty()
                    ? request
                    : ColumnRequest.label(request.name(), request.purpose(), levels);
            columns.add(dispensable.contains(request.purpose()) ? widened.optional() : widened);
        }
        if (!study.has("id")) {
            columns.add(ColumnRequest.of("id", Kind.ID, "the id").optional());
        }
        Options complete = withRulesOfStates(options);
        if (layout.is("wide")) {
            requestColumnsOfStates();
        }
        return new DataSource.Recipe(
                columns, header -> expander(fittedTo(header, complete)), UnaryOperator.identity(), keep);
    }

    /** A column that the study does not name and the file does not have is done without, where that has one reading. */
    private Options fittedTo(List<String> header, Options options) {
        Predicate<Option<String>> lacks =
                option -> !study.has(option.key()) && Names.find(option.key().replace("columns.", ""), header) < 0;
        Options fitted = study.has("id")
                ? options
                : options.with(LayoutOptions.ID, lacks.test(LayoutOptions.ID) ? Option.NONE : "id");
        boolean oneStart = options.get(ExpanderOptions.START_STATES).size() == 1
                || (scheme != null
                        && IntStream.range(0, scheme.states().size())
                                        .filter(state -> !scheme.isAbsorbing(state))
                                        .count()
                                == 1);
        // Whoever names the other three columns and not this one has none, unless one looks the part.
        boolean leftOut = scheme == null
                && Stream.of(LayoutOptions.TO, LayoutOptions.ENTRY, LayoutOptions.EXIT)
                        .allMatch(option -> study.has(option.key()))
                && header.stream().noneMatch(name -> name.matches("(?i).*(from|state|unit|ward).*"));
        if (lacks.test(LayoutOptions.FROM) && (oneStart || leftOut || lacks.test(LayoutOptions.ENTRY))) {
            fitted = fitted.with(LayoutOptions.FROM, Option.NONE);
        } else if (lacks.test(LayoutOptions.FROM) && study.require("layout", "").is("stays")) {
            throw study.error("The data have no column \"from\". Name the column with each stay's state under"
                    + " columns.from, or give start.state if all patients begin in one state.");
        }
        if (lacks.test(LayoutOptions.ENTRY) && fitted.get(LayoutOptions.FROM).equals(Option.NONE)) {
            fitted = fitted.with(LayoutOptions.ENTRY, Option.NONE);
        }
        if (lacks.test(LayoutOptions.STATE)
                && options.find(LayoutOptions.OUTCOME).isPresent()) {
            fitted = fitted.with(LayoutOptions.STATE, Option.NONE);
        }
        return fitted;
    }

    private Expander expander(Options options) {
        Layout named = LayoutOptions.layout(options);
        Layout complete = named instanceof WideLayout wide ? withStates(wide) : named;
        return (scheme == null ? Expander.inferringScheme(complete) : Expander.of(scheme, complete))
                .withOptions(options);
    }

    /** Without transitions, listing the states at all says that there are no others. */
    private Map<String, List<String>> stateValues() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (State state : states) {
            if (scheme == null || state.keys().has("values")) {
                values.put(state.name().text(), state.keys().texts("values"));
            }
        }
        return values;
    }

    /** Null if it is inferred from the data. */
    @Nullable
    Scheme scheme() {
        return scheme;
    }

    private static boolean isFile(Setting setting) {
        return !setting.isList()
                && !setting.isSection()
                && !setting.isEmpty()
                && setting.text().matches("(?i).*\\.(csv|tsv|txt)");
    }

    /** A file with the columns from and to, such as an earlier run's scheme.csv. Listed states keep their order. */
    private Scheme schemeInFile(Setting setting, List<Path> inputs) {
        Table table = smallTable(setting, SchemeTable.COLUMNS, inputs);
        return setting.locate(() -> {
            Scheme read = SchemeTable.read(table);
            return states.isEmpty() ? read : Scheme.of(listedNames(), read.transitions());
        });
    }

    /** These columns of the file that a setting names, as written. */
    private static Table smallTable(Setting setting, List<String> names, List<Path> inputs) {
        Path file = setting.path();
        inputs.add(file);
        List<ColumnRequest> requests = names.stream()
                .map(name -> ColumnRequest.of(name, Kind.ID, "needed for " + setting.key()))
                .toList();
        return setting.locate(() -> {
            try {
                return CsvTableReader.open(file, CsvOptions.DETECT, requests, warning -> {})
                        .read(requests);
            } catch (IOException e) {
                throw new SojournException("Cannot read " + file + ": " + e.getMessage(), e);
            }
        });
    }

    private Scheme scheme(Setting setting) {
        List<Transition> transitions = setting.each(item -> item.transition(null));
        if (states.isEmpty()) {
            return setting.locate(() ->
                    Scheme.parse(transitions.stream().map(Transition::toString).toArray(String[]::new)));
        }
        List<String> names = listedNames();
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

    private List<String> listedNames() {
        return states.stream().map(state -> state.name().text()).toList();
    }

    private Options withRulesOfStates(Options plain) {
        if (study.has("start.state")) {
            study.forbid("beside start.state", ExpanderOptions.START_STATES.key());
        }
        Options options = study.apply(
                plain, "start.state", (sofar, state) -> sofar.with(ExpanderOptions.START_STATES, stateNames(state)));
        List<String> implied = new ArrayList<>();
        List<ExpanderOptions.FixedStay> fixed = new ArrayList<>();
        for (State state : states) {
            String name = state.name().text();
            state.keys().find("fixedStay").ifPresent(stay -> fixed.addAll(stay.locate(() -> fixedStays(name, stay))));
            if (state.keys().flag("implied", false)) {
                implied.add(name);
            }
        }
        return options.with(ExpanderOptions.IMPLIED_STATES, implied).with(ExpanderOptions.FIXED_STAYS, fixed);
    }

    private List<ExpanderOptions.FixedStay> fixedStays(String state, Setting setting) {
        Section stay = setting.section("before", "duration");
        double duration = stay.require("duration", "the length of the stay").number();
        return stateNames(stay.require("before", "the state that follows the stay")).stream()
                .map(next -> new ExpanderOptions.FixedStay(state, next, duration))
                .toList();
    }

    private void requestColumnsOfStates() {
        study.require("states", "each state's name and time column");
        for (State state : states) {
            String name = state.name().text();
            List<String> times = columnList(state.keys(), "time", Kind.TIME, "the time of " + name);
            List<String> statuses = columnList(state.keys(), "status", Kind.OTHER, "the status of " + name);
            columnList(state.keys(), "after", Kind.TIME, "what " + name + " follows");
            if (!statuses.isEmpty() && statuses.size() != times.size()) {
                throw state.keys().error("State " + name + " needs one \"time\" column for each \"status\" column.");
            }
        }
    }

    private Layout withStates(WideLayout plain) {
        WideLayout layout = plain;
        for (State state : states) {
            String name = state.name().text();
            List<String> times = state.keys().texts("time");
            List<String> statuses = state.keys().texts("status");
            for (int visit = 0; visit < times.size(); visit++) {
                layout = statuses.isEmpty()
                        ? layout.withState(name, times.get(visit))
                        : layout.withState(name, times.get(visit), statuses.get(visit));
            }
            List<String> ends = state.keys().texts("after");
            layout = ends.isEmpty() ? layout : layout.withStateAfter(name, ends);
        }
        return layout;
    }

    /** Returns what gives the table as read the description that a CSV file cannot hold. */
    private UnaryOperator<Table> expanded(Shared shared) {
        if (study.has(ExpanderOptions.FURTHER_IDS.key())) {
            throw study.error("An expanded table has one id column. Name only that under \"id\".");
        }
        study.forbid("with layout: expanded", "start.state", "stateValues");
        OPTIONS.declared().stream()
                .filter(option -> !OF_EXPANDED_TABLES.contains(option))
                .forEach(option -> study.forbid("with layout: expanded", option.key()));
        states.forEach(state -> state.keys().forbid("with layout: expanded", "values", "fixedStay", "implied"));

        String person = columnList(study, "person", Kind.ID, "the person").stream()
                .findFirst()
                .orElse(null);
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
        columns.add(ColumnRequest.of(ExpandedTable.ORIGIN_TIME, Kind.COVARIATE, "the calendar time of time 0")
                .optional());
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
                        .map(column -> column.name().equals(person) ? ExpandedTable.asPerson(column) : column)
                        .toList()),
                scheme,
                cohort,
                unit);
    }

    private List<String> stateNames(Setting setting) {
        return setting.list().stream().map(item -> item.state(scheme)).toList();
    }

    private List<String> columnList(Section keys, String key, Kind kind, String purpose) {
        List<String> names = keys.texts(key);
        names.stream()
                .filter(name -> !name.equalsIgnoreCase("none") || kind != Kind.ID)
                .forEach(name -> columns.add(ColumnRequest.of(name, kind, purpose)));
        return names;
    }
}
