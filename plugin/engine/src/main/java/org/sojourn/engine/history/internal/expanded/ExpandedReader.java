package org.sojourn.engine.history.internal.expanded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.internal.HistoryParts;
import org.sojourn.engine.history.internal.StayArrays;
import org.sojourn.engine.history.internal.input.Admissions;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** Gathers the rows of an expanded table into stays again, and refuses rows that do not add up to valid ones. */
public final class ExpandedReader {
    /** What a row takes while it is read: its id's key, its place, its states, its times and its share of a stay. */
    private static final int BYTES_PER_ROW = 60;

    private static final String WHOLE_PATIENTS =
            "Filter, sample or partition by patient, not by row; simplest is to do it before the Multistate Expander.";

    private final Patients patients;
    private final @Nullable Column originOfRow;
    private final Column entry;
    private final Column exit;
    private final double[] entries;
    private final double[] exits;
    private final FlagColumn status;
    private final ExpandedTransitions transitions;
    private final Scheme scheme;
    private final List<Column> covariates;

    private ExpandedReader(Table table, Execution execution) {
        entry = ExpandedColumns.fixed(table, ExpandedColumns.ENTRY);
        exit = ExpandedColumns.fixed(table, ExpandedColumns.EXIT);
        entries = times(entry);
        execution.checkCancelled();
        exits = times(exit);
        execution.checkCancelled();
        status = new FlagColumn(ExpandedColumns.fixed(table, ExpandedColumns.STATUS), StateCodes.NONE);
        execution.checkCancelled();
        Patients byId = Patients.of(
                MissingWords.of(List.of()).apply(ExpandedColumns.fixed(table, ExpandedColumns.ID)), execution);
        originOfRow = ExpandedTable.origins(table.spec())
                .map(name -> Admissions.asDateTimes(table.column(name)))
                .orElse(null);
        patients = originOfRow == null ? byId : byId.splitBy(originOfRow::whole);
        int[] withoutId = patients.rowsWithoutId();
        if (withoutId.length > 0) {
            throw new SojournException("Row " + (withoutId[0] + 1)
                    + " of the expanded table has no id. Remove such rows, which an outer join may have added.");
        }
        transitions = new ExpandedTransitions(table, patients.ids, execution);
        scheme = transitions.scheme;
        covariates = ExpandedTable.covariates(table.spec()).columns().stream()
                .map(column ->
                        MissingWords.USUAL.apply(table.column(column.name())).withSpec(column))
                .toList();
    }

    public static HistoryParts read(Table table, Execution execution) {
        ExpandedTable.check(table.spec());
        if (table.rowCount() == 0) {
            throw new SojournException("The expanded table has no rows. Check the filters before this step.");
        }
        Limits.requireMemory(
                (long) BYTES_PER_ROW * table.rowCount(),
                "Reading an expanded table of " + Names.count(table.rowCount(), "row"));
        return new ExpandedReader(table, execution).histories(table, execution);
    }

    /** Sorting asks for each time several times, which is slow through views. Adding zero turns -0.0 into 0.0. */
    private static double[] times(Column column) {
        double[] times = new double[column.size()];
        for (int row = 0; row < times.length; row++) {
            times[row] = column.number(row) + 0.0;
        }
        return times;
    }

    private HistoryParts histories(Table table, Execution execution) {
        TableSpec spec = table.spec();
        List<Block> blocks = execution.part(0.2, 0.95).map(patients.blockCount(), Block::new);
        StayArrays stays =
                StayArrays.join(blocks.stream().map(block -> block.stays).toList(), execution);
        List<Column> constant = new ArrayList<>();
        List<String> varying = new ArrayList<>();
        for (int index = 0; index < covariates.size(); index++) {
            int covariate = index;
            if (blocks.stream().anyMatch(block -> block.varies[covariate])) {
                varying.add(covariates.get(index).name());
            } else {
                constant.add(covariates.get(index).select(stays.rows));
            }
        }
        List<String> warnings = new ArrayList<>(ExpandedColumns.cautions(spec));
        warnings.addAll(ExpandedColumns.lostMarks(spec));
        RowFilters.check(spec, scheme, stays).ifPresent(warnings::add);
        warnings.addAll(transitions.warnings());
        int broken = blocks.stream().mapToInt(block -> block.brokenHistories).sum();
        if (broken > 0) {
            warnings.add(Cautions.of("Stays are missing within the histories of " + Names.count(broken, "patient")
                    + ", as after a filter on rows. They count as not under observation there."));
        }
        if (!varying.isEmpty()) {
            warnings.add("Not available as covariates, since they differ between the rows of one stay: "
                    + Names.list(varying) + ".");
        }
        Texts.missingWordsWarning(constant, "stay").ifPresent(warnings::add);
        Column ids = patients.ids.select(stays.patientRows());
        Column origins = originOfRow == null ? null : originOfRow.select(stays.patientRows());
        if (origins != null) {
            overlapWarning(stays, origins, ExpandedTable.timeUnit(spec)).ifPresent(warnings::add);
        }
        execution.progress(1);
        return new HistoryParts(
                scheme,
                stays,
                ids,
                ExpandedTable.person(spec)
                        .map(name ->
                                MissingWords.USUAL.apply(table.column(name)).select(stays.patientRows()))
                        .orElse(patients.idsAsPersons(ids)),
                origins,
                Table.of(constant, stays.rows.length),
                ExpandedTable.cohort(spec)
                        .filter(name -> !varying.contains(name))
                        .orElse(null),
                ExpandedTable.timeUnit(spec),
                warnings,
                varying);
    }

    /** Tied moves are spaced over up to a day, so a history may pass the next admission by that much. */
    private Optional<String> overlapWarning(StayArrays stays, Column origins, String timeUnit) {
        double unit = TimeScale.milliseconds(timeUnit);
        double day = TimeScale.milliseconds(TimeUnit.DAYS);
        long overlaps = IntStream.range(0, timeUnit.isEmpty() ? 0 : stays.patients)
                .filter(patient -> patients.returns(patient) && !origins.isMissing(patient))
                .filter(patient -> stays.exit[stays.first[patient + 1] - 1] * unit - day
                        > origins.whole(patient + 1) - origins.whole(patient))
                .count();
        return overlaps == 0
                ? Optional.empty()
                : Optional.of(
                        Cautions.of("The next admission of the same id overlaps " + Names.count(overlaps, "admission")
                                + ". If the table joins several sources, give each patient an id of their own."));
    }

    private int compare(int a, int b) {
        int order = Double.compare(entries[a], entries[b]);
        if (order == 0) {
            order = Double.compare(exits[a], exits[b]);
        }
        if (order == 0) {
            order = Integer.compare(from(a), from(b));
        }
        return order != 0 ? order : Integer.compare(transitions.of(a), transitions.of(b));
    }

    private int from(int row) {
        return scheme.from(transitions.of(row));
    }

    private SojournException error(int row, String cause, String wayOut) {
        return new SojournException("Patient " + patients.ids.text(row) + ": the stay in "
                + scheme.states().get(from(row)) + " from " + Texts.cell(entry, row) + " to " + Texts.cell(exit, row)
                + " " + cause + ". " + wayOut);
    }

    /** The stays of a block of patients, and what was noticed on the way. */
    private final class Block {
        final StayArrays stays;
        final boolean[] varies = new boolean[covariates.size()];
        int brokenHistories;

        private final PatientRows rows = new PatientRows();

        Block(int block) {
            IntBinaryOperator order = ExpandedReader.this::compare;
            int count = patients.blockStart(block + 1) - patients.blockStart(block);
            stays = new StayArrays(count, 2 * count);
            for (int patient = patients.blockStart(block); patient < patients.blockStart(block + 1); patient++) {
                rows.load(patients, patient, order);
                readPatient();
                stays.endPatient();
            }
        }

        private void readPatient() {
            boolean broken = false;
            double previousExit = 0;
            int previousTarget = Histories.CENSORED;
            for (int first = 0; first < rows.size(); ) {
                int row = rows.get(first);
                double entered = entries[row];
                double left = exits[row];
                checkTimes(row, entered, left, previousExit);
                int end = first + 1;
                while (end < rows.size()
                        && from(rows.get(end)) == from(row)
                        && entries[rows.get(end)] == entered
                        && exits[rows.get(end)] == left) {
                    end++;
                }
                int target = target(first, end);
                boolean elsewhere = previousTarget != Histories.CENSORED && previousTarget != from(row);
                broken |= first > 0 && (entered > previousExit || elsewhere);
                compareCovariates(first, end);
                stays.add(from(row), target, entered, left, row);
                previousExit = left;
                previousTarget = target;
                first = end;
            }
            brokenHistories += broken ? 1 : 0;
        }

        private void checkTimes(int row, double entered, double left, double previousExit) {
            if (!(entered >= 0) || !Double.isFinite(left)) {
                throw error(row, "has a missing, negative or infinite time", "Correct it, or leave the patient out.");
            }
            if (left <= entered) {
                throw error(
                        row,
                        "has no length",
                        "Pass one row per stay through the Multistate Expander, which settles moves on the same day,"
                                + " or filter out the rows whose exit is not after their entry.");
            }
            if (entered < previousExit) {
                throw error(
                        row,
                        "overlaps the stay before",
                        "If the table joins several sources, give each patient an id of their own. Readmissions under one"
                                + " id need the column " + ExpandedTable.ORIGIN_TIME + ".");
            }
        }

        /** The state that a stay's rows lead to. */
        private int target(int first, int end) {
            int target = Histories.CENSORED;
            for (int index = first; index < end; index++) {
                int row = rows.get(index);
                int transition = transitions.of(row);
                if (index > first && transition == transitions.of(rows.get(index - 1))) {
                    throw error(
                            row,
                            "has two rows for " + scheme.transitions().get(transition),
                            "Remove the duplicates, which a join or a sample with replacement may have made.");
                }
                int flag = status.flag(row);
                if (flag != FlagColumn.NO && flag != FlagColumn.YES) {
                    throw error(row, "has " + Texts.cell(status.column, row), "The status must be 0 or 1.");
                }
                if (flag == FlagColumn.YES && target != Histories.CENSORED) {
                    throw error(row, "has status 1 on two rows", "A stay ends in one move at most.");
                }
                target = flag == FlagColumn.YES ? scheme.to(transition) : target;
            }
            int row = rows.get(first);
            int expected = transitions.exitCount(from(row));
            if (end - first < expected) {
                throw error(row, "has only " + (end - first) + " of its " + expected + " rows", WHOLE_PATIENTS);
            }
            return target;
        }

        private void compareCovariates(int first, int end) {
            for (int covariate = 0; covariate < varies.length; covariate++) {
                Column column = covariates.get(covariate);
                long value = PatientRows.key(column, rows.get(first));
                for (int index = first + 1; index < end && !varies[covariate]; index++) {
                    varies[covariate] = PatientRows.key(column, rows.get(index)) != value;
                }
            }
        }
    }
}
