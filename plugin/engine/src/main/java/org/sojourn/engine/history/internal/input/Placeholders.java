package org.sojourn.engine.history.internal.input;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Refuses the times that exports write for "not yet" or "unknown", which would count as events. */
public final class Placeholders {
    private static final double FAR_FUTURE = TimeSpellings.date("2099-12-31");
    /** The first days of common databases and spreadsheets. */
    private static final List<Double> FIRST_DAYS = Stream.of(
                    "0001-01-01", "1753-01-01", "1800-01-01", "1899-12-30", "1899-12-31", "1900-01-01")
            .map(TimeSpellings::date)
            .toList();
    /** Real dates of that age have neighbours. */
    private static final double NEIGHBOURHOOD = 5 * 365 * TimeColumn.DAY;

    /** A move this many times later than all the others is suspect, if that is beyond the least late time. */
    private static final int FAR = 10;

    private static final double LEAST_LATE = 100;

    private Placeholders() {}

    /** Points out moves far beyond all others, as any code for "not yet" gives. One alone must be ten times as far. */
    public static Optional<String> warning(Histories histories) {
        double latest = latestMoveBefore(histories, Double.POSITIVE_INFINITY);
        double others = latest < LEAST_LATE ? 0 : latestMoveBefore(histories, 0.8 * latest);
        if (others == 0 || others * FAR > latest) {
            return Optional.empty();
        }
        int[] far = IntStream.range(0, histories.stayCount())
                .filter(stay -> histories.to(stay) != Histories.CENSORED && histories.exit(stay) > others)
                .toArray();
        if (far.length == 1 && others * FAR * FAR > latest) {
            return Optional.empty();
        }
        List<String> states = IntStream.of(far)
                .map(histories::to)
                .distinct()
                .sorted()
                .mapToObj(histories.scheme().states()::get)
                .toList();
        return Optional.of("The last " + Names.count(far.length, "move") + ", into " + Names.list(states)
                + ", came over " + FAR + " times as late as any other. If such a time is a placeholder, list it under "
                + ExpanderOptions.MISSING_CODES + ".");
    }

    private static double latestMoveBefore(Histories histories, double limit) {
        double latest = 0;
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            double exit = histories.exit(stay);
            latest = exit > latest && exit < limit && histories.to(stay) != Histories.CENSORED ? exit : latest;
        }
        return latest;
    }

    /** A number is judged against all the table's times. */
    static void refuse(TimeColumn times, Collection<TimeColumn> all) {
        double least = times.least;
        double greatest = times.greatest;
        if (times.kind == TimeColumn.Kind.NUMBER) {
            if (TimeSpellings.isAllNines(greatest)
                    && (greatest > 99 || rows(times, value -> value == greatest).count() > 1)
                    && all.stream()
                            .allMatch(other -> rows(other, value -> value > greatest / 2 && value != greatest)
                                    .findAny()
                                    .isEmpty())) {
                throw error(times, greatest);
            }
        } else if (greatest >= FAR_FUTURE) {
            throw error(times, greatest);
        } else if (FIRST_DAYS.contains(least)
                && rows(times, value -> value > least && value < least + NEIGHBOURHOOD)
                        .findAny()
                        .isEmpty()) {
            throw error(times, least);
        }
    }

    private static IntStream rows(TimeColumn times, DoublePredicate test) {
        return IntStream.range(0, times.column.size()).filter(row -> test.test(times.local(row)));
    }

    private static SojournException error(TimeColumn times, double placeholder) {
        int[] rows = rows(times, value -> value == placeholder).toArray();
        return new SojournException("Column \"" + times.column.name() + "\" has "
                + times.column.asLocal().text(rows[0]) + " in " + Names.count(rows.length, "row")
                + ", which looks like a placeholder and not a time. List it under " + ExpanderOptions.MISSING_CODES
                + ", and give an " + LayoutOptions.END_OF_FOLLOW_UP
                + " for those who are still under care. If it is a real time, list the column there with no codes.");
    }
}
