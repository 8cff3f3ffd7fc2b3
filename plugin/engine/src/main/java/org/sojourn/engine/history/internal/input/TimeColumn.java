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

    public final Column column;
    final Kind kind;
    /** Of the finite local values. */
    final double least;

    final double greatest;

    private final Column instants;
    private final Column local;
    private final double scale;

    private TimeColumn(Column column, Kind kind, Column instants, Column local) {
        this.column = column;
        this.instants = instants;
        this.local = local;
        scale = instants.type() == ColumnType.DATE ? DAY : 1;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < column.size(); row++) {
            double value = local.number(row);
            low = value < low ? value : low;
            high = value > high && value < Double.POSITIVE_INFINITY ? value : high;
        }
        least = low * scale;
        greatest = high * scale;
        this.kind = low == Double.POSITIVE_INFINITY ? Kind.EMPTY : kind;
    }

    static TimeColumn of(Column column) {
        TimeColumn read =
                switch (column.type()) {
                    case TEXT -> ofText(column);
                    case DATE -> new TimeColumn(column, Kind.DATE, column, column);
                    case DATE_TIME -> new TimeColumn(column, Kind.DATE_TIME, column, column.asLocal());
                    default -> new TimeColumn(column, Kind.NUMBER, column, column);
                };
        return read.kind == Kind.NUMBER && read.greatest >= TimeSpellings.LEAST_COMPACT ? read.asCompactDates() : read;
    }

    /** NaN if the cell is missing, and infinite if it holds something that is not a time. */
    double instant(int row) {
        return instants.number(row) * scale;
    }

    /** As {@link #instant}, but as the clocks showed it where the time has a zone. */
    double local(int row) {
        return local.number(row) * scale;
    }

    boolean isZoned() {
        return instants != local;
    }

    /** Numbers such as 20210228 or 202102281030 are dates, whose differences as numbers would be wrong. */
    private TimeColumn asCompactDates() {
        double[] dates = new double[column.size()];
        int filled = 0;
        int valid = 0;
        for (int row = 0; row < dates.length; row++) {
            double number = instant(row);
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
            Column values = Column.ofNumbers(column.name(), numbers);
            return new TimeColumn(column, Kind.NUMBER, values, values);
        }
        double[] instants = cells(column, TimeSpellings::offset);
        Arrays.setAll(instants, row -> Double.isFinite(dates[row]) ? dates[row] - instants[row] : dates[row]);
        boolean zoned = DoubleStream.of(instants).filter(Double::isFinite).count() == dateCells;
        return ofDates(column, zoned ? instants : null, dates);
    }

    private static TimeColumn ofDates(Column column, double @Nullable [] instants, double[] local) {
        boolean clock = DoubleStream.of(local).anyMatch(value -> Double.isFinite(value) && value % DAY != 0);
        Column shown = Column.ofNumbers(column.name(), local);
        return new TimeColumn(
                column,
                clock ? Kind.DATE_TIME : Kind.DATE,
                instants == null ? shown : Column.ofNumbers(column.name(), instants),
                shown);
    }

    private static double[] cells(Column column, ToDoubleFunction<String> parse) {
        double[] ofCode = column.dictionary().stream().mapToDouble(parse).toArray();
        double[] cells = new double[column.size()];
        Arrays.setAll(cells, row -> column.isMissing(row) ? Double.NaN : ofCode[(int) column.whole(row)]);
        return cells;
    }
}
