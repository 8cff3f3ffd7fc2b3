package org.sojourn.nodes.predictor;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.CurveOptions;
import org.sojourn.engine.predict.OccupancyOptions;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.ProfileParameters;
import org.sojourn.nodes.dialog.SetByVariable;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class PredictorParameters extends Parameters {
    @Section(title = "Where the patients are now")
    interface ProfilesSection {}

    @Section(title = "When")
    @After(ProfilesSection.class)
    interface TimesSection {
        interface Kind {}

        @After(Kind.class)
        @HorizontalLayout
        @Effect(predicate = IsGrid.class, type = EffectType.SHOW)
        interface Grid {}

        @After(Grid.class)
        interface Rest {}
    }

    @Section(title = "Results")
    @After(TimesSection.class)
    interface ResultsSection {}

    enum TimesKind {
        @Label(value = "Grid", description = "Equal steps from a first to a last time.")
        GRID,
        @Label(value = "List", description = "The times that you type.")
        LIST,
        @Label(value = "Event times", description = "Every time at which the prediction changes.")
        EVENTS
    }

    interface KindValue extends ParameterReference<TimesKind> {}

    static final class IsGrid implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindValue.class).isOneOf(TimesKind.GRID);
        }
    }

    static final class IsList implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindValue.class).isOneOf(TimesKind.LIST);
        }
    }

    static final class IsEvents implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getEnum(KindValue.class).isOneOf(TimesKind.EVENTS);
        }
    }

    @Layout(TimesSection.Kind.class)
    @Widget(title = "Times as", description = "When to read off the prediction. The choice never changes a value.")
    @ValueSwitchWidget
    @ValueReference(KindValue.class)
    TimesKind timesKind = TimesKind.GRID;

    @Layout(TimesSection.Grid.class)
    @Widget(title = "First time", description = "In the model's time unit.")
    double gridFrom;

    @Layout(TimesSection.Grid.class)
    @Widget(title = "Last time", description = "Included if a step falls on it.")
    double gridTo = 30;

    @Layout(TimesSection.Grid.class)
    @Widget(title = "Step", description = "The distance between two times.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    double gridStep = 1;

    @Layout(TimesSection.Rest.class)
    @Widget(title = "Times", description = "In the model's time unit, with a decimal point: 5, 7.5, 10.")
    @Effect(predicate = IsList.class, type = EffectType.SHOW)
    String times = "5, 10, 30";

    @Layout(TimesSection.Rest.class)
    @Widget(title = "End at a time", description = "Otherwise the times go on to the model's last event.")
    @Effect(predicate = IsEvents.class, type = EffectType.SHOW)
    @Migration(EventsUpToVariable.class)
    Optional<Double> eventsUpTo = Optional.empty();

    static final class EventsUpToVariable extends SetByVariable {
        EventsUpToVariable() {
            super("eventsUpTo");
        }
    }

    enum Start {
        @Label(value = "The origin", description = "10 means day 10 since admission. Times already past give no row.")
        ORIGIN,
        @Label(value = "Now", description = "10 means ten days after each patient's current time.")
        NOW
    }

    @Layout(TimesSection.Rest.class)
    @Widget(title = "Counted from", description = "Where the times start. The occupancy always counts from now.")
    @ValueSwitchWidget
    Start countedFrom = Start.ORIGIN;

    @Layout(ResultsSection.class)
    @Widget(
            title = "Confidence intervals",
            description =
                    "Show how sure the model is of each number. Switch them off to predict for very many patients faster.")
    boolean intervals = PredictionSettings.defaults().intervals();

    @Layout(ResultsSection.class)
    @Widget(title = "Confidence level", description = Help.CONFIDENCE, advanced = true)
    double confidence = PredictionSettings.defaults().confidence();

    static final class HasLengthOfStay implements BooleanReference {}

    @Layout(ResultsSection.class)
    @Widget(
            title = "Length of stay",
            description =
                    "Fills the second output with the expected time in each state, and the probability of ever reaching it.")
    @ValueReference(HasLengthOfStay.class)
    boolean lengthOfStay = PredictionSettings.defaults().lengthOfStay();

    @Layout(ResultsSection.class)
    @Widget(
            title = "Horizon",
            description = "The time up to which the length of stay is counted. Unless set, the last of the times.")
    @Effect(predicate = HasLengthOfStay.class, type = EffectType.SHOW)
    @Migration(HorizonVariable.class)
    Optional<Double> horizon = Optional.empty();

    static final class HorizonVariable extends SetByVariable {
        HorizonVariable() {
            super("horizon");
        }
    }

    static final class HasOccupancy implements BooleanReference {}

    @Layout(ResultsSection.class)
    @Widget(
            title = "Occupancy",
            description =
                    "Takes the profiles to be the patients under care now, and fills the third output with how many of them will be in each state. Future admissions are not in it.")
    @ValueReference(HasOccupancy.class)
    boolean occupancy;

    static final class Groups implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.noneOr(
                    new Upstream(input).table(ProfileParameters.PORT).names());
        }
    }

    @Layout(ResultsSection.class)
    @Widget(title = "Group column", description = "Splits the occupancy, for example by ward.")
    @Effect(predicate = HasOccupancy.class, type = EffectType.SHOW)
    @ChoicesProvider(Groups.class)
    String groupColumn = Values.NONE;

    enum Plot {
        @Label(value = "Automatic", description = "The occupancy if it is computed, and otherwise the probabilities.")
        AUTOMATIC,
        @Label(value = "Probabilities", description = "Stacked over time, for the first few profiles.")
        PROBABILITIES,
        @Label(value = "Entry times", description = "The same patient, entering the state at several times.")
        ENTRY_TIMES
    }

    @Layout(ResultsSection.class)
    @Widget(title = "Plot", description = "What the last output shows.", advanced = true)
    @ValueSwitchWidget
    Plot plot = Plot.AUTOMATIC;

    enum EntryTime {
        @Label(value = "Tracked", description = "Uses the time at which the patient does enter each later state.")
        TRACKED,
        @Label(
                value = "Frozen (biased, only to reproduce the paper)",
                description = "Uses the profile's own entry time for all later states, as Piulachs et al. do.")
        FROZEN_BIASED
    }

    @Layout(ResultsSection.class)
    @Widget(
            title = "Entry time",
            description = "Matters only if the model has entry time among its terms.",
            advanced = true)
    EntryTime entryTime = EntryTime.TRACKED;

    @Layout(ProfilesSection.class)
    ProfileParameters profiles = new ProfileParameters();

    @Override
    public Options options() {
        Options options = Fields.read(this, PredictionSettings.defaults().options());
        options = lengthOfStay ? options : options.without(CurveOptions.HORIZON);
        return occupancy ? options : options.without(OccupancyOptions.GROUP);
    }

    PredictionSettings toEngine() {
        return PredictionSettings.defaults().withOptions(options());
    }

    Times chosenTimes() {
        if (occupancy && timesKind == TimesKind.EVENTS) {
            throw new SojournException(
                    "An occupancy needs the same times for all patients. Set \"Times as\" to Grid or List.");
        }
        Times fromOrigin =
                switch (timesKind) {
                    case GRID -> Times.grid(gridFrom, gridTo, gridStep);
                    case LIST ->
                        Times.of(Values.numbers(times, "Times").stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
                    case EVENTS -> eventsUpTo.map(Times::eventTimesUpTo).orElse(Times.eventTimes());
                };
        return countedFrom == Start.NOW ? fromOrigin.ahead() : fromOrigin;
    }
}
