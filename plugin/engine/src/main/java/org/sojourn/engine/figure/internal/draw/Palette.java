package org.sojourn.engine.figure.internal.draw;

import java.util.Arrays;
import java.util.stream.IntStream;

/** At most 256 colours for an image. Flat areas keep theirs; the blends along edges take the nearest. */
final class Palette {
    private static final int SIZE = 256;
    /** Colours are counted in cells of 6 bits per channel. */
    private static final int CELLS = 1 << 18;
    /** A colour with this many pixels belongs to an area or a line. */
    private static final int COMMON = 4_000;
    /** Squared distances. Taking far-apart colours first keeps the many greys of text from crowding out the rest. */
    private static final int[] SPACINGS = {40 * 40, 20 * 20, 10 * 10, 1};

    private final int[] colours = new int[SIZE];
    private final byte[] indexOfCell = new byte[CELLS];
    private int size;

    Palette(int[] pixels) {
        int[] counts = new int[CELLS];
        int[] longestRun = new int[CELLS];
        int[] typical = new int[CELLS];
        for (int start = 0; start < pixels.length; ) {
            int end = endOfRun(pixels, start, pixels.length);
            int cell = cell(pixels[start]);
            counts[cell] += end - start;
            if (end - start > longestRun[cell]) {
                longestRun[cell] = end - start;
                typical[cell] = pixels[start] & 0xFFFFFF;
            }
            start = end;
        }
        int[] commonestFirst = IntStream.range(0, CELLS)
                .filter(cell -> counts[cell] > 0)
                .mapToLong(cell -> -(long) counts[cell] * CELLS + cell)
                .sorted()
                .mapToInt(key -> Math.floorMod(key, CELLS))
                .toArray();
        for (int spacing : SPACINGS) {
            for (int index = 0; index < commonestFirst.length && size < SIZE; index++) {
                int cell = commonestFirst[index];
                int needed = counts[cell] >= COMMON && size < SIZE / 2 ? 1 : spacing;
                if (size == 0 || distance(colours[nearest(typical[cell])], typical[cell]) >= needed) {
                    colours[size++] = typical[cell];
                }
            }
        }
        for (int cell : commonestFirst) {
            indexOfCell[cell] = (byte) nearest(typical[cell]);
        }
    }

    /** Where the pixels first differ from the one at the start. Comparing the array with itself is vectorised. */
    static int endOfRun(int[] pixels, int start, int limit) {
        if (start + 1 == limit || pixels[start + 1] != pixels[start]) {
            return start + 1;
        }
        int equal = Arrays.mismatch(pixels, start, limit - 1, pixels, start + 1, limit);
        return equal < 0 ? limit : start + equal + 1;
    }

    byte indexOf(int colour) {
        return indexOfCell[cell(colour)];
    }

    byte[] toBytes() {
        byte[] bytes = new byte[3 * size];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = (byte) (colours[index / 3] >> (16 - 8 * (index % 3)));
        }
        return bytes;
    }

    private int nearest(int colour) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < size; index++) {
            int distance = distance(colours[index], colour);
            if (distance < least) {
                least = distance;
                best = index;
            }
        }
        return best;
    }

    private static int cell(int colour) {
        return ((colour >> 6) & 0x3F000) | ((colour >> 4) & 0xFC0) | ((colour >> 2) & 0x3F);
    }

    private static int distance(int first, int second) {
        int red = (first >> 16) - (second >> 16);
        int green = ((first >> 8) & 0xFF) - ((second >> 8) & 0xFF);
        int blue = (first & 0xFF) - (second & 0xFF);
        return red * red + green * green + blue * blue;
    }
}
