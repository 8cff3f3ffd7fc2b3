package org.sojourn.nodes.dialog;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** How a table of profiles at a node's second input is read. */
@LoadDefaultsForAbsentFields
public final class ProfileParameters implements NodeParameters {
    public static final int PORT = 1;

    static final class Columns implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Values.automaticOr(
                    "Automatic", Values.plain(new Upstream(input).table(PORT).names()));
        }
    }

    @Widget(
            title = "Id column",
            description = "Names each profile. Automatic takes the column id, or else the row number.")
    @ChoicesProvider(Columns.class)
    String idColumn = Values.AUTOMATIC;

    @Widget(
            title = "State column",
            description = "The state that the patient is in now. Automatic takes the column state.")
    @ChoicesProvider(Columns.class)
    String stateColumn = Values.AUTOMATIC;

    @Widget(title = "Start state", description = "The state of all profiles, for a table without a state column.")
    @ChoicesProvider(Choices.StartStates.class)
    String startState = Values.AUTOMATIC;

    @Widget(
            title = "Time column",
            description =
                    "The current time, counted from the patient's origin. Automatic takes the column time, or else the entry time, or else 0.")
    @ChoicesProvider(Columns.class)
    String timeColumn = Values.AUTOMATIC;

    @Widget(
            title = "Entry time column",
            description = "When the patient entered the current state. Automatic takes the column entry_time.")
    @ChoicesProvider(Columns.class)
    String entryTimeColumn = Values.AUTOMATIC;

    enum Unpredictable {
        @Label(value = "Give a reason", description = "Says why, and goes on with the other rows.")
        GIVE_REASON,
        @Label(value = "Stop", description = "Fails at the first such row.")
        STOP
    }

    @Widget(
            title = "Unpredictable profiles",
            description = "What to do with a row that has a missing covariate, an unseen cohort or impossible times.")
    @ValueSwitchWidget
    Unpredictable unpredictable = Unpredictable.GIVE_REASON;
}
