package org.sojourn.nodes.effect;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.sojourn.engine.effect.EffectOptions;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.SetByVariable;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class HazardRatioParameters extends Parameters {
    static final class Numbers implements StringChoicesProvider {
        @Override
        public List<String> choices(NodeParametersInput input) {
            Upstream upstream = new Upstream(input);
            Stream<String> covariates = Stream.of(HazardRatioNodeFactory.MODEL, HazardRatioNodeFactory.SECOND_MODEL)
                    .flatMap(port -> upstream.model(port).stream())
                    .flatMap(model -> model.covariates().stream())
                    .filter(column -> column.type().isNumeric())
                    .map(ColumnSpec::name);
            return Stream.concat(covariates, Stream.of("entry_time")).distinct().toList();
        }
    }

    static final class Increment implements NodeParameters {
        @Widget(title = "Variable", description = "A numeric covariate, or entry_time.")
        @ChoicesProvider(Numbers.class)
        String variable = "";

        @Widget(title = "Increment", description = "The change that the hazard ratio is for.")
        double increment = HazardRatios.DEFAULT_INCREMENT;
    }

    @Widget(
            title = "Increments",
            description =
                    "A hazard ratio per single year of age is hard to read. Give a step that means something, such as 5 years. Other variables are per unit.")
    @ArrayWidget(addButtonText = "Add an increment", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    Increment[] increments = {};

    enum Baselines {
        @Label(value = "Smoothed", description = "The rate of each move over time.")
        SMOOTHED,
        @Label(value = "Cumulative", description = "That rate, added up since the start.")
        CUMULATIVE
    }

    @Widget(title = "Baseline plot", description = "What the last output shows. The table has both.")
    @ValueSwitchWidget
    Baselines baselinePlot = Baselines.SMOOTHED;

    @Widget(title = "Confidence level", description = Help.CONFIDENCE)
    double confidence = HazardRatios.DEFAULT_CONFIDENCE;

    static final class Held implements NodeParameters {
        @Widget(title = "Hold", description = "A numeric covariate, or entry_time.")
        @ChoicesProvider(Numbers.class)
        String variable = "";

        @Widget(title = "At", description = "A raw value, such as 70 for age.")
        double value;
    }

    @Widget(
            title = "At values",
            description =
                    "The patient that curves and baselines describe, and from whom a curved effect takes its increment. Other variables are at their means.",
            advanced = true)
    @ArrayWidget(addButtonText = "Hold a variable at a value", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    Held[] values = {};

    @Widget(
            title = "Bandwidth",
            description =
                    "How far the smoothing reaches to each side, in time units. Unless set, it is chosen from the events.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Migration(BandwidthVariable.class)
    Optional<Double> bandwidth = Optional.empty();

    static final class BandwidthVariable extends SetByVariable {
        BandwidthVariable() {
            super("bandwidth");
        }
    }

    @Widget(
            title = "Baselines as stored",
            description =
                    "The third output gives the first model's own baselines: at every event time, where every term is 0.",
            advanced = true)
    boolean storedBaselines;

    @Widget(title = "Model names: first", description = Help.MODEL_NAME, advanced = true)
    String modelName = "";

    @Widget(title = "Model names: second", description = Help.MODEL_NAME, advanced = true)
    String secondModelName = "";

    @Override
    public Options options() {
        Options options = Fields.read(this, HazardRatios.defaults().options())
                .with(EffectOptions.MODEL_NAMES, Values.modelNames(modelName, secondModelName));
        options = Values.withRows(
                options,
                EffectOptions.INCREMENTS,
                increments,
                row -> Values.required(row.variable, "Increments: Variable"),
                row -> row.increment);
        return Values.withRows(
                options,
                EffectOptions.AT_VALUES,
                values,
                row -> Values.required(row.variable, "At values: Hold"),
                row -> row.value);
    }

    HazardRatios toEngine() {
        return HazardRatios.defaults().withOptions(options());
    }
}
