package org.sojourn.nodes.dialog;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.table.ColumnSpec;

/** How a table of profiles at a node's second input is read. */
@LoadDefaultsForAbsentFields
public final class ProfileParameters implements NodeParameters {
    public static final int PORT = 1;

    @HorizontalLayout
    interface State {}

    @After(State.class)
    @HorizontalLayout
    interface Times {}

    @After(Times.class)
    @HorizontalLayout
    interface Dates {}

    @After(Dates.class)
    interface Rest {}

    /** Says which column the automatic choice is. */
    abstract static class Columns implements ColumnChoicesProvider {
        private final String usual;

        Columns(String usual) {
            this.usual = usual;
        }

        @Override
        public List<TypedStringChoice> computeState(NodeParametersInput input) {
            Upstream upstream = new Upstream(input);
            String found =
                    upstream.table(PORT).find(usual).map(ColumnSpec::name).orElse("none");
            return upstream.columnsAfter(Values.AUTOMATIC, "Automatic (" + found + ")", PORT);
        }
    }

    static final class Ids extends Columns {
        Ids() {
            super(ProfileColumns.DEFAULT_ID);
        }
    }

    static final class States extends Columns {
        States() {
            super(ProfileColumns.DEFAULT_STATE);
        }
    }

    static final class CurrentTimes extends Columns {
        CurrentTimes() {
            super(ProfileColumns.DEFAULT_TIME);
        }
    }

    static final class EntryTimes extends Columns {
        EntryTimes() {
            super(ProfileColumns.DEFAULT_ENTRY_TIME);
        }
    }

    static final class Origins implements ColumnChoicesProvider {
        @Override
        public List<TypedStringChoice> computeState(NodeParametersInput input) {
            return new Upstream(input).columnsAfter(Values.NONE, "None", PORT);
        }
    }

    @Layout(Rest.class)
    @Widget(
            title = "Id column",
            description = "Names each profile. Automatic takes the column id, or else the row number.",
            advanced = true)
    @ChoicesProvider(Ids.class)
    String idColumn = Values.AUTOMATIC;

    @Layout(State.class)
    @Widget(
            title = "State column",
            description = "The state that the patient is in now. Automatic takes the column state.")
    @ChoicesProvider(States.class)
    String stateColumn = Values.AUTOMATIC;

    @Layout(State.class)
    @Widget(title = "Start state", description = "The state of all profiles, for a table without a state column.")
    @ChoicesProvider(Choices.StartStates.class)
    String startState = Values.AUTOMATIC;

    @Layout(Times.class)
    @Widget(
            title = "Time column",
            description =
                    "The current time: a number counted from the patient's time 0, or a date. Automatic takes the column time, or else the entry time, or else 0.")
    @ChoicesProvider(CurrentTimes.class)
    String timeColumn = Values.AUTOMATIC;

    @Layout(Times.class)
    @Widget(
            title = "Entry time column",
            description = "When the patient entered the current state. Automatic takes the column entry_time.")
    @ChoicesProvider(EntryTimes.class)
    String entryTimeColumn = Values.AUTOMATIC;

    @Layout(Dates.class)
    @Widget(
            title = "Origin column",
            description =
                    "For a table with dates: each patient's time 0, such as the admission. The other times are counted from it, in the model's time unit.")
    @ChoicesProvider(Origins.class)
    String originColumn = Values.NONE;

    @Layout(Dates.class)
    @Widget(
            title = "As of",
            description =
                    "For a table with dates and no time column: the current time of all patients, such as 2024-06-25 08:00. A date alone means 00:00.")
    @TextInputWidget(placeholder = "yyyy-mm-dd hh:mm")
    String asOf = "";

    enum Unpredictable {
        @Label(value = "Give a reason", description = "Says why, and goes on with the other rows.")
        GIVE_REASON,
        @Label(value = "Stop", description = "Fails at the first such row.")
        STOP
    }

    @Layout(Rest.class)
    @Widget(
            title = "Unpredictable profiles",
            description = "What to do with a row that has a missing covariate, an unseen cohort or impossible times.",
            advanced = true)
    @ValueSwitchWidget
    Unpredictable unpredictable = Unpredictable.GIVE_REASON;
}
