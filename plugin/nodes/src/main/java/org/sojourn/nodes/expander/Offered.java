package org.sojourn.nodes.expander;

import static org.sojourn.nodes.expander.ExpanderNodeFactory.PATIENTS;
import static org.sojourn.nodes.expander.ExpanderNodeFactory.SCHEME;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.expander.ExpanderParameters.Move;
import org.sojourn.nodes.expander.ExpanderParameters.State;
import org.sojourn.nodes.expander.ExpanderParameters.TableLayout;

/** The choices in the Expander's dialog. */
final class Offered {
    private Offered() {}

    interface MovesValue extends ParameterReference<Move[]> {}

    interface StatesValue extends ParameterReference<State[]> {}

    interface FromValue extends ParameterReference<String> {}

    interface ToValue extends ParameterReference<String> {}

    interface StateValue extends ParameterReference<String> {}

    interface OutcomeValue extends ParameterReference<String> {}

    interface CodedValue extends ParameterReference<StateValues[]> {}

    static final class Columns implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return new Upstream(input).columns(PATIENTS, type -> true);
        }
    }

    static final class ColumnsOrNone implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.noneOr(new Upstream(input).table(PATIENTS).names());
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

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            layout = dialog.computeFromValueSupplier(Shown.LayoutValue.class);
            typed = dialog.computeFromValueSupplier(StatesValue.class);
            from = dialog.computeFromValueSupplier(FromValue.class);
            to = dialog.computeFromValueSupplier(ToValue.class);
            state = dialog.computeFromValueSupplier(StateValue.class);
            outcome = dialog.computeFromValueSupplier(OutcomeValue.class);
            coded = dialog.computeFromValueSupplier(CodedValue.class);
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
            List<String> codes = Stream.of(coded.get())
                    .flatMap(row -> Values.words(row.values).stream())
                    .toList();
            Stream<String> values = Stream.of(current, next)
                    .flatMap(column -> upstream.values(PATIENTS, column).stream())
                    .filter(value -> !codes.contains(value));
            return Stream.of(
                            Values.NONE.equals(current)
                                    ? Stream.of(ExpanderOptions.UNNAMED_START)
                                    : Stream.<String>empty(),
                            named.stream(),
                            values)
                    .flatMap(names -> names);
        }
    }

    /** A new transition leaves the same state as the one before, since a state's exits are entered together. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static final class NextMove implements StateProvider<Move> {
        private Supplier<Move[]> moves;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            moves = dialog.computeFromValueSupplier(MovesValue.class);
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
