package org.sojourn.engine.figure.internal.draw;

import java.awt.Color;
import java.util.Collection;

/**
 * At most 256 colours for an image, chosen as its pixels come. It starts with white and the colours that were drawn
 * with, so flat areas keep theirs. A blend gets a place if none is near it, and ever fewer do as the palette fills.
 */
final class Palette {
    private static final int SIZE = 256;

    /** Colours are told apart in cells of 6 bits per channel. */
    private static final int CELLS = 1 << 18;

    /** How far a blend must be from all colours so far, squared, for each eighth of the palette that is taken. */
    private static final int[] SPACINGS = {5 * 5, 5 * 5, 6 * 6, 8 * 8, 11 * 11, 15 * 15, 20 * 20, 28 * 28};

    /** A run of this many pixels belongs to a band or a line, where a wrong shade would show. */
    private static final int LONG_RUN = 24;

    private final int[] colours = new int[SIZE];

    /** One more than the index, and 0 for a cell that has not come yet. */
    private final short[] ofCell = new short[CELLS];

    /** How far, squared, the cell's first blend is from the colour that it was given. */
    private final short[] errors = new short[CELLS];

    private int size;

    Palette(Collection<Color> drawnWith) {
        add(Color.WHITE.getRGB());
        drawnWith.stream().limit(SIZE / 2).forEach(colour -> add(colour.getRGB()));
    }

    /** For a run of pixels of one colour. */
    byte indexOf(int colour, int length) {
        int cell = cell(colour);
        if (ofCell[cell] == 0) {
            place(colour);
        }
        if (length >= LONG_RUN && errors[cell] > SPACINGS[0] && size < SIZE) {
            add(colour);
        }
        return (byte) (ofCell[cell] - 1);
    }

    byte[] toBytes() {
        byte[] bytes = new byte[3 * size];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = (byte) (colours[index / 3] >> (16 - 8 * (index % 3)));
        }
        return bytes;
    }

    private void place(int colour) {
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < size; index++) {
            int red = ((colours[index] >> 16) & 0xFF) - ((colour >> 16) & 0xFF);
            int green = ((colours[index] >> 8) & 0xFF) - ((colour >> 8) & 0xFF);
            int blue = (colours[index] & 0xFF) - (colour & 0xFF);
            int distance = red * red + green * green + blue * blue;
            if (distance < least) {
                least = distance;
                nearest = index;
            }
        }
        if (size < SIZE && least >= SPACINGS[size * SPACINGS.length / SIZE]) {
            add(colour);
        } else {
            ofCell[cell(colour)] = (short) (nearest + 1);
            errors[cell(colour)] = (short) Math.min(least, Short.MAX_VALUE);
        }
    }

    private void add(int colour) {
        colours[size++] = colour;
        ofCell[cell(colour)] = (short) size;
        errors[cell(colour)] = 0;
    }

    private static int cell(int colour) {
        return ((colour >> 6) & 0x3F000) | ((colour >> 4) & 0xFC0) | ((colour >> 2) & 0x3F);
    }
}
