package org.sojourn.engine.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;

/** Some rows of a result table, picked and grouped by their keys. */
public final class Rows {
    private final Table table;
    private final int[] rows;

    private Rows(Table table, int[] rows) {
        this.table = table;
        this.rows = rows;
    }

    public static Rows of(Table table) {
        return new Rows(table, IntStream.range(0, table.rowCount()).toArray());
    }

    public int size() {
        return rows.length;
    }

    public boolean isEmpty() {
        return rows.length == 0;
    }

    public Rows where(String name, String text) {
        Column column = table.column(name);
        return keeping(row -> column.text(row).equals(text));
    }

    /** The rows that have a value in the column. */
    public Rows having(String name) {
        Column column = table.column(name);
        return keeping(row -> !column.isMissing(row));
    }

    public Rows filter(Predicate<Rows> test) {
        return keeping(row -> test.test(new Rows(table, new int[] {row})));
    }

    /** The rows up to the last time at which one of them passes the test, or all if none after the start does. */
    public Rows untilLast(Predicate<Rows> test) {
        Column times = table.column("time");
        double start = numbers("time").min().orElse(0);
        double end =
                filter(test).numbers("time").filter(time -> time > start).max().orElse(Double.POSITIVE_INFINITY);
        return keeping(row -> times.number(row) <= end);
    }

    /** The groups of rows that agree in these columns, in order of first appearance. */
    public List<Rows> by(String... names) {
        List<Column> columns = Arrays.stream(names).map(table::column).toList();
        Map<List<String>, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int start = 0; start < rows.length; ) {
            int first = rows[start];
            IntStream.Builder group = groups.computeIfAbsent(
                    columns.stream().map(column -> column.text(first)).toList(), key -> IntStream.builder());
            do {
                group.add(rows[start++]);
            } while (start < rows.length && agree(columns, first, rows[start]));
        }
        return groups.values().stream()
                .map(group -> new Rows(table, group.build().toArray()))
                .toList();
    }

    public List<Rows> each() {
        return IntStream.of(rows)
                .mapToObj(row -> new Rows(table, new int[] {row}))
                .toList();
    }

    /** The first row's cell. */
    public String text(String name) {
        return table.column(name).text(rows[0]);
    }

    /** The first row's cell, or NaN without rows. */
    public double number(String name) {
        return isEmpty() ? Double.NaN : table.column(name).number(rows[0]);
    }

    /** Whether the first row has a value in the column. */
    public boolean has(String name) {
        return !table.column(name).isMissing(rows[0]);
    }

    /** The first row's transition. */
    public String transition() {
        return Words.transition(text("from"), text("to"));
    }

    public Rows ofTransition(String from, String to) {
        return where("from", from).where("to", to);
    }

    public DoubleStream numbers(String... names) {
        return Arrays.stream(names)
                .map(table::column)
                .flatMapToDouble(column -> IntStream.of(rows).mapToDouble(column::number));
    }

    private Rows keeping(IntPredicate test) {
        return new Rows(table, IntStream.of(rows).filter(test).toArray());
    }

    private static boolean agree(List<Column> columns, int row, int other) {
        for (Column column : columns) {
            boolean same = column.type() == ColumnType.NUMBER
                    ? Double.compare(column.number(row), column.number(other)) == 0
                    : column.whole(row) == column.whole(other);
            if (!same) {
                return false;
            }
        }
        return true;
    }
}
