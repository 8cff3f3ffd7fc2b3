package org.sojourn.cli.csv;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.task.SojournException;

/** Collects any column as its distinct words. Each, known by its code, is then converted once. */
final class WordColumn implements Collector {
    private static final int ROWS_PER_STRAY = 10;

    private final Path file;
    private final String name;
    private final MissingWords missing;
    private final int[] codes;
    private final List<String> words = new ArrayList<>();
    private final BitSet strays = new BitSet();
    private final BitSet values = new BitSet();
    private int[] counts = {};
    private @Nullable DateText[] dates = {};
    private int[] firstLines = new int[16];
    /** Open addressing, so that a cell seen before makes no string. Holds a word's code plus one. */
    private int[] slots = new int[64];

    private int rows;

    WordColumn(Path file, String name, int capacity, MissingWords missing) {
        this.file = file;
        this.name = name;
        this.missing = missing;
        codes = new int[capacity];
    }

    @Override
    public boolean set(int row, char[] text, int start, int end, long line) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + text[i];
        }
        int slot = firstSlot(hash);
        while (slots[slot] != 0) {
            if (spells(words.get(slots[slot] - 1), text, start, end)) {
                codes[row] = slots[slot] - 1;
                return true;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        codes[row] = words.size();
        add(new String(text, start, end - start), slot, (int) line);
        return true;
    }

    /** Ends the collecting. Blank rows were set too, and then overwritten, so words are counted only now. */
    WordColumn finish(int rowCount) {
        rows = rowCount;
        counts = new int[words.size()];
        for (int row = 0; row < rows; row++) {
            counts[codes[row]]++;
        }
        for (int code = 0; code < counts.length; code++) {
            values.set(code, counts[code] > 0 && !missing.amongNumbers(word(code)));
        }
        return this;
    }

    MissingWords missing() {
        return missing;
    }

    String name() {
        return name;
    }

    int wordCount() {
        return counts.length;
    }

    String word(int code) {
        return words.get(code);
    }

    /** The words that are values if the column holds numbers or dates, in order of first appearance. */
    IntStream values() {
        return IntStream.range(0, counts.length).filter(this::isValue);
    }

    /** The number of rows whose word passes the test. */
    long rowsWhere(IntPredicate test) {
        return IntStream.range(0, counts.length)
                .filter(test)
                .mapToLong(code -> counts[code])
                .sum();
    }

    boolean isValue(int code) {
        return values.get(code) && !strays.get(code);
    }

    /** Null if the word is no value, or not spelled like a date. All are parsed at the first call. */
    @Nullable
    DateText date(int code) {
        if (dates.length == 0) {
            dates = new DateText[counts.length];
            values().forEach(each -> dates[each] = DateText.parse(word(each)));
        }
        return dates[code];
    }

    /** If only a few values fail the test, they no longer count as values, and {@link #withStrays} brings them back. */
    void setStraysAside(IntPredicate fits) {
        IntPredicate stray = code -> isValue(code) && !fits.test(code);
        if (rowsWhere(stray) * ROWS_PER_STRAY <= rowsWhere(this::isValue)) {
            values().filter(stray).forEach(strays::set);
        }
    }

    /** The converted column itself, or if there are strays, its cells as standard text with the strays among them. */
    Column withStrays(Column converted) {
        if (strays.isEmpty()) {
            return converted;
        }
        int[] rowOfCode = new int[counts.length];
        for (int row = 0; row < rows; row++) {
            rowOfCode[codes[row]] = row;
        }
        return toText(
                code -> strays.get(code) ? word(code) : isValue(code) ? standard(converted, rowOfCode[code]) : "");
    }

    private static String standard(Column column, int row) {
        Column local = column.asLocal();
        return local.text(row)
                + (column.isZoned()
                        ? ZoneOffset.ofTotalSeconds((int) ((local.whole(row) - column.whole(row)) / 1000))
                        : "");
    }

    /** An error at the word's first line; the problem continues "... has "word", ". */
    SojournException error(int code, String problem) {
        return new SojournException(place(code) + ", " + problem);
    }

    String place(int code) {
        return place(file, firstLines[code], name, word(code));
    }

    static String place(Path file, long line, String name, String word) {
        return file + ", line " + line + ": column \"" + name + "\" has \""
                + (word.length() > 60 ? word.substring(0, 60) + "..." : word) + "\"";
    }

    Column toNumbers(IntToDoubleFunction number) {
        double[] ofCode = IntStream.range(0, counts.length)
                .mapToDouble(code -> isValue(code) ? number.applyAsDouble(code) : Double.NaN)
                .toArray();
        double[] cells = new double[rows];
        Arrays.setAll(cells, row -> ofCode[codes[row]]);
        return Column.ofNumbers(name, cells);
    }

    Column toWholes(ColumnType type, IntToLongFunction whole) {
        long[] ofCode = IntStream.range(0, counts.length)
                .mapToLong(code -> isValue(code) ? whole.applyAsLong(code) : Column.MISSING)
                .toArray();
        long[] cells = new long[rows];
        Arrays.setAll(cells, row -> ofCode[codes[row]]);
        return Column.ofWholes(name, type, cells);
    }

    Column zoned(Column local, IntToLongFunction offset) {
        long[] written = new long[rows];
        long[] instants = new long[rows];
        Arrays.setAll(written, local::whole);
        Arrays.setAll(
                instants, row -> local.isMissing(row) ? Column.MISSING : written[row] - offset.applyAsLong(codes[row]));
        return Column.ofZoned(name, instants, written);
    }

    /** Words that convert to the same text are merged, and the empty text is missing. */
    Column toText(IntFunction<String> text) {
        String[] texts = new String[counts.length];
        boolean changed = false;
        for (int code = 0; code < texts.length; code++) {
            texts[code] = text.apply(code);
            changed |= !texts[code].equals(word(code));
        }
        Map<String, Integer> codeOfText = new HashMap<>();
        List<String> dictionary = new ArrayList<>();
        int[] ofCode = new int[texts.length];
        for (int code = 0; code < texts.length; code++) {
            // Words that are as they were are distinct already, which spares a column of ids the map.
            Integer earlier = changed ? codeOfText.putIfAbsent(texts[code], dictionary.size()) : null;
            ofCode[code] = texts[code].isEmpty() ? -1 : earlier != null ? earlier : dictionary.size();
            if (ofCode[code] == dictionary.size()) {
                dictionary.add(texts[code]);
            }
        }
        int[] cells = new int[rows];
        Arrays.setAll(cells, row -> ofCode[codes[row]]);
        return Column.ofCodes(name, cells, dictionary);
    }

    private void add(String word, int slot, int line) {
        if (words.size() == firstLines.length) {
            firstLines = Arrays.copyOf(firstLines, 2 * firstLines.length);
        }
        firstLines[words.size()] = line;
        words.add(word);
        slots[slot] = words.size();
        if (2 * words.size() > slots.length) {
            slots = new int[2 * slots.length];
            for (int code = 0; code < words.size(); code++) {
                int free = firstSlot(words.get(code).hashCode());
                while (slots[free] != 0) {
                    free = (free + 1) & (slots.length - 1);
                }
                slots[free] = code + 1;
            }
        }
    }

    private int firstSlot(int hash) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private static boolean spells(String word, char[] text, int start, int end) {
        if (word.length() != end - start) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (word.charAt(i - start) != text[i]) {
                return false;
            }
        }
        return true;
    }
}
