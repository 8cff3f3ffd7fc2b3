package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Table;

/** One row of a result table. */
record Row(Table table, int index) {
    static List<Row> of(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(index -> new Row(table, index))
                .toList();
    }

    static List<Row> where(List<Row> rows, String column, String text) {
        return rows.stream().filter(row -> row.text(column).equals(text)).toList();
    }

    /** The rows by key, in order of first appearance. */
    static <K> Map<K, List<Row>> by(List<Row> rows, Function<Row, K> key) {
        Map<K, List<Row>> groups = new LinkedHashMap<>();
        rows.forEach(row -> groups.computeIfAbsent(key.apply(row), unused -> new ArrayList<>())
                .add(row));
        return groups;
    }

    String text(String column) {
        return table.column(column).text(index);
    }

    double number(String column) {
        return table.column(column).number(index);
    }

    boolean has(String column) {
        return !table.column(column).isMissing(index);
    }

    String transition() {
        return Spelling.transition(text("from"), text("to"));
    }

    String p() {
        return Spelling.p(number("p_value"));
    }

    String ratio() {
        return Spelling.ratio(number("hazard_ratio"), number("lower"), number("upper"));
    }
}
