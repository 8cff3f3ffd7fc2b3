package org.sojourn.engine.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;

/** One patient's row numbers, in a buffer that serves patient after patient. */
final class Rows {
    private static final int INSERTION_SIZE = 32;

    private int[] rows = new int[INSERTION_SIZE];
    private int size;

    /** Compares two rows cell by cell, so that even duplicates have an order that the table's order cannot change. */
    static int compare(List<Column> columns, int a, int b) {
        for (Column column : columns) {
            if (!sameCell(column, a, b)) {
                int order = Boolean.compare(column.isMissing(a), column.isMissing(b));
                return order != 0 ? order : column.text(a).compareTo(column.text(b));
            }
        }
        return 0;
    }

    static boolean sameCell(Column column, int a, int b) {
        if (column.type() == ColumnType.NUMBER) {
            return Double.compare(column.number(a) + 0.0, column.number(b) + 0.0) == 0;
        }
        return column.whole(a) == column.whole(b);
    }

    void load(Patients patients, int patient, IntBinaryOperator order) {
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

    int size() {
        return size;
    }

    int get(int index) {
        return rows[index];
    }

    void set(int index, int row) {
        rows[index] = row;
    }

    void truncate(int newSize) {
        size = newSize;
    }
}
