package org.sojourn.engine.publish.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/** The unit that times were recorded in, or 0. Made-up times keep to it, and so tie as real ones do. */
record Unit(double length) {
    /** Coarsest first. */
    private static final double[] USUAL = {7, 1, 0.5, 0.25, 0.1};

    private static final double MOST_TIMES = 0.75;
    private static final double ROUNDING = 1e-9;

    /** The coarsest of which most moves' times are multiples. */
    static Unit of(List<HazardStep> steps) {
        int events = steps.stream().mapToInt(HazardStep::events).sum();
        DoublePredicate fits = length -> steps.stream()
                        .filter(step -> Math.abs(Math.IEEEremainder(step.time() / length, 1)) < ROUNDING)
                        .mapToInt(HazardStep::events)
                        .sum()
                > MOST_TIMES * events;
        return new Unit(Arrays.stream(USUAL).filter(fits).findFirst().orElse(0));
    }

    /** A time as it would be recorded: at the end of its day. */
    double end(double time) {
        if (length == 0) {
            return time;
        }
        long units = Math.max(1, (long) Math.ceil(time / length - ROUNDING));
        return BigDecimal.valueOf(length).multiply(BigDecimal.valueOf(units)).doubleValue();
    }
}
