package org.sojourn.cli.csv;

import java.util.List;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;

/** Formats a run of a table's rows. Long tables repeat most cells from the row above, and those are copied. */
final class CsvRows {
    /** So few that their keys stay in the processor's cache. */
    private static final int BATCH = 256;

    private final Column[] columns;
    private final ColumnType[] types;
    private final byte[][][] words;
    private final char delimiter;
    private final CsvBytes bytes;
    private final long[][] keys;

    /** Where each cell of the row begins among the bytes, and last where the row ends. */
    private int[] starts;

    private int[] startsAbove;

    /** For each column there are its encoded words, or none. */
    CsvRows(List<Column> columns, List<byte[][]> words, char delimiter, CsvBytes bytes) {
        this.columns = columns.toArray(Column[]::new);
        this.words = words.toArray(byte[][][]::new);
        this.delimiter = delimiter;
        this.bytes = bytes;
        types = columns.stream().map(Column::type).toArray(ColumnType[]::new);
        keys = new long[types.length][BATCH];
        starts = new int[types.length + 1];
        startsAbove = starts.clone();
    }

    void add(int start, int end) {
        for (int first = start; first < end; first += Math.min(BATCH, end - first)) {
            for (int column = 0; column < columns.length; column++) {
                columns[column].keys(first, keys[column]);
            }
            for (int index = 0; index < Math.min(BATCH, end - first); index++) {
                addRow(first + index, index);
            }
        }
    }

    private void addRow(int row, int index) {
        int[] above = starts;
        starts = startsAbove;
        startsAbove = above;
        for (int column = 0; column < keys.length; column++) {
            int copied = column;
            int shift = bytes.size() - above[column];
            for (; index > 0 && column < keys.length && keys[column][index] == keys[column][index - 1]; column++) {
                starts[column] = above[column] + shift;
            }
            if (column > copied) {
                bytes.repeat(above[copied], above[column]);
            }
            if (column < keys.length) {
                starts[column] = bytes.size();
                if (keys[column][index] != Column.MISSING) {
                    addCell(column, row, index);
                }
                bytes.add(column == keys.length - 1 ? '\n' : delimiter);
            }
        }
        starts[keys.length] = bytes.size();
    }

    private void addCell(int column, int row, int index) {
        long key = keys[column][index];
        ColumnType type = types[column];
        if (type != ColumnType.NUMBER) {
            if (type.isNumeric()) {
                bytes.addWhole(key);
            } else {
                bytes.add(
                        words[column].length > 0
                                ? words[column][(int) key]
                                : CsvBytes.encode(columns[column].text(row)));
            }
        } else if (index > 0
                && column + 1 < keys.length
                && types[column + 1] == type
                && keys[column + 1][index - 1] == key) {
            // A stay's entry is the exit of the one before.
            bytes.repeat(startsAbove[column + 1], startsAbove[column + 2] - 1);
        } else {
            bytes.addNumber(Double.longBitsToDouble(key));
        }
    }
}
