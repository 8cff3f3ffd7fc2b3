package org.sojourn.engine.census.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.census.internal.BedRecords.Stay;

/** The seven weekdays, and holidays as an eighth kind of day. */
final class DayKinds {
    static final int HOLIDAY = 7;
    static final int COUNT = 8;

    /** A holiday is taken to be like the quietest weekday until about this many events say otherwise. */
    private static final double HOLIDAY_PRIOR = 10;

    private final long[] holidays;
    private final int quietest;

    DayKinds(BedRecords records, List<LocalDate> holidays, double now) {
        this.holidays =
                holidays.stream().mapToLong(LocalDate::toEpochDay).sorted().toArray();
        int[] events = new int[HOLIDAY];
        for (Stay stay : records.stays) {
            events[weekday((int) Math.floor(stay.entry()))] += stay.entry() <= now ? 1 : 0;
            if (stay.exit() <= now) {
                events[weekday((int) Math.floor(stay.exit()))]++;
            }
        }
        quietest = IntStream.range(0, HOLIDAY)
                .boxed()
                .min(Comparator.comparingInt(day -> events[day]))
                .orElseThrow();
    }

    int of(int day) {
        return Arrays.binarySearch(holidays, day) >= 0 ? HOLIDAY : weekday(day);
    }

    /** The ratio of observed to expected events on each kind of day. */
    double[] factors(double[] observed, double[] expected) {
        double[] factors = Arrays.copyOf(
                Shrunken.together(Arrays.copyOf(observed, HOLIDAY), Arrays.copyOf(expected, HOLIDAY)).factors, COUNT);
        factors[HOLIDAY] =
                (observed[HOLIDAY] + HOLIDAY_PRIOR * factors[quietest]) / (expected[HOLIDAY] + HOLIDAY_PRIOR);
        return factors;
    }

    private static int weekday(int day) {
        return Math.floorMod(day, 7);
    }
}
