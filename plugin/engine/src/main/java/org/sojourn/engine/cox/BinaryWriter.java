package org.sojourn.engine.cox;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;

/** Writes a stored format: a signature line, a version, big-endian fields and a closing CRC-32 of all that. */
final class BinaryWriter {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);
    private final CRC32 checksum = new CRC32();

    BinaryWriter(OutputStream out, String signature, int version) throws IOException {
        this.out = out;
        buffer.put(signature.getBytes(StandardCharsets.US_ASCII));
        integer(version);
    }

    void integer(int value) throws IOException {
        room().putInt(value);
    }

    void number(double value) throws IOException {
        room().putDouble(value);
    }

    void flag(boolean value) throws IOException {
        room().put((byte) (value ? 1 : 0));
    }

    void text(String value) throws IOException {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        integer(bytes.length);
        for (byte each : bytes) {
            room().put(each);
        }
    }

    void texts(List<String> values) throws IOException {
        integer(values.size());
        for (String value : values) {
            text(value);
        }
    }

    void integers(int[] values) throws IOException {
        integer(values.length);
        for (int value : values) {
            integer(value);
        }
    }

    void numbers(double[] values) throws IOException {
        integer(values.length);
        for (double value : values) {
            number(value);
        }
    }

    void matrix(double[][] rows) throws IOException {
        integer(rows.length);
        for (double[] row : rows) {
            numbers(row);
        }
    }

    void finish() throws IOException {
        drain();
        buffer.putInt((int) checksum.getValue());
        drain();
        out.flush();
    }

    private ByteBuffer room() throws IOException {
        if (buffer.remaining() < Double.BYTES) {
            drain();
        }
        return buffer;
    }

    private void drain() throws IOException {
        checksum.update(buffer.array(), 0, buffer.position());
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
