package org.sojourn.nodes.expander;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.SetByVariable;
import org.sojourn.nodes.dialog.Upstream;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class ExpanderParameters extends Parameters {
    ExpanderParameters() {}

    ExpanderParameters(NodeParametersInput input) {
        String guesses = new Guesser(
                        new Upstream(input).table(ExpanderNodeFactory.PATIENTS),
                        startColumn -> knownStates(new Upstream(input), startColumn),
                        this)
                .guess();
        if (!guesses.isEmpty()) {
            noteGuess(guesses);
        }
    }

    private static List<String> knownStates(Upstream upstream, String startColumn) {
        return upstream.schemeInRows(ExpanderNodeFactory.SCHEME)
                .map(Scheme::states)
                .orElseGet(() -> upstream.values(ExpanderNodeFactory.PATIENTS, startColumn));
    }

    @Layout(Sections.Patients.Shape.class)
    @Widget(title = "Layout", description = "How the table records what happened to a patient.")
    @ValueSwitchWidget
    @ValueReference(Shown.LayoutValue.class)
    TableLayout layout = TableLayout.WIDE;

    @Layout(Sections.Patients.Ids.class)
    @Widget(
            title = "Id column",
            description =
                    "Tells the histories apart: the patient or, with readmissions, the admission. With None, each row is a patient.")
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.Id.class)
    String idColumn = "";

    @Layout(Sections.Patients.Ids.class)
    @Widget(title = "Cohort column", description = Help.COHORT)
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    String cohortColumn = Values.NONE;

    @Layout(Sections.Patients.Moves.class)
    @Widget(
            title = "From column",
            description =
                    "The state that the stay is spent in. With None, patients set out from the start state, and each row goes on where the one before ended.")
    @Effect(predicate = Shown.ForStays.class, type = EffectType.SHOW)
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.From.class)
    String fromColumn = "";

    @Layout(Sections.Patients.Moves.class)
    @Widget(
            title = "To column",
            description = "The state entered when the stay ends. Missing if follow-up ended first.")
    @Effect(predicate = Shown.ForStays.class, type = EffectType.SHOW)
    @ChoicesProvider(Offered.Columns.class)
    @ValueReference(Draft.To.class)
    String toColumn = "";

    @Layout(Sections.Patients.Stay.class)
    @Widget(
            title = "Entry column",
            description =
                    "When the stay begins: a number, a date or a date and time. With None it begins at time 0, as in a table with one time and one outcome.")
    @Effect(predicate = Shown.ForStaysOrBeds.class, type = EffectType.SHOW)
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.Entry.class)
    String entryColumn = "";

    @Layout(Sections.Patients.Stay.class)
    @Widget(title = "Exit column", description = "When the stay ends.")
    @Effect(predicate = Shown.ForStaysOrBeds.class, type = EffectType.SHOW)
    @ChoicesProvider(Offered.Columns.class)
    @ValueReference(Draft.Exit.class)
    String exitColumn = "";

    @Layout(Sections.Patients.Sighting.class)
    @Widget(
            title = "State column",
            description =
                    "The state that the patient is seen in, or the unit of the bed. With None, every row of a log is in the start state.")
    @Effect(predicate = Shown.ForLogOrBeds.class, type = EffectType.SHOW)
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.State.class)
    String stateColumn = "";

    @Layout(Sections.Patients.Sighting.class)
    @Widget(title = "Time column", description = "When the patient is seen: a number, a date or a date and time.")
    @Effect(predicate = Shown.ForLog.class, type = EffectType.SHOW)
    @ChoicesProvider(Offered.Columns.class)
    @ValueReference(Draft.Time.class)
    String timeColumn = "";

    @Layout(Sections.Patients.End.class)
    @Widget(
            title = "End of follow-up",
            description =
                    "The column with the last time at which a patient who is still under care was known to be so. Without it, follow-up ends at the times beside a status of no, or at the last row of a log.")
    @Effect(predicate = Shown.ForStaysOrBeds.class, type = EffectType.HIDE)
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.End.class)
    String endOfFollowUpColumn = Values.NONE;

    @Layout(Sections.Patients.Sighting.class)
    @Widget(
            title = "Outcome column",
            description =
                    "The state that the patient enters at the end of follow-up, for a log of measurements with the outcome on every row. In a bed export, where the patient went after the last bed.")
    @Effect(predicate = Shown.ForLogOrBeds.class, type = EffectType.SHOW)
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.Outcome.class)
    String outcomeColumn = Values.NONE;

    @Layout(Sections.Patients.End.class)
    @Widget(
            title = "Exported at",
            description =
                    "For times that are dates: when the table was exported, such as 2024-06-25 06:00. Stays without an end are censored there. If empty, a bed export's latest time.")
    @ValueReference(Draft.ExportedAt.class)
    @TextInputWidget(placeholder = "yyyy-mm-dd hh:mm")
    String exportedAt = "";

    @Layout(Sections.Patients.Rest.class)
    @TextMessage(FoundMoves.Notice.class)
    @Nullable
    Void found;

    @Layout(Sections.Patients.Rest.class)
    @Widget(
            title = "Person column",
            description = "Links one person's admissions, so that robust standard errors take them together.",
            advanced = true)
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    String personColumn = Values.NONE;

    @Layout(Sections.Patients.Rest.class)
    @Widget(
            title = "Further id columns",
            description =
                    "Columns that tell the histories apart together with the id: the site if ids start again in each, or the number of the admission. Admissions with different dates as their origins need none.",
            advanced = true)
    @ChoicesProvider(Offered.Columns.class)
    @TwinlistWidget
    @ValueReference(Draft.FurtherIds.class)
    String[] furtherIdColumns = {};

    @Layout(Sections.Patients.Rest.class)
    @Widget(
            title = "Keep all other columns",
            description =
                    "Carries every column that is not used above into the expanded table, where models can use it. Choosing fewer makes large tables faster.",
            advanced = true)
    @ValueReference(Shown.AllColumns.class)
    boolean keepAllColumns = true;

    @Layout(Sections.Patients.Rest.class)
    @Widget(title = "Covariates", description = "The columns to carry along with the cohort.", advanced = true)
    @Effect(predicate = Shown.AllColumns.class, type = EffectType.HIDE)
    @ChoicesProvider(Offered.Columns.class)
    @TwinlistWidget
    String[] covariates = {};

    @Layout(Sections.Transitions.class)
    @Widget(
            title = "Infer the transitions from the rows",
            description =
                    "Allows every move that occurs, except out of death and out of a state after which most patients are not followed. Untick it to get them as a list, and remove those that cannot be true: such records then go to Problems.")
    @ValueReference(Shown.Infers.class)
    @Migration(ListedInSavedWideNodes.class)
    boolean inferScheme = true;

    static final class Move implements NodeParameters {
        @Widget(title = "From", description = "The state that is left.")
        @ChoicesProvider(Offered.States.class)
        String from = "";

        @Widget(title = "To", description = "The state that can follow it.")
        @ChoicesProvider(Offered.States.class)
        String to = "";
    }

    @Layout(Sections.Transitions.class)
    @Widget(
            title = "Transitions",
            description =
                    "The moves that are possible, in the order in which patients usually make them. A state that cannot be left, such as discharge or death, is final. A table at the scheme port takes the place of this list.")
    @Effect(predicate = Shown.Infers.class, type = EffectType.HIDE)
    @ArrayWidget(
            addButtonText = "Add transition",
            elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE,
            elementDefaultValueProvider = Offered.NextMove.class)
    @ValueReference(Draft.Moves.class)
    @ValueProvider(Renaming.Transitions.class)
    Move[] transitions = {};

    static final class State implements NodeParameters {
        interface Name {}

        @After(Name.class)
        @HorizontalLayout
        interface Columns {}

        @Layout(Name.class)
        @Widget(
                title = "Name",
                description = "As it should appear in tables and figures. Other settings follow a change.")
        String name = "";

        @Layout(Columns.class)
        @Widget(
                title = "Time",
                description =
                        "When it was reached: a number, a date or a date and time. None for a state that is not recorded, and for the start state unless patients enter late.")
        @ChoicesProvider(Offered.ColumnsOrNone.class)
        String timeColumn = Values.NONE;

        @Layout(Columns.class)
        @Widget(
                title = "Status",
                description =
                        "Whether it was reached: 0/1, Boolean, Yes/No, or the codes under State values. With None, any time means reached.")
        @ChoicesProvider(Offered.ColumnsOrNone.class)
        String statusColumn = Values.NONE;
    }

    @Layout(Sections.States.class)
    @Widget(
            title = "States",
            description =
                    "The states, and where the table records them. List them in the order in which patients usually pass through, beginning with the one they start in. Add a state again for each further time that it can be entered.")
    @ArrayWidget(addButtonText = "Add state", elementTitle = "State", showSortButtons = true)
    @ValueReference(Draft.States.class)
    State[] states = {};

    /** What the dialog last called the states. It tells a new name from a new state. */
    @ValueReference(Renaming.Known.class)
    @ValueProvider(Renaming.KnownNames.class)
    String[] knownNames = {};

    @Layout(Sections.States.class)
    @Widget(
            title = "Start column",
            description =
                    "The column that names each patient's state at time 0, if they do not all start in the same one.")
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.Start.class)
    String startColumn = Values.NONE;

    @Layout(Sections.Patients.Clock.class)
    @Widget(
            title = "Origin column",
            description =
                    "Each patient's time 0, such as the admission. Without it numbers are taken as they are, and dates count from the patient's first record.")
    @ChoicesProvider(Offered.ColumnsOrNone.class)
    @ValueReference(Draft.Origin.class)
    String originColumn = Values.NONE;

    @Layout(Sections.Patients.Clock.class)
    @Widget(
            title = "Time unit",
            description =
                    "The unit that dates are converted to, or that numbers are already in. It labels the figures. If unspecified, dates become days.")
    @ValueReference(Draft.Unit.class)
    TimeUnit timeUnit = TimeUnit.UNSPECIFIED;

    @Layout(Sections.Time.class)
    @Widget(
            title = "Resolution",
            description =
                    "How finely times are recorded, in time units. Moves at the same time are spaced over this span. Unless set, it is the step that the times show, and at most one unit for numbers and one day for dates.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
    @Migration(ResolutionVariable.class)
    Optional<Double> resolution = Optional.empty();

    static final class ResolutionVariable extends SetByVariable {
        ResolutionVariable() {
            super("resolution");
        }
    }

    @Layout(Sections.Time.class)
    @Widget(
            title = "Tolerance in minutes",
            description =
                    "By how much a stay may miss the end of the one before and still continue it. Times that are numbers need a time unit for this.")
    @Effect(predicate = Shown.ForWide.class, type = EffectType.HIDE)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double toleranceMinutes = ExpanderOptions.TOLERANCE.byDefault();

    @Layout(Sections.Rules.class)
    @Widget(
            title = "Moves on the same day",
            description = "What to do with a patient's moves that have the same time. A death is never lost to a tie.")
    @ValueSwitchWidget
    SameDay sameTimeMoves = SameDay.KEEP_ALL;

    @Layout(Sections.Rules.class)
    @Widget(
            title = "Impossible histories",
            description =
                    "What to do with records that cannot be true, such as an event after death or a flag without a time.")
    @ValueSwitchWidget
    Impossible impossibleHistories = Impossible.LEAVE_OUT;

    @Layout(Sections.Rules.class)
    @Widget(
            title = "Largest share of outcomes lost",
            description =
                    "The node fails if more than this share of the recorded deaths, discharges or other final events would be left out. From 0 to 1.")
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    double mostLost = ExpanderOptions.MOST_LOST.byDefault();

    @Layout(Sections.Rules.class)
    @Widget(
            title = "Start states",
            description =
                    "The states that patients may start in. Each starts in the furthest of them that is reached at time 0.")
    @ChoicesProvider(Offered.States.class)
    @TwinlistWidget
    @ValueReference(Draft.StartStates.class)
    @ValueProvider(Renaming.StartStates.class)
    String[] startStates = {};

    @Layout(Sections.Rules.class)
    @Widget(
            title = "Implied states",
            description =
                    "States that a patient must have passed through when the next move is possible in no other way. For example, ventilation implies severe pneumonia.")
    @ChoicesProvider(Offered.States.class)
    @TwinlistWidget
    @ValueReference(Draft.Implied.class)
    @ValueProvider(Renaming.Implied.class)
    String[] impliedStates = {};

    static final class FixedStay implements NodeParameters {
        @Widget(title = "Stay in", description = "The state whose entry is not recorded.")
        @ChoicesProvider(Offered.States.class)
        String state = "";

        @Widget(title = "Before", description = "The recorded state that follows it.")
        @ChoicesProvider(Offered.States.class)
        String next = "";

        @Widget(
                title = "Length",
                description = "In time units. It is shortened where the previous move leaves no room.")
        @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class)
        double duration = 1;
    }

    @Layout(Sections.Rules.class)
    @Widget(
            title = "Fixed stays",
            description = "For a state whose entry is not recorded, such as two days of recovery before discharge.")
    @ArrayWidget(addButtonText = "Add fixed stay", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(Draft.FixedStays.class)
    @ValueProvider(Renaming.FixedStays.class)
    FixedStay[] fixedStays = {};

    static final class StateAfter implements NodeParameters {
        @Widget(title = "Begins", description = "The state that begins when the episodes end.")
        @ChoicesProvider(Offered.States.class)
        String state = "";

        @Widget(title = "At the end of", description = "The column with an episode's end.")
        @ChoicesProvider(Offered.Columns.class)
        String endColumn = "";
    }

    @Layout(Sections.Rules.class)
    @Widget(
            title = "States after episodes",
            description =
                    "For a state that begins when the last of some episodes ends, as recovery does after ventilation. Add a row for each episode.")
    @Effect(predicate = Shown.ForWide.class, type = EffectType.SHOW)
    @ArrayWidget(addButtonText = "Add state after episodes", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(Draft.StatesAfter.class)
    @ValueProvider(Renaming.StatesAfter.class)
    StateAfter[] statesAfter = {};

    @Layout(Sections.Rules.class)
    @Widget(
            title = "Death state",
            description =
                    "The final state that wins a tie with another. Automatic takes the one with a name such as Death or Died, or else the last.")
    @ChoicesProvider(Offered.DeathStates.class)
    @ValueReference(Draft.Death.class)
    @ValueProvider(Renaming.Death.class)
    String deathState = Values.AUTOMATIC;

    @Layout(Sections.Codes.class)
    @Widget(
            title = "State values",
            description =
                    "For a table that has codes such as 1 and 2, or several names for one state. If the transitions are inferred, list every state here or none.")
    @ArrayWidget(addButtonText = "Add state values", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(Draft.Codes.class)
    @ValueProvider(Renaming.Codes.class)
    StateValues[] stateValues = {};

    @Layout(Sections.Codes.class)
    @Widget(
            title = "Censoring label",
            description =
                    "The values that stand for the end of follow-up where a state or a status is expected, besides \"censored\". Separate several by semicolons.")
    @ValueReference(Draft.Censoring.class)
    String censoringLabel = "";

    @Layout(Sections.Codes.class)
    @Widget(title = "Missing codes", description = "Values that mean missing in one column.", advanced = true)
    @ArrayWidget(addButtonText = "Add missing codes", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(Draft.MissingCodes.class)
    ColumnCodes[] missingCodes = {};

    @Override
    public Options options() {
        return ExpanderBinding.options(this);
    }
}
