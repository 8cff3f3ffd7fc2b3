package org.sojourn.engine.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** One run of an {@link Expander}. */
final class Expanding {
    static final String UNKNOWN_STATE = "Correct the value, or add the state to the scheme.";

    /** What it takes to group a row by its id. */
    private static final int BYTES_PER_ROW = 40;

    /** How a table's layout is read, once the scheme is known. */
    private record Reading(Source source, Function<Problems, PatientReader> readers) {}

    private record Block(StayBuffer stays, Problems problems) {}

    private final Settings settings;
    private final Table table;
    private final Execution execution;
    private final InputColumns columns;
    private final Patients patients;
    private final Clock clock;

    private Expanding(Settings settings, Table table, InputColumns columns, Execution execution) {
        this.settings = settings;
        this.table = table;
        this.columns = columns;
        this.execution = execution;
        clock = new Clock(settings, table);
        patients = Patients.of(table.column(columns.id().name()), execution);
    }

    static Expansion run(Settings settings, Table table, Execution execution) {
        InputColumns columns = InputColumns.of(settings, table.spec());
        if (table.rowCount() == 0) {
            throw new SojournException("The table of patients has no rows. Check the file, and any filter before it.");
        }
        long staysPerRow = settings.layout instanceof WideLayout ? 2 : 1;
        Limits.requireMemory(
                table.rowCount() * (BYTES_PER_ROW + staysPerRow * StayBuffer.BYTES_PER_STAY),
                "Expanding " + Names.count(table.rowCount(), "row"));
        return new Expanding(settings, table, columns, execution).expand();
    }

    private Expansion expand() {
        Reading reading = reading();
        Problems problems = newProblems();
        for (int row : patients.rowsWithoutId()) {
            String cause = "Row " + (row + 1) + " has no " + patients.ids.name();
            problems.add(ProblemKind.MISSING_ID, patients.ids, row, cause, Problems.ROW_LEFT_OUT);
        }
        List<Block> blocks = execution.part(0.1, 0.8).map(patients.blockCount(), block -> {
            Problems found = newProblems();
            return new Block(reading.readers().apply(found).read(block), found);
        });
        blocks.forEach(block -> problems.addAll(block.problems()));
        StayBuffer.Joined joined =
                StayBuffer.join(blocks.stream().map(Block::stays).toList(), execution);
        if (joined.patientRows.length == 0) {
            throw problems.nobodyLeft();
        }
        Table covariates = reading.source().covariates();
        Histories histories = new Histories(
                reading.source().rules().scheme,
                joined.stays,
                patients.ids.select(joined.patientRows),
                covariates.select(joined.stayRows),
                columns.cohort(),
                clock.unit,
                Histories.Caveats.NONE);
        execution.progress(0.9);
        Table counts = histories.counts();
        List<String> warnings = new ArrayList<>();
        problems.warning(patients.count(), histories.patientCount()).ifPresent(warnings::add);
        problems.guessedDeathWarning().ifPresent(warnings::add);
        UnfollowedStates.warning(histories).ifPresent(warnings::add);
        warnings.addAll(clock.warnings());
        clock.serialDateWarning(histories).ifPresent(warnings::add);
        warnings.addAll(columns.warnings());
        warnings.addAll(CovariateWarnings.of(covariates, columns.cohort(), counts));
        Expansion expansion = new Expansion(histories, counts, problems.table(execution), warnings);
        execution.progress(1);
        return expansion;
    }

    private Reading reading() {
        if (settings.layout instanceof WideLayout wide) {
            Source source = source(Objects.requireNonNull(settings.scheme));
            WideColumns matched = new WideColumns(wide, table, source, execution.part(0, 0.1));
            return new Reading(source, problems -> new WideReader(matched, source, problems));
        }
        return settings.layout instanceof StaysLayout stays ? reading(stays) : reading((LogLayout) settings.layout);
    }

    private Reading reading(StaysLayout layout) {
        StateColumn from = StateColumn.of(table.column(layout.from()));
        StateColumn to = StateColumn.of(table.column(layout.to()));
        Function<List<String>, StaysReader.Columns> match = states -> new StaysReader.Columns(
                matched(from, states), matched(to, states), clock.column(layout.entry()), clock.column(layout.exit()));
        Scheme scheme = settings.scheme;
        if (scheme == null) {
            List<String> states = StateColumn.names(List.of(from, to), settings.censoringLabel);
            scheme = inference(states).ofStays(match.apply(states));
        }
        Source source = source(scheme);
        StaysReader.Columns matched = match.apply(scheme.states());
        return new Reading(source, problems -> new StaysReader(matched, source, problems));
    }

    private Reading reading(LogLayout layout) {
        StateColumn state = StateColumn.of(table.column(layout.state()));
        Function<List<String>, LogReader.Columns> match = states -> new LogReader.Columns(
                matched(state, states),
                clock.column(layout.time()),
                layout.endOfFollowUp().map(clock::column).orElse(null));
        Scheme scheme = settings.scheme;
        if (scheme == null) {
            List<String> states = StateColumn.names(List.of(state), settings.censoringLabel);
            scheme = inference(states).ofLog(match.apply(states));
        }
        Source source = source(scheme);
        LogReader.Columns matched = match.apply(scheme.states());
        return new Reading(source, problems -> new LogReader(matched, source, problems));
    }

    private StateColumn matched(StateColumn column, List<String> states) {
        return column.to(
                states,
                settings.censoringLabel,
                patients.ids::text,
                UNKNOWN_STATE + " If it marks the end of follow-up, give it as the \"Censoring label\".");
    }

    private SchemeInference inference(List<String> states) {
        return new SchemeInference(states, settings, patients, clock, execution);
    }

    private Source source(Scheme scheme) {
        Table covariates = columns.covariates(table);
        execution.checkCancelled();
        return new Source(
                settings, new Rules(settings, scheme), patients, clock, covariates, columns.incomplete(covariates));
    }

    private Problems newProblems() {
        return new Problems(patients.ids, settings.impossibleHistories);
    }
}
