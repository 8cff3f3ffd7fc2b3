package org.sojourn.cli.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.task.SojournException;

/** One pass over a file's rows that hands each cell to its column's collector. */
final class RowParser extends AbstractBaseCsvCallbackHandler<Void> {
    private final TextFile file;
    private final Dialect dialect;
    private final @Nullable Collector[] collectors;
    private final int width;
    private final BitSet refused = new BitSet();
    private int rows;
    private boolean blank = true;
    private boolean tooWide;
    private boolean spacedQuotes;
    /** The line of the first quoted cell that seems to hold a row, or 0. */
    private long swallowing;

    /** There is a collector, or null, for each column of the header. */
    RowParser(TextFile file, Dialect dialect, @Nullable Collector[] collectors) {
        this.file = file;
        this.dialect = dialect;
        this.collectors = collectors.clone();
        int named = collectors.length;
        while (dialect.header().get(named - 1).isEmpty()) {
            named--;
        }
        this.width = named;
    }

    /** Returns the number of rows that are not blank. */
    int parse() throws IOException {
        try {
            parse(false);
        } catch (SojournException e) {
            if (!spacedQuotes) {
                throw e;
            }
            // The parser that allows spaces around quotes is slower, so only such files get it.
            parse(true);
        }
        return rows;
    }

    /** The columns whose collector met a cell that it cannot hold. */
    BitSet refused() {
        return refused;
    }

    Optional<String> warning() {
        return swallowing == 0
                ? Optional.empty()
                : Optional.of(
                        file.path() + ", line " + swallowing
                                + ": a quoted cell runs over lines that look like rows, and they were read as its text. If they are rows, remove the stray quotes (\").");
    }

    private void parse(boolean relaxed) throws IOException {
        rows = 0;
        try (BufferedReader text = file.open()) {
            for (int line = 0; line < dialect.topLines(); line++) {
                text.readLine();
            }
            try (CsvReader<Void> reader = Dialect.parser(dialect.delimiter())
                    .trimWhitespacesAroundQuotes(relaxed)
                    .build(this, text)) {
                // The cells go to the collectors as they are parsed, and no record is built.
                reader.forEach(none -> {});
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof SojournException cause) {
                throw cause;
            }
            if (e.getCause() instanceof OutOfMemoryError cause) {
                throw cause;
            }
            spacedQuotes = true;
            throw badQuote();
        }
    }

    @Override
    protected void handleBegin(long startingLineNumber) {
        blank = true;
        tooWide = false;
    }

    @Override
    protected void handleField(int column, char[] text, int offset, int length, boolean quoted) {
        int start = offset;
        int end = offset + length;
        while (start < end && TextFile.isSpace(text[start])) {
            start++;
        }
        while (end > start && TextFile.isSpace(text[end - 1])) {
            end--;
        }
        if (start < end) {
            blank = false;
            tooWide |= column >= collectors.length;
            if (quoted && swallowing == 0 && holdsRow(text, start, end)) {
                swallowing = line();
            }
            if (!quoted && text[start] == '"' && !spacedQuotes) {
                spacedQuotes = true;
                throw badQuote();
            }
        }
        Collector collector = column < collectors.length ? collectors[column] : null;
        if (collector != null && !collector.set(rows, text, start, end, line())) {
            collectors[column] = null;
            refused.set(column);
        }
    }

    @Override
    protected @Nullable Void buildRecord() {
        if (!blank) {
            if (tooWide || getFieldCount() < width) {
                throw new SojournException(file.path() + ", line " + line() + ": the row has " + getFieldCount()
                        + (getFieldCount() == 1 ? " cell" : " cells") + ", but the header has " + width + ". "
                        + (tooWide
                                ? "Put quotes around a value that contains the delimiter."
                                : "Complete the row, or remove it if it is a note."));
            }
            rows++;
        }
        return null;
    }

    /** Two stray quotes make a valid cell of the rows between them. Unlike a note's lines, rows have figures in them. */
    private boolean holdsRow(char[] text, int start, int end) {
        int delimiters = -1;
        boolean figures = false;
        for (int i = start; i < end; i++) {
            if (text[i] == '\n' || text[i] == '\r') {
                delimiters = 0;
                figures = false;
            } else if (delimiters >= 0) {
                figures |= Character.isDigit(text[i]);
                if (text[i] == dialect.delimiter() && ++delimiters == width - 1 && figures) {
                    return true;
                }
            }
        }
        return false;
    }

    private SojournException badQuote() {
        return new SojournException(file.path() + ", line " + line() + ": a quote (\") is not closed where its cell"
                + " ends. Close it, and double any quote inside a quoted value.");
    }

    private long line() {
        return dialect.topLines() + getStartingLineNumber();
    }
}
