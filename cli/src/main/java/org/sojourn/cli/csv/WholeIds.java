package org.sojourn.cli.csv;

import java.util.Arrays;
import org.sojourn.engine.table.Column;

/** Collects ids in eight bytes each, for as long as they are whole numbers that print back exactly as written. */
final class WholeIds implements Collector {

    private final long[] values;

    WholeIds(int capacity) {
        values = new long[capacity];
    }

    @Override
    public boolean set(int row, char[] text, int start, int end, long line) {
        if (end - start > NumberText.MOST_DIGITS || (end - start > 1 && text[start] == '0')) {
            return false;
        }
        long value = 0;
        for (int i = start; i < end; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return false;
            }
            value = 10 * value + (text[i] - '0');
        }
        values[row] = start == end ? Column.MISSING : value;
        return true;
    }

    long[] values(int rows) {
        return rows == values.length ? values : Arrays.copyOf(values, rows);
    }
}
