package org.sojourn.cli.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.task.SojournException;

/** A column of words on its way to a type: each distinct word, known by its code, is converted once. */
final class WordColumn {
    private static final int ROWS_PER_STRAY = 10;

    private final Path file;
    private final String name;
    private final Words words;
    private final int rows;
    private final int[] counts;
    private final MissingWords missing;
    private final BitSet strays = new BitSet();

    WordColumn(Path file, String name, Words words, int rows, MissingWords missing) {
        this.file = file;
        this.name = name;
        this.words = words;
        this.rows = rows;
        this.missing = missing;
        counts = new int[words.words().size()];
        for (int row = 0; row < rows; row++) {
            counts[words.code(row)]++;
        }
    }

    String name() {
        return name;
    }

    int wordCount() {
        return counts.length;
    }

    String word(int code) {
        return words.words().get(code);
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
        return counts[code] > 0 && !strays.get(code) && !missing.amongNumbers(word(code));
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
            rowOfCode[words.code(row)] = row;
        }
        return toText(code -> strays.get(code) ? word(code) : isValue(code) ? converted.text(rowOfCode[code]) : "");
    }

    /** An error at the word's first line; the problem continues "... has "word", ". */
    SojournException error(int code, String problem) {
        return new SojournException(place(code) + ", " + problem);
    }

    String place(int code) {
        String word = word(code);
        return file + ", line " + words.firstLine(code) + ": column \"" + name + "\" has \""
                + (word.length() > 60 ? word.substring(0, 60) + "..." : word) + "\"";
    }

    Column toNumbers(IntToDoubleFunction number) {
        double[] ofCode = IntStream.range(0, counts.length)
                .mapToDouble(code -> isValue(code) ? number.applyAsDouble(code) : Double.NaN)
                .toArray();
        double[] cells = new double[rows];
        for (int row = 0; row < rows; row++) {
            cells[row] = ofCode[words.code(row)];
        }
        return Column.ofNumbers(name, cells);
    }

    Column toWholes(ColumnType type, IntToLongFunction whole) {
        long[] ofCode = IntStream.range(0, counts.length)
                .mapToLong(code -> isValue(code) ? whole.applyAsLong(code) : Column.MISSING)
                .toArray();
        long[] cells = new long[rows];
        for (int row = 0; row < rows; row++) {
            cells[row] = ofCode[words.code(row)];
        }
        return Column.ofWholes(name, type, cells);
    }

    /** Words that convert to the same text are merged, and the empty text is missing. */
    Column toText(IntFunction<String> text) {
        Map<String, Integer> codeOfText = new HashMap<>();
        List<String> dictionary = new ArrayList<>();
        int[] ofCode = new int[counts.length];
        for (int code = 0; code < counts.length; code++) {
            String converted = text.apply(code);
            ofCode[code] = converted.isEmpty() ? -1 : codeOfText.computeIfAbsent(converted, key -> dictionary.size());
            if (ofCode[code] == dictionary.size()) {
                dictionary.add(converted);
            }
        }
        int[] cells = new int[rows];
        for (int row = 0; row < rows; row++) {
            cells[row] = ofCode[words.code(row)];
        }
        return Column.ofCodes(name, cells, dictionary);
    }
}
