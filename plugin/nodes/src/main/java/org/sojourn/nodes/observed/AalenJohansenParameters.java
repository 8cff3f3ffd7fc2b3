package org.sojourn.nodes.observed;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.nodes.dialog.Choices;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class AalenJohansenParameters extends Parameters {
    @Widget(title = "Cohort column", description = Help.COHORT)
    @ChoicesProvider(Choices.Cohort.class)
    String cohortColumn = Values.AUTOMATIC;

    @Widget(
            title = "Start state",
            description =
                    "Follows patients who are in this state at the start time. Otherwise the curves start from the observed mix of states.")
    @ChoicesProvider(Choices.StartStates.class)
    String startState = Values.AUTOMATIC;

    @Widget(title = "Start time", description = "Where the curves begin, counted from the origin.")
    double startTime = AalenJohansen.DEFAULT_START_TIME;

    @Widget(
            title = "Landmark",
            description =
                    "Uses only the patients who are in the start state at the start time. This holds even where the Markov test rejects, but is less precise.")
    boolean landmark = AalenJohansen.DEFAULT_LANDMARK;

    @Widget(
            title = "Times",
            description =
                    "Counted from the origin, with a decimal point: 5, 7.5, 10. If empty, the event times, at most 500.",
            advanced = true)
    @TextInputWidget(placeholder = "Event times")
    String times = "";

    @Widget(title = "Case weights", description = Help.WEIGHTS, advanced = true)
    @ChoicesProvider(Choices.Weights.class)
    String weightsColumn = Values.AUTOMATIC;

    @Widget(title = "Confidence level", description = Help.CONFIDENCE, advanced = true)
    double confidence = AalenJohansen.DEFAULT_CONFIDENCE;

    @Override
    public Options options() {
        return Fields.read(this, AalenJohansen.defaults().options());
    }

    AalenJohansen toEngine() {
        return AalenJohansen.defaults().withOptions(options());
    }
}
