package org.sojourn.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** Finds the ids and times that a number under csv.missing matches, such as a death on day 99. */
final class CommonCodes {
    private record Hit(Kind kind, WordColumn column, int code) {}

    private static final double LEAST_COMPACT_DATE = 1900_01_01;

    private final List<String> numbers;
    private final List<String> timeColumns = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();

    CommonCodes(List<String> numbers) {
        this.numbers = numbers;
    }

    void watch(ColumnRequest request, WordColumn column) {
        if (request.kind() == Kind.TIME) {
            timeColumns.add(request.name());
        }
        for (int code = 0; !numbers.isEmpty() && code < column.wordCount(); code++) {
            if ((request.kind() == Kind.TIME || request.kind() == Kind.ID) && numbers.contains(column.word(code))) {
                hits.add(new Hit(request.kind(), column, code));
            }
        }
    }

    /** Refuses a code that could as well be a time, since others lie beyond it. */
    void check(Table table, Consumer<String> warnings) {
        if (hits.isEmpty()) {
            return;
        }
        double latest = timeColumns.stream()
                .map(table::column)
                .filter(column -> !column.type().isTemporal())
                .flatMapToDouble(column -> IntStream.range(0, column.size())
                        .mapToDouble(row -> NumberText.parse(column.text(row), CsvOptions.Decimal.POINT)))
                .filter(time -> time < LEAST_COMPACT_DATE)
                .max()
                .orElse(Double.NaN);
        String wayOut = " List the code under " + ExpanderOptions.MISSING_CODES
                + " for the columns that it is meant for, instead of under csv.missing.";
        for (Hit hit : hits) {
            int code = hit.code();
            String rows = "(" + Names.count(hit.column().rowsWhere(other -> other == code), "row") + ")";
            double value = NumberText.parse(hit.column().word(code), CsvOptions.Decimal.POINT);
            if (hit.kind() == Kind.ID) {
                warnings.accept(hit.column().place(code) + ", which was kept as an id " + rows + "." + wayOut);
            } else if (value >= 0 && value <= latest) {
                throw hit.column()
                        .error(
                                code,
                                "which csv.missing makes missing, but which could as well be a time " + rows + "."
                                        + wayOut);
            } else if (value >= 0 && !Double.isNaN(latest)) {
                warnings.accept(hit.column().place(code) + ", which was read as missing and not as a time " + rows + "."
                        + wayOut);
            }
        }
    }
}
