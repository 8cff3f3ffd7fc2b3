package org.sojourn.cli.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing piece of a CSV file in UTF-8. */
final class CsvBytes {
    private static final int LONGEST_NUMBER = 32;
    private static final int SHORT_DECIMALS = 6;
    private static final double LARGEST_SHORT = 1e9;
    private static final double LARGEST_WHOLE = 1e15;

    private byte[] bytes = new byte[1 << 12];
    private int size;
    private final char decimalMark;

    CsvBytes(char decimalMark) {
        this.decimalMark = decimalMark;
    }

    /** A cell of text: guarded against formulas, and quoted if any common delimiter would split it. */
    static byte[] encode(String text) {
        String cell = SpreadsheetText.guard(text);
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == ',' || c == ';' || c == '"' || c == '\t' || c == '\r' || c == '\n') {
                return ('"' + cell.replace("\"", "\"\"") + '"').getBytes(StandardCharsets.UTF_8);
            }
        }
        return cell.getBytes(StandardCharsets.UTF_8);
    }

    int size() {
        return size;
    }

    void add(char ascii) {
        makeRoom(1);
        bytes[size++] = (byte) ascii;
    }

    void add(byte[] encoded) {
        makeRoom(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }

    /** Adds again what was added between two earlier sizes. */
    void repeat(int start, int end) {
        makeRoom(end - start);
        System.arraycopy(bytes, start, bytes, size, end - start);
        size += end - start;
    }

    void addWhole(long value) {
        if (value >= 0 && value <= 9) {
            add((char) ('0' + value));
            return;
        }
        makeRoom(LONGEST_NUMBER);
        size = NumberOutput.outputLong(value, bytes, size);
    }

    /** Adds the shortest digits that read back as exactly this number. */
    void addNumber(double value) {
        double magnitude = Math.abs(value);
        // Casts round here, since Math.rint is slow until the code is optimised.
        if (value == (long) value && magnitude < LARGEST_WHOLE) {
            addWhole((long) value);
            return;
        }
        double scale = NumberText.POWERS_OF_TEN[SHORT_DECIMALS];
        long scaled = (long) (magnitude * scale + 0.5);
        if (magnitude < LARGEST_SHORT && (double) scaled / scale == magnitude) {
            addShortDecimal(value < 0, scaled, (long) scale);
        } else if (Double.isInfinite(value)) {
            add((value < 0 ? "-Inf" : "Inf").getBytes(StandardCharsets.US_ASCII));
        } else {
            add(NumberOutput.toString(value, true).replace('.', decimalMark).getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    /** Writes the bytes out and starts anew. */
    void flushTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    private void addShortDecimal(boolean negative, long scaled, long scale) {
        if (negative) {
            add('-');
        }
        addWhole(scaled / scale);
        // A leading 1 keeps the fraction's zeros, and the point then takes its place.
        int point = size;
        addWhole(scale + scaled % scale);
        bytes[point] = (byte) decimalMark;
        while (bytes[size - 1] == '0') {
            size--;
        }
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
}
