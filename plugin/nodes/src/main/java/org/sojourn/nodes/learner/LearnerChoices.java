package org.sojourn.nodes.learner;

import static org.sojourn.nodes.learner.LearnerNodeFactory.EXPANDED;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;

/** The choices in the Learner's dialog. */
final class LearnerChoices {

    private LearnerChoices() {}

    interface Included extends ParameterReference<String[]> {}

    interface CohortColumn extends ParameterReference<String> {}

    interface ReferenceColumn extends ParameterReference<String> {}

    static final class Covariates implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return new Upstream(input).covariates(EXPANDED);
        }
    }

    /** The cohort enters by the approach, so it is not offered. Where it was included before, it must not show as missing. */
    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static final class BesideCohort implements StringChoicesProvider {
        private Supplier<String> chosen;
        private Supplier<String[]> included;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            chosen = dialog.computeFromValueSupplier(CohortColumn.class);
            included = dialog.getValueSupplier(Included.class);
        }

        @Override
        public List<String> choices(NodeParametersInput input) {
            Optional<String> cohort = Values.NONE.equals(chosen.get())
                    ? Optional.empty()
                    : Values.chosen(chosen.get()).or(() -> ExpandedTable.cohort(new Upstream(input).table(EXPANDED)));
            return new Upstream(input)
                    .covariates(EXPANDED).stream()
                            .filter(name -> !cohort.equals(Optional.of(name))
                                    || Values.list(included.get()).contains(name))
                            .toList();
        }
    }

    static final class Interactions implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.automaticOr("As the model building decides", Values.noneOr(new Covariates().choices(input)));
        }
    }

    static final class Numbers implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            List<String> numeric = new Upstream(input).numericCovariates(EXPANDED);
            return Stream.concat(Stream.of(Term.ENTRY_TIME), numeric.stream()).toList();
        }
    }

    static final class Shareable implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            return Stream.concat(new Covariates().choices(input).stream(), Stream.of(Term.ENTRY_TIME))
                    .toList();
        }
    }

    static final class Clusters implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.automaticOr(
                    "The person, if the table names one", Values.noneOr(new Covariates().choices(input)));
        }
    }

    static final class Forms implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            Stream<Form> forms = Stream.of(
                    Form.linear(),
                    Form.polynomial(2),
                    Form.polynomial(3),
                    Form.spline(2),
                    Form.spline(3),
                    Form.spline(4),
                    Form.spline(5));
            return Values.automaticOr(
                    "As for all transitions",
                    Values.plain(forms.map(Form::toString).toList()));
        }
    }

    @SuppressWarnings("NullAway.Init") // KNIME calls init first.
    static final class Levels implements StringChoicesProvider {
        private Supplier<String> column;

        @Override
        public void init(StateProviderInitializer dialog) {
            dialog.computeBeforeOpenDialog();
            column = dialog.computeFromValueSupplier(ReferenceColumn.class);
        }

        @Override
        public List<String> choices(NodeParametersInput input) {
            return new Upstream(input).values(EXPANDED, column.get());
        }
    }
}
