package org.sojourn.engine.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Stable sorts that return a permutation and take linear time. */
public final class Sorting {
    private static final int DIGIT_BITS = 11;
    private static final int INSERTION_SIZE = 32;

    private Sorting() {}

    /** The positions of the values in ascending order; equal values keep their order. */
    public static int[] order(double[] values) {
        long[] keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            // Adding zero turns -0.0 into 0.0.
            long bits = Double.doubleToLongBits(values[i] + 0.0);
            keys[i] = bits ^ ((bits >> 63) & Long.MAX_VALUE);
        }
        return orderInPlace(keys);
    }

    /** The positions of the values in ascending order; equal values keep their order. */
    public static int[] order(long[] values) {
        return orderInPlace(values.clone());
    }

    /** The numbers 0 to count - 1. */
    public static int[] identity(int count) {
        int[] positions = new int[count];
        Arrays.setAll(positions, position -> position);
        return positions;
    }

    /** The first number of a range that passes a test which all later ones pass too, or the range's end. */
    public static int first(int from, int to, IntPredicate passes) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static int[] orderInPlace(long[] keys) {
        int[] order = identity(keys.length);
        sort(keys, order, new long[keys.length], new int[keys.length], 0, keys.length);
        return order;
    }

    /** Radix sort from the highest digit in which the range differs, so that buckets soon fit the cache. */
    private static void sort(long[] keys, int[] order, long[] spareKeys, int[] spareOrder, int from, int to) {
        if (to - from <= INSERTION_SIZE) {
            insertionSort(keys, order, from, to);
            return;
        }
        long least = keys[from];
        long most = least;
        for (int i = from; i < to; i++) {
            least = Math.min(least, keys[i]);
            most = Math.max(most, keys[i]);
        }
        if (least == most) {
            return;
        }
        int digitBits = Math.min(DIGIT_BITS, 31 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - digitBits);
        int[] next = new int[(1 << digitBits) + 1];
        next[0] = from;
        for (int i = from; i < to; i++) {
            next[(int) ((keys[i] - least) >>> shift) + 1]++;
        }
        for (int digit = 1; digit < next.length; digit++) {
            next[digit] += next[digit - 1];
        }
        for (int i = from; i < to; i++) {
            int target = next[(int) ((keys[i] - least) >>> shift)]++;
            spareKeys[target] = keys[i];
            spareOrder[target] = order[i];
        }
        System.arraycopy(spareKeys, from, keys, from, to - from);
        System.arraycopy(spareOrder, from, order, from, to - from);
        int bucketStart = from;
        for (int bucketEnd : next) {
            if (bucketEnd - bucketStart > 1) {
                sort(keys, order, spareKeys, spareOrder, bucketStart, bucketEnd);
            }
            bucketStart = bucketEnd;
        }
    }

    private static void insertionSort(long[] keys, int[] order, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = keys[i];
            int position = order[i];
            int gap = i;
            for (; gap > from && keys[gap - 1] > key; gap--) {
                keys[gap] = keys[gap - 1];
                order[gap] = order[gap - 1];
            }
            keys[gap] = key;
            order[gap] = position;
        }
    }
}
