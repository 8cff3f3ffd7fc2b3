package org.sojourn.engine.cox.internal.store;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.CovariateCode;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.Provenance;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.cox.internal.model.SpecContent;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.task.SojournException;

/** Reads what {@link BinaryWriter} wrote. */
final class BinaryReader {
    private static final String DAMAGED = "The model is cut short or damaged. Copy or save it again.";

    /** Format 1 did not say how many components a record has. */
    private static final Map<Class<?>, Integer> COMPONENTS_IN_FORMAT_1 = Map.of(
            Provenance.class,
            7,
            Transition.class,
            2,
            CovariateCode.class,
            7,
            TransitionFit.class,
            3,
            Coefficients.class,
            6,
            DesignTerm.class,
            6,
            FitSummary.class,
            11,
            BaselineSteps.class,
            6,
            SpecContent.class,
            6);

    private static final Map<Class<?>, Object> EMPTY = Map.of(
            int.class,
            0,
            long.class,
            0L,
            double.class,
            Double.NaN,
            boolean.class,
            false,
            String.class,
            "",
            int[].class,
            new int[0],
            double[].class,
            new double[0],
            List.class,
            List.of(),
            Set.class,
            Set.of(),
            Optional.class,
            Optional.empty());

    final int version;
    private final ByteBuffer buffer;

    private BinaryReader(ByteBuffer buffer, int version) {
        this.buffer = buffer;
        this.version = version;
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
            return parser.apply(new BinaryReader(buffer.limit(end), version));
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
            case "long", "Long" -> buffer.getLong();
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
        return record(
                type, List.of(), version == 1 ? Objects.requireNonNull(COMPONENTS_IN_FORMAT_1.get(type)) : length(1));
    }

    /** A record that begins with the given components. Those that are neither given nor stored are empty. */
    <T> T record(Class<T> type, List<?> given, int stored) {
        RecordComponent[] components = type.getRecordComponents();
        if (stored > components.length) {
            throw new SojournException("The model holds more than this version of Sojourn can read. Update Sojourn.");
        }
        List<Object> values = new ArrayList<>(given);
        for (int index = given.size(); index < components.length; index++) {
            RecordComponent component = components[index];
            values.add(
                    index < stored
                            ? value(component.getGenericType())
                            : Objects.requireNonNull(EMPTY.get(component.getType())));
        }
        try {
            return type.getConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values.toArray());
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
