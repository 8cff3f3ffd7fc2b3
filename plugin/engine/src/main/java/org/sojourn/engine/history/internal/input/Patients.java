package org.sojourn.engine.history.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.expanded.ExpandedColumns;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnBuilder;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** A table's rows grouped by id, in an order of the ids that does not depend on the order of the rows. */
public final class Patients {
    /** From here on, a floating-point number no longer tells neighbouring ids apart. */
    private static final double LARGEST_EXACT_ID = 0x1p53;

    private static final int BLOCK_ROWS = 1 << 14;

    public final Column ids;

    private final int[] rows;
    private final int[] first;
    private final int[] blocks;
    private final boolean split;

    private Patients(Column ids, int[] rows, int[] first, boolean split) {
        this.split = split;
        this.ids = ids;
        this.rows = rows;
        this.first = first;
        IntStream.Builder starts = IntStream.builder().add(0);
        int blockStart = 0;
        for (int patient = 1; patient <= count(); patient++) {
            if (patient == count() || first[patient] - first[blockStart] >= BLOCK_ROWS) {
                starts.add(patient);
                blockStart = patient;
            }
        }
        blocks = starts.build().toArray();
    }

    public static Patients of(Column ids, Execution execution) {
        long[] keys = keys(ids, execution);
        execution.checkCancelled();
        int[] rows = order(keys);
        execution.checkCancelled();
        int[] first = new int[rows.length + 1];
        int count = 0;
        long previous = Column.MISSING;
        for (int position = 0; position < rows.length; position++) {
            long key = keys[rows[position]];
            if (key != previous) {
                first[count++] = position;
                previous = key;
            }
        }
        first[count] = rows.length;
        return new Patients(ids, rows, Arrays.copyOf(first, count + 1), false);
    }

    /**
     * An id's rows with different keys become different patients, in the order of the keys. These are one person's
     * admissions, told apart by when they began.
     */
    public Patients splitBy(IntToLongFunction keyOfRow) {
        if (count() == rows.length - first[0]) {
            return this;
        }
        int[] sorted = rows.clone();
        IntStream.Builder starts = IntStream.builder();
        PatientRows own = new PatientRows();
        IntBinaryOperator order = (a, b) -> Long.compare(keyOfRow.applyAsLong(a), keyOfRow.applyAsLong(b));
        for (int patient = 0; patient < count(); patient++) {
            own.load(this, patient, order);
            for (int index = 0; index < own.size(); index++) {
                sorted[first[patient] + index] = own.get(index);
                if (index == 0 || order.applyAsInt(own.get(index - 1), own.get(index)) != 0) {
                    starts.add(first[patient] + index);
                }
            }
        }
        int[] admissions = starts.add(rows.length).build().toArray();
        return admissions.length == first.length ? this : new Patients(ids, sorted, admissions, true);
    }

    /** Whether the next patient is the same id's next admission. */
    public boolean returns(int patient) {
        return split && patient + 1 < count() && PatientRows.sameCell(ids, row(patient, 0), row(patient + 1, 0));
    }

    /** The given histories' ids as their persons, if some id has several. They are in order, so those are neighbours. */
    public @Nullable Column idsAsPersons(Column kept) {
        return split && IntStream.range(1, kept.size()).anyMatch(next -> PatientRows.sameCell(kept, next - 1, next))
                ? kept.withName(ExpandedColumns.ID)
                : null;
    }

    /** One id of several columns, such as 17/North. It is missing if a part is. */
    public static Column combined(List<Column> parts) {
        Column first = parts.get(0);
        if (parts.size() == 1) {
            return first;
        }
        String name = parts.stream().map(Column::name).collect(Collectors.joining("/"));
        ColumnBuilder ids = new ColumnBuilder(ColumnSpec.text(name), first.size());
        for (int row = 0; row < first.size(); row++) {
            StringJoiner id = new StringJoiner("/");
            boolean complete = true;
            for (Column part : parts) {
                complete &= part.type() == ColumnType.NUMBER
                        ? keyOfNumber(part, row) != Column.MISSING
                        : !part.isMissing(row);
                id.add(part.text(row).replace("\\", "\\\\").replace("/", "\\/"));
            }
            ids.addText(complete ? id.toString() : null);
        }
        return ids.build();
    }

    /** For each row the number of its id, from 0. A row without one gets a number of its own. */
    public int[] numbers() {
        int[] numbers = new int[rows.length];
        int patient = 0;
        for (int position = 0; position < rows.length; position++) {
            patient += position >= first[0] && position == first[patient + 1] ? 1 : 0;
            numbers[rows[position]] = position < first[0] ? count() + position : patient;
        }
        return numbers;
    }

    public int count() {
        return first.length - 1;
    }

    /** The rows without an id belong to no patient. */
    public int[] rowsWithoutId() {
        return Arrays.copyOf(rows, first[0]);
    }

    public int rowCount(int patient) {
        return first[patient + 1] - first[patient];
    }

    public int rowCount(int from, int to) {
        return first[to] - first[from];
    }

    public int row(int patient, int index) {
        return rows[first[patient] + index];
    }

    /** Patients are worked on in blocks of about equal numbers of rows, the same on any number of threads. */
    public int blockCount() {
        return blocks.length - 1;
    }

    /** The block's first patient; it ends before the next block's. */
    public int blockStart(int block) {
        return blocks[block];
    }

    /** Ids are mostly in order already, or else are serial numbers, which are sorted by counting. */
    private static int[] order(long[] keys) {
        boolean ascending = true;
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (long key : keys) {
            ascending &= key >= greatest;
            least = Math.min(least, key);
            greatest = Math.max(greatest, key);
        }
        if (ascending) {
            return Sorting.identity(keys.length);
        }
        if (Long.compareUnsigned(greatest - least, keys.length) >= 0) {
            return Sorting.order(keys);
        }
        int[] next = new int[(int) (greatest - least) + 2];
        for (long key : keys) {
            next[(int) (key - least) + 1]++;
        }
        for (int id = 1; id < next.length; id++) {
            next[id] += next[id - 1];
        }
        int[] rows = new int[keys.length];
        for (int row = 0; row < rows.length; row++) {
            rows[next[(int) (keys[row] - least)]++] = row;
        }
        return rows;
    }

    /** Keys that sort as the ids do. A missing id has the least. */
    private static long[] keys(Column ids, Execution execution) {
        long[] keys = new long[ids.size()];
        if (ids.type() == ColumnType.TEXT) {
            List<String> texts = ids.dictionary();
            int[] ranks = TextOrder.ranks(texts, execution);
            for (int row = 0; row < keys.length; row++) {
                long code = ids.whole(row);
                keys[row] = code == Column.MISSING ? Column.MISSING : ranks[(int) code];
            }
        } else if (ids.type() == ColumnType.NUMBER) {
            Arrays.setAll(keys, row -> keyOfNumber(ids, row));
        } else {
            Arrays.setAll(keys, ids::whole);
        }
        return keys;
    }

    private static long keyOfNumber(Column ids, int row) {
        double id = ids.number(row);
        if (Math.abs(id) >= LARGEST_EXACT_ID) {
            throw new SojournException("Column \"" + ids.name() + "\" holds ids as floating-point numbers, which lose"
                    + " the last digits of " + ids.text(row) + " and would merge patients. Read it as text.");
        }
        long bits = Double.doubleToLongBits(id + 0.0);
        return Double.isNaN(id) ? Column.MISSING : bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }
}
