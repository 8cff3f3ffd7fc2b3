package org.sojourn.nodes.expander;

import static org.sojourn.nodes.dialog.Values.required;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.SchemeTable;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.WideLayout;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.expander.ExpanderParameters.State;
import org.sojourn.nodes.expander.ExpanderParameters.StateAfter;
import org.sojourn.nodes.step.Fields;

/** Turns the dialog's settings into an {@link Expander}. */
final class ExpanderBinding {
    private final ExpanderParameters settings;
    private final Options options;

    ExpanderBinding(ExpanderParameters settings) {
        this.settings = settings;
        options = settings.options();
    }

    static Options options(ExpanderParameters settings) {
        Options options = Fields.read(settings, Options.declaredIn(LayoutOptions.class, ExpanderOptions.class))
                .with(ExpanderOptions.IMPLIED_STATES, Values.list(settings.impliedStates))
                .with(ExpanderOptions.FIXED_STAYS, Values.rows(settings.fixedStays, ExpanderBinding::fixedStay));
        options = settings.keepAllColumns ? options.without(ExpanderOptions.COVARIATES) : options;
        options = Values.withRows(
                options,
                ExpanderOptions.STATE_VALUES,
                settings.stateValues,
                row -> required(row.state, "State values: State").strip(),
                row -> Values.words(row.values));
        return Values.withRows(
                options,
                ExpanderOptions.MISSING_CODES,
                settings.missingCodes,
                row -> required(row.column, "Missing codes: Column"),
                row -> Values.words(row.codes));
    }

    private static ExpanderOptions.FixedStay fixedStay(ExpanderParameters.FixedStay row) {
        return new ExpanderOptions.FixedStay(
                required(row.state, "Fixed stays: Stay in"), required(row.next, "Fixed stays: Before"), row.duration);
    }

    /** With the scheme that the dialog lists, or inferring it. */
    Expander expander() {
        if (!settings.inferScheme) {
            return expander(listedScheme());
        }
        Expander expander = Expander.inferringScheme(layout()).withOptions(options);
        return settings.layout == TableLayout.WIDE
                ? expander.with(ExpanderOptions.STATE_VALUES, valuesOfAllStates())
                : expander;
    }

    /** Without a scheme, this is how the engine learns of the states and their order. */
    private Map<String, List<String>> valuesOfAllStates() {
        Map<String, List<String>> values = new LinkedHashMap<>();
        Stream.of(settings.states).forEach(state -> values.put(name(state), List.of()));
        options.get(ExpanderOptions.STATE_VALUES).forEach((state, codes) -> {
            List<String> states = List.copyOf(values.keySet());
            int listed = Names.find(state, states);
            if (listed < 0) {
                throw new SojournException("Unknown state \"" + state + "\" under " + ExpanderOptions.STATE_VALUES
                        + ". " + Names.hint(state, states, "The states are"));
            }
            values.put(states.get(listed), codes);
        });
        return values;
    }

    Expander expander(Scheme scheme) {
        return Expander.of(scheme, layout()).withOptions(options);
    }

    /** The expanded table's columns while the scheme is still in rows that configure cannot read. */
    TableSpec expandedSpecWithoutScheme(TableSpec patients) {
        Layout layout = layout();
        Expander expander =
                layout instanceof WideLayout ? Expander.of(standInScheme(), layout) : Expander.inferringScheme(layout);
        Options withoutStates = options.without(ExpanderOptions.STATE_VALUES)
                .without(ExpanderOptions.FIXED_STAYS)
                .without(ExpanderOptions.IMPLIED_STATES);
        for (Option<?> option : options.declared()) {
            withoutStates = option.role() == Option.Role.STATE ? withoutStates.without(option) : withoutStates;
        }
        return new TableSpec(expander.withOptions(withoutStates).expandedSpec(patients).columns().stream()
                .map(column -> ExpandedTable.scheme(TableSpec.of(column)).isPresent()
                        ? new ColumnSpec(column.name(), column.type())
                        : column)
                .toList());
    }

    /** Has every state of the wide layout, which is all that checking its columns needs. */
    private Scheme standInScheme() {
        Stream<String> recorded = Stream.concat(
                Stream.of(settings.states).map(row -> row.name),
                Stream.of(settings.statesAfter).map(row -> row.state));
        List<Transition> moves = recorded.filter(state -> Values.chosen(state).isPresent())
                .map(state -> new Transition("(start)", state))
                .distinct()
                .toList();
        if (moves.isEmpty()) {
            throw new SojournException("\"States\" is empty. Add each state with its time column.");
        }
        return SchemeTable.scheme(moves);
    }

    private Scheme listedScheme() {
        List<String> states =
                settings.layout == TableLayout.WIDE ? Values.rows(settings.states, ExpanderBinding::name) : List.of();
        if (settings.transitions.length == 0) {
            throw new SojournException(
                    "No move is allowed yet. Add the possible ones under \"Transitions\", have them inferred, or connect a scheme table.");
        }
        List<Transition> transitions = Values.rows(
                settings.transitions,
                move -> new Transition(
                        required(move.from, "Transitions: From").strip(),
                        required(move.to, "Transitions: To").strip()));
        // A wide table's transitions may name only listed states, or a renamed state would live on under its old name.
        return states.isEmpty()
                ? SchemeTable.scheme(transitions)
                : Scheme.of(states.stream().distinct().toList(), transitions);
    }

    private static String name(State state) {
        return Values.chosen(state.name)
                .orElseThrow(
                        () -> new SojournException(
                                "A row under \"States\" has no name. Name it or remove it. The first is the state that patients start in."))
                .strip();
    }

    private Layout layout() {
        Layout layout = LayoutOptions.layout(options);
        return layout instanceof WideLayout wide ? withStates(wide) : layout;
    }

    private WideLayout withStates(WideLayout plain) {
        WideLayout wide = plain;
        for (State state : settings.states) {
            if (Values.chosen(state.statusColumn).isPresent()) {
                wide = wide.withState(
                        name(state), required(state.timeColumn, "Time of " + name(state)), state.statusColumn);
            } else if (Values.chosen(state.timeColumn).isPresent()) {
                wide = wide.withState(name(state), state.timeColumn);
            }
        }
        Map<String, List<String>> episodeEnds = new LinkedHashMap<>();
        for (StateAfter after : settings.statesAfter) {
            episodeEnds
                    .computeIfAbsent(required(after.state, "Begins"), state -> new ArrayList<>())
                    .add(required(after.endColumn, "At the end of"));
        }
        for (Map.Entry<String, List<String>> ends : episodeEnds.entrySet()) {
            wide = wide.withStateAfter(ends.getKey(), ends.getValue());
        }
        return wide;
    }
}
