package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.MissingCodes;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** What all readers of one table share. */
final class PatientTable {

    final Options options;
    final Table table;
    final Execution execution;
    final TimeScale clock;
    final Patients patients;
    final StateCodes codes;
    /** With the table's rows, as recorded. */
    final Table covariates;

    final CarriedValues carried;
    /** The carried covariates whose missing values are to be listed. */
    final List<Column> incomplete;

    final @Nullable Column cohort;
    final @Nullable Column persons;
    /** How the table was read, where the user may have meant something else. Filled before any patient is read. */
    final List<String> assumptions = new ArrayList<>();
    /** The same, where the reading is very likely right. */
    final List<String> remarks = new ArrayList<>();
    /** The states that an inferred scheme takes as final, although some patients are recorded after them. */
    final Set<String> assumedFinal = new HashSet<>();

    PatientTable(Options options, Recording recording, InputColumns columns, Table given, Execution execution) {
        this.options = options;
        this.execution = execution;
        table = MissingCodes.apply(options, given);
        codes = StateCodes.of(options);
        clock = new TimeScale(
                options,
                table,
                recording.timeColumns(),
                () -> recording.originOfDates(options),
                execution.part(0, 0.05));
        patients = Patients.of(columns.ids(table), execution);
        covariates = columns.covariates(table);
        execution.checkCancelled();
        carried = new CarriedValues(covariates, !(recording instanceof WideRecording));
        incomplete = columns.incomplete(covariates).stream()
                .map(carried.table::column)
                .toList();
        cohort = Optional.ofNullable(columns.cohort()).map(covariates::column).orElse(null);
        persons = options.find(ExpanderOptions.PERSON)
                .map(name -> MissingWords.USUAL.apply(table.column(name)))
                .orElse(null);
    }

    StateColumn states(String column) {
        return StateColumn.of(table.column(column));
    }

    /** For {@link Layout#NONE}, a column that has the start state in every row. The outcomes are the states entered. */
    StateColumn states(String column, @Nullable StateColumn outcomes) {
        if (!column.equals(Layout.NONE)) {
            return states(column);
        }
        List<String> starts = options.get(ExpanderOptions.START_STATES);
        if (starts.size() > 1) {
            throw new SojournException("No column says which state a patient starts in, so "
                    + ExpanderOptions.START_STATES + " must name one, not " + Names.list(starts) + ".");
        }
        String start = starts.isEmpty()
                ? options.find(ExpanderOptions.TRANSITIONS)
                        .map(scheme -> scheme.states().get(0))
                        .or(() -> listedStart(outcomes))
                        .orElse(ExpanderOptions.UNNAMED_START)
                : starts.get(0);
        return StateColumn.ofOne(start, table.rowCount());
    }

    StateColumn matched(StateColumn column, List<String> states, StateCodes meanings) {
        String wayOut = Recording.UNKNOWN_STATE + " If it marks the end of follow-up, add it to the "
                + ExpanderOptions.CENSORING_LABEL + ".";
        return column.to(states, meanings, patients.ids::text, wayOut);
    }

    /** The rules for the given scheme, or else for one inferred from the states that the columns name. */
    StateRules rules(List<StateColumn> columns, StateCodes meanings, Function<List<String>, Scheme> inference) {
        return new StateRules(
                options,
                options.find(ExpanderOptions.TRANSITIONS)
                        .orElseGet(() -> inference.apply(StateColumn.names(columns, meanings))));
    }

    /** The first listed state, if it has no values and nobody enters it. */
    private Optional<String> listedStart(@Nullable StateColumn outcomes) {
        List<String> entered = outcomes == null ? List.of() : StateColumn.names(List.of(outcomes), codes);
        return codes.values().keySet().stream()
                .findFirst()
                .filter(state -> codes.valuesOf(state).isEmpty() && !entered.contains(state));
    }
}
