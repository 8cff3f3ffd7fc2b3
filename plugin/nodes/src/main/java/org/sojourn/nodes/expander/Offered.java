package org.sojourn.nodes.expander;

import static org.sojourn.nodes.expander.ExpanderNodeFactory.PATIENTS;
import static org.sojourn.nodes.expander.ExpanderNodeFactory.SCHEME;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.Names;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.expander.ExpanderParameters.Move;
import org.sojourn.nodes.expander.ExpanderParameters.State;

/** The choices in the Expander's dialog. */
final class Offered {
    private Offered() {}

    static final class Columns implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return new Upstream(input).columns(PATIENTS, type -> true);
        }
    }

    static final class ColumnsOrNone implements ColumnChoicesProvider {
        @Override
        public List<TypedStringChoice> computeState(NodeParametersInput input) {
            return new Upstream(input).columnsAfter(Values.NONE, "None", PATIENTS);
        }
    }

    /** The states of the scheme port, or else those typed for a wide table, or those that occur in the rows. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static class States implements StringChoicesProvider {
        private Supplier<TableLayout> layout;
        private Supplier<State[]> typed;
        private Supplier<String> from;
        private Supplier<String> to;
        private Supplier<String> state;
        private Supplier<String> outcome;
        private Supplier<StateValues[]> coded;
        private Supplier<String> censoring;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            layout = dialog.computeFromValueSupplier(Shown.LayoutValue.class);
            typed = dialog.computeFromValueSupplier(Draft.States.class);
            from = dialog.computeFromValueSupplier(Draft.From.class);
            to = dialog.computeFromValueSupplier(Draft.To.class);
            state = dialog.computeFromValueSupplier(Draft.State.class);
            outcome = dialog.computeFromValueSupplier(Draft.Outcome.class);
            coded = dialog.computeFromValueSupplier(Draft.Codes.class);
            censoring = dialog.computeFromValueSupplier(Draft.Censoring.class);
        }

        @Override
        public List<String> choices(NodeParametersInput input) {
            Upstream upstream = new Upstream(input);
            Stream<String> names =
                    switch (layout.get()) {
                        case WIDE -> Stream.of(typed.get()).flatMap(row -> Values.chosen(row.name).stream());
                        case STAYS -> inRows(upstream, from.get(), to.get());
                        case LOG, BEDS -> inRows(upstream, state.get(), outcome.get());
                    };
            return upstream.schemeInRows(SCHEME)
                    .map(Scheme::states)
                    .orElseGet(() -> names.distinct().toList());
        }

        /** Codes give way to the states that they mean. Without a column of states, patients set out from Start. */
        private Stream<String> inRows(Upstream upstream, String current, String next) {
            List<String> named = Stream.of(coded.get())
                    .flatMap(row -> Values.chosen(row.state).stream())
                    .toList();
            List<String> codes = Stream.concat(
                            Stream.of(coded.get()).map(row -> row.values), Stream.of(censoring.get(), "censored"))
                    .flatMap(words -> Values.words(words).stream())
                    .toList();
            Stream<String> values = Stream.of(current, next)
                    .flatMap(column -> upstream.values(PATIENTS, column).stream())
                    .filter(value -> Names.find(value, codes) < 0);
            Stream<String> start =
                    Values.NONE.equals(current) ? Stream.of(ExpanderOptions.UNNAMED_START) : Stream.empty();
            return Stream.concat(start, Stream.concat(named.stream(), values));
        }
    }

    /** A new transition leaves the same state as the one before, since a state's exits are entered together. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static final class NextMove implements StateProvider<Move> {
        private Supplier<Move[]> moves;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            moves = dialog.computeFromValueSupplier(Draft.Moves.class);
        }

        @Override
        public Move computeState(NodeParametersInput input) {
            Move[] listed = moves.get();
            Move next = new Move();
            next.from = listed.length == 0 ? "" : listed[listed.length - 1].from;
            return next;
        }
    }

    static final class DeathStates extends States {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.automaticOr("Automatic", Values.plain(choices(input)));
        }
    }
}
