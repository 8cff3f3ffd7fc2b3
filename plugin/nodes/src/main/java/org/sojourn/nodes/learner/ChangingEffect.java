package org.sojourn.nodes.learner;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.cox.PeriodEffect;
import org.sojourn.nodes.dialog.Choices;
import org.sojourn.nodes.dialog.Values;

/** A covariate whose effect differs between periods. */
@LoadDefaultsForAbsentFields
final class ChangingEffect implements NodeParameters {
    @Widget(title = "Covariate", description = "One of the model's covariates.")
    @ChoicesProvider(LearnerChoices.Covariates.class)
    String covariate = "";

    @Widget(
            title = "Cut points",
            description = "Where the periods end, on the model's clock and with a decimal point: 7, 14.")
    @TextInputWidget(placeholder = "7, 14")
    String cuts = "";

    @Widget(title = "In transitions", description = "If none is chosen, all that have the covariate.")
    @ChoicesProvider(Choices.Transitions.class)
    @TwinlistWidget
    String[] transitions = {};

    PeriodEffect toEngine() {
        return new PeriodEffect(
                Values.required(covariate, "Effects by period: Covariate"),
                Values.numbers(cuts, "Cut points"),
                Values.list(transitions).stream().map(Values::transition).toList());
    }
}
