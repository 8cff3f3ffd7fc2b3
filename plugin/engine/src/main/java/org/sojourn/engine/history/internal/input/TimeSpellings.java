package org.sojourn.engine.history.internal.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;

/** Times as people write them. Dates come out as local milliseconds. NaN is missing, and infinity is unreadable. */
final class TimeSpellings {
    static final double LEAST_COMPACT = 1900_01_01;

    private static final double UNREADABLE = Double.POSITIVE_INFINITY;
    private static final Pattern ISO =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[ T]([\\d:.]+) ?(Z|[-+]\\d\\d(?::?\\d\\d)?)?)?");

    private TimeSpellings() {}

    static double number(String text) {
        if (MissingWords.USUAL.amongNumbers(text)) {
            return Double.NaN;
        }
        return Texts.isNumber(text) ? Double.parseDouble(text.strip()) : UNREADABLE;
    }

    static double date(String text) {
        Matcher iso = ISO.matcher(text.strip());
        if (!iso.matches()) {
            return MissingWords.USUAL.amongNumbers(text) ? Double.NaN : UNREADABLE;
        }
        try {
            return millis(
                    LocalDate.parse(iso.group(1)),
                    iso.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(iso.group(2)));
        } catch (DateTimeException e) {
            return UNREADABLE;
        }
    }

    /** How far a date-time's zone is ahead of UTC, or NaN if it names none. */
    static double offset(String text) {
        Matcher iso = ISO.matcher(text.strip());
        try {
            return iso.matches() && iso.group(3) != null
                    ? 1000.0 * ZoneOffset.of(iso.group(3)).getTotalSeconds()
                    : Double.NaN;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** Reads year, month and day, and perhaps hour, minute and second, from one run of digits. */
    static double compact(double number) {
        if (!(number >= LEAST_COMPACT && number < 1e14) || number != Math.rint(number)) {
            return Double.isNaN(number) ? number : UNREADABLE;
        }
        long digits = (long) number;
        while (digits < 1e12) {
            digits *= 100;
        }
        int day = (int) (digits / 1_00_00_00);
        int clock = (int) (digits % 1_00_00_00);
        int year = day / 100_00;
        try {
            return (year >= 1900 && year < 2100) || day == 9999_12_31
                    ? millis(
                            LocalDate.of(year, day / 100 % 100, day % 100),
                            LocalTime.of(clock / 100_00, clock / 100 % 100, clock % 100))
                    : UNREADABLE;
        } catch (DateTimeException e) {
            return UNREADABLE;
        }
    }

    /** 99, 999 and so on. */
    static boolean isAllNines(double number) {
        return number >= 99 && number % 10 == 9 && Names.number(number).matches("9+");
    }

    private static double millis(LocalDate day, LocalTime time) {
        return day.toEpochDay() * TimeColumn.DAY + time.get(ChronoField.MILLI_OF_DAY);
    }
}
