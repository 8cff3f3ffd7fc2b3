package org.sojourn.engine.history.internal.input;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

/** Converts what a table's time columns hold to time since the patient's origin. */
public final class TimeScale {
    /** Differences of decimals are rounded to this many parts of a unit, so that equal spans stay tied. */
    private static final double DIFFERENCE_GRID = 1e9;

    /** Spreadsheets, R and SAS all write today's dates as numbers above this. */
    private static final double LEAST_SERIAL_DATE = 10_000;

    public final @Nullable TimeColumn origin;
    public final double resolution;
    public final String unit;

    private final Map<String, TimeColumn> columns = new LinkedHashMap<>();
    private final boolean dates;
    private final boolean wholeDays;
    private final double unitLength;

    public TimeScale(Options options, Table table, List<String> times, Supplier<@Nullable String> originOfDates) {
        times.forEach(name -> columns.put(name, TimeColumn.of(table.column(name))));
        wholeDays = has(TimeColumn.Kind.DATE);
        dates = wholeDays || has(TimeColumn.Kind.DATE_TIME);
        String originName = dates
                ? originOfDates.get()
                : options.find(ExpanderOptions.ORIGIN).orElse(null);
        origin = originName == null
                ? null
                : columns.computeIfAbsent(originName, name -> TimeColumn.of(table.column(name)));
        requireOneKind();
        unitLength = milliseconds(options.get(ExpanderOptions.TIME_UNIT));
        unit = plural(options.get(ExpanderOptions.TIME_UNIT), dates);
        double day = TimeColumn.DAY / unitLength;
        double usual = wholeDays ? day : Math.min(1, dates ? day : 1);
        resolution = options.find(ExpanderOptions.RESOLUTION).orElse(usual);
    }

    /** A unit as histories name it, such as "days". */
    public static String plural(TimeUnit unit, boolean dates) {
        String unspecified = dates ? "days" : "";
        return unit == TimeUnit.UNSPECIFIED ? unspecified : unit.name().toLowerCase(Locale.ROOT);
    }

    private static double milliseconds(TimeUnit unit) {
        return switch (unit) {
            case MINUTES -> TimeColumn.DAY / (24 * 60);
            case HOURS -> TimeColumn.DAY / 24;
            case UNSPECIFIED, DAYS -> TimeColumn.DAY;
            case WEEKS -> TimeColumn.DAY * 7;
            case MONTHS -> TimeColumn.DAY * 365.25 / 12;
            case YEARS -> TimeColumn.DAY * 365.25;
        };
    }

    public TimeColumn column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    public boolean hasDates() {
        return dates;
    }

    /** The cell on the table's own scale; as {@link TimeColumn#value} if missing or unreadable. */
    public double read(TimeColumn column, int row) {
        double value = column.value(row);
        // Beside a plain date, a time of day would put an event after a death on the same day.
        return wholeDays ? Math.floor(value / TimeColumn.DAY) * TimeColumn.DAY : value + 0.0;
    }

    /** The time since an origin that {@link #read} gave. */
    public double time(TimeColumn column, int row, double zero) {
        double span = read(column, row) - zero;
        if (dates) {
            return span / unitLength;
        }
        return origin == null ? span : tidy(span);
    }

    /** A difference of decimals without its rounding error. */
    public static double tidy(double difference) {
        return Math.abs(difference) > 1e6
                ? difference
                : Math.rint(difference * DIFFERENCE_GRID) / DIFFERENCE_GRID + 0.0;
    }

    public Optional<String> warning() {
        return first(TimeColumn.Kind.DATE)
                .flatMap(plain -> first(TimeColumn.Kind.DATE_TIME)
                        .map(cut -> "Column \"" + plain.column.name()
                                + "\" holds dates without a time of day, so the times of day in \"" + cut.column.name()
                                + "\" and any other column were ignored."));
    }

    /** Dates that a spreadsheet wrote as numbers would put the whole model on the calendar. */
    public Optional<String> serialDateWarning(Histories histories) {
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
                + " convert them or choose an " + ExpanderOptions.ORIGIN + ".");
    }

    private void requireOneKind() {
        Optional<TimeColumn> numbers = first(TimeColumn.Kind.NUMBER);
        Optional<TimeColumn> dated = first(TimeColumn.Kind.DATE).or(() -> first(TimeColumn.Kind.DATE_TIME));
        if (numbers.isPresent() && dated.isPresent()) {
            throw new SojournException("Column \"" + numbers.get().column.name() + "\" holds numbers and \""
                    + dated.get().column.name() + "\" holds dates. Give all times in one way. Numbers that already"
                    + " count from time 0 need no " + ExpanderOptions.ORIGIN + ".");
        }
    }

    private boolean has(TimeColumn.Kind kind) {
        return first(kind).isPresent();
    }

    private Optional<TimeColumn> first(TimeColumn.Kind kind) {
        return columns.values().stream().filter(column -> column.kind == kind).findFirst();
    }
}
