package org.sojourn.engine.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** A column of any type read as categories: the levels that occur in its rows, in {@link NaturalOrder}. */
public final class Factor {
    private static final int SLOT_BITS = 12;
    private static final int BATCH_BITS = 10;
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final List<String> levels;
    private final short[] codes;

    private Factor(List<String> levels, short[] codes) {
        this.levels = levels;
        this.codes = codes;
    }

    /** Refuses a column as soon as it has shown more than {@link Limits#LEVELS} values. */
    public static Factor of(Column column) {
        short[] codes = new short[column.size()];
        long[] keys = new long[1 << SLOT_BITS];
        short[] codeOfSlot = new short[keys.length];
        Arrays.fill(codeOfSlot, (short) -1);
        String[] texts = new String[Limits.LEVELS];
        long[] batch = new long[1 << BATCH_BITS];
        short count = 0;
        for (int row = 0; row < codes.length; row++) {
            int inBatch = row & (batch.length - 1);
            if (inBatch == 0) {
                column.keys(row, batch);
            }
            long key = batch[inBatch];
            if (key == Column.MISSING) {
                codes[row] = -1;
                continue;
            }
            int slot = (int) ((key * HASH_MULTIPLIER) >>> (Long.SIZE - SLOT_BITS));
            while (codeOfSlot[slot] >= 0 && keys[slot] != key) {
                slot = (slot + 1) % keys.length;
            }
            if (codeOfSlot[slot] < 0) {
                if (count == Limits.LEVELS) {
                    throw new SojournException("Column \"" + column.name() + "\" has more than " + Limits.LEVELS
                            + " different values, too many for categories. If it is an id or free text, leave it"
                            + " out; otherwise group its values.");
                }
                keys[slot] = key;
                texts[count] = column.text(row);
                codeOfSlot[slot] = count++;
            }
            codes[row] = codeOfSlot[slot];
        }
        return inNaturalOrder(Arrays.copyOf(texts, count), codes);
    }

    private static Factor inNaturalOrder(String[] texts, short[] codes) {
        List<Integer> sorted = IntStream.range(0, texts.length)
                .boxed()
                .sorted(Comparator.comparing(code -> texts[code], NaturalOrder.TEXT))
                .toList();
        short[] ranks = new short[texts.length];
        for (short rank = 0; rank < ranks.length; rank++) {
            ranks[sorted.get(rank)] = rank;
        }
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] >= 0) {
                codes[row] = ranks[codes[row]];
            }
        }
        return new Factor(sorted.stream().map(code -> texts[code]).toList(), codes);
    }

    public List<String> levels() {
        return levels;
    }

    /** The row's position in {@link #levels}, or -1 if its cell is missing. */
    public int code(int row) {
        return codes[row];
    }
}
