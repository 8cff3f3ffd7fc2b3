package org.sojourn.cli.csv;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.MissingWords;

/**
 * Collects a column for as long as it holds times like 2024-06-25 08:00 or 2024-06-25T08:00:00. A log has hundreds of
 * thousands of distinct ones, and to keep them as words would take most of its reading.
 */
final class PlainTimes implements Collector {
    private static final int TO_MINUTES = 16;
    private static final int TO_SECONDS = 19;

    private final Path file;
    private final long[] values;
    private final MissingWords missing;

    /** The last date read, as in 20240625, and its midnight. */
    private int date = -1;

    private long midnight;
    private @Nullable String firstTime;
    private long firstLine;

    PlainTimes(Path file, int capacity, MissingWords missing) {
        this.file = file;
        this.values = new long[capacity];
        this.missing = missing;
    }

    @Override
    public boolean set(int row, char[] text, int start, int end, long line) {
        long value = millis(text, start, end - start);
        values[row] = value;
        if (value == Column.MISSING) {
            return start == end || missing.amongNumbers(new String(text, start, end - start));
        }
        if (firstTime == null && value != midnight) {
            firstTime = new String(text, start, end - start);
            firstLine = line;
        }
        return true;
    }

    /** Where the first time other than midnight stands, for a message. */
    Optional<String> firstTimeOfDay(String name) {
        return Optional.ofNullable(firstTime).map(word -> WordColumn.place(file, firstLine, name, word));
    }

    /** Times that are all at midnight are dates. */
    Column column(String name, int rows) {
        long[] cells = rows == values.length ? values : Arrays.copyOf(values, rows);
        if (firstTime != null) {
            return Column.ofWholes(name, ColumnType.DATE_TIME, cells);
        }
        Arrays.setAll(cells, row -> cells[row] == Column.MISSING ? Column.MISSING : cells[row] / DateText.DAY);
        return Column.ofWholes(name, ColumnType.DATE, cells);
    }

    private long millis(char[] text, int at, int length) {
        if ((length != TO_MINUTES && (length != TO_SECONDS || text[at + 16] != ':'))
                || text[at + 4] != '-'
                || text[at + 7] != '-'
                || (text[at + 10] != ' ' && text[at + 10] != 'T')
                || text[at + 13] != ':') {
            return Column.MISSING;
        }
        int century = twoDigits(text, at);
        int year = twoDigits(text, at + 2);
        int month = twoDigits(text, at + 5);
        int day = twoDigits(text, at + 8);
        int hour = twoDigits(text, at + 11);
        int minute = twoDigits(text, at + 14);
        int second = length == TO_SECONDS ? twoDigits(text, at + 17) : 0;
        if ((year | month | day | hour | minute | second) < 0
                || century < 10
                || hour > 23
                || minute > 59
                || second > 59) {
            return Column.MISSING;
        }
        int written = ((100 * century + year) * 100 + month) * 100 + day;
        if (written != date) {
            try {
                midnight = LocalDate.of(100 * century + year, month, day).toEpochDay() * DateText.DAY;
            } catch (DateTimeException noSuchDay) {
                return Column.MISSING;
            }
            date = written;
        }
        return midnight + 1000L * ((hour * 60 + minute) * 60 + second);
    }

    /** Negative if they are not digits. */
    private static int twoDigits(char[] text, int at) {
        int tens = text[at] - '0';
        int ones = text[at + 1] - '0';
        return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : 10 * tens + ones;
    }
}
