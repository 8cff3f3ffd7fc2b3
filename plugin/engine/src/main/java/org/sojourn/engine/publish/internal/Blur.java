package org.sojourn.engine.publish.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.sojourn.engine.cox.internal.model.Headcounts;

/** The smallest group, and the ways of rounding that keep two numbers from differing by one patient. */
public record Blur(int smallest) {
    /** From the least to the greatest value that may be told; NaN if too few people have one. */
    record Range(double low, double high) {
        boolean varies() {
            return high > low;
        }

        /** A round number within the range. */
        double near(double value) {
            return varies() ? clamp(round(value, (high - low) / STEPS_IN_RANGE)) : low;
        }

        double clamp(double value) {
            return Math.max(low, Math.min(high, value));
        }
    }

    private static final int STEPS_IN_RANGE = 20;

    /** What stands for any count from 1 up to the smallest group, and the step of larger counts. */
    int few() {
        return (smallest + 1) / 2;
    }

    int count(double count) {
        if (count < smallest) {
            return count == 0 ? 0 : few();
        }
        return Math.max(2, (int) Math.rint(count / few())) * few();
    }

    /** A whole group lies at or beyond each end. */
    Range range(Headcounts.Extremes extremes) {
        if (extremes.lowest().length < smallest || extremes.lowest()[smallest - 1] > extremes.highest()[smallest - 1]) {
            return new Range(Double.NaN, Double.NaN);
        }
        double low = extremes.lowest()[smallest - 1];
        double high = extremes.highest()[smallest - 1];
        if (low == high) {
            return extremes.lowest().length < 2 * smallest ? new Range(Double.NaN, Double.NaN) : new Range(low, high);
        }
        double step = (high - low) / STEPS_IN_RANGE;
        return new Range(round(low, step, RoundingMode.CEILING), round(high, step, RoundingMode.FLOOR));
    }

    /** To a multiple of 1, 2 or 5 times a power of ten: the largest such step that is at most the given one. */
    static double round(double value, double step) {
        return round(value, step, RoundingMode.HALF_EVEN);
    }

    static double nearest(double value, double step) {
        return Math.rint(value / step) * step;
    }

    /** To a grid whose neighbours differ by this share. */
    static double relative(double positive, double share) {
        return Math.exp(nearest(Math.log(positive), share));
    }

    private static double round(double value, double most, RoundingMode mode) {
        int exponent = (int) Math.floor(Math.log10(most));
        double mantissa = most / Math.pow(10, exponent);
        BigDecimal step =
                BigDecimal.valueOf(mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1).scaleByPowerOfTen(exponent);
        return BigDecimal.valueOf(value).divide(step, 0, mode).multiply(step).doubleValue();
    }
}
