package org.sojourn.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects any column as its distinct spellings, which are then interpreted once each. */
final class Words implements Collector {
    private final int[] codes;
    private final List<String> words = new ArrayList<>();
    private int[] firstLines = new int[16];
    /** Open addressing, so that a cell seen before makes no string. Holds a word's code plus one. */
    private int[] slots = new int[64];

    Words(int capacity) {
        codes = new int[capacity];
    }

    @Override
    public boolean set(int row, char[] text, int start, int end, long line) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + text[i];
        }
        int slot = firstSlot(hash);
        while (slots[slot] != 0) {
            if (spells(words.get(slots[slot] - 1), text, start, end)) {
                codes[row] = slots[slot] - 1;
                return true;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        codes[row] = words.size();
        add(new String(text, start, end - start), slot, (int) line);
        return true;
    }

    List<String> words() {
        return words;
    }

    /** The row's position in {@link #words}. */
    int code(int row) {
        return codes[row];
    }

    int firstLine(int code) {
        return firstLines[code];
    }

    private void add(String word, int slot, int line) {
        if (words.size() == firstLines.length) {
            firstLines = Arrays.copyOf(firstLines, 2 * firstLines.length);
        }
        firstLines[words.size()] = line;
        words.add(word);
        slots[slot] = words.size();
        if (2 * words.size() > slots.length) {
            slots = new int[2 * slots.length];
            for (int code = 0; code < words.size(); code++) {
                int free = firstSlot(words.get(code).hashCode());
                while (slots[free] != 0) {
                    free = (free + 1) & (slots.length - 1);
                }
                slots[free] = code + 1;
            }
        }
    }

    private int firstSlot(int hash) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private static boolean spells(String word, char[] text, int start, int end) {
        if (word.length() != end - start) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (word.charAt(i - start) != text[i]) {
                return false;
            }
        }
        return true;
    }
}
