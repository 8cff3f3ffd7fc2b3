package org.sojourn.engine.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Table;

/** The values that src/test/r/learner.R got from R's survival package. */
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

    private static double[] read(String name) {
        try (InputStream file = RValues.class.getResourceAsStream("learner.txt")) {
            String line = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(each -> each.startsWith(name + ": "))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("R gave no " + name));
            return Arrays.stream(line.substring(name.length() + 2).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
