package org.sojourn.nodes.dialog;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.table.TableSpec;

/** Choices that come from a node's first input. */
public final class Choices {
    private Choices() {}

    /** Of a model or an expanded table. */
    public static final class Transitions implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return new Upstream(input).transitions(0);
        }
    }

    /** Of a model or an expanded table. */
    public static final class StartStates implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.automaticOr("As in the table", Values.plain(new Upstream(input).states(0)));
        }
    }

    /** The cohort of an expanded table. */
    public static final class Cohort implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            TableSpec expanded = new Upstream(input).table(0);
            String marked = ExpandedTable.cohort(expanded).orElse("none");
            return Values.automaticOr(
                    "As in the Expander (" + marked + ")",
                    Values.noneOr(ExpandedTable.covariates(expanded).names()));
        }
    }

    /** The numeric covariates of an expanded table. */
    public static final class Weights implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.automaticOr("No weights", Values.plain(new Upstream(input).numericCovariates(0)));
        }
    }
}
