package org.sojourn.nodes.expander;

import static org.sojourn.nodes.expander.ExpanderNodeFactory.PATIENTS;
import static org.sojourn.nodes.expander.ExpanderNodeFactory.SCHEME;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.sojourn.engine.history.Scheme;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.expander.ExpanderParameters.Moves;
import org.sojourn.nodes.expander.ExpanderParameters.TableLayout;

/** The choices in the Expander's dialog. */
final class Offered {
    private Offered() {}

    interface MovesValue extends ParameterReference<Moves[]> {}

    interface FromValue extends ParameterReference<String> {}

    interface ToValue extends ParameterReference<String> {}

    interface StateValue extends ParameterReference<String> {}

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

    /** The states of the scheme port, or else those typed so far and those that occur in the rows. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static class States implements StringChoicesProvider {
        private Supplier<TableLayout> layout;
        private Supplier<Moves[]> moves;
        private Supplier<String> from;
        private Supplier<String> to;
        private Supplier<String> state;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            layout = dialog.computeFromValueSupplier(Shown.LayoutValue.class);
            moves = dialog.computeFromValueSupplier(MovesValue.class);
            from = dialog.computeFromValueSupplier(FromValue.class);
            to = dialog.computeFromValueSupplier(ToValue.class);
            state = dialog.computeFromValueSupplier(StateValue.class);
        }

        @Override
        public List<String> choices(NodeParametersInput input) {
            Upstream upstream = new Upstream(input);
            Stream<String> typed = Stream.of(moves.get()).flatMap(row -> Values.chosen(row.state).stream());
            Stream<String> columns =
                    switch (layout.get()) {
                        case WIDE -> Stream.empty();
                        case STAYS -> Stream.of(from.get(), to.get());
                        case LOG -> Stream.of(state.get());
                    };
            Stream<String> seen = columns.flatMap(column -> upstream.values(PATIENTS, column).stream());
            return upstream.schemeInRows(SCHEME)
                    .map(Scheme::states)
                    .orElseGet(() -> Stream.concat(typed, seen).distinct().toList());
        }
    }

    static final class DeathStates extends States {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.automaticOr("Automatic", Values.plain(choices(input)));
        }
    }
}
