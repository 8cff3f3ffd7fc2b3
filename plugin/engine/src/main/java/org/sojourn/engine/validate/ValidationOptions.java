package org.sojourn.engine.validate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** The settings of {@link AalenJohansen} and {@link Scorer}. Only a fresh copy is ever changed. */
final class ValidationOptions {
    private static final int MOST_TIMES = 10_000;

    double start = AalenJohansen.DEFAULT_START_TIME;
    /** Ascending; empty where the step picks them. */
    double[] times = {};

    double confidence = AalenJohansen.DEFAULT_CONFIDENCE;
    boolean byCohort = true;
    /** Null for the expanded table's own. */
    @Nullable
    String cohort;

    @Nullable
    String startState;

    boolean landmark = AalenJohansen.DEFAULT_LANDMARK;
    int groups = Scorer.DEFAULT_GROUPS;
    List<String> names = List.of("", "");

    ValidationOptions changed(Consumer<ValidationOptions> edit) {
        ValidationOptions copy = new ValidationOptions();
        copy.start = start;
        copy.times = times;
        copy.confidence = confidence;
        copy.byCohort = byCohort;
        copy.cohort = cohort;
        copy.startState = startState;
        copy.landmark = landmark;
        copy.groups = groups;
        copy.names = names;
        edit.accept(copy);
        return copy;
    }

    ValidationOptions withStart(double time) {
        Ranges.requireTime(time, "Start time");
        return changed(copy -> copy.start = time + 0.0);
    }

    ValidationOptions withTimes(double[] chosen) {
        Limits.require(chosen.length, MOST_TIMES, "times");
        Arrays.stream(chosen).forEach(time -> Ranges.requireTime(time, "Times"));
        return changed(copy -> copy.times = CurveGrid.distinct(chosen));
    }

    ValidationOptions withConfidence(double coverage) {
        Ranges.requireShare(coverage, "Confidence level");
        return changed(copy -> copy.confidence = coverage);
    }

    void checkTimes() {
        if (times.length > 0 && times[0] < start) {
            throw new SojournException("\"Times\" has " + Names.number(times[0]) + ", which is before \"Start time\" ("
                    + Names.number(start) + "). Both count from the origin.");
        }
    }
}
