package org.sojourn.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.CsvOptions.Decimal;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * How a file is written, as its first lines show.
 *
 * @param titleLines the number of lines above the header
 * @param decimal null if the first lines do not tell
 * @param sample the first rows
 */
record Dialect(
        char delimiter,
        int titleLines,
        List<String> header,
        @Nullable Decimal decimal,
        List<List<String>> sample) {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_LINES = 100;
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 1 << 20;

    /** The header is the first line that names the most of the expected columns, or else the first of the widest. */
    static Dialect detect(TextFile file, CsvOptions options, List<String> expected) throws IOException {
        List<String> lines = firstLines(file);
        List<Character> delimiters = options.delimiter() == null ? DELIMITERS : List.of(options.delimiter());
        char delimiter = ',';
        int headerLine = -1;
        long best = 0;
        for (int line = 0; line < Math.min(lines.size(), MOST_TITLE_LINES); line++) {
            for (char candidate : delimiters) {
                if (lines.get(line).indexOf(candidate) < 0 && candidate != delimiters.get(0)) {
                    continue;
                }
                long score = score(split(lines.get(line), candidate), expected);
                if (score > best) {
                    best = score;
                    delimiter = candidate;
                    headerLine = line;
                }
            }
        }
        if (headerLine < 0) {
            throw new SojournException(file.path() + " is empty. It needs a header and at least one row.");
        }
        List<List<String>> sample = new ArrayList<>();
        for (String line : lines.subList(headerLine + 1, lines.size())) {
            sample.add(split(line, delimiter));
        }
        Decimal decimal = options.decimal() != null ? options.decimal() : decimalOf(sample, delimiter);
        return new Dialect(delimiter, headerLine, split(lines.get(headerLine), delimiter), decimal, sample);
    }

    static CsvReader.CsvReaderBuilder parser(char delimiter) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true);
    }

    private static List<String> firstLines(TextFile file) throws IOException {
        char[] start = new char[SAMPLE_CHARACTERS];
        int length;
        try (BufferedReader reader = file.open()) {
            length = Math.max(0, reader.read(start));
        }
        return new String(start, 0, length).lines().limit(SAMPLE_LINES).toList();
    }

    private static long score(List<String> cells, List<String> expected) {
        long found =
                expected.stream().filter(name -> Names.find(name, cells) >= 0).count();
        return found * SAMPLE_CHARACTERS
                + cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static List<String> split(String line, char delimiter) {
        try {
            List<String> cells = line.indexOf('"') < 0
                    ? List.of(line.split("\\" + delimiter, -1))
                    : parser(delimiter)
                            .trimWhitespacesAroundQuotes(true)
                            .ofSingleCsvRecord(line)
                            .getFields();
            return cells.stream().map(TextFile::clean).toList();
        } catch (CsvParseException freeText) {
            return List.of();
        }
    }

    private static @Nullable Decimal decimalOf(List<List<String>> sample, char delimiter) {
        Set<Decimal> shown = EnumSet.noneOf(Decimal.class);
        sample.stream()
                .flatMap(List::stream)
                .map(NumberText::markShownBy)
                .filter(Objects::nonNull)
                .forEach(shown::add);
        if (shown.isEmpty()) {
            return delimiter == ',' ? Decimal.POINT : null;
        }
        return shown.size() == 1 ? shown.iterator().next() : null;
    }
}
