package org.sojourn.engine.history.internal.input;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/**
 * Sorts ids by length and then by character, in linear time. Ids that are digits thus come in the same order whether
 * they were read as text or as numbers.
 */
final class TextOrder {
    private static final int CHARACTERS_PER_KEY = 4;
    /** In place of an offset into the texts: sort by their length. */
    private static final int LENGTH = -CHARACTERS_PER_KEY;

    private record Range(int from, int to, int offset) {}

    private TextOrder() {}

    /** Each text's place in the order. */
    static int[] ranks(List<String> texts, Execution execution) {
        int[] order = Sorting.identity(texts.size());
        if (!isSorted(texts)) {
            Deque<Range> open = new ArrayDeque<>(List.of(new Range(0, order.length, LENGTH)));
            while (!open.isEmpty()) {
                execution.checkCancelled();
                sort(texts, order, open.pop(), open);
            }
        }
        int[] ranks = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[order[rank]] = rank;
        }

        return ranks;
    }

    private static boolean isSorted(List<String> texts) {
        for (int i = 1; i < texts.size(); i++) {
            int longer = texts.get(i).length() - texts.get(i - 1).length();
            if (longer < 0 || (longer == 0 && texts.get(i).compareTo(texts.get(i - 1)) < 0)) {
                return false;
            }
        }
        return true;
    }

    /** Sorts a range by one key, and leaves its runs of equal keys to be sorted by the next. */
    private static void sort(List<String> texts, int[] order, Range range, Deque<Range> open) {
        int[] codes = Arrays.copyOfRange(order, range.from(), range.to());
        long[] keys = new long[codes.length];
        Arrays.setAll(keys, i -> key(texts.get(codes[i]), range.offset()));
        int[] sorted = Sorting.order(keys);
        int next = range.offset() + CHARACTERS_PER_KEY;
        int runStart = 0;
        for (int i = 0; i < sorted.length; i++) {
            order[range.from() + i] = codes[sorted[i]];
            if (i + 1 == sorted.length || keys[sorted[i + 1]] != keys[sorted[i]]) {
                if (i > runStart && next < texts.get(codes[sorted[i]]).length()) {
                    open.push(new Range(range.from() + runStart, range.from() + i + 1, next));
                }
                runStart = i + 1;
            }
        }
    }

    private static long key(String text, int offset) {
        if (offset == LENGTH) {
            return text.length();
        }
        long key = 0;
        for (int i = offset; i < offset + CHARACTERS_PER_KEY; i++) {
            key = (key << Character.SIZE) | (i < text.length() ? text.charAt(i) : 0);
        }
        return key ^ Long.MIN_VALUE;
    }
}
