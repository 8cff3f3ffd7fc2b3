package org.sojourn.cli.csv;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sojourn.cli.csv.CsvOptions.Decimal;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * Writes UTF-8 with commas and decimal points, or with semicolons and decimal commas. A missing cell is empty, and numbers read back exactly. FastCSV's writer
 * needs a string for each cell, and takes over twice as long: 1.1 s against 0.4 s for a million rows on one thread.
 */
public final class CsvTableWriter implements Closeable {
    private static final int ROWS_PER_PIECE = 4096;
    private static final int MOST_PIECES = 16;
    private static final int MOST_WORDS_ENCODED_ONCE = 1024;

    private final OutputStream out;
    private final Execution execution;
    private final char delimiter;
    private final CsvBytes[] pieces = new CsvBytes[MOST_PIECES];

    /** Starts a file, to which tables with these columns can be appended. */
    public CsvTableWriter(Path file, TableSpec spec, Decimal decimal, Execution execution) throws IOException {
        this.out = Files.newOutputStream(file);
        this.execution = execution;
        delimiter = decimal == Decimal.COMMA ? ';' : ',';
        Arrays.setAll(pieces, piece -> new CsvBytes(decimal == Decimal.COMMA ? ',' : '.'));
        if (decimal == Decimal.COMMA) {
            // Without this mark Excel reads the file in the system's code page.
            pieces[0].add("\ufeff".getBytes(StandardCharsets.UTF_8));
        }
        List<String> names = spec.names();
        for (int column = 0; column < names.size(); column++) {
            pieces[0].add(CsvBytes.encode(names.get(column)));
            pieces[0].add(column == names.size() - 1 ? '\n' : delimiter);
        }
    }

    public static void write(Path file, Table table, Execution execution) throws IOException {
        write(file, table, Decimal.POINT, execution);
    }

    public static void write(Path file, Table table, Decimal decimal, Execution execution) throws IOException {
        try (CsvTableWriter writer = new CsvTableWriter(file, table.spec(), decimal, execution)) {
            writer.append(table);
        }
    }

    public void append(Table table) throws IOException {
        pieces[0].flushTo(out);
        List<byte[][]> words =
                table.columns().stream().map(CsvTableWriter::encodedWords).toList();
        for (long done = 0; done < table.rowCount(); done += (long) MOST_PIECES * ROWS_PER_PIECE) {
            int first = (int) done;
            int count = Math.min(MOST_PIECES, (table.rowCount() - first - 1) / ROWS_PER_PIECE + 1);
            execution.forEach(count, piece -> {
                int start = first + piece * ROWS_PER_PIECE;
                int end = start + Math.min(ROWS_PER_PIECE, table.rowCount() - start);
                new CsvRows(table.columns(), words, delimiter, pieces[piece]).add(start, end);
            });
            for (int piece = 0; piece < count; piece++) {
                pieces[piece].flushTo(out);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            pieces[0].flushTo(out);
        }
    }

    /** Empty for a column of ids or free text, whose cells are encoded as they come. */
    private static byte[][] encodedWords(Column column) {
        List<String> words = column.dictionary();
        return words.size() > MOST_WORDS_ENCODED_ONCE
                ? new byte[0][]
                : words.stream().map(CsvBytes::encode).toArray(byte[][]::new);
    }
}
