package org.sojourn.nodes.expander;

import static org.sojourn.nodes.expander.ExpanderNodeFactory.PATIENTS;
import static org.sojourn.nodes.expander.ExpanderNodeFactory.SCHEME;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TransitionCounts;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Upstream;

/** The moves that the first rows of the patients' table show, for the open dialog. */
record FoundMoves(Histories histories, int rows) {
    private static final int MOST_LISTED = 40;

    /**
     * Empty while the table has not been computed.
     *
     * @throws SojournException if the rows cannot be read in this way
     */
    static Optional<FoundMoves> of(ExpanderParameters settings, Upstream upstream) {
        if (upstream.rows(PATIENTS, List.of()).isEmpty()) {
            return Optional.empty();
        }
        // What is lost is for the node to judge, which knows all settings and sees all rows.
        Expander expander = new ExpanderBinding(settings)
                .expander()
                .withCovariates(List.of())
                .with(ExpanderOptions.MOST_LOST, 1.0);
        Table table = upstream.rows(PATIENTS, expander.inputColumns(upstream.table(PATIENTS)))
                .orElseThrow();
        return Optional.of(new FoundMoves(expander.expand(table).histories(), table.rowCount()));
    }

    Message message() {
        Scheme scheme = histories.scheme();
        TransitionCounts counts = histories.transitionCounts();
        String moves = scheme.transitions().size() > MOST_LISTED
                ? "The output Counts lists them."
                : IntStream.range(0, scheme.states().size())
                        .filter(state -> !scheme.isAbsorbing(state))
                        .mapToObj(state -> unbroken(scheme.states().get(state) + " \u2192 ")
                                + IntStream.of(scheme.exits(state))
                                        .mapToObj(move -> unbroken(
                                                scheme.transitions().get(move).to() + " (" + counts.events(move) + ")"))
                                        .collect(Collectors.joining(", "))
                                + ".")
                        .collect(Collectors.joining(" "));
        String title = Names.count(scheme.transitions().size(), "transition") + " in the "
                + (rows < Upstream.ROWS_LOOKED_AT ? "rows" : "first " + Names.count(rows, "row"));
        return counts.rareMoves()
                .map(rare -> new Message(title, moves + " " + rare, MessageType.WARNING))
                .orElse(new Message(title, moves, MessageType.INFO));
    }

    private static String unbroken(String text) {
        return text.replace(' ', '\u00a0');
    }

    /** Says what the rows show, or why they cannot be read. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static final class Notice implements StateProvider<Optional<Message>> {
        private Draft draft;
        private Supplier<Boolean> infers;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeAfterOpenDialog();
            draft = new Draft(dialog, true);
            infers = dialog.computeFromValueSupplier(Shown.Infers.class);
        }

        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            Upstream upstream = new Upstream(input);
            if (upstream.isConnected(SCHEME)) {
                return Optional.empty();
            }
            try {
                return of(draft.get(), upstream)
                        .map(FoundMoves::message)
                        .or(() -> whileInferring(
                                "No rows yet",
                                "Execute the node before this one to see the transitions here.",
                                MessageType.INFO));
            } catch (SojournException e) {
                return whileInferring("No transitions found yet", String.valueOf(e.getMessage()), MessageType.WARNING);
            }
        }

        private Optional<Message> whileInferring(String title, String text, MessageType type) {
            return infers.get() ? Optional.of(new Message(title, text, type)) : Optional.empty();
        }
    }
}
