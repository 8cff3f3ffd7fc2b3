package org.sojourn.nodes.example;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.sojourn.engine.example.HospitalOptions;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class ExampleParameters extends Parameters {
    enum Cohort {
        @Label(
                value = "Hospital (simulated)",
                description =
                        "Three waves of a respiratory epidemic, in days. Patients arrive with non-severe or severe pneumonia (NSP, SP), may need non-invasive or invasive ventilation (NIMV, IMV), may recover, and are discharged or die. No patient is real.")
        HOSPITAL,
        @Label(
                value = "MGUS (real)",
                description =
                        "1,384 patients with monoclonal gammopathy, in months, who may progress to a plasma cell malignancy (PCM) or die. Data set mgus2 of the R package survival (Terry M. Therneau; LGPL 2 or later). Mayo Clinic data courtesy of Dr. Robert Kyle: Kyle et al., N Engl J Med 346:564-569 (2002).")
        MGUS2,
        @Label(
                value = "Beds (simulated)",
                description =
                        "A general hospital's bed export, with one row per bed stay, for the Bed Census Forecaster. No patient is real.")
        BEDS
    }

    interface CohortValue extends ParameterReference<Cohort> {}

    static final class IsSimulated implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(CohortValue.class).isOneOf(Cohort.HOSPITAL, Cohort.BEDS);
        }
    }

    static final class IsHospital implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(CohortValue.class).isOneOf(Cohort.HOSPITAL);
        }
    }

    @Widget(title = "Example", description = "Which patients to give.")
    @ValueSwitchWidget
    @ValueReference(CohortValue.class)
    Cohort example = Cohort.HOSPITAL;

    @Widget(title = "Patients", description = "How many to simulate.")
    @Effect(predicate = IsSimulated.class, type = EffectType.SHOW)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int patients = HospitalOptions.PATIENTS.byDefault();

    @Widget(title = "Seed", description = Help.SEED, advanced = true)
    @Effect(predicate = IsSimulated.class, type = EffectType.SHOW)
    long seed = HospitalOptions.SEED.byDefault();

    @Widget(title = "Continuous times", description = "Otherwise times are rounded up to whole days.", advanced = true)
    @Effect(predicate = IsHospital.class, type = EffectType.SHOW)
    boolean continuousTimes;

    @Widget(
            title = "Effect of entry time",
            description =
                    "The log hazard ratio of ventilation per day of later entry into SP. With 0 the patients follow a Markov model.",
            advanced = true)
    @Effect(predicate = IsHospital.class, type = EffectType.SHOW)
    double entryTimeEffect = HospitalOptions.ENTRY_TIME_EFFECT.byDefault();

    @Override
    public Options options() {
        return Fields.read(this, HospitalSimulator.defaults().options());
    }

    HospitalSimulator toEngine() {
        return HospitalSimulator.defaults().withOptions(options());
    }
}
