package org.sojourn.engine.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.task.SojournException;

/** Dates and times of day as users type them in settings, and as they are worded for them. */
public final class Moments {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

    private Moments() {}

    /** An option that holds a date, with or without a time of day. Read its value with {@link LocalDateTime#parse}. */
    public static Option<String> option(String key, String label) {
        return Option.text(key, label, Option.Role.PLAIN)
                .checkedBy(text -> parse(text, "\"" + label + "\"").toString());
    }

    /** {@code where} names the setting or column, for the error. */
    public static LocalDateTime parse(String text, String where) {
        String plain = text.strip();
        try {
            return plain.length() <= "2024-06-25".length()
                    ? LocalDate.parse(plain).atStartOfDay()
                    : LocalDateTime.parse(plain.replace(' ', 'T'));
        } catch (DateTimeParseException e) {
            throw new SojournException(
                    "\"" + text + "\" in " + where
                            + " is not a date. Write it as 2024-06-25 or 2024-06-25 08:00, in local time.",
                    e);
        }
    }

    public static LocalDate date(String text, String where) {
        return parse(text, where).toLocalDate();
    }

    /** As a DATE_TIME column stores it. */
    public static long millis(LocalDateTime time) {
        return time.toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    public static LocalDateTime ofMillis(long millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
    }

    /** Such as "25 Jun". */
    public static String dayOfMonth(LocalDate date) {
        return day(date).substring("Tue ".length());
    }

    /** Such as "Tue 25 Jun". */
    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    /** Such as "Tue 25 Jun 2024". */
    public static String date(LocalDateTime time) {
        return DATE.format(time);
    }

    /** Such as "Tue 25 Jun 2024, 08:00". */
    public static String moment(LocalDateTime time) {
        return date(time) + ", " + time.toLocalTime().truncatedTo(ChronoUnit.MINUTES);
    }
}
