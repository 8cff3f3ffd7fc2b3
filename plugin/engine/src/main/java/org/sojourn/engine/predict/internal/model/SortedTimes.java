package org.sojourn.engine.predict.internal.model;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Baseline;

/** Arrays of distinct, ascending times. */
public final class SortedTimes {
    private SortedTimes() {}

    public static double[] ofEvents(List<Baseline> baselines) {
        double[] merged = {};
        for (Baseline baseline : baselines) {
            double[] times = new double[baseline.size()];
            Arrays.setAll(times, baseline::time);
            merged = merged.length == 0 ? times : union(merged, times);
        }
        return merged;
    }

    public static double[] union(double[] first, double[] second) {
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
    public static int firstAfter(double[] times, double time) {
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
