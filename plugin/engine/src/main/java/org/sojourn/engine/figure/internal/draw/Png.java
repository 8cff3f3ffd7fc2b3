package org.sojourn.engine.figure.internal.draw;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes PNG with a palette. For the demo's ten figures this takes 0.2 s of CPU and gives 1.4 MB. ImageIO takes 1.0 s and
 * gives 2.5 MB in true colour, and still 0.75 s when it is handed the same {@link Palette}.
 */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte INDEXED = 3;
    private static final int PIXELS_PER_METRE = 11_811;
    /** The most thorough of zlib's fast levels. */
    private static final int COMPRESSION = 3;

    private Png() {}

    public static byte[] encode(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Palette palette = new Palette(pixels);
        // Each row starts with its filter type, which is 0 for none.
        byte[] rows = new byte[(width + 1) * height];
        for (int row = 0; row < height; row++) {
            index(pixels, row * width, (row + 1) * width, palette, rows, row + 1);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(SIGNATURE);
        ByteBuffer size = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk(out, "IHDR", size.put((byte) 8).put(INDEXED).array());
        ByteBuffer density = ByteBuffer.allocate(9).putInt(PIXELS_PER_METRE).putInt(PIXELS_PER_METRE);
        chunk(out, "pHYs", density.put((byte) 1).array());
        chunk(out, "PLTE", palette.toBytes());
        chunk(out, "IDAT", deflate(rows));
        chunk(out, "IEND", new byte[0]);
        return out.toByteArray();
    }

    private static void index(int[] pixels, int from, int to, Palette palette, byte[] rows, int offset) {
        for (int start = from; start < to; ) {
            int end = Palette.endOfRun(pixels, start, to);
            Arrays.fill(rows, start + offset, end + offset, palette.indexOf(pixels[start]));
            start = end;
        }
    }

    private static byte[] deflate(byte[] data) {
        Deflater deflater = new Deflater(COMPRESSION);
        deflater.setInput(data);
        deflater.finish();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return out.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        out.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
