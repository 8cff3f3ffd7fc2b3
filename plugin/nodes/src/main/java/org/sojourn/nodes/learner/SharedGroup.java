package org.sojourn.nodes.learner;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.sojourn.engine.cox.SharedTerms;
import org.sojourn.nodes.dialog.Choices;
import org.sojourn.nodes.dialog.Values;

/** Transitions that are fitted together. */
@LoadDefaultsForAbsentFields
final class SharedGroup implements NodeParameters {
    @Widget(title = "Transitions that share", description = "Two or more. A transition can be in one group only.")
    @ChoicesProvider(Choices.Transitions.class)
    @TwinlistWidget
    String[] transitions = {};

    @Widget(
            title = "Proportional baselines",
            description = "Gives them one course over time, and each a hazard ratio against the first in the list.")
    boolean baseline = true;

    @Widget(
            title = "Shared covariates",
            description = "Each has one effect in all these transitions. Under M1 the cohort can be one of them.")
    @ChoicesProvider(LearnerChoices.Shareable.class)
    @TwinlistWidget
    String[] covariates = {};

    SharedTerms toEngine() {
        return new SharedTerms(
                Values.list(transitions).stream().map(Values::transition).toList(), baseline, Values.list(covariates));
    }
}
