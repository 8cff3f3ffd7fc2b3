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
 * Writes PNG with a palette, in one pass over the pixels. For the demo's ten figures this gives 1.3 MB. ImageIO takes
 * 1.0 s of CPU and gives 2.5 MB in true colour, and still 0.75 s when it is handed a palette, against at most 0.2 s here.
 */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte INDEXED = 3;
    private static final int PIXELS_PER_METRE = 11_811;
    /** The most thorough of zlib's fast levels. */
    private static final int COMPRESSION = 3;

    /** Runs up to this long, as along edges, are quicker to write pixel by pixel. */
    private static final int SHORT_RUN = 4;

    private static final int WHITE = 0xFFFFFF;

    private Png() {}

    public static byte[] encode(Canvas canvas) {
        BufferedImage image = canvas.image();
        int width = image.getWidth();
        int height = image.getHeight();
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Palette palette = new Palette(canvas.colours());
        // Each row starts with its filter type, which is 0 for none. So is the index of white.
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
            int colour = pixels[start];
            if (start + SHORT_RUN >= to || pixels[start + SHORT_RUN] != colour) {
                rows[start++ + offset] = palette.indexOf(colour, 1);
                continue;
            }
            // Comparing the array with itself is vectorised.
            int equal = Arrays.mismatch(pixels, start, to - 1, pixels, start + 1, to);
            int end = equal < 0 ? to : start + equal + 1;
            if ((colour & WHITE) != WHITE) {
                Arrays.fill(rows, start + offset, end + offset, palette.indexOf(colour, end - start));
            }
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
