package org.sojourn.cli.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.CsvOptions.DateOrder;
import org.sojourn.engine.table.Column;

/** A date as written, with or without a time of day, before it is known which of its numbers is the day. */
final class DateText {
    static final long DAY = 86_400_000;
    /** Two-digit years from here on are in the 1900s, as in POSIX. */
    static final int PIVOT_YEAR = 69;

    private static final String STANDARD = "0000-00-00 00:00:00";
    private static final String CLOCK = "(?:(?:T|,? +|:)(?<hour>\\d{1,2}):(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?<fraction>[.,]\\d{1,9})?)?\\h?(?<half>[ap]m)?"
            + " ?(?<zone>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
    private static final Pattern NUMERIC = compile("(\\d{4}|\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d?)");
    private static final Pattern COMPACT = compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern STAMP = Pattern.compile("((?:19|20)\\d{6})[T _]?(\\d\\d)(\\d\\d)(\\d\\d)?");
    private static final Pattern NAME_SECOND =
            compile(WEEKDAY + "(\\d{4}|\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?(\\d{4}|\\d\\d?)");
    private static final Pattern NAME_FIRST =
            compile(WEEKDAY + "([a-z]{3,9})\\.?[-/ ](\\d\\d?)(?:st|nd|rd|th)?,?[-/ ](\\d{4}|\\d\\d)");

    private final int first;
    private final int second;
    private final int third;
    /** The order that the spelling itself shows, if it does. */
    private final @Nullable DateOrder order;

    private final boolean shortYear;
    private final boolean zoned;
    private final boolean plain;
    private final long millisOfDay;
    private final long offset;

    private DateText(Matcher match, String first, int second, String third, @Nullable DateOrder order) {
        this.first = Integer.parseInt(first);
        this.second = second;
        this.third = Integer.parseInt(third);
        this.order = first.length() == 4 ? DateOrder.YMD : order;
        this.shortYear = first.length() < 4 && third.length() < 4;
        String zone = match.group("zone");
        this.zoned = zone != null;
        this.offset = zone == null || Character.isLetter(zone.charAt(0))
                ? 0
                : 1000L * ZoneOffset.of(zone).getTotalSeconds();
        this.plain = match.group("hour") == null;
        this.millisOfDay = plain ? 0 : millisOfDay(match);
    }

    /** From text that {@link #isStandard}. */
    private DateText(String text) {
        first = Integer.parseInt(text, 0, 4, 10);
        second = twoDigits(text, 5);
        third = twoDigits(text, 8);
        order = DateOrder.YMD;
        shortYear = false;
        zoned = false;
        offset = 0;
        plain = false;
        int seconds = text.length() == STANDARD.length() ? twoDigits(text, 17) : 0;
        millisOfDay = 1000L
                * LocalTime.of(twoDigits(text, 11), twoDigits(text, 14), seconds)
                        .toSecondOfDay();
    }

    /** Matching patterns would be slow for a log that {@link PlainTimes} could not take, as for one stray word. */
    private static boolean isStandard(String text) {
        boolean fits = text.length() == STANDARD.length() || text.length() == STANDARD.lastIndexOf(':');
        for (int i = 0; fits && i < text.length(); i++) {
            char wanted = STANDARD.charAt(i);
            char found = text.charAt(i);
            fits = wanted == '0' ? found >= '0' && found <= '9' : found == wanted || (wanted == ' ' && found == 'T');
        }
        return fits;
    }

    private static int twoDigits(String text, int start) {
        return 10 * (text.charAt(start) - '0') + text.charAt(start + 1) - '0';
    }

    private static Pattern compile(String date) {
        return Pattern.compile(date + CLOCK, Pattern.CASE_INSENSITIVE);
    }

    /** Null if the text is not spelled like a date. */
    static @Nullable DateText parse(String text) {
        try {
            if (isStandard(text)) {
                return new DateText(text);
            }
            Matcher match = NUMERIC.matcher(text);
            if (match.matches()) {
                // Nobody writes the month first between full stops.
                boolean dayFirst = match.group(2).equals(".") && match.group(4).length() == 4;
                int second = Integer.parseInt(match.group(3));
                return new DateText(match, match.group(1), second, match.group(4), dayFirst ? DateOrder.DMY : null);
            }
            if (match.usePattern(STAMP).matches()) {
                return parse(match.group(1) + " " + match.group(2) + ":" + match.group(3)
                        + (match.group(4) == null ? "" : ":" + match.group(4)));
            }
            if (match.usePattern(COMPACT).matches()) {
                return new DateText(match, match.group(1), Integer.parseInt(match.group(2)), match.group(3), null);
            }
            if (match.usePattern(NAME_SECOND).matches()) {
                return new DateText(match, match.group(1), month(match.group(2)), match.group(3), DateOrder.DMY);
            }
            if (match.usePattern(NAME_FIRST).matches()) {
                return new DateText(match, match.group(2), month(match.group(1)), match.group(3), DateOrder.DMY);
            }
            return null;
        } catch (DateTimeException notADate) {
            return null;
        }
    }

    boolean showsOrder() {
        return order != null;
    }

    boolean hasShortYear() {
        return shortYear;
    }

    boolean isZoned() {
        return zoned;
    }

    /** True if no time is written, not even midnight. */
    boolean isPlain() {
        return plain;
    }

    boolean hasTimeOfDay() {
        return millisOfDay != 0;
    }

    /** How far local time is ahead of UTC, in milliseconds. */
    long offset() {
        return offset;
    }

    /** Local milliseconds since 1970 if the file's dates have this order, or {@link Column#MISSING} if there is no such day. */
    long millis(DateOrder ofFile) {
        return switch (order == null ? ofFile : order) {
            case DMY -> millis(third, second, first);
            case MDY -> millis(third, first, second);
            case YMD -> millis(first, second, third);
        };
    }

    private long millis(int year, int month, int day) {
        int fullYear = shortYear ? year + (year < PIVOT_YEAR ? 2000 : 1900) : year;
        if (fullYear < 1000 || month < 1 || month > 12 || day < 1) {
            return Column.MISSING;
        }
        LocalDate start = LocalDate.of(fullYear, month, 1);
        return day > start.lengthOfMonth() ? Column.MISSING : (start.toEpochDay() + day - 1) * DAY + millisOfDay;
    }

    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        throw new DateTimeException(name);
    }

    private static long millisOfDay(Matcher match) {
        int hour = Integer.parseInt(match.group("hour"));
        String half = match.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        String second = match.group("second");
        long seconds = LocalTime.of(
                        hour, Integer.parseInt(match.group("minute")), second == null ? 0 : Integer.parseInt(second))
                .toSecondOfDay();

        String fraction = match.group("fraction");
        return 1000 * seconds + (fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(1, 4)));
    }
}
