package org.sojourn.engine.history;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

/** Converts what a table's time columns hold to time since the patient's origin. */
final class Clock {
    /** Differences of decimals are rounded to this many parts of a unit, so that equal spans stay tied. */
    private static final double DIFFERENCE_GRID = 1e9;

    /** Spreadsheets, R and SAS all write today's dates as numbers above this. */
    private static final double LEAST_SERIAL_DATE = 10_000;

    final @Nullable TimeColumn origin;
    final double resolution;
    final String unit;

    private final Map<String, TimeColumn> columns = new LinkedHashMap<>();
    private final boolean dates;
    private final boolean wholeDays;
    private final double unitLength;

    Clock(Settings settings, Table table) {
        settings.timeColumns().forEach(name -> columns.put(name, TimeColumn.of(table.column(name))));
        wholeDays = has(TimeColumn.Kind.DATE);
        dates = wholeDays || has(TimeColumn.Kind.DATE_TIME);
        String originName = settings.origin;
        if (dates && settings.layout instanceof WideLayout wide) {
            originName = WideColumns.originOfDates(settings, wide);
        }
        origin = originName == null
                ? null
                : columns.computeIfAbsent(originName, name -> TimeColumn.of(table.column(name)));
        requireOneKind();
        unitLength = settings.timeUnit.milliseconds();
        unit = settings.timeUnit.plural(dates);
        double day = TimeColumn.DAY / unitLength;
        double usual = wholeDays ? day : Math.min(1, dates ? day : 1);
        resolution = Double.isNaN(settings.resolution) ? usual : settings.resolution;
    }

    /** Text and numbers pass, since a column without values can have any type. */
    static void checkTypes(List<ColumnSpec> times) {
        for (ColumnSpec column : times) {
            if (column.type() == ColumnType.BOOLEAN) {
                throw new SojournException("Column \"" + column.name()
                        + "\" holds true and false, not times. Choose a column of numbers, dates or date-times.");
            }
        }
    }

    TimeColumn column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    boolean hasDates() {
        return dates;
    }

    /** The cell on the table's own scale; as {@link TimeColumn#value} if missing or unreadable. */
    double read(TimeColumn column, int row) {
        double value = column.value(row);
        // Beside a plain date, a time of day would put an event after a death on the same day.
        return wholeDays ? Math.floor(value / TimeColumn.DAY) * TimeColumn.DAY : value + 0.0;
    }

    /** The time since an origin that {@link #read} gave. */
    double time(TimeColumn column, int row, double zero) {
        double span = read(column, row) - zero;
        if (dates) {
            return span / unitLength;
        }
        return origin == null ? span : tidy(span);
    }

    /** A difference of decimals without its rounding error. */
    static double tidy(double difference) {
        return Math.abs(difference) > 1e6
                ? difference
                : Math.rint(difference * DIFFERENCE_GRID) / DIFFERENCE_GRID + 0.0;
    }

    List<String> warnings() {
        Optional<TimeColumn> cut = first(TimeColumn.Kind.DATE_TIME).filter(column -> wholeDays);
        return cut
                .map(column -> "Column \""
                        + first(TimeColumn.Kind.DATE).orElseThrow().column.name()
                        + "\" holds dates without a time of day, so the times of day in \"" + column.column.name()
                        + "\" and any other column were ignored.")
                .stream()
                .toList();
    }

    /** Dates that a spreadsheet wrote as numbers would put the whole model on the calendar. */
    Optional<String> serialDateWarning(Histories histories) {
        if (dates || origin != null) {
            return Optional.empty();
        }
        DoubleSummaryStatistics exits = IntStream.range(0, histories.stayCount())
                .mapToDouble(histories::exit)
                .summaryStatistics();
        if (exits.getMin() < Math.max(LEAST_SERIAL_DATE, exits.getMax() / 2)) {
            return Optional.empty();
        }
        return Optional.of("No stay ends before time " + Texts.time(exits.getMin()) + ", so the times look like dates"
                + " written as numbers. They were counted from 0, not from each patient's start. If they are dates,"
                + " convert them or choose an \"Origin column\".");
    }

    private void requireOneKind() {
        Optional<TimeColumn> numbers = first(TimeColumn.Kind.NUMBER);
        Optional<TimeColumn> dated = first(TimeColumn.Kind.DATE).or(() -> first(TimeColumn.Kind.DATE_TIME));
        if (numbers.isPresent() && dated.isPresent()) {
            throw new SojournException("Column \"" + numbers.get().column.name() + "\" holds numbers and \""
                    + dated.get().column.name() + "\" holds dates. Give all times in one way. Numbers that already"
                    + " count from time 0 need no \"Origin column\".");
        }
    }

    private boolean has(TimeColumn.Kind kind) {
        return first(kind).isPresent();
    }

    private Optional<TimeColumn> first(TimeColumn.Kind kind) {
        return columns.values().stream().filter(column -> column.kind == kind).findFirst();
    }
}
