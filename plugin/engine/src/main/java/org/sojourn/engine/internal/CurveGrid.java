package org.sojourn.engine.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where a curve is read off, so that its size does not grow with the data. */
public final class CurveGrid {
    private CurveGrid() {}

    /** Equally spaced values, with both ends exact. */
    public static double[] of(double first, double last, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> i == intervals ? last : first + (last - first) * i / intervals)
                .distinct()
                .toArray();
    }

    /** All positions below {@code count}, or else {@code most} of them, evenly spread and ending with the last. */
    public static int[] thin(int count, int most) {
        int kept = Math.min(count, most);
        return IntStream.rangeClosed(1, kept)
                .map(i -> (int) ((long) i * count / kept) - 1)
                .toArray();
    }

    /** The values in ascending order, each once, in a new array. */
    public static double[] distinct(double[] values) {
        double[] sorted = new double[values.length];
        int count = 0;
        for (int position : Sorting.order(values)) {
            if (count == 0 || values[position] != sorted[count - 1]) {
                sorted[count++] = values[position];
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
