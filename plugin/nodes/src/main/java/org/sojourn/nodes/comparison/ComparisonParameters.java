package org.sojourn.nodes.comparison;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.compare.CohortComparison;
import org.sojourn.engine.compare.ComparisonOptions;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class ComparisonParameters extends Parameters {
    static final class Cohorts implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            Upstream upstream = new Upstream(input);
            Optional<ModelSpec> model = upstream.model(ComparisonNodeFactory.MODEL);
            List<String> cohorts = model.map(ModelSpec::cohorts)
                    .filter(known -> !known.isEmpty())
                    .orElseGet(() -> upstream.values(
                            ComparisonNodeFactory.EXPANDED,
                            model.flatMap(ModelSpec::cohort).orElse(null)));
            return Values.automaticOr("As in the model", Values.plain(cohorts));
        }
    }

    static final class Covariates implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.noneOr(new Upstream(input)
                    .model(ComparisonNodeFactory.MODEL).stream()
                            .flatMap(model -> model.covariates().stream())
                            .map(ColumnSpec::name)
                            .toList());
        }
    }

    static final class PopulationColumns implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            TableSpec population = new Upstream(input).table(ComparisonNodeFactory.POPULATION);
            return Values.automaticOr("Automatic", Values.plain(population.names()));
        }
    }

    @Widget(
            title = "Times",
            description =
                    "When the cohorts are compared, counted from the origin, with a decimal point: 7, 28. The plots and the length of stay use the last. If empty, two are picked from the data.")
    @TextInputWidget(placeholder = "Automatic")
    String times = "";

    @Widget(title = "Reference cohort", description = "The cohort that differences and ratios are taken against.")
    @ChoicesProvider(Cohorts.class)
    String reference = Values.AUTOMATIC;

    @Widget(
            title = "What-if covariate",
            description = "Also compares everyone at one value of this covariate with everyone at another.")
    @ChoicesProvider(Covariates.class)
    String whatIf = Values.NONE;

    @Widget(
            title = "What-if values",
            description =
                    "For a numeric covariate, the values to compare: 60, 80. A category, or a number that has only two values, needs none.")
    @TextInputWidget(placeholder = "All levels")
    String whatIfValues = "";

    @Widget(
            title = "Allow for overdispersion",
            description =
                    "Widens the funnel by the variation that is usual between the cohorts, so that only the unusual ones stand out. It needs five cohorts.")
    boolean overdispersion;

    @Widget(
            title = "What-if reference",
            description =
                    "The level or value that the others are taken against. If empty, the model's reference level or the first value.",
            advanced = true)
    @TextInputWidget(placeholder = "Automatic")
    String whatIfReference = "";

    @Widget(
            title = "Start state column",
            description =
                    "The first state of each patient of the standard population. Automatic takes the column state, or else the commonest first state in training.",
            advanced = true)
    @ChoicesProvider(PopulationColumns.class)
    String startColumn = Values.AUTOMATIC;

    @Widget(title = "Confidence level", description = Help.CONFIDENCE, advanced = true)
    double confidence = ComparisonOptions.CONFIDENCE.byDefault();

    @Override
    public Options options() {
        return Fields.read(this, CohortComparison.defaults().options());
    }

    CohortComparison toEngine() {
        return CohortComparison.defaults().withOptions(options());
    }
}
