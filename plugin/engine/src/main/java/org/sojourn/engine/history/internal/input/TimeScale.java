package org.sojourn.engine.history.internal.input;

import java.time.LocalDateTime;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.history.internal.input.TimeColumn.Kind;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** Converts what a table's time columns hold to time since the patient's origin. */
public final class TimeScale {
    /** Differences of decimals are rounded to this many parts of a unit, so that equal spans stay tied. */
    private static final double DIFFERENCE_GRID = 1e9;

    private static final double ROUNDING = 2e-7;
    private static final double MOST_YEARS = 150;

    /** Spreadsheets, R and SAS all write today's dates as numbers above this. */
    private static final double LEAST_SERIAL_DATE = 10_000;

    private static final double FIRST_YEAR = 1850;
    private static final double LAST_YEAR = 2100;

    /** Among this many, some stay would end early if the times were durations. */
    private static final int TELLING_PATIENTS = 30;

    public final @Nullable TimeColumn origin;

    public final String unit;

    private final Map<String, TimeColumn> columns = new LinkedHashMap<>();
    private final boolean dates;
    private final boolean wholeDays;
    private final boolean zoned;
    private final double unitLength;
    private final boolean knowsUnit;
    /** Whether the user has said of some time column that it is to be taken as written. */
    private final boolean vouchedFor;

    private final double tolerance;
    /** NaN until it is needed, since finding it takes a pass over all times. */
    private volatile double resolution;

    public TimeScale(
            Options options,
            Table table,
            List<String> times,
            Supplier<@Nullable String> originOfDates,
            Execution execution) {
        Optional<String> chosen = options.find(ExpanderOptions.ORIGIN);
        List<String> names =
                Stream.concat(times.stream(), chosen.stream()).distinct().toList();
        Limits.requireMemory(
                (long) Double.BYTES * names.size() * table.rowCount(),
                "Reading the times of " + Names.count(table.rowCount(), "row"));
        int[] rows = Sorting.identity(table.rowCount());
        List<TimeColumn> read =
                execution.map(names.size(), index -> TimeColumn.of(table.column(names.get(index)), rows));
        IntStream.range(0, names.size()).forEach(index -> columns.put(names.get(index), read.get(index)));
        List<String> asWritten = options.get(ExpanderOptions.MISSING_CODES).entrySet().stream()
                .filter(codes -> codes.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        read.stream()
                .filter(column -> Names.find(column.column.name(), asWritten) < 0)
                .forEach(column -> Placeholders.refuse(column, read));
        vouchedFor = names.stream().anyMatch(name -> Names.find(name, asWritten) >= 0);
        requireOneKind();
        wholeDays = times.stream().anyMatch(name -> column(name).kind == Kind.DATE);
        dates = firstDated().isPresent();
        // An instant cannot be compared with a local time, so beside one all are read as local.
        zoned = read.stream().allMatch(column -> column.isZoned() || column.kind == Kind.EMPTY) && !wholeDays;
        read.forEach(column -> column.scale(zoned, wholeDays));
        String originName = dates ? originOfDates.get() : chosen.orElse(null);
        origin = originName == null ? null : column(originName);
        unitLength = milliseconds(options.get(ExpanderOptions.TIME_UNIT));
        unit = plural(options.get(ExpanderOptions.TIME_UNIT), dates);
        knowsUnit = !unit.isEmpty();
        tolerance =
                knowsUnit ? options.get(ExpanderOptions.TOLERANCE) * milliseconds(TimeUnit.MINUTES) / unitLength : 0;
        resolution = options.find(ExpanderOptions.RESOLUTION).orElse(Double.NaN);
    }

    /** A unit as histories name it, such as "days". */
    public static String plural(TimeUnit unit, boolean dates) {
        String unspecified = dates ? "days" : "";
        return unit == TimeUnit.UNSPECIFIED ? unspecified : unit.name().toLowerCase(Locale.ROOT);
    }

    /** The length of a unit as histories name it. One that is not known is a day. */
    public static double milliseconds(String plural) {
        return milliseconds(Stream.of(TimeUnit.values())
                .filter(each -> plural(each, false).equals(plural))
                .findFirst()
                .orElse(TimeUnit.DAYS));
    }

    public static double milliseconds(TimeUnit unit) {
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

    /** A column that is time 0 in every row. */
    public TimeColumn zero(int rows) {
        return origin != null
                ? origin
                : TimeColumn.of(Column.ofNumbers("time", new double[rows]), Sorting.identity(rows));
    }

    public boolean hasDates() {
        return dates;
    }

    /** The cell on the table's own scale; as {@link TimeColumn#scaled} if missing or unreadable. */
    public double read(TimeColumn column, int row) {
        return column.scaled(row);
    }

    /** As {@link #read}, for putting events in order: a final event that is stamped 00:00 may be any time that day. */
    public double order(TimeColumn column, int row, boolean isFinal) {
        return read(column, row) + (isFinal && isMidnight(column, row) ? TimeColumn.DAY - 1 : 0);
    }

    public boolean isMidnight(TimeColumn column, int row) {
        return dates && !wholeDays && TimeColumn.isMidnight(column.local(row));
    }

    /** A date's cell on the wall clock. */
    public double local(TimeColumn column, int row) {
        return zoned ? column.local(row) : read(column, row);
    }

    /** The difference of two dates that {@link #read} gave, in time units. */
    public double span(double milliseconds) {
        return milliseconds / unitLength;
    }

    /** The moment of the export on the wall clock, or NaN if it is neither set nor to be taken from the table. */
    public double exported(Options options, boolean latestByDefault) {
        Optional<String> set = options.find(ExpanderOptions.EXPORTED_AT);
        if (set.isPresent() && !dates) {
            throw new SojournException(ExpanderOptions.EXPORTED_AT
                    + " needs times that are dates, and "
                    + first(Kind.NUMBER)
                            .map(times -> "column \"" + times.column.name() + "\" holds numbers")
                            .orElse("the table has none")
                    + ". Write them as dates, or remove it and give an "
                    + LayoutOptions.END_OF_FOLLOW_UP + ".");
        }
        double latest = columns.values().stream()
                .mapToDouble(column -> column.greatest)
                .max()
                .orElse(Double.NaN);
        double moment = set.map(text -> (double) Moments.millis(LocalDateTime.parse(text)))
                .orElse(latestByDefault ? latest : Double.NaN);
        return wholeDays ? TimeColumn.midnight(moment) : moment;
    }

    /** Whether a cell is the export's own time or date, as where it closes the stays that are still open. */
    public boolean isStamp(double exported, TimeColumn column, int row) {
        double time = local(column, row);
        return time >= exported || time == TimeColumn.midnight(exported) || meets(0, span(exported - time));
    }

    /** A day in time units. */
    public double day() {
        return TimeColumn.DAY / unitLength;
    }

    /** Whether two times differ by rounding alone, as where one is a sum of durations or was stored in 32 bits. */
    public static boolean isSame(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.abs(a);
    }

    /** Whether two records that should meet do so within the tolerance. */
    public boolean meets(double a, double b) {
        return isSame(a, b) || (tolerance > 0 && Math.abs(a - b) <= tolerance * (1 + ROUNDING));
    }

    /** The span that tied moves are spaced over. By default it ends before any other time that could be recorded. */
    public double resolution() {
        if (Double.isNaN(resolution)) {
            resolution = wholeDays
                    ? day()
                    : dates
                            ? Math.min(1, step(1, (long) TimeColumn.DAY) / unitLength)
                            : step(TimeColumn.FINEST, (long) TimeColumn.FINEST) / TimeColumn.FINEST;
        }
        return resolution;
    }

    /** The greatest divisor of {@code whole} and of all times, once those are multiplied by {@code scale}. */
    private double step(double scale, long whole) {
        long step = whole;
        for (TimeColumn column : columns.values()) {
            for (int row = 0; row < column.column.size() && step > 1; row++) {
                double value = read(column, row);
                if (Double.isFinite(value) && (dates || value != (long) value)) {
                    long rest = Math.round((dates ? value : value % 1) * scale) % step;
                    step = rest == 0 ? step : ArithmeticUtils.gcd(step, rest);
                }
            }
        }
        return (double) step;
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
        return first(Kind.DATE)
                .filter(plain -> wholeDays)
                .flatMap(plain -> first(Kind.DATE_TIME)
                        .map(cut -> "Column \"" + plain.column.name()
                                + "\" holds dates without a time of day, so the times of day in \"" + cut.column.name()
                                + "\" and any other column were ignored."));
    }

    /** Dates that are written as numbers of days or as decimal years would put the whole model on the calendar. */
    public Optional<String> serialDateWarning(Histories histories) {
        if (dates || origin != null) {
            return Optional.empty();
        }
        DoubleSummaryStatistics exits = new DoubleSummaryStatistics();
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            exits.accept(histories.exit(stay));
            if (exits.getMin() < exits.getMax() / 2) {
                return Optional.empty();
            }
        }
        // With late entry, the calendar or the age is a scale that can be meant.
        boolean unexplained = !vouchedFor
                && IntStream.range(0, histories.patientCount())
                        .allMatch(patient -> histories.entry(histories.firstStay(patient)) == 0);
        boolean many = histories.patientCount() >= TELLING_PATIENTS && exits.getMin() < exits.getMax();
        boolean years = many && exits.getMin() >= FIRST_YEAR && exits.getMax() <= LAST_YEAR;
        String durations =
                " If they are durations, list a time column under " + ExpanderOptions.MISSING_CODES + " with no codes.";
        if (exits.getMin() < LEAST_SERIAL_DATE && !(years && unexplained)) {
            return Optional.of(
                            "All patients are at risk from time 0, yet no stay ends before half the latest time. If the"
                                    + " times are ages or dates, give each patient's entry, or choose an "
                                    + ExpanderOptions.ORIGIN + "." + durations)
                    .filter(text -> many && unexplained);
        }
        String text = "No stay ends before time " + Texts.time(years ? FIRST_YEAR : LEAST_SERIAL_DATE)
                + ", so the times look like dates written as numbers, which need each patient's start. If they are dates, convert them or choose an "
                + ExpanderOptions.ORIGIN + ".";
        if (unexplained) {
            throw new SojournException(text + durations);
        }
        return Optional.of(text);
    }

    /** Refuses differences that no life is long enough for, which come from a wrong year or a wrong unit. */
    public void requirePlausible(Histories histories) {
        double longest = MOST_YEARS * milliseconds(TimeUnit.YEARS) / unitLength;
        for (int stay = 0; knowsUnit && (dates || origin != null) && stay < histories.stayCount(); stay++) {
            if (histories.exit(stay) > longest) {
                throw new SojournException("Patient " + histories.ids().text(histories.patient(stay))
                        + " is followed for " + Texts.time(histories.exit(stay)) + " " + unit + ", which is over "
                        + Texts.time(MOST_YEARS) + " years. Correct the "
                        + (dates ? "dates" : ExpanderOptions.TIME_UNIT + " or the " + ExpanderOptions.ORIGIN)
                        + ", or list a placeholder under " + ExpanderOptions.MISSING_CODES + ".");
            }
        }
    }

    private void requireOneKind() {
        Optional<TimeColumn> numbers = first(Kind.NUMBER);
        Optional<TimeColumn> dated = firstDated();
        if (numbers.isPresent() && dated.isPresent()) {
            throw new SojournException("Column \"" + numbers.get().column.name() + "\" holds numbers and \""
                    + dated.get().column.name() + "\" holds dates. Give all times in one way. Numbers that already"
                    + " count from time 0 need no " + ExpanderOptions.ORIGIN + ".");
        }
    }

    private Optional<TimeColumn> firstDated() {
        return first(Kind.DATE).or(() -> first(Kind.DATE_TIME));
    }

    private Optional<TimeColumn> first(Kind kind) {
        return columns.values().stream().filter(column -> column.kind == kind).findFirst();
    }
}
