package org.sojourn.nodes.learner;

import java.util.Optional;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.sojourn.engine.cox.BuildingRules;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Firth;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.dialog.Choices;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.SetByVariable;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class LearnerParameters extends Parameters {
    @Section(title = "Model")
    interface ModelSection {}

    @Section(title = "Rules of automatic building")
    @After(ModelSection.class)
    @Advanced
    @Effect(predicate = IsAutomatic.class, type = EffectType.SHOW)
    interface RulesSection {}

    @Section(title = "Transitions")
    @After(RulesSection.class)
    @Advanced
    interface TransitionsSection {}

    @Section(title = "Coding of covariates")
    @After(TransitionsSection.class)
    @Advanced
    interface CodingSection {}

    @Section(title = "Fitting")
    @After(CodingSection.class)
    @Advanced
    interface FittingSection {}

    @Layout(ModelSection.class)
    @Widget(title = "Covariates", description = "The patient characteristics that may affect each move.")
    @ChoicesProvider(LearnerChoices.BesideCohort.class)
    @TwinlistWidget
    @ValueReference(LearnerChoices.Included.class)
    String[] covariates = {};

    @Layout(ModelSection.class)
    @Widget(title = "Cohort column", description = Help.COHORT)
    @ChoicesProvider(Choices.Cohort.class)
    @ValueReference(LearnerChoices.CohortColumn.class)
    String cohortColumn = Values.AUTOMATIC;

    enum CohortApproach {
        @Label(
                value = "M1: as a covariate",
                description =
                        "Gives one hazard ratio per cohort against the reference cohort. It assumes that this ratio is the same at all times.")
        M1,
        @Label(
                value = "M2: as strata",
                description = "Gives each cohort its own course over time. It assumes less, and needs more events.")
        M2
    }

    @Layout(ModelSection.class)
    @Widget(title = "Approach", description = "How the cohort enters the model.")
    @ValueSwitchWidget
    CohortApproach approach = CohortApproach.M1;

    enum ModelBuilding {
        @Label(value = "Manual", description = "Every transition gets all covariates, unless you fix its terms.")
        MANUAL,
        @Label(
                value = "Automatic",
                description =
                        "Rules give each transition the terms that its events can support, and look for effects that differ by cohort. The Decisions output says why.")
        AUTO
    }

    interface BuildingValue extends ParameterReference<ModelBuilding> {}

    static final class IsAutomatic implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(BuildingValue.class).isOneOf(ModelBuilding.AUTO);
        }
    }

    @Layout(ModelSection.class)
    @Widget(title = "Model building", description = "Who chooses each transition's terms.")
    @ValueSwitchWidget
    @ValueReference(BuildingValue.class)
    ModelBuilding building = ModelBuilding.MANUAL;

    @Layout(RulesSection.class)
    @Widget(
            title = "Baseline only up to",
            description =
                    "A transition with at most this many events in any cohort gets no covariates, unless it has many events in all.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int fewEvents = BuildingRules.defaults().fewEvents();

    @Layout(RulesSection.class)
    @Widget(
            title = "Keep covariates from",
            description =
                    "With this many events in all, a transition keeps its covariates, and a cohort with few events only loses its own terms.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    int enoughEvents = LearnerOptions.ENOUGH_EVENTS.byDefault();

    @Layout(RulesSection.class)
    @Widget(
            title = "Events per coefficient",
            description = "Covariates enter, in their order, while each coefficient has at least this many events.")
    double eventsPerCoefficient = BuildingRules.defaults().eventsPerCoefficient();

    static final class Priority implements NodeParameters {
        @Widget(title = "Enters first", description = "One of the chosen covariates.")
        @ChoicesProvider(LearnerChoices.Covariates.class)
        String covariate = "";
    }

    @Layout(RulesSection.class)
    @Widget(
            title = "Priority",
            description =
                    "Where events are too few for all covariates, these enter first. The others follow in the order of the list.")
    @ArrayWidget(
            addButtonText = "Give a covariate priority",
            elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE,
            showSortButtons = true)
    Priority[] priority = {};

    enum EntryTimeBy {
        @Label(value = "Markov test", description = "Where the Markov test rejects.")
        MARKOV_TEST,
        @Label(value = "Likelihood ratio", description = "Where entry time improves the fit significantly.")
        LIKELIHOOD_RATIO
    }

    @Layout(RulesSection.class)
    @Widget(
            title = "Entry time decided by",
            description = "Where the time at which the patient entered the state becomes a covariate.")
    @ValueSwitchWidget
    @ValueReference(EntryTimeByValue.class)
    EntryTimeBy entryTimeRule = EntryTimeBy.MARKOV_TEST;

    interface EntryTimeByValue extends ParameterReference<EntryTimeBy> {}

    static final class AsksMarkovTest implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(EntryTimeByValue.class).isOneOf(EntryTimeBy.MARKOV_TEST);
        }
    }

    /** A Learner that was saved without this setting never ran the test, and must keep its numbers. */
    static final class OffInSavedNodes implements DefaultProvider<Boolean> {
        @Override
        public Boolean getDefault() {
            return false;
        }
    }

    @Layout(RulesSection.class)
    @Widget(
            title = "Run the Markov test",
            description =
                    "Fits, tests the Markov property with the test's default settings, and fits again with entry time where the test rejects. Results at the second input take its place.")
    @Migration(OffInSavedNodes.class)
    @Effect(predicate = AsksMarkovTest.class, type = EffectType.SHOW)
    boolean runMarkovTest = LearnerOptions.RUNS_MARKOV_TEST.byDefault();

    @Layout(RulesSection.class)
    @Widget(
            title = "Look for interactions",
            description = "Lets one covariate's effect differ by cohort, where that improves the fit significantly.")
    boolean interactions = BuildingRules.defaults().interactions();

    @Layout(RulesSection.class)
    @Widget(
            title = "Adjust for trying several interactions",
            description =
                    "Keeps an interaction only if it is still significant by Holm's method, which allows for the others that were tried. Fewer are then kept by chance.")
    boolean holm;

    @Layout(RulesSection.class)
    @Widget(title = "Significance level", description = Help.LEVEL)
    double level = BuildingRules.defaults().level();

    @Layout(TransitionsSection.class)
    @Widget(title = "Transitions", description = "Terms that you fix for single transitions. They override the rules.")
    @ArrayWidget(addButtonText = "Fix a transition's terms", elementTitle = "Transition")
    FixedTerms[] transitions = {};

    @Layout(TransitionsSection.class)
    @Widget(
            title = "Shared terms",
            description =
                    "Transitions that share coefficients or have proportional baselines. A rare move then borrows from a common one. The Likelihood ratio tests output says whether the data allow it.")
    @ArrayWidget(addButtonText = "Let transitions share terms", elementTitle = "Group")
    SharedGroup[] shared = {};

    @Layout(CodingSection.class)
    @Widget(
            title = "Centre numeric covariates",
            description =
                    "Subtracts each one's mean, so that baselines and cohort effects describe an average patient. Predictions do not change, and profiles keep their raw values.")
    boolean centre;

    @Layout(CodingSection.class)
    @Widget(
            title = "Categorical covariates",
            description =
                    "Covariates whose numbers or dates are labels, such as a ward number. Text and Boolean columns always are.")
    @ChoicesProvider(LearnerChoices.Covariates.class)
    @TwinlistWidget
    String[] categorical = {};

    static final class Reference implements NodeParameters {
        @Widget(title = "Column", description = "A categorical covariate, or the cohort.")
        @ChoicesProvider(LearnerChoices.Covariates.class)
        @ValueReference(LearnerChoices.ReferenceColumn.class)
        String column = "";

        @Widget(title = "Reference level", description = "The value that the others are compared with.")
        @ChoicesProvider(LearnerChoices.Levels.class)
        String level = "";
    }

    @Layout(CodingSection.class)
    @Widget(
            title = "Reference levels",
            description = "Unless set here, the reference is the first level in natural order.")
    @ArrayWidget(addButtonText = "Set a reference level", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    Reference[] references = {};

    enum Shape {
        @Label(value = "Spline", description = "A smooth curve that is straight beyond the data.")
        SPLINE,
        @Label(value = "Polynomial", description = "The powers up to the degree.")
        POLYNOMIAL,
        @Label(value = "Logarithm", description = "For a covariate that is always above 0. It takes no degrees.")
        LOG
    }

    static final class Curve implements NodeParameters {
        @Widget(title = "Variable", description = "A numeric covariate, or entry_time.")
        @ChoicesProvider(LearnerChoices.Numbers.class)
        String variable = "";

        @Widget(title = "Form", description = "The kind of curve.")
        Shape form = Shape.SPLINE;

        @Widget(
                title = "Degrees",
                description = "The spline's degrees of freedom, or the polynomial's degree. More bend more.")
        @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
        int degrees = 3;
    }

    @Layout(CodingSection.class)
    @Widget(
            title = "Curved effects",
            description = "Numbers act on the log hazard as a straight line, unless they are listed here.")
    @ArrayWidget(addButtonText = "Add a curved effect", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    Curve[] curves = {};

    static final class Pair implements NodeParameters {
        @Widget(title = "First covariate", description = "One of the model's covariates.")
        @ChoicesProvider(LearnerChoices.Covariates.class)
        String first = "";

        @Widget(title = "Second covariate", description = "Another, on which the effect of the first depends.")
        @ChoicesProvider(LearnerChoices.Covariates.class)
        String second = "";
    }

    @Layout(CodingSection.class)
    @Widget(
            title = "Interactions between covariates",
            description = "Their product enters every transition that has both.")
    @ArrayWidget(addButtonText = "Add an interaction", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    Pair[] pairs = {};

    @Layout(CodingSection.class)
    @Widget(
            title = "Effects by period",
            description =
                    "Gives a covariate a hazard ratio of its own in each period. Use it where the Cox Diagnostics find an effect that is not proportional.")
    @ArrayWidget(addButtonText = "Let an effect change over time", elementTitle = "Effect")
    ChangingEffect[] periods = {};

    @Layout(CodingSection.class)
    @Widget(
            title = "Further strata",
            description = "Columns whose values each get baseline hazards of their own, and no hazard ratio.")
    @ChoicesProvider(LearnerChoices.Covariates.class)
    @TwinlistWidget
    String[] strata = {};

    enum Missing {
        @Label(
                value = "Leave out",
                description = "A stay is left out of the transitions that use a covariate it lacks.")
        LEAVE_OUT,
        @Label(
                value = "Impute",
                description =
                        "Draws each missing value several times, from patients with like values and outcomes, and pools the fits.")
        IMPUTE
    }

    static final class MissingValue implements ParameterReference<Missing> {}

    static final class Imputes implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getEnum(MissingValue.class).isOneOf(Missing.IMPUTE);
        }
    }

    @Layout(CodingSection.class)
    @Widget(
            title = "Missing covariates",
            description =
                    "Leaving patients out biases the results if those with missing values fared differently. The report compares them with the others.")
    @ValueSwitchWidget
    @ValueReference(MissingValue.class)
    Missing missing = Missing.LEAVE_OUT;

    @Layout(CodingSection.class)
    @Widget(
            title = "Imputations",
            description =
                    "How many times each value is drawn: 10 at least, and about as many as the percentage of patients with a missing value.")
    @Effect(predicate = Imputes.class, type = EffectType.SHOW)
    int imputations = LearnerOptions.IMPUTATIONS.byDefault();

    @Layout(CodingSection.class)
    @Widget(title = "Seed", description = Help.SEED)
    @Effect(predicate = Imputes.class, type = EffectType.SHOW)
    long seed = LearnerOptions.SEED.byDefault();

    enum TimeScale {
        @Label(value = "Forward", description = "Time since the origin, such as the admission.")
        FORWARD,
        @Label(
                value = "Reset",
                description = "Time since entry into the current state. The Markov test does not apply.")
        RESET
    }

    @Layout(FittingSection.class)
    @Widget(title = "Clock", description = "The time scale of the baseline hazards.")
    @ValueSwitchWidget
    TimeScale clock = TimeScale.FORWARD;

    @Layout(FittingSection.class)
    @Widget(
            title = "Ties",
            description =
                    "How events at the same time are treated. Efron is the more accurate. Breslow matches some other software.")
    @ValueSwitchWidget
    Ties ties = Ties.EFRON;

    enum Effects {
        @Label(value = "Fixed", description = "Each cohort against the reference, from its own events.")
        FIXED,
        @Label(value = "Shrunken", description = "Cohorts borrow from each other, and the small ones most.")
        SHRUNKEN
    }

    interface EffectsValue extends ParameterReference<Effects> {}

    static final class IsShrunken implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(EffectsValue.class).isOneOf(Effects.SHRUNKEN);
        }
    }

    @Layout(FittingSection.class)
    @Widget(
            title = "Cohort effects",
            description =
                    "Under M1, shrunken effects suit many small cohorts. They stay finite without events, and the model can predict for a cohort that it never saw.")
    @ValueSwitchWidget
    @ValueReference(EffectsValue.class)
    Effects cohortEffects = Effects.FIXED;

    @Layout(FittingSection.class)
    @Widget(
            title = "Variance of cohort effects",
            description = "Of the cohorts' log hazard ratios. Unless set, it is estimated for each transition.")
    @Effect(predicate = IsShrunken.class, type = EffectType.SHOW)
    @Migration(VarianceVariable.class)
    Optional<Double> cohortVariance = Optional.empty();

    static final class VarianceVariable extends SetByVariable {
        VarianceVariable() {
            super("cohortVariance");
        }
    }

    @Layout(FittingSection.class)
    @Widget(
            title = "Firth's penalty",
            description =
                    "Keeps coefficients finite where a group has no events. When needed applies it only to transitions whose plain fit has an infinite coefficient or does not converge.")
    @ValueSwitchWidget
    Firth firth = Firth.NEVER;

    @Layout(FittingSection.class)
    @Widget(
            title = "Robust standard errors",
            description = "Clusters on the patient. Use it where a patient can make the same move more than once.")
    boolean robustErrors;

    @Layout(FittingSection.class)
    @Widget(
            title = "Cluster column",
            description =
                    "Groups stays that may resemble each other, such as those of one person or one hospital. Errors and tests are then robust. It takes about 30 clusters or more.")
    @ChoicesProvider(LearnerChoices.Clusters.class)
    String clusterColumn = Values.AUTOMATIC;

    @Layout(FittingSection.class)
    @Widget(title = "Case weights", description = Help.WEIGHTS)
    @ChoicesProvider(Choices.Weights.class)
    String weightsColumn = Values.AUTOMATIC;

    @Layout(FittingSection.class)
    @Widget(
            title = "Allow redundant covariates",
            description =
                    "Flags a covariate that follows from the others as aliased, where the node would otherwise stop.")
    boolean allowRedundant;

    @Layout(FittingSection.class)
    @Widget(
            title = "Likelihood ratio tests",
            description =
                    "Fills the output of that name. Each test costs another fit, so switch it off for very large tables.")
    boolean likelihoodRatioTests = true;

    @Layout(FittingSection.class)
    @Widget(title = "Confidence level", description = Help.CONFIDENCE)
    double confidence = LearnerOptions.CONFIDENCE.byDefault();

    @Override
    public Options options() {
        return LearnerBinding.options(this);
    }

    CoxLearner toEngine() {
        return CoxLearner.defaults().withOptions(options());
    }
}
