package org.sojourn.engine.history.internal.input;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.MissingWords;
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

    private static final double UNREADABLE = Double.POSITIVE_INFINITY;
    private static final int DATE_LENGTH = "2020-03-31".length();
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([ T].+)?");

    public final Column column;
    final Kind kind;

    private final double scale;
    private final double @Nullable [] parsed;

    private TimeColumn(Column column, Kind kind, double @Nullable [] parsed) {
        this.column = column;
        this.kind = kind;
        this.parsed = parsed;
        scale = column.type() == ColumnType.DATE ? DAY : 1;
    }

    public static TimeColumn of(Column column) {
        if (isEmpty(column) && column.type() != ColumnType.TEXT) {
            return new TimeColumn(column, Kind.EMPTY, null);
        }
        return switch (column.type()) {
            case TEXT -> ofText(column);
            case DATE -> new TimeColumn(column, Kind.DATE, null);
            case DATE_TIME -> new TimeColumn(column, Kind.DATE_TIME, null);
            default -> new TimeColumn(column, Kind.NUMBER, null);
        };
    }

    /** NaN if the cell is missing, and infinite if it holds something that is not a time. */
    double value(int row) {
        if (parsed == null) {
            return column.number(row) * scale;
        }
        long code = column.whole(row);
        return code == Column.MISSING ? Double.NaN : parsed[(int) code];
    }

    private static boolean isEmpty(Column column) {
        return IntStream.range(0, column.size()).allMatch(column::isMissing);
    }

    /** Readers leave a column as text if one cell is odd, so the kind that most cells have decides. */
    private static TimeColumn ofText(Column column) {
        List<String> texts = column.dictionary();
        int[] uses = new int[texts.size()];
        for (int row = 0; row < column.size(); row++) {
            if (!column.isMissing(row)) {
                uses[(int) column.whole(row)]++;
            }
        }
        double[] numbers = texts.stream().mapToDouble(TimeColumn::number).toArray();
        double[] dates = texts.stream().mapToDouble(TimeColumn::date).toArray();
        long filled = count(uses, code -> !Double.isNaN(numbers[code]));
        long numberCells = count(uses, code -> Double.isFinite(numbers[code]));
        long dateCells = count(uses, code -> Double.isFinite(dates[code]));
        double[] parsed = dateCells > numberCells ? dates : numbers;
        if (!Texts.areFew(filled - Math.max(numberCells, dateCells), filled)) {
            String stray = IntStream.range(0, uses.length)
                    .filter(code -> uses[code] > 0 && parsed[code] == UNREADABLE)
                    .mapToObj(texts::get)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            throw new SojournException("Column \"" + column.name() + "\" should hold times, but has text such as \""
                    + stray + "\". Convert it to numbers or dates, or write dates as 2020-03-31.");
        }
        if (dateCells <= numberCells) {
            return new TimeColumn(column, filled == 0 ? Kind.EMPTY : Kind.NUMBER, parsed);
        }
        boolean clockTimes = count(uses, code -> Double.isFinite(dates[code]) && dates[code] % DAY != 0) > 0;
        return new TimeColumn(column, clockTimes ? Kind.DATE_TIME : Kind.DATE, parsed);
    }

    private static long count(int[] uses, IntPredicate counted) {
        return IntStream.range(0, uses.length)
                .filter(counted)
                .mapToLong(code -> uses[code])
                .sum();
    }

    private static double number(String text) {
        if (MissingWords.USUAL.amongNumbers(text)) {
            return Double.NaN;
        }
        return Texts.isNumber(text) ? Double.parseDouble(text.strip()) : UNREADABLE;
    }

    private static double date(String text) {
        String date = text.strip();
        if (!ISO_DATE.matcher(date).matches()) {
            return MissingWords.USUAL.amongNumbers(text) ? Double.NaN : UNREADABLE;
        }
        try {
            double midnight = LocalDate.parse(date.substring(0, DATE_LENGTH)).toEpochDay() * DAY;
            return date.length() == DATE_LENGTH
                    ? midnight
                    : midnight
                            + LocalTime.parse(date.substring(DATE_LENGTH + 1)).get(ChronoField.MILLI_OF_DAY);
        } catch (DateTimeParseException e) {
            return UNREADABLE;
        }
    }
}
