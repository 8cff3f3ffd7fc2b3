package org.sojourn.cli.csv;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.CsvOptions.DateOrder;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** A file's dates. One 25/03/2020 in any of its columns settles 03/04/2020 in all of them. */
final class DateColumns {
    private final @Nullable DateOrder declared;
    private final Set<DateOrder> possible;
    private final Consumer<String> warnings;
    private @Nullable Boolean zoned;
    private boolean shortYears;

    DateColumns(@Nullable DateOrder declared, Consumer<String> warnings) {
        this.declared = declared;
        this.possible = declared == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(declared);
        this.warnings = warnings;
    }

    /** Takes in a column. Its values can be asked for once all the file's date columns are in. */
    Supplier<Column> add(WordColumn column) {
        DateText[] dates = new DateText[column.wordCount()];
        column.values().forEach(code -> {
            DateText date = column.date(code);
            if (date == null) {
                throw column.error(code, "which is not a date. Write it like 2020-03-25, or list it in csv.missing.");
            }
            dates[code] = date;
            narrow(date, column, code);
            checkSpelling(date, column, code);
        });
        return () -> {
            boolean clock = column.values().anyMatch(code -> dates[code].hasTimeOfDay());
            Column local = column.toWholes(
                    clock ? ColumnType.DATE_TIME : ColumnType.DATE,
                    code -> Math.floorDiv(millis(dates[code], column, code), clock ? 1 : DateText.DAY));
            if (clock) {
                warnOfPlainDates(column, code -> column.isValue(code) && dates[code].isPlain());
            }
            // A plain date among zoned times has no instant, so then all are read as local.
            return clock && column.values().allMatch(code -> dates[code].isZoned())
                    ? column.zoned(local, code -> dates[code].offset())
                    : local;
        };
    }

    private void warnOfPlainDates(WordColumn column, IntPredicate isPlain) {
        column.values()
                .filter(isPlain)
                .findFirst()
                .ifPresent(first -> warnings.accept(column.place(first) + ", a date without a time of day among dates"
                        + " with one (" + Names.count(column.rowsWhere(isPlain), "row")
                        + "). It was read as 00:00, or for a"
                        + " final state as the last thing on that day. Give all cells a time of day, or none."));
    }

    private void narrow(DateText date, WordColumn column, int code) {
        if (date.showsOrder() && date.millis(DateOrder.YMD) != Column.MISSING) {
            return;
        }
        possible.removeIf(order -> date.millis(order) == Column.MISSING);
        if (!possible.isEmpty()) {
            return;
        }
        if (EnumSet.allOf(DateOrder.class).stream().allMatch(order -> date.millis(order) == Column.MISSING)) {
            throw column.error(code, "which is not a day of the calendar. Correct it.");
        }
        throw column.error(
                code,
                declared != null
                        ? "which does not fit csv.dateOrder. Correct one of the two."
                        : "which has day and month in another order than the file's other dates. Write all alike.");
    }

    private void checkSpelling(DateText date, WordColumn column, int code) {
        if (date.hasShortYear() && !shortYears) {
            shortYears = true;
            warnings.accept(column.place(code) + ". Two-digit years were read as " + (1900 + DateText.PIVOT_YEAR)
                    + " to " + (1999 + DateText.PIVOT_YEAR) + ".");
        }
        if (date.isZoned() || date.hasTimeOfDay()) {
            requireAlike(date.isZoned(), () -> column.place(code));
        }
    }

    /** For a time at a place in the file. */
    void requireAlike(boolean hasZone, Supplier<String> place) {
        if (zoned != null && zoned != hasZone) {
            throw new SojournException(
                    place.get() + ", but only some of the file's times have a time zone. Give all one, or none.");
        }
        zoned = hasZone;
    }

    private long millis(DateText date, WordColumn column, int code) {
        long millis = date.millis(possible.iterator().next());
        if (date.showsOrder()) {
            return millis;
        }
        for (DateOrder order : possible) {
            if (date.millis(order) != millis) {
                String readings = possible.stream()
                        .map(each -> each.name().toLowerCase(Locale.ROOT) + " for "
                                + LocalDate.ofEpochDay(Math.floorDiv(date.millis(each), DateText.DAY)))
                        .collect(Collectors.joining(", or "));
                throw column.error(code, "which is ambiguous. Set csv.dateOrder to " + readings + ".");
            }
        }
        return millis;
    }
}
