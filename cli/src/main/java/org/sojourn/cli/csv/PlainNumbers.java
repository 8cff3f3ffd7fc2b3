package org.sojourn.cli.csv;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.CsvOptions.Decimal;
import org.sojourn.engine.table.MissingWords;

/** Collects a column for as long as it holds numbers in their usual spelling. */
final class PlainNumbers implements Collector {
    private final double[] values;
    private final @Nullable Decimal decimal;
    private final MissingWords missing;

    PlainNumbers(int capacity, @Nullable Decimal decimal, MissingWords missing) {
        this.values = new double[capacity];
        this.decimal = decimal;
        this.missing = missing;
    }

    @Override
    public boolean set(int row, char[] text, int start, int end, long line) {
        double value = start == end ? Double.NaN : NumberText.parsePlain(text, start, end, decimal);
        values[row] = value;
        return start == end || !Double.isNaN(value) || missing.inText(new String(text, start, end - start));
    }

    double[] values(int rows) {
        return rows == values.length ? values : Arrays.copyOf(values, rows);
    }
}
