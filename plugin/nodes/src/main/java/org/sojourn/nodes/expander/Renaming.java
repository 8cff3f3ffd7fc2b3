package org.sojourn.nodes.expander;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.expander.ExpanderParameters.FixedStay;
import org.sojourn.nodes.expander.ExpanderParameters.Move;
import org.sojourn.nodes.expander.ExpanderParameters.State;
import org.sojourn.nodes.expander.ExpanderParameters.StateAfter;

/**
 * Carries a state's new name into the settings that name it. The dialog reports every key that is typed, so a name that is
 * blank or another state's is taken to be half typed, and the old one stands until there is a better one.
 */
final class Renaming {
    private final Map<String, String> changes = new HashMap<>();
    private final List<String> known = new ArrayList<>();

    Renaming(List<String> before, List<String> now) {
        for (int row = 0; row < now.size(); row++) {
            String name = now.get(row);
            String old = before.size() == now.size() ? before.get(row) : name;
            boolean gone = !old.isEmpty() && !now.contains(old);
            boolean usable = !name.isEmpty() && !before.contains(name) && Collections.frequency(now, name) == 1;
            if (gone && usable) {
                changes.put(old, name);
            }
            known.add(gone && !usable ? old : name);
        }
    }

    String apply(@Nullable String state) {
        return changes.getOrDefault(state, Objects.requireNonNullElse(state, ""));
    }

    List<String> known() {
        return known;
    }

    interface Known extends ParameterReference<String[]> {}

    /** Gives a setting its value again, with the new names in it. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    private abstract static class Follower<T> implements StateProvider<T> {
        private final Class<? extends ParameterReference<T>> field;
        private Supplier<State[]> states;
        private Supplier<String[]> known;
        private Supplier<T> value;

        Follower(Class<? extends ParameterReference<T>> field) {
            this.field = field;
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            states = dialog.computeFromValueSupplier(Draft.States.class);
            known = dialog.getValueSupplier(Known.class);
            value = dialog.getValueSupplier(field);
        }

        @Override
        public T computeState(NodeParametersInput input) {
            List<String> names = Values.rows(
                    states.get(), row -> Values.chosen(row.name).orElse("").strip());
            return follow(value.get(), new Renaming(List.of(known.get()), names), new Upstream(input));
        }

        abstract T follow(T value, Renaming renaming, Upstream upstream);
    }

    static final class KnownNames extends Follower<String[]> {
        KnownNames() {
            super(Known.class);
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            super.init(dialog);
            dialog.computeBeforeOpenDialog();
        }

        @Override
        String[] follow(String[] names, Renaming renaming, Upstream upstream) {
            return renaming.known().toArray(String[]::new);
        }
    }

    /** An empty list is filled from the rows once the transitions are no longer inferred. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static final class Transitions extends Follower<Move[]> {
        private Draft draft;
        private Supplier<Boolean> infers;

        Transitions() {
            super(Draft.Moves.class);
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            super.init(dialog);
            draft = new Draft(dialog, false);
            infers = dialog.computeFromValueSupplier(Shown.Infers.class);
        }

        @Override
        Move[] follow(Move[] moves, Renaming renaming, Upstream upstream) {
            if (moves.length == 0 && !infers.get() && !upstream.isConnected(ExpanderNodeFactory.SCHEME)) {
                return found(upstream).stream()
                        .map(move -> move(move.from(), move.to()))
                        .toArray(Move[]::new);
            }
            return Stream.of(moves)
                    .map(move -> move(renaming.apply(move.from), renaming.apply(move.to)))
                    .toArray(Move[]::new);
        }

        private List<Transition> found(Upstream upstream) {
            try {
                return FoundMoves.of(draft.get(), upstream)
                        .map(found -> found.histories().scheme().transitions())
                        .orElse(List.of());
            } catch (SojournException e) {
                // The dialog has said why, and the list can still be filled by hand.
                return List.of();
            }
        }

        private static Move move(String from, String to) {
            Move move = new Move();
            move.from = from;
            move.to = to;
            return move;
        }
    }

    /** The start column goes on calling a state by its old name, which so becomes one of its values. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static final class Codes extends Follower<StateValues[]> {
        private Supplier<String> startColumn;

        Codes() {
            super(Draft.Codes.class);
        }

        @Override
        public void init(StateProviderInitializer dialog) {
            super.init(dialog);
            startColumn = dialog.getValueSupplier(Draft.Start.class);
        }

        @Override
        StateValues[] follow(StateValues[] rows, Renaming renaming, Upstream upstream) {
            List<StateValues> kept = new ArrayList<>(List.of(rows));
            for (String old : renaming.changes.keySet()) {
                if (Stream.of(rows).noneMatch(row -> old.equals(row.state))
                        && Names.find(old, upstream.values(ExpanderNodeFactory.PATIENTS, startColumn.get())) >= 0) {
                    StateValues row = new StateValues();
                    row.state = old;
                    row.values = old;
                    kept.add(row);
                }
            }
            kept.forEach(row -> row.state = renaming.apply(row.state));
            kept.removeIf(row -> renaming.changes.containsValue(row.state) && row.state.equals(row.values));
            return kept.toArray(StateValues[]::new);
        }
    }

    private abstract static class Listed extends Follower<String[]> {
        Listed(Class<? extends ParameterReference<String[]>> field) {
            super(field);
        }

        @Override
        String[] follow(String[] states, Renaming renaming, Upstream upstream) {
            return Values.list(states).stream().map(renaming::apply).toArray(String[]::new);
        }
    }

    static final class StartStates extends Listed {
        StartStates() {
            super(Draft.StartStates.class);
        }
    }

    static final class Implied extends Listed {
        Implied() {
            super(Draft.Implied.class);
        }
    }

    static final class Death extends Follower<String> {
        Death() {
            super(Draft.Death.class);
        }

        @Override
        String follow(String state, Renaming renaming, Upstream upstream) {
            return renaming.apply(state);
        }
    }

    static final class FixedStays extends Follower<FixedStay[]> {
        FixedStays() {
            super(Draft.FixedStays.class);
        }

        @Override
        FixedStay[] follow(FixedStay[] rows, Renaming renaming, Upstream upstream) {
            for (FixedStay row : rows) {
                row.state = renaming.apply(row.state);
                row.next = renaming.apply(row.next);
            }
            return rows;
        }
    }

    static final class StatesAfter extends Follower<StateAfter[]> {
        StatesAfter() {
            super(Draft.StatesAfter.class);
        }

        @Override
        StateAfter[] follow(StateAfter[] rows, Renaming renaming, Upstream upstream) {
            Stream.of(rows).forEach(row -> row.state = renaming.apply(row.state));
            return rows;
        }
    }
}
