package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;

/** Some rows of a result table, as figures take them apart. */
final class Rows {
    private final Table table;
    private final int[] rows;

    private Rows(Table table, int[] rows) {
        this.table = table;
        this.rows = rows;
    }

    static Rows of(Table table) {
        return new Rows(table, IntStream.range(0, table.rowCount()).toArray());
    }

    int size() {
        return rows.length;
    }

    boolean isEmpty() {
        return rows.length == 0;
    }

    Rows where(String name, String text) {
        Column column = table.column(name);
        return new Rows(
                table,
                IntStream.of(rows).filter(row -> column.text(row).equals(text)).toArray());
    }

    /** The rows that have a value in the column. */
    Rows having(String name) {
        Column column = table.column(name);
        return new Rows(
                table, IntStream.of(rows).filter(row -> !column.isMissing(row)).toArray());
    }

    Rows filter(Predicate<Rows> test) {
        return new Rows(
                table,
                IntStream.of(rows)
                        .filter(row -> test.test(new Rows(table, new int[] {row})))
                        .toArray());
    }

    /** The rows up to the last time at which one of them passes the test, or all if none after the start does. */
    Rows untilLast(Predicate<Rows> test) {
        Column times = table.column("time");
        double start = numbers("time").min().orElse(0);
        double end =
                filter(test).numbers("time").filter(time -> time > start).max().orElse(Double.POSITIVE_INFINITY);
        return new Rows(
                table,
                IntStream.of(rows).filter(row -> times.number(row) <= end).toArray());
    }

    /** The groups of rows that agree in these columns, in order of first appearance. */
    List<Rows> by(String... names) {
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

    List<Rows> each() {
        return IntStream.of(rows)
                .mapToObj(row -> new Rows(table, new int[] {row}))
                .toList();
    }

    /** The first row's cell. */
    String text(String name) {
        return table.column(name).text(rows[0]);
    }

    /** The first row's cell, or NaN without rows. */
    double number(String name) {
        return isEmpty() ? Double.NaN : table.column(name).number(rows[0]);
    }

    /** The first row's transition. */
    String transition() {
        return Words.transition(text("from"), text("to"));
    }

    /** The rows of the same transition as the other's first. */
    Rows ofTransition(Rows other) {
        return where("from", other.text("from")).where("to", other.text("to"));
    }

    DoubleStream numbers(String... names) {
        return Arrays.stream(names)
                .map(table::column)
                .flatMapToDouble(column -> IntStream.of(rows).mapToDouble(column::number));
    }

    Series series(String x, String y) {
        Column xs = table.column(x);
        Column ys = table.column(y);
        return Series.of(rows.length, point -> xs.number(rows[point]), point -> ys.number(rows[point]));
    }

    /** With gaps at the rows that fail the test. */
    Series series(String x, String y, Predicate<Rows> test) {
        List<Rows> points = each();
        return Series.of(
                rows.length,
                point -> points.get(point).number(x),
                point -> test.test(points.get(point)) ? points.get(point).number(y) : Double.NaN);
    }

    /** The groups with the least keys, in their own order. NaN counts as greatest. */
    static List<Rows> least(List<Rows> groups, int count, ToDoubleFunction<Rows> key) {
        double[] keys = groups.stream().mapToDouble(key).toArray();
        List<Rows> kept = new ArrayList<>();
        IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> keys[index]))
                .limit(count)
                .sorted()
                .forEach(index -> kept.add(groups.get(index)));
        return kept;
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
