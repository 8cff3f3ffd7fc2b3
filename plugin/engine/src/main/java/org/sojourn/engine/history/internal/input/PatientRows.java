package org.sojourn.engine.history.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;

/** One patient's row numbers, in a buffer that serves patient after patient. */
public final class PatientRows {
    private static final int INSERTION_SIZE = 32;

    private int[] rows = new int[INSERTION_SIZE];
    private int size;

    /** Compares two rows cell by cell, so that even duplicates have an order that the table's order cannot change. */
    public static int compare(List<Column> columns, int a, int b) {
        for (Column column : columns) {
            int order = Long.compare(key(column, a), key(column, b));
            if (order != 0) {
                // The codes of texts depend on which came first.
                boolean texts = column.type() == ColumnType.TEXT && !column.isMissing(a) && !column.isMissing(b);
                return texts ? column.text(a).compareTo(column.text(b)) : order;
            }
        }
        return 0;
    }

    public static boolean sameCell(Column column, int a, int b) {
        return key(column, a) == key(column, b);
    }

    /** A number that cells of a column share only if they are equal, or both missing. */
    public static long key(Column column, int row) {
        return column.type() == ColumnType.NUMBER
                ? Double.doubleToLongBits(column.number(row) + 0.0)
                : column.whole(row);
    }

    public void load(Patients patients, int patient, IntBinaryOperator order) {
        size = patients.rowCount(patient);
        if (size > rows.length) {
            rows = new int[size];
        }
        if (size > INSERTION_SIZE) {
            Integer[] boxed = new Integer[size];
            Arrays.setAll(boxed, index -> patients.row(patient, index));
            Arrays.sort(boxed, order::applyAsInt);
            for (int index = 0; index < size; index++) {
                rows[index] = boxed[index];
            }
            return;
        }
        for (int index = 0; index < size; index++) {
            int row = patients.row(patient, index);
            int gap = index;
            for (; gap > 0 && order.applyAsInt(rows[gap - 1], row) > 0; gap--) {
                rows[gap] = rows[gap - 1];
            }
            rows[gap] = row;
        }
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return rows[index];
    }

    public void set(int index, int row) {
        rows[index] = row;
    }

    public void truncate(int newSize) {
        size = newSize;
    }
}
