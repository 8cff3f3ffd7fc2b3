package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.table.Table;

/** The values that the scripts in src/test/r got from R. */
public final class RValues {
    private static final double TOLERANCE = 1e-7;

    private RValues() {}

    public static void assertMatches(String name, Table table, String column) {
        assertMatches(
                name,
                table.column(column)
                        .numbers(IntStream.range(0, table.rowCount()).toArray()));
    }

    public static void assertMatches(String name, double... actual) {
        double[] expected = read(name);
        assertThat(actual).as(name).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i])
                    .as("%s[%d]", name, i)
                    .isCloseTo(expected[i], within(TOLERANCE * Math.max(0.1, Math.abs(expected[i]))));
        }
    }

    /** For values with Monte Carlo error, which need a tolerance of their own. */
    public static double[] read(String name) {
        String line = Stream.of("learner.txt", "checks.txt", "models.txt", "shrunken.txt")
                .flatMap(RValues::lines)
                .filter(each -> each.startsWith(name + ": "))
                .findFirst()
                .orElseThrow(() -> new AssertionError("R gave no " + name));
        return Arrays.stream(line.substring(name.length() + 2).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Stream<String> lines(String resource) {
        try (InputStream file = RValues.class.getResourceAsStream(resource)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8).lines();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
