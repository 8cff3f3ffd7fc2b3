package org.sojourn.engine.history.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;

/** Empties the cells that hold the codes which the user gave for their column. */
public final class MissingCodes {
    private MissingCodes() {}

    public static Table apply(Options options, Table table) {
        Table result = table;
        for (Map.Entry<String, List<String>> codes :
                options.get(ExpanderOptions.MISSING_CODES).entrySet()) {
            result = result.with(apply(table.column(codes.getKey()), codes.getValue()));
        }
        return result;
    }

    /** The table's columns as {@link #apply} leaves them. */
    public static TableSpec apply(Options options, TableSpec spec) {
        options.get(ExpanderOptions.MISSING_CODES)
                .keySet()
                .forEach(name -> spec.require(name, "listed under " + ExpanderOptions.MISSING_CODES));
        return apply(options, Table.builder(spec).build()).spec();
    }

    private static Column apply(Column column, List<String> codes) {
        if (codes.isEmpty()) {
            return MissingWords.of(codes).apply(column);
        }
        if (column.type() == ColumnType.TEXT) {
            Set<String> keys = codes.stream().map(Texts::key).collect(Collectors.toSet());
            List<Boolean> coded = column.dictionary().stream()
                    .map(word -> keys.contains(Texts.key(word)))
                    .toList();
            return column.without(row -> !column.isMissing(row) && coded.get((int) column.whole(row)));
        }
        boolean dates = column.type().isTemporal();
        double[] values = codes.stream()
                .mapToDouble(code ->
                        dates ? Math.floor(TimeSpellings.date(code) / TimeColumn.DAY) : TimeSpellings.number(code))
                .sorted()
                .toArray();
        Column local = column.asLocal();
        double perDay = column.type() == ColumnType.DATE_TIME ? TimeColumn.DAY : 1;
        return column.without(row ->
                Arrays.binarySearch(values, dates ? Math.floor(local.number(row) / perDay) : local.number(row)) >= 0);
    }
}
