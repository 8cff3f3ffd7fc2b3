package org.sojourn.engine.history.internal.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.task.SojournException;

/** A column read as times: numbers as they are, dates and date-times in milliseconds. */
public final class TimeColumn {
    enum Kind {
        EMPTY,
        NUMBER,
        DATE,
        DATE_TIME
    }

    static final double DAY = 86_400_000;
    /** Decimals are followed to this many parts of a unit. */
    static final double FINEST = 1e6;

    public final Column column;
    final Kind kind;
    /** Of the finite local values. */
    final double least;

    final double greatest;

    /** Each time is read several times, which is slow through a column's views. */
    private final double[] instants;

    private final double[] local;

    /** On the table's scale, which {@link #scale} settles before any patient is read. */
    private double[] scaled;

    /** Takes over the arrays, which are one and the same unless the times have a zone. */
    private TimeColumn(Column column, Kind kind, double[] instants, double[] local) {
        this.column = column;
        this.instants = instants;
        this.local = local;
        scaled = local;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < local.length; row++) {
            double value = local[row];
            if (kind == Kind.NUMBER && value < Double.POSITIVE_INFINITY) {
                value = snap(value);
                local[row] = value;
            }
            low = value < low ? value : low;
            high = value > high && value < Double.POSITIVE_INFINITY ? value : high;
        }
        least = low;
        greatest = high;
        this.kind = low == Double.POSITIVE_INFINITY ? Kind.EMPTY : kind;
    }

    /** {@code rows} counts from 0 through the column's rows. */
    static TimeColumn of(Column column, int[] rows) {
        TimeColumn read = column.type() == ColumnType.TEXT ? ofText(column) : ofTyped(column, rows);
        return read.kind == Kind.NUMBER && read.greatest >= TimeSpellings.LEAST_COMPACT ? read.asCompactDates() : read;
    }

    /** Beside a plain date, a time of day would put an event after a death on the same day. */
    void scale(boolean zoned, boolean wholeDays) {
        scaled = zoned ? instants : local;
        if (wholeDays && kind == Kind.DATE_TIME) {
            scaled = DoubleStream.of(local).map(TimeColumn::midnight).toArray();
        }
    }

    static double midnight(double time) {
        return Math.floor(time / DAY) * DAY;
    }

    /** In whole numbers, since the remainder of a double takes ten times as long. */
    static boolean isMidnight(double time) {
        return time == (long) time && (long) time % (long) DAY == 0;
    }

    /** NaN if the cell is missing, and infinite if it holds something that is not a time. */
    double scaled(int row) {
        return scaled[row];
    }

    /** As {@link #scaled}, but as the clocks showed it where the time has a zone. */
    double local(int row) {
        return local[row];
    }

    boolean isZoned() {
        return instants != local;
    }

    private static TimeColumn ofTyped(Column column, int[] rows) {
        double[] values = column.numbers(rows);
        if (column.type() == ColumnType.DATE) {
            Arrays.setAll(values, row -> values[row] * DAY);
            return new TimeColumn(column, Kind.DATE, values, values);
        }
        return new TimeColumn(
                column,
                column.type() == ColumnType.DATE_TIME ? Kind.DATE_TIME : Kind.NUMBER,
                values,
                column.isZoned() ? column.asLocal().numbers(rows) : values);
    }

    /** Takes 0.30000000000000004 for 0.3, so that equal times are tied. Adding zero turns -0.0 into 0.0. */
    private static double snap(double value) {
        double scaled = value * FINEST;
        // Adding and subtracting 2^52 rounds to a whole number, and is far quicker than Math.rint before it is
        // optimised.
        double whole = scaled + 0x1p52 - 0x1p52;
        return value > 0 && value < 1e9 && Math.abs(scaled - whole) <= 1e-13 * whole ? whole / FINEST : value + 0.0;
    }

    /** Numbers such as 20210228 or 202102281030 are dates, whose differences as numbers would be wrong. */
    private TimeColumn asCompactDates() {
        double[] dates = new double[column.size()];
        int filled = 0;
        int valid = 0;
        for (int row = 0; row < dates.length; row++) {
            double number = local[row];
            dates[row] = TimeSpellings.compact(number);
            filled += number > 0 && !TimeSpellings.isAllNines(number) ? 1 : 0;
            valid += Double.isFinite(dates[row]) ? 1 : 0;
        }
        return valid > 0 && Texts.areFew(filled - valid, filled) ? ofDates(column, null, dates) : this;
    }

    /** Readers leave a column as text if one cell is odd, so the kind that most cells have decides. */
    private static TimeColumn ofText(Column column) {
        double[] numbers = cells(column, TimeSpellings::number);
        double[] dates = cells(column, TimeSpellings::date);
        long filled =
                DoubleStream.of(numbers).filter(value -> !Double.isNaN(value)).count();
        long numberCells = DoubleStream.of(numbers).filter(Double::isFinite).count();
        long dateCells = DoubleStream.of(dates).filter(Double::isFinite).count();
        double[] parsed = dateCells > numberCells ? dates : numbers;
        if (!Texts.areFew(filled - Math.max(numberCells, dateCells), filled)) {
            String stray = IntStream.range(0, parsed.length)
                    .filter(row -> Double.isInfinite(parsed[row]))
                    .mapToObj(column::text)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            throw new SojournException("Column \"" + column.name() + "\" should hold times, but has text such as \""
                    + stray + "\". Convert it to numbers or dates, write dates as 2020-03-31, or list it under "
                    + ExpanderOptions.MISSING_CODES + ".");
        }
        if (dateCells <= numberCells) {
            return new TimeColumn(column, Kind.NUMBER, numbers, numbers);
        }
        double[] instants = cells(column, TimeSpellings::offset);
        Arrays.setAll(instants, row -> Double.isFinite(dates[row]) ? dates[row] - instants[row] : dates[row]);
        boolean zoned = DoubleStream.of(instants).filter(Double::isFinite).count() == dateCells;
        return ofDates(column, zoned ? instants : null, dates);
    }

    private static TimeColumn ofDates(Column column, double @Nullable [] instants, double[] local) {
        boolean clock = DoubleStream.of(local).anyMatch(value -> Double.isFinite(value) && !isMidnight(value));
        return new TimeColumn(column, clock ? Kind.DATE_TIME : Kind.DATE, instants == null ? local : instants, local);
    }

    private static double[] cells(Column column, ToDoubleFunction<String> parse) {
        double[] ofCode = column.dictionary().stream().mapToDouble(parse).toArray();
        double[] cells = new double[column.size()];
        Arrays.setAll(cells, row -> column.isMissing(row) ? Double.NaN : ofCode[(int) column.whole(row)]);
        return cells;
    }
}
