package org.sojourn.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.csv.CsvOptions.Decimal;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * How a file is written, as its first lines show.
 *
 * @param topLines the number of lines above the first row: any title, and the header
 * @param decimal null if the first lines do not tell
 * @param sample the first rows
 */
record Dialect(
        char delimiter,
        int topLines,
        List<String> header,
        @Nullable Decimal decimal,
        List<List<String>> sample) {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_LINES = 100;
    private static final int MOST_HEADER_LINES = 50;
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 1 << 20;

    /** The cells that start on one line, and the line after them: a quoted cell can hold line breaks. */
    private record Row(char delimiter, List<String> cells, int nextLine) {
        static Row read(List<String> lines, int line, int mostLines, char delimiter) {
            String text = lines.get(line);
            List<String> cells = List.of(text.split("\\" + delimiter, -1));
            if (text.indexOf('"') >= 0) {
                try {
                    cells = parser(delimiter)
                            .trimWhitespacesAroundQuotes(true)
                            .ofSingleCsvRecord(
                                    String.join("\n", lines.subList(line, Math.min(lines.size(), line + mostLines))))
                            .getFields();
                } catch (CsvParseException freeText) {
                    cells = List.of();
                }
            }
            int breaks = String.join("", cells).split("\n", -1).length - 1;
            return new Row(delimiter, cells.stream().map(TextFile::clean).toList(), line + 1 + breaks);
        }

        long found(List<ColumnRequest> expected) {
            return expected.stream()
                    .filter(column -> Names.find(column.name(), cells) >= 0)
                    .count();
        }

        long width() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    static Dialect detect(TextFile file, CsvOptions options, List<ColumnRequest> expected) throws IOException {
        List<String> lines = firstLines(file);
        Row header = header(lines, options.delimiter() == null ? DELIMITERS : List.of(options.delimiter()), expected);
        if (header.width() == 0) {
            throw new SojournException(file.path() + " is empty. It needs a header and at least one row.");
        }
        List<List<String>> sample = IntStream.range(header.nextLine(), lines.size())
                .mapToObj(line -> Row.read(lines, line, 1, header.delimiter()).cells())
                .toList();
        Decimal decimal = options.decimal() != null ? options.decimal() : decimalOf(header, sample, expected);
        return new Dialect(header.delimiter(), header.nextLine(), header.cells(), decimal, sample);
    }

    /** The first row that names the most of the expected columns, or else the first of the widest. */
    private static Row header(List<String> lines, List<Character> delimiters, List<ColumnRequest> expected) {
        Row best = new Row(',', List.of(), 0);
        long mostFound = 0;
        for (int line = 0; line < Math.min(lines.size(), MOST_TITLE_LINES); line++) {
            for (char delimiter : delimiters) {
                if (lines.get(line).indexOf(delimiter) < 0 && delimiter != delimiters.get(0)) {
                    continue;
                }
                Row row = Row.read(lines, line, MOST_HEADER_LINES, delimiter);
                long found = row.found(expected);
                if (found > mostFound || (mostFound == 0 && row.width() > best.width())) {
                    best = row;
                    mostFound = found;
                }
            }
            if (mostFound > 0 && mostFound == expected.size()) {
                break;
            }
        }
        return best;
    }

    static CsvReader.CsvReaderBuilder parser(char delimiter) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    private static List<String> firstLines(TextFile file) throws IOException {
        char[] start = new char[SAMPLE_CHARACTERS];
        int length;
        try (BufferedReader reader = file.open()) {
            length = Math.max(0, reader.read(start));
        }
        return new String(start, 0, length).lines().limit(SAMPLE_LINES).toList();
    }

    /** Only quantities count: the point in a diagnosis code, or the comma in a list of them, says nothing. */
    private static @Nullable Decimal decimalOf(Row header, List<List<String>> sample, List<ColumnRequest> expected) {
        Set<Decimal> shown = EnumSet.noneOf(Decimal.class);
        for (ColumnRequest request : expected) {
            int column = Names.find(request.name(), header.cells());
            if (column >= 0 && request.kind() != Kind.ID && request.kind() != Kind.LABEL) {
                sample.stream()
                        .filter(row -> row.size() == header.cells().size())
                        .map(row -> NumberText.markShownBy(row.get(column)))
                        .filter(Objects::nonNull)
                        .forEach(shown::add);
            }
        }
        if (shown.isEmpty()) {
            return header.delimiter() == ',' ? Decimal.POINT : null;
        }
        return shown.size() == 1 ? shown.iterator().next() : null;
    }
}
