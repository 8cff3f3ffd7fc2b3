package org.sojourn.cli.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/**
 * Reads the columns in use from a CSV file. Plain numbers and times go straight into arrays. Any other column is collected as
 * words, in a second pass if its first rows did not show it, and left to the {@link Interpreter}.
 */
public final class CsvTableReader {
    private static final int MOST_ROWS = Integer.MAX_VALUE - 16;

    private final TextFile file;
    private final CsvOptions options;
    private final Dialect dialect;
    private final Map<String, List<String>> codes;
    private final Consumer<String> warnings;

    private CsvTableReader(
            TextFile file,
            CsvOptions options,
            Dialect dialect,
            Map<String, List<String>> codes,
            Consumer<String> warnings) {
        this.file = file;
        this.options = options;
        this.dialect = dialect;
        this.codes = codes;
        this.warnings = warnings;
    }

    /** Opens a file. The names of the expected columns tell its header from a title above it. */
    public static CsvTableReader open(
            Path path, CsvOptions options, List<ColumnRequest> expected, Consumer<String> warnings) throws IOException {
        TextFile file = TextFile.of(path, options.encoding());
        if (file.isGuessed()) {
            warnings.accept(path + " is not UTF-8, so it was read as Windows-1252. If accented letters come out"
                    + " wrong, set csv.encoding.");
        }
        return new CsvTableReader(file, options, Dialect.detect(file, options, expected), Map.of(), warnings);
    }

    /** With further words for a missing value, by column. A column that is listed with none has none at all. */
    public CsvTableReader withCodes(Map<String, List<String>> byColumn) {
        return new CsvTableReader(file, options, dialect, byColumn, warnings);
    }

    public List<String> header() {
        return dialect.header().stream().filter(name -> !name.isEmpty()).toList();
    }

    /** The columns in the order and under the names requested. Of two requests for a column the first counts. */
    public Table read(List<ColumnRequest> requests) throws IOException {
        Map<Integer, ColumnRequest> wanted = locate(requests);
        Limits.require(file.lines(), MOST_ROWS, "lines in " + file.path());
        int capacity = (int) file.lines() - dialect.topLines();
        Limits.requireMemory((long) Double.BYTES * capacity * (wanted.size() + 1), "Reading " + file.path());
        @Nullable Collector[] collectors = new Collector[dialect.header().size()];
        wanted.forEach((column, request) -> collectors[column] = collector(column, request, capacity));
        RowParser parser = new RowParser(file, dialect, collectors);
        int rows = parser.parse();
        parser.warning().ifPresent(warnings);
        if (rows == 0) {
            throw new SojournException(file.path() + " has a header but no rows.");
        }
        if (!parser.refused().isEmpty()) {
            @Nullable Collector[] again = new Collector[collectors.length];
            parser.refused().stream().forEach(column -> {
                again[column] = words(Objects.requireNonNull(wanted.get(column)), capacity);
                collectors[column] = again[column];
            });
            new RowParser(file, dialect, again).parse();
        }

        CommonCodes common = new CommonCodes(options.missingNumbers());
        Interpreter interpreter = new Interpreter(options, dialect.decimal(), warnings);
        wanted.forEach((column, request) -> {
            Collector collector = collectors[column];
            collectors[column] = null;
            if (collector instanceof PlainNumbers numbers) {
                interpreter.add(Column.ofNumbers(request.name(), numbers.values(rows)));
            } else if (collector instanceof WholeIds ids) {
                interpreter.add(Column.ofWholes(request.name(), ColumnType.LONG, ids.values(rows)));
            } else if (collector instanceof PlainTimes times) {
                interpreter.add(request.name(), times, rows);
            } else if (collector instanceof WordColumn words) {
                interpreter.add(request, words.finish(rows), declaredType(request));
                if (codes(request) == null) {
                    common.watch(request, words);
                }
            }
        });
        Table table = Table.of(interpreter.columns(), rows);
        common.check(table, warnings);
        return table;
    }

    private Map<Integer, ColumnRequest> locate(List<ColumnRequest> requests) {
        List<String> header = dialect.header();
        Map<Integer, ColumnRequest> wanted = new LinkedHashMap<>();
        for (ColumnRequest request : requests) {
            String name = request.name();
            int column = Names.find(name, header);
            boolean repeated = column >= 0
                    ? header.lastIndexOf(header.get(column)) != column
                    : header.stream().anyMatch(name::equalsIgnoreCase);
            if (repeated) {
                throw new SojournException(file.path() + " has two columns named \"" + name + "\". Rename one.");
            }
            if (column >= 0) {
                wanted.putIfAbsent(column, request);
            } else if (request.required()) {
                throw new SojournException(file.path() + " has no column \"" + name + "\" (" + request.purpose()
                        + "). " + Names.hint(name, header(), "Its columns are")
                        + (header().size() == 1 ? " If that is several columns, set csv.delimiter." : ""));
            }
        }
        return wanted;
    }

    private Collector collector(int column, ColumnRequest request, int capacity) {
        // With a code such as 999 among the missing words, a cell must be looked up before it is a number.
        boolean hasCodes = !options.missingNumbers().isEmpty() || codes(request) != null;
        if (declaredType(request) != null || hasCodes || !request.levels().isEmpty()) {
            return words(request, capacity);
        }
        List<String> sample = dialect.sample().stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        MissingWords missing = missing(request);
        // Without a mark only whole numbers pass, so that the spelling of a label such as 1.10 is seen.
        CsvOptions.Decimal decimal = request.kind() == Kind.LABEL ? null : dialect.decimal();
        List<IntFunction<Collector>> quick = new ArrayList<>();
        quick.add(rows -> request.kind() == Kind.ID ? new WholeIds(rows) : new PlainNumbers(rows, decimal, missing));
        if (request.kind() == Kind.TIME) {
            quick.add(rows -> new PlainTimes(file.path(), rows, missing));
        }
        for (IntFunction<Collector> kind : quick) {
            Collector trial = kind.apply(1);
            if (sample.stream()
                    .allMatch(
                            cell -> trial.set(0, cell.toCharArray(), 0, cell.length(), 0) && !isCode(cell, request))) {
                return kind.apply(capacity);
            }
        }
        return words(request, capacity);
    }

    /** Leading zeros in a column that is only carried along mark a code, which must come out as it went in. */
    private static boolean isCode(String cell, ColumnRequest request) {
        return request.kind() == Kind.OTHER && Interpreter.hasLeadingZero(cell);
    }

    private Collector words(ColumnRequest request, int capacity) {
        return new WordColumn(file.path(), request.name(), capacity, missing(request));
    }

    /** A number that means missing in the whole file is still an id. */
    private MissingWords missing(ColumnRequest request) {
        List<String> own = codes(request);
        List<String> common = options.missing();
        MissingWords words = common == null
                ? MissingWords.USUAL
                : MissingWords.of(common.stream()
                        .filter(word -> request.kind() != Kind.ID || !NumberText.isNumber(word))
                        .toList());
        return own == null ? words : own.isEmpty() ? MissingWords.of(own) : words.plus(own);
    }

    private @Nullable List<String> codes(ColumnRequest request) {
        return valueFor(request, codes);
    }

    private static <T> @Nullable T valueFor(ColumnRequest request, Map<String, T> byColumn) {
        List<String> names = new ArrayList<>(byColumn.keySet());
        int index = Names.find(request.name(), names);
        return index < 0 ? null : byColumn.get(names.get(index));
    }

    private CsvOptions.@Nullable CellType declaredType(ColumnRequest request) {
        return valueFor(request, options.types());
    }
}
