package org.sojourn.engine.cox;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.sojourn.engine.task.SojournException;

/** Reads what {@link BinaryWriter} wrote. */
final class BinaryReader {
    private static final String DAMAGED = "The model is cut short or damaged. Copy or save it again.";

    private final ByteBuffer buffer;

    private BinaryReader(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    /** Checks signature, version and checksum, in that order, and then parses the fields. */
    static <T> T read(byte[] bytes, String signature, int newestVersion, Function<BinaryReader, T> parser) {
        byte[] expected = signature.getBytes(StandardCharsets.US_ASCII);
        int common = Math.min(bytes.length, expected.length);
        if (!Arrays.equals(bytes, 0, common, expected, 0, common)) {
            throw new SojournException("This is not a Sojourn model.");
        }
        if (bytes.length < expected.length + 2 * Integer.BYTES) {
            throw new SojournException(DAMAGED);
        }
        int end = bytes.length - Integer.BYTES;
        ByteBuffer buffer = ByteBuffer.wrap(bytes).position(expected.length);
        int version = buffer.getInt();
        if (version > newestVersion) {
            throw new SojournException("The model has format " + version + ", and this version of Sojourn reads up to "
                    + "format " + newestVersion + ". Update Sojourn.");
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, end);
        if (buffer.getInt(end) != (int) checksum.getValue()) {
            throw new SojournException(DAMAGED);
        }
        try {
            return parser.apply(new BinaryReader(buffer.limit(end)));
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new SojournException(DAMAGED, e);
        }
    }

    int integer() {
        return buffer.getInt();
    }

    double number() {
        return buffer.getDouble();
    }

    boolean flag() {
        return buffer.get() != 0;
    }

    String text() {
        byte[] bytes = new byte[length(1)];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    <T> List<T> list(Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        for (int left = length(1); left > 0; left--) {
            elements.add(element.get());
        }
        return elements;
    }

    int[] integers() {
        int[] values = new int[length(Integer.BYTES)];
        Arrays.setAll(values, index -> integer());
        return values;
    }

    double[] numbers() {
        double[] values = new double[length(Double.BYTES)];
        Arrays.setAll(values, index -> number());
        return values;
    }

    double[][] matrix() {
        return list(this::numbers).toArray(double[][]::new);
    }

    private int length(int bytesEach) {
        int length = integer();
        if (length < 0 || length > buffer.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return length;
    }
}
