package org.sojourn.engine.table;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a column cell by cell, without boxing. */
public final class ColumnBuilder {
    private final ColumnSpec spec;
    private final Map<String, Integer> codeOfText = new HashMap<>();
    private final List<String> dictionary = new ArrayList<>();
    private double[] numbers = {};
    private long[] wholes = {};
    /** In seconds. Empty unless a zoned time was added. */
    private int[] offsets = {};

    private int[] codes = {};
    private int capacity;
    private int size;

    /** With the right number of rows expected, nothing is copied. */
    public ColumnBuilder(ColumnSpec spec, int expectedRows) {
        this.spec = spec;
        resize(expectedRows);
    }

    /** For NUMBER columns. */
    public void addNumber(double value) {
        makeRoom();
        numbers[size++] = value;
    }

    /** For all types but NUMBER and TEXT, stored as {@link ColumnType} says. */
    public void addWhole(long value) {
        makeRoom();
        wholes[size++] = value;
    }

    /** For a DATE_TIME column whose cells all have a time zone; see {@link Column#asLocal}. */
    public void addZoned(ZonedDateTime time) {
        long instant = time.toInstant().toEpochMilli();
        addWhole(instant);
        offsets = offsets.length < size ? Arrays.copyOf(offsets, capacity) : offsets;
        offsets[size - 1] = time.getOffset().getTotalSeconds();
    }

    /** For TEXT columns. */
    public void addText(@Nullable String value) {
        makeRoom();
        codes[size++] = value == null ? -1 : codeOf(value);
    }

    public void addMissing() {
        switch (spec.type()) {
            case NUMBER -> addNumber(Double.NaN);
            case TEXT -> addText(null);
            default -> addWhole(Column.MISSING);
        }
    }

    /** Adds a String, Number or Boolean, whichever suits the column's type; null is missing. */
    public void add(@Nullable Object value) {
        if (value == null) {
            addMissing();
            return;
        }
        switch (spec.type()) {
            case NUMBER -> addNumber(((Number) value).doubleValue());
            case TEXT -> addText(value.toString());
            case BOOLEAN -> addWhole((Boolean) value ? 1 : 0);
            default -> addWhole(((Number) value).longValue());
        }
    }

    public Column build() {
        if (size != capacity) {
            resize(size);
        }
        if (offsets.length > 0) {
            long[] local = new long[size];
            Arrays.setAll(
                    local, row -> wholes[row] == Column.MISSING ? Column.MISSING : wholes[row] + 1000L * offsets[row]);
            return Column.ofZoned(spec.name(), wholes, local).withSpec(spec);
        }
        return new Column(
                spec,
                switch (spec.type()) {
                    case NUMBER -> new Cells.Numbers(numbers);
                    case TEXT -> new Cells.Codes(codes, dictionary);
                    default -> new Cells.Wholes(wholes);
                });
    }

    private int codeOf(String value) {
        Integer code = codeOfText.get(value);
        if (code == null) {
            code = dictionary.size();
            codeOfText.put(value, code);
            dictionary.add(value);
        }
        return code;
    }

    private void makeRoom() {
        if (size == capacity) {
            resize(size + size / 2 + 16);
        }
    }

    private void resize(int rows) {
        capacity = rows;
        switch (spec.type()) {
            case NUMBER -> numbers = Arrays.copyOf(numbers, rows);
            case TEXT -> codes = Arrays.copyOf(codes, rows);
            default -> wholes = Arrays.copyOf(wholes, rows);
        }
    }
}
