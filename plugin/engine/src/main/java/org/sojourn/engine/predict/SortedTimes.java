package org.sojourn.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Baseline;

/** Arrays of distinct, ascending times. */
final class SortedTimes {
    private SortedTimes() {}

    static double[] ofEvents(List<Baseline> baselines) {
        double[] merged = {};
        for (Baseline baseline : baselines) {
            double[] times = new double[baseline.size()];
            Arrays.setAll(times, baseline::time);
            merged = union(merged, times);
        }
        return merged;
    }

    static double[] union(double[] first, double[] second) {
        double[] merged = new double[first.length + second.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < first.length || j < second.length) {
            boolean fromFirst = j == second.length || (i < first.length && first[i] <= second[j]);
            double time = fromFirst ? first[i++] : second[j++];
            if (size == 0 || time > merged[size - 1]) {
                merged[size++] = time;
            }
        }
        return Arrays.copyOf(merged, size);
    }

    /** The position of the first time later than the given one, or the length. */
    static int firstAfter(double[] times, double time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The position of the first time that is not before the given one, or the length. */
    static int firstFrom(double[] times, double time) {
        return firstAfter(times, Math.nextDown(time));
    }
}
