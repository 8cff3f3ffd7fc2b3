package org.sojourn.cli.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;

/** A growing piece of a CSV file in UTF-8. */
final class CsvBytes {
    private static final int LONGEST_NUMBER = 32;
    private static final int SHORT_DECIMALS = 6;
    private static final double LARGEST_SHORT = 1e9;
    private static final double LARGEST_WHOLE = 1e15;

    private static final double LEAST_QUICK = 1e-9;

    /** Between these Java writes no exponent. */
    private static final double LEAST_PLAIN = 1e-3;

    private static final double LARGEST_PLAIN = 1e7;
    private static final double LOG10_OF_2 = Math.log10(2);
    private static final long[] POWERS_OF_FIVE =
            LongStream.iterate(1, power -> 5 * power).limit(26).toArray();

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
        if (value < 0) {
            add('-');
        }
        double scale = NumberText.POWERS_OF_TEN[SHORT_DECIMALS];
        long scaled = (long) (magnitude * scale + 0.5);
        long bits = Double.doubleToRawLongBits(magnitude);
        if (magnitude < LARGEST_SHORT && (double) scaled / scale == magnitude) {
            addDecimal(scaled, SHORT_DECIMALS);
        } else if (magnitude >= LEAST_QUICK
                && magnitude < LARGEST_PLAIN
                && (bits & (NumberText.IMPLIED_BIT - 1)) != 0) {
            addShortest(bits, magnitude < LEAST_PLAIN);
        } else {
            String text = Double.isInfinite(value) ? "Inf" : NumberOutput.toString(magnitude, true);
            add(text.replace('.', decimalMark).getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    /** Writes the bytes out and starts anew. */
    void flushTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    /**
     * What the library writes, in half its time, for a number m / 2^halvings that is no power of two. With so many decimals
     * that neighbouring doubles are 1 to 10 last digits apart, the number is exactly m * 5^decimals / 2^shift of those, and
     * anything within half of 5^decimals / 2^shift reads back as it. If a multiple of ten does, that is the only shorter spelling.
     */
    private void addShortest(long bits, boolean withExponent) {
        long m = NumberText.IMPLIED_BIT | (bits & (NumberText.IMPLIED_BIT - 1));
        int halvings = Double.MAX_EXPONENT + NumberText.FRACTION_BITS - (int) (bits >>> NumberText.FRACTION_BITS);
        int decimals = (int) (halvings * LOG10_OF_2) + 1;
        int shift = halvings - decimals;
        long spacing = POWERS_OF_FIVE[decimals];
        long unit = 1L << shift;
        long digits = (Math.multiplyHigh(m, spacing) << (Long.SIZE - shift)) | ((m * spacing) >>> shift);
        long rest = (m * spacing) & (unit - 1);
        long last = digits % 10;
        long aboveTens = last * unit + rest;
        if (2 * aboveTens < spacing) {
            digits -= last;
        } else if (2 * (10 * unit - aboveTens) < spacing) {
            digits += 10 - last;
        } else if (2 * rest > unit || (2 * rest == unit && last % 2 == 1)) {
            digits++;
        }
        int afterFirst = digits < 10_000_000_000_000_000L ? 15 : 16;
        addDecimal(digits, withExponent ? afterFirst : decimals);
        if (withExponent) {
            add('E');
            addWhole(afterFirst - decimals);
        }
    }

    /** Adds digits / 10^decimals without trailing zeros, but with one decimal at least. */
    private void addDecimal(long digits, int decimals) {
        int start = size;
        addWhole(digits);
        makeRoom(LONGEST_NUMBER);
        int moved = Math.min(decimals, size - start);
        int from = size - moved;
        int point = Math.max(from, start + 1);
        size = point + 1 + decimals;
        System.arraycopy(bytes, from, bytes, size - moved, moved);
        for (int at = from; at < size - moved; at++) {
            bytes[at] = '0';
        }
        bytes[point] = (byte) decimalMark;
        while (bytes[size - 1] == '0' && size > point + 2) {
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
