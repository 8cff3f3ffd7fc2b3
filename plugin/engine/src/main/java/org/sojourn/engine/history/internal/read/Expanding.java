package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.TransitionCounts;
import org.sojourn.engine.history.internal.HistoryParts;
import org.sojourn.engine.history.internal.StayArrays;
import org.sojourn.engine.history.internal.input.Placeholders;
import org.sojourn.engine.history.internal.repair.Notes;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** One run of an Expander: the histories that it found in a table, and what it had to change or leave out. */
public record Expanding(PatientTable source, HistoryParts parts, Problems problems) {
    /** What it takes to group a row by its id. */
    private static final int BYTES_PER_ROW = 40;

    /** Leaving out more than this share of the patients, or of the moves, is no matter of routine. */
    private static final double MUCH = 0.02;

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
        if (readers.rules().scheme.hasRecurrentEvents() && !(recording instanceof StaysRecording)) {
            throw new SojournException(
                    "A transition from a state to itself is a recurrent event, which only a table with one row per stay can record. Use that layout, or remove the transition.");
        }
        Column ids = source.patients.ids;
        Problems problems = new Problems(ids, options.get(ExpanderOptions.IMPOSSIBLE_HISTORIES));
        readers.ofBlock().apply(problems).readRowsWithoutId();
        List<Block> blocks = execution.part(0.1, 0.8).map(source.patients.blockCount(), block -> {
            Problems found = new Problems(ids, options.get(ExpanderOptions.IMPOSSIBLE_HISTORIES));
            return new Block(readers.ofBlock().apply(found).read(block), found);
        });
        blocks.forEach(block -> problems.addAll(block.problems()));
        StayArrays stays = StayArrays.join(blocks.stream().map(Block::stays).toList(), execution);
        if (stays.patients == 0) {
            throw problems.nobodyLeft();
        }
        int[] firstRows = stays.patientRows();
        HistoryParts parts = new HistoryParts(
                readers.rules().scheme,
                stays,
                ids.select(firstRows),
                persons(source, firstRows),
                source.origins(firstRows),
                source.carried.table.select(stays.rows),
                columns.cohort(),
                source.clock.unit,
                List.of(),
                List.of());
        execution.progress(0.9);
        return new Expanding(source, parts, problems);
    }

    public int patientsLeftOut() {
        return source.patients.count() - parts.stays().patients;
    }

    /**
     * What may have changed the numbers, gravest first. These go into the model, so they quote no id, time or value.
     *
     * @throws SojournException if the histories would be of no use
     */
    public List<String> cautions(Histories histories, Reconciliation outcomes) {
        double limit = source.options.get(ExpanderOptions.MOST_LOST);
        source.clock.requirePlausible(histories);
        List<String> warnings = outcomes.check(limit);
        OpenEnds.check(histories, problems.notes, limit).ifPresent(warnings::add);
        source.clock.serialDateWarning(histories).ifPresent(warnings::add);
        Placeholders.warning(histories).ifPresent(warnings::add);
        neverClosed(histories)
                .ifPresent(
                        ids -> warnings.add(
                                "Still open, and longer than any stay that ended in the same state: "
                                        + Names.count(ids.size(), "stay")
                                        + ". Rows that nobody closed fill beds in a census, and make long stays look common. If those"
                                        + " patients have left, give the rows their time out or remove them, and check the later open rows too."));
        int twice = problems.notes.count(Notes.Topic.TWO_STARTS, "");
        if (2 * twice > source.patients.count()) {
            warnings.add("The first state of " + Names.count(twice, "patient")
                    + " is logged twice at one time. If ids start again in each site, different people have been merged: add the site under "
                    + ExpanderOptions.FURTHER_IDS + ".");
        }
        problems.guessedDeathWarning().ifPresent(warnings::add);
        warnings.addAll(source.assumptions);
        summary(histories, true).ifPresent(warnings::add);
        return warnings;
    }

    private Optional<List<String>> neverClosed(Histories histories) {
        return source.recording instanceof BedsRecording
                ? Optional.of(OpenStays.neverClosed(histories)).filter(ids -> !ids.isEmpty())
                : Optional.empty();
    }

    /** The one warning for all problems, if it is as grave as asked for. */
    private Optional<String> summary(Histories histories, boolean grave) {

        int lost = problems.notes.of(Notes.Topic.LEFT_OUT_MOVE).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
        boolean much = patientsLeftOut() > MUCH * source.patients.count()
                || (lost > 0 && lost > MUCH * (moves(histories) + lost));
        return much == grave ? problems.warning(source.patients.count(), histories.patientCount()) : Optional.empty();
    }

    private static long moves(Histories histories) {
        return IntStream.range(0, histories.stayCount())
                .filter(stay -> histories.to(stay) != Histories.CENSORED)
                .count();
    }

    /** What was done as a matter of routine. */
    public List<String> remarks(Histories histories, TransitionCounts counts) {
        List<String> warnings = new ArrayList<>();
        summary(histories, false).ifPresent(warnings::add);
        neverClosed(histories)
                .ifPresent(ids ->
                        warnings.add("The stays that are open for so long are those of " + Names.list(ids) + "."));
        Notes notes = problems.notes;
        notes.listed(Notes.Topic.SHORT_FOLLOW_UP)
                .ifPresent(states -> warnings.add("Follow-up for " + states + " ends before a censored patient's does."
                        + " They count as free of it until the end, so its hazard may be too low."));
        notes.listed(Notes.Topic.MEASURED_AGAIN)
                .ifPresent(names ->
                        warnings.add("Values change within stays, and each holds until the next: " + names + "."));
        if (source.options.find(ExpanderOptions.TRANSITIONS).isEmpty()) {
            counts.rareMoves().ifPresent(warnings::add);
        }
        warnings.addAll(source.remarks);
        source.carried.warning(parts.stays().rows).ifPresent(warnings::add);
        source.clock.warning().ifPresent(warnings::add);
        warnings.addAll(source.columns.warnings());
        warnings.addAll(CovariateWarnings.of(source.covariates, parts.cohort(), counts));
        return warnings;
    }

    /** A person may be named on one of an admission's rows only. */
    private static @Nullable Column persons(PatientTable source, int[] firstRows) {
        Column persons = source.persons;
        ColumnSpec spec = source.columns.person();
        if (persons == null || spec == null) {
            return source.patients.idsAsPersons(source.patients.ids.select(firstRows));
        }
        if (persons.missingCount() == 0) {
            return persons.select(firstRows).withName(spec.name());
        }
        int[] patientOfRow = source.patients.numbers();
        int[] rows = firstRows.clone();
        for (int kept = 0; kept < rows.length; kept++) {
            int patient = patientOfRow[rows[kept]];
            for (int index = 0; index < source.patients.rowCount(patient) && persons.isMissing(rows[kept]); index++) {
                rows[kept] = source.patients.row(patient, index);
            }
        }
        return persons.select(rows).withName(spec.name());
    }
}
