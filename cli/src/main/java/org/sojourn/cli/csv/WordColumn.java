package org.sojourn.cli.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.task.SojournException;

/** A column of words on its way to a type: each distinct word, known by its code, is converted once. */
final class WordColumn {
    private final Path file;
    private final String name;
    private final Words words;
    private final int rows;
    private final int[] counts;
    private final MissingWords missing;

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
        return counts[code] > 0 && !missing.amongNumbers(word(code));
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
    Column toText(UnaryOperator<String> text) {
        Map<String, Integer> codeOfText = new HashMap<>();
        List<String> dictionary = new ArrayList<>();
        int[] ofCode = new int[counts.length];
        for (int code = 0; code < counts.length; code++) {
            String converted = text.apply(word(code));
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
