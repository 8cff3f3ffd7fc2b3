package org.sojourn.engine.validate;

import java.util.List;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** The options that {@link AalenJohansen} and {@link Scorer} share. */
public final class ValidationOptions {
    public static final Option<Double> START_TIME =
            Option.nonNegative("startTime", "Start time").orElse(AalenJohansen.DEFAULT_START_TIME);

    /** Kept in ascending order. Empty where the step picks them. */
    public static final Option<List<Double>> TIMES =
            Option.numbers("times", "Times").checkedBy(ValidationOptions::sorted);

    public static final Option<Double> CONFIDENCE = Option.confidence();

    private ValidationOptions() {}

    static double[] times(Options options) {
        return options.get(TIMES).stream().mapToDouble(Double::doubleValue).toArray();
    }

    static void checkTimes(Options options) {
        double[] times = times(options);
        if (times.length > 0 && times[0] < options.get(START_TIME)) {
            throw new SojournException(TIMES + " has " + Names.number(times[0]) + ", which is before " + START_TIME
                    + " (" + Names.number(options.get(START_TIME)) + "). Both count from the origin.");
        }
    }

    private static List<Double> sorted(List<Double> times) {
        Limits.require(times.size(), 10_000, "times");
        return times.stream()
                .map(time -> Ranges.requireTime(time, TIMES))
                .sorted()
                .distinct()
                .toList();
    }
}
