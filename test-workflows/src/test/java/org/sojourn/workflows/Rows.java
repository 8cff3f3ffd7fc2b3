package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A table read from CSV. Numbers are equal within 1e-6, relative to the larger of 1 and the expected value. */
record Rows(String name, List<String> columns, List<List<String>> rows) {
    private static final double TOLERANCE = 1e-6;

    static Rows read(String name, Path file) throws IOException {
        assertThat(file).as("The table %s", name).isRegularFile();
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            List<List<String>> lines = reader.stream().map(CsvRecord::getFields).toList();
            return new Rows(name, lines.get(0), lines.subList(1, lines.size()));
        }
    }

    void assertEquals(Rows expected) {
        assertThat(columns).as("Columns of %s", name).isEqualTo(expected.columns);
        assertThat(rows.size()).as("Rows of %s", name).isEqualTo(expected.rows.size());
        for (int row = 0; row < rows.size(); row++) {
            if (!matches(rows.get(row), expected, expected.rows.get(row))) {
                throw new AssertionError("Row " + (row + 1) + " of " + name + " is " + rows.get(row) + ", where "
                        + expected.name + " has " + expected.rows.get(row));
            }
        }
    }

    /** Each expected row must occur, judged by the expected columns alone. */
    void assertContains(Rows expected) {
        assertThat(expected.rows).as("Rows of %s", expected.name).isNotEmpty();
        assertThat(columns).as("Columns of %s", name).containsAll(expected.columns);
        for (List<String> wanted : expected.rows) {
            if (rows.stream().noneMatch(row -> matches(row, expected, wanted))) {
                throw new AssertionError(name + " has no row with " + expected.columns + " = " + wanted);
            }
        }
    }

    private boolean matches(List<String> row, Rows expected, List<String> wanted) {
        return IntStream.range(0, wanted.size())
                .allMatch(i -> same(row.get(columns.indexOf(expected.columns.get(i))), wanted.get(i)));
    }

    /** Whole numbers must match to the digit, or long ids that lost their last digits would pass. */
    private static boolean same(String actual, String expected) {
        if (actual.equals(expected) || (actual.matches("-?\\d+") && expected.matches("-?\\d+"))) {
            return actual.equals(expected);
        }
        try {
            double wanted = Double.parseDouble(expected);
            return Math.abs(Double.parseDouble(actual) - wanted) <= TOLERANCE * Math.max(1, Math.abs(wanted));
        } catch (NumberFormatException e) {
            return false;
        }
    }
}
