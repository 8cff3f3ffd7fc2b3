package org.sojourn.nodes.scorer;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.validate.Scorer;
import org.sojourn.engine.validate.ScorerOptions;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class ScorerParameters extends Parameters {
    @Widget(
            title = "Times",
            description =
                    "When predictions are held against what happened, counted from the origin, with a decimal point: 5, 7.5, 10. If empty, up to five are picked from the data.")
    @TextInputWidget(placeholder = "Automatic")
    String times = "";

    @Widget(
            title = "Start time",
            description = "When the predictions are made, from the state that each patient is in then.")
    double startTime = Scorer.DEFAULT_START_TIME;

    @Widget(
            title = "Risk groups",
            description = "For calibration, the patients are sorted by their prediction into this many groups.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int groups = Scorer.DEFAULT_GROUPS;

    @Widget(
            title = "Censoring by cohort",
            description = "Allows for follow-up that ends earlier in some cohorts than in others.",
            advanced = true)
    boolean censoringByCohort = Scorer.DEFAULT_CENSORING_BY_COHORT;

    @Widget(title = "Confidence level", description = Help.CONFIDENCE, advanced = true)
    double confidence = Scorer.DEFAULT_CONFIDENCE;

    @Widget(title = "Model names: first", description = Help.MODEL_NAME, advanced = true)
    String modelName = "";

    @Widget(title = "Model names: second", description = Help.MODEL_NAME, advanced = true)
    String secondModelName = "";

    @Override
    public Options options() {
        return Fields.read(this, Scorer.defaults().options())
                .with(ScorerOptions.MODEL_NAMES, Values.modelNames(modelName, secondModelName));
    }

    Scorer toEngine() {
        return Scorer.defaults().withOptions(options());
    }
}
