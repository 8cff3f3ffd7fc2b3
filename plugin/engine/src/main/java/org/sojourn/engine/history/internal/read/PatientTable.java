package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.expanded.ExpandedColumns;
import org.sojourn.engine.history.internal.input.Admissions;
import org.sojourn.engine.history.internal.input.MissingCodes;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** What all readers of one table share. */
final class PatientTable {

    final Options options;
    final Recording recording;
    final InputColumns columns;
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

    /** By the row of a patient's first stay, their time 0 on the wall clock. Empty without dates. A patient's reader alone writes them. */
    final long[] origins;
    /** The moment of the export on the wall clock, or NaN. */
    final double exported;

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
        this.recording = recording;
        this.columns = columns;
        this.execution = execution;
        table = MissingCodes.apply(options, given);
        codes = StateCodes.of(options);
        clock = new TimeScale(
                options,
                table,
                recording.timeColumns(),
                () -> recording.originOfDates(options),
                execution.part(0, 0.05));
        origins = new long[clock.hasDates() ? table.rowCount() : 0];
        exported = clock.exported(options, recording instanceof BedsRecording);
        patients = admissions(Patients.of(columns.ids(table), execution));
        covariates = columns.covariates(table);
        execution.checkCancelled();
        carried = new CarriedValues(covariates, !(recording instanceof WideRecording));
        incomplete = covariates.columns().stream()
                .filter(columns::listsMissing)
                .map(column -> carried.table.column(column.name()))
                .toList();
        cohort = Optional.ofNullable(columns.cohort()).map(covariates::column).orElse(null);
        persons = options.find(ExpanderOptions.PERSON)
                .map(name -> MissingWords.USUAL.apply(table.column(name)))
                .orElse(null);
    }

    /** Only the column of calendar times tells an id's admissions apart in the expanded table. */
    private Patients admissions(Patients byId) {
        TimeColumn origin = clock.origin;
        if (origin == null || !clock.hasDates() || columns.origins() == null) {
            return byId;
        }
        Patients split = recording instanceof WideRecording
                ? Admissions.ofRows(byId, clock, origin)
                : Admissions.ofRuns(
                        byId,
                        clock,
                        origin,
                        clock.column(recording.timeColumns().get(0)));
        if (split.count() > byId.count()) {
            remarks.add(
                    "Some ids have several dates in column \"" + origin.column.name() + "\", so the table was read as "
                            + Names.count(split.count(), "admission") + " under " + Names.count(byId.count(), "id")
                            + ". Each counts as a patient. If ids start again in each site, add the site under "
                            + ExpanderOptions.FURTHER_IDS + ".");
        }
        return split;
    }

    /** As recorded, for putting rows in order. */
    int compareCovariates(int a, int b) {
        return PatientRows.compare(covariates.columns(), a, b);
    }

    boolean differInCohort(int a, int b) {
        return cohort != null && !cohort.isMissing(a) && !cohort.isMissing(b) && !PatientRows.sameCell(cohort, a, b);
    }

    void assumeFinal(String state, int unfollowed, int entered) {
        assumedFinal.add(state);
        assumptions.add(state + " was taken as a final state, since " + Words.count(unfollowed) + " of the "
                + Words.count(entered)
                + " who enter it are not followed afterwards. The problems table lists the later events. To model"
                + " them, record until when each patient was followed, or give each readmission an id of its own.");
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

    /** The calendar time of each patient's time 0, which is missing if the times turned out to be numbers. */
    @Nullable
    Column origins(int[] firstRows) {
        ColumnSpec spec = columns.origins();
        if (spec == null) {
            return null;
        }
        long[] times = new long[firstRows.length];
        Arrays.setAll(times, patient -> clock.hasDates() ? origins[firstRows[patient]] : Column.MISSING);
        if (!Double.isNaN(exported)) {
            spec = spec.withProperty(
                    ExpandedColumns.EXPORTED_AT,
                    Moments.ofMillis((long) exported).toString());
        }
        return Column.ofWholes(spec.name(), spec.type(), times).withSpec(spec);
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
