package org.sojourn.engine.history;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnBuilder;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;

/** Small tables written as text, and histories read as text. */
final class Fixtures {
    static final Scheme WARD =
            Scheme.parse("Ward -> ICU", "Ward -> Home", "Ward -> Death", "ICU -> Ward", "ICU -> Death");
    static final Scheme ILLNESS = Scheme.parse("Well -> Ill", "Well -> Death", "Ill -> Death");
    static final StaysLayout STAYS = StaysLayout.of("id", "from", "to", "entry", "exit");
    static final LogLayout LOG = LogLayout.of("id", "state", "time");

    private Fixtures() {}

    /** The first line is the header. A column is numbers, dates, date-times or else text. */
    static Table table(String... lines) {
        List<String[]> rows = Stream.of(lines).map(line -> line.split(",", -1)).toList();
        List<Column> columns = new ArrayList<>();
        for (String name : rows.get(0)) {
            int field = columns.size();
            columns.add(
                    column(name, rows.stream().skip(1).map(row -> row[field]).toList()));
        }
        return Table.of(columns);
    }

    private static Column column(String name, List<String> cells) {
        ColumnType type = ColumnType.TEXT;
        if (cells.stream().allMatch(cell -> cell.matches("(-?[\\d.]{1,15})?"))) {
            type = ColumnType.NUMBER;
        } else if (cells.stream().allMatch(cell -> cell.matches("(\\d{4}-\\d\\d-\\d\\d)?"))) {
            type = ColumnType.DATE;
        } else if (cells.stream().allMatch(cell -> cell.matches("(\\d{4}-\\d\\d-\\d\\dT.*)?"))) {
            type = ColumnType.DATE_TIME;
        }
        ColumnBuilder column = new ColumnBuilder(new ColumnSpec(name, type), cells.size());
        for (String cell : cells) {
            column.add(cell.isEmpty() ? null : value(type, cell));
        }
        return column.build();
    }

    private static Object value(ColumnType type, String cell) {
        return switch (type) {
            case NUMBER -> Double.valueOf(cell);
            case DATE -> Long.valueOf(LocalDate.parse(cell).toEpochDay());
            case DATE_TIME ->
                Long.valueOf(LocalDateTime.parse(cell).toInstant(ZoneOffset.UTC).toEpochMilli());
            default -> cell;
        };
    }

    static List<String> paths(Expansion expansion) {
        return paths(expansion.histories());
    }

    /** "7: 0 Ward 3 ICU 5 Death" for each patient; "+" follows a censoring time. */
    static List<String> paths(Histories histories) {
        List<String> paths = new ArrayList<>();
        List<String> states = histories.scheme().states();
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            StringBuilder path = new StringBuilder(histories.ids().text(patient) + ":");
            int last = histories.firstStay(patient + 1) - 1;
            path.append(' ').append(Texts.time(histories.entry(histories.firstStay(patient))));
            for (int stay = histories.firstStay(patient); stay <= last; stay++) {
                path.append(' ').append(states.get(histories.from(stay)));
                path.append(' ').append(Texts.time(histories.exit(stay)));
                if (histories.to(stay) == Histories.CENSORED) {
                    path.append('+');
                } else if (stay == last) {
                    path.append(' ').append(states.get(histories.to(stay)));
                }
            }
            paths.add(path.toString());
        }
        return paths;
    }

    /** The given columns, or all, joined by commas. */
    static List<String> rows(Table table, String... names) {
        List<Column> columns = names.length == 0
                ? table.columns()
                : Stream.of(names).map(table::column).toList();
        return IntStream.range(0, table.rowCount())
                .mapToObj(
                        row -> columns.stream().map(column -> column.text(row)).collect(Collectors.joining(",")))
                .toList();
    }

    static List<String> problems(Expansion expansion) {
        return rows(expansion.problems(), "patient", "column", "kind", "action");
    }

    static Table shuffled(Table table, long seed) {
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, table.rowCount()).boxed().toList());
        Collections.shuffle(rows, new Random(seed));
        return table.select(rows.stream().mapToInt(row -> row).toArray());
    }

    static Table filtered(Table table, IntPredicate kept) {
        return table.select(IntStream.range(0, table.rowCount()).filter(kept).toArray());
    }

    /** For tables that are small and faulty on purpose. */
    static Expander lenient(Expander expander) {
        return expander.with(ExpanderOptions.MOST_LOST, 1.0);
    }
}
