package org.sojourn.engine.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A named, typed sequence of cells. To hold large data once, a column takes over the arrays it is given: the caller
 * must not change them afterwards.
 */
public final class Column {
    /** The whole number of a missing cell. */
    public static final long MISSING = Long.MIN_VALUE;

    private final ColumnSpec spec;
    private final Cells cells;
    /** Text before words were made missing, or zoned times as local ones. Otherwise the cells themselves. */
    private final Cells written;

    Column(ColumnSpec spec, Cells cells) {
        this(spec, cells, cells);
    }

    private Column(ColumnSpec spec, Cells cells, Cells written) {
        this.spec = spec;
        this.cells = cells;
        this.written = written;
    }

    /** NaN is missing. */
    public static Column ofNumbers(String name, double... values) {
        return new Column(ColumnSpec.number(name), new Cells.Numbers(values));
    }

    /** A column of any type but NUMBER and TEXT, stored as {@link ColumnType} says. */
    public static Column ofWholes(String name, ColumnType type, long... values) {
        if (type == ColumnType.NUMBER || type == ColumnType.TEXT) {
            throw new IllegalArgumentException(type + " is not stored in whole numbers.");
        }
        return new Column(new ColumnSpec(name, type), new Cells.Wholes(values));
    }

    /** Date-times with a time zone: each as an instant, and as the clocks there showed it. */
    public static Column ofZoned(String name, long[] instants, long[] local) {
        return new Column(
                new ColumnSpec(name, ColumnType.DATE_TIME), new Cells.Wholes(instants), new Cells.Wholes(local));
    }

    /** Null is missing. */
    public static Column ofTexts(String name, @Nullable String... values) {
        ColumnBuilder builder = new ColumnBuilder(ColumnSpec.text(name), values.length);
        for (String value : values) {
            builder.addText(value);
        }
        return builder.build();
    }

    /** Text given as positions in a dictionary of distinct values. A negative code is missing. */
    public static Column ofCodes(String name, int[] codes, List<String> dictionary) {
        return new Column(ColumnSpec.text(name), new Cells.Codes(codes, dictionary));
    }

    public ColumnSpec spec() {
        return spec;
    }

    public String name() {
        return spec.name();
    }

    public ColumnType type() {
        return spec.type();
    }

    public int size() {
        return cells.size();
    }

    public boolean isMissing(int row) {
        return cells.isMissing(row);
    }

    public int missingCount() {
        return cells.missingCount();
    }

    /** The cell as stored, or NaN if missing. Text has no number. */
    public double number(int row) {
        requireNotText();
        return cells.number(row);
    }

    /** The numbers of the given rows, in a new array. */
    public double[] numbers(int[] rows) {
        requireNotText();
        return cells.numbers(rows);
    }

    /** The cell as stored, exactly, or {@link #MISSING}. For text, its position in {@link #dictionary}. */
    public long whole(int row) {
        return cells.whole(row);
    }

    /**
     * Reads many cells at once, from a row on, until the array is full or the column ends. A cell's key is its {@link #whole},
     * or in a column of numbers their bits, and is {@link #MISSING} if it is. So only equal cells share one.
     *
     * @return how many were read
     */
    public int keys(int firstRow, long[] keys) {
        int count = Math.min(keys.length, size() - firstRow);
        for (int i = 0; i < count; i++) {
            keys[i] = firstRow + (long) i;
        }
        cells.toKeys(keys, count);
        return count;
    }

    /** The distinct values that a text column's cells point to. Some may occur in no row. */
    public List<String> dictionary() {
        return cells.dictionary();
    }

    /** Any cell as text, dates in ISO 8601, or the empty text if missing. */
    public String text(int row) {
        if (isMissing(row)) {
            return "";
        }
        return switch (type()) {
            case NUMBER -> Names.number(cells.number(row));
            case INTEGER, LONG -> Long.toString(whole(row));
            case BOOLEAN -> Boolean.toString(whole(row) != 0);
            case TEXT -> dictionary().get((int) whole(row));
            case DATE -> LocalDate.ofEpochDay(whole(row)).toString();
            case DATE_TIME -> dateTime(whole(row)).toString();
        };
    }

    /** A view of the given rows, in any order and with repeats. No cell is copied. */
    public Column select(int[] rows) {
        Cells view = new Cells.View(cells, rows);
        return new Column(spec, view, written == cells ? view : new Cells.View(written, rows));
    }

    /** A view in which the given rows are missing. */
    public Column without(IntPredicate rows) {
        BitSet hidden = new BitSet();
        IntStream.range(0, size()).filter(rows).forEach(hidden::set);
        Cells masked = new Cells.Masked(cells, hidden);
        return new Column(spec, masked, written == cells ? masked : new Cells.Masked(written, hidden));
    }

    /** The same cells under another name or with other properties. */
    public Column withSpec(ColumnSpec other) {
        if (other.type() != type()) {
            throw new IllegalArgumentException(name() + " holds " + type() + ", not " + other.type() + ".");
        }
        return new Column(other, cells, written);
    }

    public Column withName(String name) {
        return withSpec(spec.withName(name));
    }

    /** The column with the words such as NA that {@link MissingWords#USUAL} made missing. */
    public Column asWritten() {
        return type() == ColumnType.TEXT ? new Column(spec, written) : this;
    }

    /** Whether the column was made by {@link #ofZoned}. */
    public boolean isZoned() {
        return type() == ColumnType.DATE_TIME && written != cells;
    }

    /** Zoned times as the local clocks showed them. Any other column is itself. */
    public Column asLocal() {
        return isZoned() ? new Column(spec, written) : this;
    }

    Column hiding(Predicate<String> isMissing) {
        List<String> words = dictionary();
        BitSet hidden = new BitSet();
        IntStream.range(0, words.size())
                .filter(code -> isMissing.test(words.get(code)))
                .forEach(hidden::set);
        return hidden.isEmpty()
                ? this
                : new Column(spec, without(row -> !isMissing(row) && hidden.get((int) whole(row))).cells, written);
    }

    Column forGood(ColumnSpec marked) {
        return new Column(marked, cells);
    }

    private void requireNotText() {
        if (spec.type() == ColumnType.TEXT) {
            throw new IllegalStateException(name() + " holds text, not numbers.");
        }
    }

    private static LocalDateTime dateTime(long millis) {
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(millis, 1000), 1_000_000 * Math.floorMod(millis, 1000), ZoneOffset.UTC);
    }
}
