package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.TransitionCounts;
import org.sojourn.engine.history.internal.HistoryParts;
import org.sojourn.engine.history.internal.StayArrays;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** One run of an Expander: the histories that it found in a table, and what it had to change or leave out. */
public record Expanding(PatientTable source, InputColumns columns, HistoryParts parts, Problems problems) {
    /** What it takes to group a row by its id. */
    private static final int BYTES_PER_ROW = 40;

    private record Block(StayArrays stays, Problems problems) {}

    public static Expanding run(Options options, Recording recording, Table table, Execution execution) {
        InputColumns columns = new InputColumns(options, recording, table.spec());
        if (table.rowCount() == 0) {
            throw new SojournException("The table of patients has no rows. Check the file, and any filter before it.");
        }
        long staysPerRow = recording instanceof WideRecording ? 2 : 1;
        Limits.requireMemory(
                table.rowCount() * (BYTES_PER_ROW + staysPerRow * StayArrays.BYTES_PER_STAY),
                "Expanding " + Names.count(table.rowCount(), "row"));
        PatientTable source = new PatientTable(options, recording, columns, table, execution);
        Recording.Readers readers = recording.open(source);
        Column ids = source.patients.ids;
        Problems problems = new Problems(ids, options.get(ExpanderOptions.IMPOSSIBLE_HISTORIES));
        for (int row : source.patients.rowsWithoutId()) {
            String cause = "Row " + (row + 1) + " has no " + ids.name();
            problems.add(ProblemKind.MISSING_ID, ids, row, cause, Problems.ROW_LEFT_OUT);
        }
        List<Block> blocks = execution.part(0.1, 0.8).map(source.patients.blockCount(), block -> {
            Problems found = new Problems(ids, options.get(ExpanderOptions.IMPOSSIBLE_HISTORIES));
            return new Block(readers.ofBlock().apply(found).read(block), found);
        });
        blocks.forEach(block -> problems.addAll(block.problems()));
        StayArrays stays = StayArrays.join(blocks.stream().map(Block::stays).toList(), execution);
        if (stays.patients == 0) {
            throw problems.nobodyLeft();
        }
        HistoryParts parts = new HistoryParts(
                readers.rules().scheme,
                stays,
                ids.select(stays.patientRows()),
                source.covariates.select(stays.rows),
                columns.cohort(),
                source.clock.unit,
                List.of(),
                List.of());
        execution.progress(0.9);
        return new Expanding(source, columns, parts, problems);
    }

    public int patientsLeftOut() {
        return source.patients.count() - parts.stays().patients;
    }

    public List<String> warnings(Histories histories, TransitionCounts counts) {
        List<String> warnings = new ArrayList<>();
        problems.warning(source.patients.count(), histories.patientCount()).ifPresent(warnings::add);
        problems.guessedDeathWarning().ifPresent(warnings::add);
        UnfollowedStates.warning(histories).ifPresent(warnings::add);
        source.clock.warning().ifPresent(warnings::add);
        source.clock.serialDateWarning(histories).ifPresent(warnings::add);
        warnings.addAll(columns.warnings());
        warnings.addAll(CovariateWarnings.of(source.covariates, columns.cohort(), counts));
        return warnings;
    }
}
