package org.sojourn.nodes.expander;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.nodes.expander.ExpanderParameters.FixedStay;
import org.sojourn.nodes.expander.ExpanderParameters.Move;
import org.sojourn.nodes.expander.ExpanderParameters.StateAfter;

/** The settings that say how the rows are read, as they stand in the open dialog. KNIME hands them over one by one. */
final class Draft implements Supplier<ExpanderParameters> {
    interface Id extends ParameterReference<String> {}

    interface FurtherIds extends ParameterReference<String[]> {}

    interface From extends ParameterReference<String> {}

    interface To extends ParameterReference<String> {}

    interface Entry extends ParameterReference<String> {}

    interface Exit extends ParameterReference<String> {}

    interface State extends ParameterReference<String> {}

    interface Time extends ParameterReference<String> {}

    interface Outcome extends ParameterReference<String> {}

    interface End extends ParameterReference<String> {}

    interface ExportedAt extends ParameterReference<String> {}

    interface Origin extends ParameterReference<String> {}

    interface Unit extends ParameterReference<TimeUnit> {}

    interface States extends ParameterReference<ExpanderParameters.State[]> {}

    interface Start extends ParameterReference<String> {}

    interface StartStates extends ParameterReference<String[]> {}

    interface StatesAfter extends ParameterReference<StateAfter[]> {}

    interface Death extends ParameterReference<String> {}

    interface Codes extends ParameterReference<StateValues[]> {}

    interface Censoring extends ParameterReference<String> {}

    interface MissingCodes extends ParameterReference<ColumnCodes[]> {}

    interface Moves extends ParameterReference<Move[]> {}

    interface Implied extends ParameterReference<String[]> {}

    interface FixedStays extends ParameterReference<FixedStay[]> {}

    private final List<Consumer<ExpanderParameters>> fields = new ArrayList<>();
    private final StateProviderInitializer dialog;
    private final boolean follows;

    /** If it {@code follows} the fields, a change of any makes the provider compute again. */
    Draft(StateProviderInitializer dialog, boolean follows) {
        this.dialog = dialog;
        this.follows = follows;
        take(Shown.LayoutValue.class, (settings, value) -> settings.layout = value);
        take(Id.class, (settings, value) -> settings.idColumn = value);
        take(FurtherIds.class, (settings, value) -> settings.furtherIdColumns = value);
        take(From.class, (settings, value) -> settings.fromColumn = value);
        take(To.class, (settings, value) -> settings.toColumn = value);
        take(Entry.class, (settings, value) -> settings.entryColumn = value);
        take(Exit.class, (settings, value) -> settings.exitColumn = value);
        take(State.class, (settings, value) -> settings.stateColumn = value);
        take(Time.class, (settings, value) -> settings.timeColumn = value);
        take(Outcome.class, (settings, value) -> settings.outcomeColumn = value);
        take(End.class, (settings, value) -> settings.endOfFollowUpColumn = value);
        take(ExportedAt.class, (settings, value) -> settings.exportedAt = value);
        take(Origin.class, (settings, value) -> settings.originColumn = value);
        take(Unit.class, (settings, value) -> settings.timeUnit = value);
        take(States.class, (settings, value) -> settings.states = value);
        take(Start.class, (settings, value) -> settings.startColumn = value);
        take(StartStates.class, (settings, value) -> settings.startStates = value);
        take(StatesAfter.class, (settings, value) -> settings.statesAfter = value);
        take(Death.class, (settings, value) -> settings.deathState = value);
        take(Codes.class, (settings, value) -> settings.stateValues = value);
        take(Censoring.class, (settings, value) -> settings.censoringLabel = value);
        take(MissingCodes.class, (settings, value) -> settings.missingCodes = value);
    }

    private <T> void take(Class<? extends ParameterReference<T>> field, BiConsumer<ExpanderParameters, T> setter) {
        Supplier<T> value = follows ? dialog.computeFromValueSupplier(field) : dialog.getValueSupplier(field);
        fields.add(settings -> setter.accept(settings, value.get()));
    }

    @Override
    public ExpanderParameters get() {
        ExpanderParameters settings = new ExpanderParameters();
        fields.forEach(field -> field.accept(settings));
        return settings;
    }
}
