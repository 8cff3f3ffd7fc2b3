package org.sojourn.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ImpossibleHistories;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.LogLayout;
import org.sojourn.engine.history.SameTimeMoves;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.WideLayout;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** The keys that say how the data file records histories: the Multistate Expander's settings. */
final class DataSettings {
    /** They have no use for a table that is expanded already. */
    private static final String[] EXPANDER_KEYS = {
        "start",
        "columns",
        "endOfFollowUp",
        "origin",
        "resolution",
        "sameDayMoves",
        "impossibleHistories",
        "deathState",
        "censoringLabel"
    };

    static final List<String> KEYS = Stream.concat(
                    Stream.of("id", "cohort", "layout", "states", "transitions", "timeUnit", "keep"),
                    Stream.of(EXPANDER_KEYS))
            .toList();

    private enum LayoutName {
        WIDE,
        STAYS,
        LOG,
        EXPANDED
    }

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
        states = study.find("states").map(Setting::items).orElse(List.of()).stream()
                .map(State::of)
                .toList();
        scheme = study.find("transitions").map(this::scheme).orElse(null);
        if (scheme == null && !states.isEmpty()) {
            study.require("transitions", "the moves allowed between the states, such as [Ward -> ICU]");
        }
    }

    DataSource.Recipe recipe() {
        LayoutName layout =
                study.require("layout", "wide, stays, log or expanded").choice(LayoutName.class);
        List<String> keep = study.find("keep").map(Setting::texts).orElse(null);
        study.find("cohort").ifPresent(cohort -> column(cohort, Kind.LABEL, "the cohort"));
        if (layout != LayoutName.WIDE) {
            states.forEach(state -> state.keys().forbid("outside the wide layout", "time", "status", "after"));
        }
        if (layout == LayoutName.EXPANDED) {
            UnaryOperator<Table> describe = expanded();
            return new DataSource.Recipe(columns, null, describe, keep);
        }
        String id = column(study.require("id", "the column that identifies a patient"), Kind.ID, "the id");
        Section start = study.section("start", "column", "state", "states");
        if (layout != LayoutName.WIDE) {
            start.forbid("outside the wide layout", "column");
        }
        Expander expander =
                expander(layout == LayoutName.WIDE ? wide(id, start) : layout == LayoutName.LOG ? log(id) : stays(id));
        if (start.has("state")) {
            start.forbid("beside start.state", "states");
        }
        expander = start.configure(expander)
                .with("state", (options, state) -> options.withStartStates(stateNames(state)))
                .with("states", (options, names) -> options.withStartStates(stateNames(names)))
                .get();
        return new DataSource.Recipe(columns, expander, UnaryOperator.identity(), keep);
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

    private Expander expander(Layout layout) {
        Expander expander = study.configure(
                        scheme == null ? Expander.inferringScheme(layout) : Expander.of(scheme, layout))
                .with("cohort", (options, value) -> options.withCohort(value.text()))
                .with("origin", (options, value) -> options.withOrigin(column(value, Kind.TIME, "the origin")))
                .with("timeUnit", (options, value) -> options.withTimeUnit(value.choice(TimeUnit.class)))
                .with("resolution", (options, value) -> options.withResolution(value.number()))
                .with("sameDayMoves", (options, value) -> options.withSameTimeMoves(value.choice(SameTimeMoves.class)))
                .with(
                        "impossibleHistories",
                        (options, value) -> options.withImpossibleHistories(value.choice(ImpossibleHistories.class)))
                .with("deathState", (options, value) -> options.withDeathState(value.state(scheme)))
                .with("censoringLabel", (options, value) -> options.withCensoringLabel(value.text()))
                .get();
        List<String> implied = new ArrayList<>();
        for (State state : states) {
            String name = state.name().text();
            expander = state.keys()
                    .configure(expander)
                    .with("fixedStay", (options, value) -> fixedStay(options, name, value))
                    .get();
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

    private Layout wide(String id, Section start) {
        study.require("states", "each state's name and time column");
        study.forbid("with layout: wide", "columns");
        WideLayout layout = WideLayout.of(id);
        for (State state : states) {
            layout = withColumns(layout, state.name().text(), state.keys());
        }
        layout = start.configure(layout)
                .with("column", (options, value) -> options.withStartColumn(stateColumn(value, "the start state")))
                .get();
        return study.configure(layout)
                .with("endOfFollowUp", (options, value) -> options.withEndOfFollowUp(endColumn(value)))
                .get();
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

    private Layout stays(String id) {
        study.forbid("with layout: stays", "endOfFollowUp");
        Section names = study.section("columns", "from", "to", "entry", "exit");
        return StaysLayout.of(
                id,
                request(ColumnRequest.label(named(names, "from"), "the state of a stay, columns.from", known())),
                request(ColumnRequest.label(named(names, "to"), "the next state, columns.to", known())),
                request(ColumnRequest.of(named(names, "entry"), Kind.TIME, "the start of a stay, columns.entry")),
                request(ColumnRequest.of(named(names, "exit"), Kind.TIME, "the end of a stay, columns.exit")));
    }

    private Layout log(String id) {
        Section names = study.section("columns", "state", "time");
        LogLayout layout = LogLayout.of(
                id,
                request(ColumnRequest.label(named(names, "state"), "the state, columns.state", known())),
                request(ColumnRequest.of(named(names, "time"), Kind.TIME, "the time, columns.time")));
        return study.configure(layout)
                .with("endOfFollowUp", (options, value) -> options.withEndOfFollowUp(endColumn(value)))
                .get();
    }

    /** Returns what gives the table as read the description that a CSV file cannot hold. */
    private UnaryOperator<Table> expanded() {
        study.forbid("with layout: expanded", EXPANDER_KEYS);
        states.forEach(state -> state.keys().forbid("with layout: expanded", "fixedStay", "implied"));
        String id = request(ColumnRequest.of(named(study, "id"), Kind.ID, "the id"));
        columns.add(ColumnRequest.label("from", "the state of a stay", known()));
        columns.add(ColumnRequest.label("to", "the possible next state", known()));
        columns.add(ColumnRequest.of("status", Kind.OTHER, "whether the move was made"));
        for (String name : List.of("entry", "exit", "Tstart", "Tstop")) {
            columns.add(ColumnRequest.of(name, Kind.NUMBER, "a time").optional());
        }
        for (String name : List.of("transition", "trans")) {
            columns.add(ColumnRequest.of(name, Kind.OTHER, "the transition").optional());
        }
        String cohort = study.text("cohort").orElse(null);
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

    /** A column is called as its key unless the file says otherwise. */
    private static String named(Section section, String key) {
        return section.text(key).orElse(key);
    }

    private List<String> known() {
        return scheme == null ? List.of() : scheme.states();
    }

    private List<String> stateNames(Setting setting) {
        return setting.list().stream().map(item -> item.state(scheme)).toList();
    }

    private List<String> columnList(Section keys, String key, Kind kind, String purpose) {
        return keys.find(key).map(Setting::list).orElse(List.of()).stream()
                .map(name -> column(name, kind, purpose))
                .toList();
    }

    private String endColumn(Setting name) {
        return column(name, Kind.TIME, "the end of follow-up");
    }

    private String stateColumn(Setting name, String purpose) {
        return request(ColumnRequest.label(name.text(), purpose, known()));
    }

    private String column(Setting name, Kind kind, String purpose) {
        return request(ColumnRequest.of(name.text(), kind, purpose));
    }

    private String request(ColumnRequest request) {
        columns.add(request);
        return request.name();
    }
}
