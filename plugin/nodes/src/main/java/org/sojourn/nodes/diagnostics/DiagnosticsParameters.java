package org.sojourn.nodes.diagnostics;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.diagnostics.DiagnosticsOptions;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Choices;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class DiagnosticsParameters extends Parameters {
    static final class ChecksAll implements BooleanReference {}

    @Widget(title = "All transitions", description = "Checks every transition that has terms.")
    @ValueReference(ChecksAll.class)
    boolean allTransitions = true;

    @Widget(title = "Transitions", description = "The transitions to check.")
    @Effect(predicate = ChecksAll.class, type = EffectType.HIDE)
    @ChoicesProvider(Choices.Transitions.class)
    @TwinlistWidget
    String[] transitions = {};

    @Widget(title = "Resamples", description = Help.RESAMPLES)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int resamples = CoxDiagnostics.DEFAULT_RESAMPLES;

    @Widget(title = "Significance level", description = Help.LEVEL)
    double level = CoxDiagnostics.DEFAULT_LEVEL;

    @Widget(title = "Seed", description = Help.SEED, advanced = true)
    long seed = CoxDiagnostics.DEFAULT_SEED;

    @Widget(
            title = "Simulated paths",
            description = "How many simulated score processes are given out and drawn behind the observed one.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int paths = CoxDiagnostics.DEFAULT_PATHS;

    enum Transform {
        @Label(value = "Kaplan-Meier", description = "Gives little weight to a few late events. R's cox.zph does this.")
        KM,
        @Label(value = "Rank", description = "The order of the times.")
        RANK,
        @Label(value = "Identity", description = "Time itself.")
        IDENTITY,
        @Label(value = "Logarithm", description = "Stresses early changes.")
        LOG
    }

    @Widget(
            title = "Time transform",
            description = "The scale of time along which the Schoenfeld test looks for a drifting effect.",
            advanced = true)
    Transform timeTransform = Transform.KM;

    @Widget(
            title = "Spline degrees of freedom",
            description = "How much the curve may bend that is tested against a straight line.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int splineDegrees = CoxDiagnostics.DEFAULT_SPLINE_DEGREES_OF_FREEDOM;

    @Override
    public Options options() {
        List<String> chosen = allTransitions ? List.of() : Values.list(transitions);
        if (!allTransitions && chosen.isEmpty()) {
            throw new SojournException(
                    "No transition is chosen. Pick some under \"Transitions\", or switch on \"All transitions\".");
        }
        return Fields.read(this, CoxDiagnostics.defaults().options())
                .with(
                        DiagnosticsOptions.TRANSITIONS,
                        chosen.stream().map(Transition::parse).toList());
    }

    CoxDiagnostics toEngine() {
        return CoxDiagnostics.defaults().withOptions(options());
    }
}
