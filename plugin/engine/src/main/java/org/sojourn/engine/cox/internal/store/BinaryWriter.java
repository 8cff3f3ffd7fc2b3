package org.sojourn.engine.cox.internal.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.ColumnSpec;

/**
 * Writes a stored format: a signature line, a version, big-endian values and a closing CRC-32 of all that. A record is
 * the number of its components and then each in order, an enum constant its name, and a text, list, set or array starts with its length.
 */
final class BinaryWriter {
    private static final int CHUNK = 1 << 12;

    private final CRC32 checksum = new CRC32();
    private final DataOutputStream out;

    BinaryWriter(OutputStream stream, String signature, int version) throws IOException {
        out = new DataOutputStream(new CheckedOutputStream(new BufferedOutputStream(stream), checksum));
        out.writeBytes(signature);
        out.writeInt(version);
    }

    void write(Object value) throws IOException {
        if (value instanceof Integer number) {
            out.writeInt(number);
        } else if (value instanceof Long number) {
            out.writeLong(number);
        } else if (value instanceof Double number) {
            out.writeDouble(number);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof Enum<?> constant) {
            write(constant.name());
        } else if (value instanceof int[] numbers) {
            writeArray(
                    numbers.length,
                    Integer.BYTES,
                    (to, from, count) -> to.asIntBuffer().put(numbers, from, count));
        } else if (value instanceof double[] numbers) {
            writeArray(
                    numbers.length,
                    Double.BYTES,
                    (to, from, count) -> to.asDoubleBuffer().put(numbers, from, count));
        } else if (value instanceof double[][] rows) {
            write(List.of(rows));
        } else if (value instanceof Set<?> set) {
            write(set.stream().sorted().toList());
        } else if (value instanceof List<?> list) {
            out.writeInt(list.size());
            writeEach(list);
        } else if (value instanceof Optional<?> optional) {
            out.writeBoolean(optional.isPresent());
            writeEach(optional.stream().toList());
        } else if (value instanceof Scheme scheme) {
            writeEach(List.of(scheme.states(), scheme.transitions()));
        } else if (value instanceof ColumnSpec column) {
            writeEach(List.of(column.name(), column.type()));
        } else if (value instanceof Shape shape) {
            writeEach(List.of(shape.type(), shape.parameters()));
        } else {
            writeRecord((Record) value);
        }
    }

    private void writeEach(List<?> values) throws IOException {
        for (Object value : values) {
            write(value);
        }
    }

    void finish() throws IOException {
        out.writeInt((int) checksum.getValue());
        out.flush();
    }

    private void writeRecord(Record value) throws IOException {
        try {
            RecordComponent[] components = value.getClass().getRecordComponents();
            out.writeInt(components.length);
            for (RecordComponent component : components) {
                write(component.getAccessor().invoke(value));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private interface Filler {
        void fill(ByteBuffer to, int from, int count);
    }

    /** In chunks, since a baseline can have millions of steps. */
    private void writeArray(int length, int bytesEach, Filler filler) throws IOException {
        out.writeInt(length);
        ByteBuffer chunk = ByteBuffer.allocate(Math.min(CHUNK, length) * bytesEach);
        for (int from = 0; from < length; from += CHUNK) {
            int count = Math.min(CHUNK, length - from);
            filler.fill(chunk, from, count);
            out.write(chunk.array(), 0, count * bytesEach);
        }
    }
}
