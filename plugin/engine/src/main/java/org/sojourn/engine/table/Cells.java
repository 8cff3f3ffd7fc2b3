package org.sojourn.engine.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A column's storage. A text cell's whole number is its position in the dictionary. */
abstract class Cells {
    abstract int size();

    double number(int row) {
        long whole = whole(row);
        return whole == Column.MISSING ? Double.NaN : (double) whole;
    }

    abstract long whole(int row);

    boolean isMissing(int row) {
        return whole(row) == Column.MISSING;
    }

    List<String> dictionary() {
        return List.of();
    }

    /** This and the next are overridden so that each loop calls one kind of storage only. */
    int missingCount() {
        int count = 0;
        for (int row = 0; row < size(); row++) {
            count += isMissing(row) ? 1 : 0;
        }
        return count;
    }

    double[] numbers(int[] rows) {
        double[] result = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            result[i] = number(rows[i]);
        }
        return result;
    }

    /** Replaces the first few row numbers by the {@link Column#keys} of their cells. */
    abstract void toKeys(long[] rows, int count);

    static final class Numbers extends Cells {
        private final double[] values;

        Numbers(double[] values) {
            this.values = values;
        }

        @Override
        int size() {
            return values.length;
        }

        @Override
        double number(int row) {
            return values[row];
        }

        @Override
        long whole(int row) {
            return isMissing(row) ? Column.MISSING : (long) values[row];
        }

        @Override
        boolean isMissing(int row) {
            return Double.isNaN(values[row]);
        }

        @Override
        int missingCount() {
            int count = 0;
            for (double value : values) {
                count += Double.isNaN(value) ? 1 : 0;
            }
            return count;
        }

        /** Adding zero turns -0.0, whose bits are those of a missing whole number, into 0.0. */
        @Override
        void toKeys(long[] rows, int count) {
            for (int i = 0; i < count; i++) {
                double value = values[(int) rows[i]];
                rows[i] = Double.isNaN(value) ? Column.MISSING : Double.doubleToRawLongBits(value + 0.0);
            }
        }

        @Override
        double[] numbers(int[] rows) {
            double[] result = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                result[i] = values[rows[i]];
            }
            return result;
        }
    }

    static final class Wholes extends Cells {
        private final long[] values;

        Wholes(long[] values) {
            this.values = values;
        }

        @Override
        double number(int row) {
            return values[row] == Column.MISSING ? Double.NaN : (double) values[row];
        }

        @Override
        double[] numbers(int[] rows) {
            double[] result = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                result[i] = number(rows[i]);
            }
            return result;
        }

        @Override
        int size() {
            return values.length;
        }

        @Override
        long whole(int row) {
            return values[row];
        }

        @Override
        int missingCount() {
            int count = 0;
            for (long value : values) {
                count += value == Column.MISSING ? 1 : 0;
            }
            return count;
        }

        @Override
        void toKeys(long[] rows, int count) {
            for (int i = 0; i < count; i++) {
                rows[i] = values[(int) rows[i]];
            }
        }
    }

    static final class Codes extends Cells {
        private final int[] codes;
        private final List<String> dictionary;

        Codes(int[] codes, List<String> dictionary) {
            this.codes = codes;
            this.dictionary = List.copyOf(dictionary);
        }

        @Override
        int size() {
            return codes.length;
        }

        @Override
        long whole(int row) {
            return codes[row] < 0 ? Column.MISSING : codes[row];
        }

        @Override
        int missingCount() {
            int count = 0;
            for (int code : codes) {
                count += code < 0 ? 1 : 0;
            }
            return count;
        }

        @Override
        void toKeys(long[] rows, int count) {
            for (int i = 0; i < count; i++) {
                int code = codes[(int) rows[i]];
                rows[i] = code < 0 ? Column.MISSING : code;
            }
        }

        @Override
        List<String> dictionary() {
            return dictionary;
        }
    }

    /** Other cells, with some rows made missing. */
    static final class Masked extends Cells {
        private final Cells source;
        private final BitSet hidden;

        Masked(Cells source, BitSet hidden) {
            this.source = source;
            this.hidden = hidden;
        }

        @Override
        int size() {
            return source.size();
        }

        @Override
        double number(int row) {
            return hidden.get(row) ? Double.NaN : source.number(row);
        }

        @Override
        long whole(int row) {
            return hidden.get(row) ? Column.MISSING : source.whole(row);
        }

        @Override
        void toKeys(long[] rows, int count) {
            long[] asked = Arrays.copyOf(rows, count);
            source.toKeys(rows, count);
            for (int i = 0; i < count; i++) {
                rows[i] = hidden.get((int) asked[i]) ? Column.MISSING : rows[i];
            }
        }

        @Override
        List<String> dictionary() {
            return source.dictionary();
        }
    }

    static final class View extends Cells {
        private final Cells source;
        private final int[] sourceRows;

        View(Cells source, int[] sourceRows) {
            this.source = source;
            this.sourceRows = sourceRows;
        }

        @Override
        int size() {
            return sourceRows.length;
        }

        @Override
        double number(int row) {
            return source.number(sourceRows[row]);
        }

        @Override
        long whole(int row) {
            return source.whole(sourceRows[row]);
        }

        @Override
        boolean isMissing(int row) {
            return source.isMissing(sourceRows[row]);
        }

        @Override
        List<String> dictionary() {
            return source.dictionary();
        }

        @Override
        double[] numbers(int[] rows) {
            int[] mapped = new int[rows.length];
            for (int i = 0; i < rows.length; i++) {
                mapped[i] = sourceRows[rows[i]];
            }
            return source.numbers(mapped);
        }

        @Override
        void toKeys(long[] rows, int count) {
            for (int i = 0; i < count; i++) {
                rows[i] = sourceRows[(int) rows[i]];
            }
            source.toKeys(rows, count);
        }
    }
}
