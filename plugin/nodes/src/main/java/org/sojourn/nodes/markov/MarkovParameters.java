package org.sojourn.nodes.markov;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.markov.MarkovOptions;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.Multipliers;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.dialog.Choices;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class MarkovParameters extends Parameters {
    static final class Tested implements NodeParameters {
        @Widget(title = "Transition", description = "The move to test.")
        @ChoicesProvider(Choices.Transitions.class)
        String transition = "";

        @Widget(
                title = "Landmarks",
                description =
                        "The times at which patients are compared by where they were, such as 2, 4, 7.5. If empty, the test picks them.")
        @TextInputWidget(placeholder = "Automatic")
        String landmarks = "";
    }

    @Widget(
            title = "Transitions",
            description = "The transitions to test. With none listed, all that can be tested are.")
    @ArrayWidget(addButtonText = "Test only chosen transitions", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    Tested[] transitions = {};

    @Widget(title = "Resamples", description = Help.RESAMPLES)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int resamples = MarkovTest.DEFAULT_RESAMPLES;

    @Widget(title = "Significance level", description = Help.LEVEL)
    double level = MarkovTest.DEFAULT_LEVEL;

    @Widget(title = "Seed", description = Help.SEED, advanced = true)
    long seed = MarkovTest.DEFAULT_SEED;

    @Widget(
            title = "Number of landmarks",
            description = "The most landmarks that the test picks for a transition.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int landmarkCount = MarkovTest.DEFAULT_LANDMARK_COUNT;

    @Widget(
            title = "Expected events per group",
            description =
                    "The test avoids landmarks at which a group of patients is so small that fewer events than this are expected of it.",
            advanced = true)
    double groupEvents = MarkovTest.DEFAULT_GROUP_EVENTS;

    @Widget(
            title = "Multipliers",
            description =
                    "The distribution of the wild bootstrap's random number per event: Poisson(1) less 1, or standard normal.",
            advanced = true)
    @ValueSwitchWidget
    Multipliers multipliers = Multipliers.POISSON;

    @Override
    public Options options() {
        return Values.withRows(
                Fields.read(this, MarkovTest.defaults().options()),
                MarkovOptions.TRANSITIONS,
                transitions,
                row -> Values.transition(row.transition),
                row -> Values.numbers(row.landmarks, "Landmarks"));
    }

    MarkovTest toEngine() {
        return MarkovTest.defaults().withOptions(options());
    }
}
