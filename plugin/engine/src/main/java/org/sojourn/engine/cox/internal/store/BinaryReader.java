package org.sojourn.engine.cox.internal.store;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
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

    <T> T read(Class<T> type) {
        return type.cast(value(type));
    }

    <T> List<T> list(Class<T> element) {
        return repeat(() -> read(element));
    }

    private Object value(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type element = generic.getActualTypeArguments()[0];
            if (generic.getRawType() == Optional.class) {
                return buffer.get() != 0 ? Optional.of(value(element)) : Optional.empty();
            }
            List<Object> elements = repeat(() -> value(element));
            return generic.getRawType() == Set.class ? Set.copyOf(elements) : elements;
        }
        Class<?> plain = (Class<?>) type;
        return switch (plain.getSimpleName()) {
            case "int", "Integer" -> buffer.getInt();
            case "double", "Double" -> buffer.getDouble();
            case "boolean" -> buffer.get() != 0;
            case "String" -> StandardCharsets.UTF_8.decode(array(1)).toString();
            case "int[]" -> {
                IntBuffer values = array(Integer.BYTES).asIntBuffer();
                yield IntBuffer.allocate(values.remaining()).put(values).array();
            }
            case "double[]" -> {
                DoubleBuffer values = array(Double.BYTES).asDoubleBuffer();
                yield DoubleBuffer.allocate(values.remaining()).put(values).array();
            }
            case "double[][]" -> list(double[].class).toArray(double[][]::new);
            case "Scheme" -> Scheme.of(list(String.class), list(Transition.class));
            case "ColumnSpec" -> new ColumnSpec(read(String.class), read(ColumnType.class));
            case "Shape" -> Shape.of(read(String.class), read(double[].class));
            default -> plain.isEnum() ? constant(plain, read(String.class)) : record(plain);
        };
    }

    private static Object constant(Class<?> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    private Object record(Class<?> type) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        try {
            return type.getConstructor(
                            components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(components.stream()
                            .map(component -> value(component.getGenericType()))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private <T> List<T> repeat(Supplier<T> element) {
        return IntStream.range(0, length(1)).mapToObj(index -> element.get()).toList();
    }

    private ByteBuffer array(int bytesEach) {
        int bytes = length(bytesEach) * bytesEach;
        return buffer.position(buffer.position() + bytes).slice(buffer.position() - bytes, bytes);
    }

    private int length(int bytesEach) {
        int length = buffer.getInt();
        if (length < 0 || length > buffer.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return length;
    }
}
