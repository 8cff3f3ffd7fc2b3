package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.function.Function;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** What all readers of one table share. */
final class PatientTable {
    final Options options;
    final Table table;
    final Execution execution;
    final TimeScale clock;
    final Patients patients;
    /** With the table's rows. */
    final Table covariates;
    /** The covariates whose missing values are to be listed. */
    final List<Column> incomplete;

    PatientTable(Options options, Recording recording, InputColumns columns, Table table, Execution execution) {
        this.options = options;
        this.table = table;
        this.execution = execution;
        clock = new TimeScale(options, table, recording.timeColumns(), () -> recording.originOfDates(options));
        patients =
                Patients.of(MissingWords.USUAL.apply(table.column(columns.id().name())), execution);
        covariates = columns.covariates(table);
        execution.checkCancelled();
        incomplete = columns.incomplete(covariates);
    }

    StateColumn states(String column) {
        return StateColumn.of(table.column(column));
    }

    StateColumn matched(StateColumn column, List<String> states) {
        String wayOut = Recording.UNKNOWN_STATE + " If it marks the end of follow-up, give it as the "
                + ExpanderOptions.CENSORING_LABEL + ".";
        return column.to(
                states, options.find(ExpanderOptions.CENSORING_LABEL).orElse(null), patients.ids::text, wayOut);
    }

    /** The rules for the given scheme, or else for one inferred from the states that the columns name. */
    StateRules rules(List<StateColumn> columns, Function<List<String>, Scheme> inference) {
        Scheme given = options.find(ExpanderOptions.TRANSITIONS).orElse(null);
        return new StateRules(
                options,
                given != null
                        ? given
                        : inference.apply(StateColumn.names(
                                columns,
                                options.find(ExpanderOptions.CENSORING_LABEL).orElse(null))));
    }
}
