package org.sojourn.nodes.learner;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.nodes.dialog.Choices;
import org.sojourn.nodes.dialog.Values;

/** What the user fixes for one transition. */
@LoadDefaultsForAbsentFields
final class FixedTerms implements NodeParameters {
    @Widget(title = "Transition", description = "The move whose terms are fixed.")
    @ChoicesProvider(Choices.Transitions.class)
    String transition = "";

    enum Terms {
        @Label(value = "As for all transitions", description = "Left to the model building.")
        DEFAULT,
        @Label(value = "Baseline only", description = "No terms at all, for a rare move.")
        BASELINE_ONLY,
        @Label(value = "Never baseline only", description = "Covariates even if the events are few.")
        NEVER_BASELINE_ONLY,
        @Label(value = "Its own covariates", description = "Exactly those chosen here.")
        CHOSEN
    }

    interface TermsValue extends ParameterReference<Terms> {}

    static final class HasOwnCovariates implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(TermsValue.class).isOneOf(Terms.CHOSEN);
        }
    }

    static final class IsBaselineOnly implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(TermsValue.class).isOneOf(Terms.BASELINE_ONLY);
        }
    }

    @Widget(title = "Terms", description = "Which covariates this transition gets.")
    @ValueReference(TermsValue.class)
    Terms terms = Terms.DEFAULT;

    @Widget(title = "Own covariates", description = "In place of the model's.")
    @Effect(predicate = HasOwnCovariates.class, type = EffectType.SHOW)
    @ChoicesProvider(LearnerChoices.Covariates.class)
    @TwinlistWidget
    String[] covariates = {};

    enum EntryTime {
        @Label("As the tests decide")
        DEFAULT,
        @Label("Included")
        INCLUDED,
        @Label("Left out")
        LEFT_OUT
    }

    @Widget(title = "Entry time", description = "Whether the hazard depends on when the patient entered the state.")
    @Effect(predicate = IsBaselineOnly.class, type = EffectType.HIDE)
    EntryTime entryTime = EntryTime.DEFAULT;

    @Widget(title = "Form of entry time", description = "The curve that entry time follows in this transition alone.")
    @Effect(predicate = IsBaselineOnly.class, type = EffectType.HIDE)
    @ChoicesProvider(LearnerChoices.Forms.class)
    String entryTimeForm = Values.AUTOMATIC;

    @Widget(title = "Interaction", description = "The covariate whose effect may differ by cohort.")
    @Effect(predicate = IsBaselineOnly.class, type = EffectType.HIDE)
    @ChoicesProvider(LearnerChoices.Interactions.class)
    String interaction = Values.AUTOMATIC;

    TransitionTerms toEngine() {
        TransitionTerms open = TransitionTerms.defaults();
        return switch (terms) {
            case BASELINE_ONLY -> open.withBaselineOnly(true);
            case NEVER_BASELINE_ONLY -> withOtherTerms(open.withBaselineOnly(false));
            case CHOSEN -> withOtherTerms(open.withCovariates(Values.list(covariates)));
            case DEFAULT -> withOtherTerms(open);
        };
    }

    private TransitionTerms withOtherTerms(TransitionTerms given) {
        TransitionTerms fixed =
                entryTime == EntryTime.DEFAULT ? given : given.withEntryTime(entryTime == EntryTime.INCLUDED);
        fixed = Values.chosen(entryTimeForm)
                .map(Form::parse)
                .map(fixed::withEntryTimeForm)
                .orElse(fixed);
        return Values.NONE.equals(interaction)
                ? fixed.withoutInteraction()
                : Values.chosen(interaction).map(fixed::withInteraction).orElse(fixed);
    }
}
