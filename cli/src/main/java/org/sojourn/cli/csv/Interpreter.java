package org.sojourn.cli.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.csv.CsvOptions.CellType;
import org.sojourn.cli.csv.CsvOptions.Decimal;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;

/** Gives one file's columns their types. Where two readings are possible it stops or warns, and names the setting. */
final class Interpreter {

    /** A few values such as "10 mg" are categories. Many are numbers, and their units must be taken off. */
    private static final int MOST_DOSES = 12;

    private static final Pattern WITH_UNIT = Pattern.compile("\\p{Sc}?\\h?-?\\d[\\d.,]*+\\h?\\D{0,8}");

    private final CsvOptions options;
    private final @Nullable Decimal decimalOfFile;

    private final Consumer<String> warnings;

    private final DateColumns dates;
    private final List<Supplier<Column>> columns = new ArrayList<>();

    Interpreter(CsvOptions options, @Nullable Decimal decimalOfFile, Consumer<String> warnings) {

        this.options = options;
        this.decimalOfFile = decimalOfFile;

        this.warnings = warnings;

        this.dates = new DateColumns(options.dateOrder(), warnings);
    }

    static boolean hasLeadingZero(String word) {
        return word.length() > 1 && word.charAt(0) == '0' && Character.isDigit(word.charAt(1));
    }

    void add(Column column) {
        columns.add(() -> column);
    }

    void add(String name, PlainTimes times, int rows) {
        times.firstTimeOfDay(name).ifPresent(place -> dates.requireAlike(false, () -> place));
        add(times.column(name, rows));
    }

    void add(ColumnRequest request, WordColumn column, @Nullable CellType declared) {
        CellType type = declared != null ? declared : detect(column, request);
        if (declared == null && type == CellType.NUMBER && request.kind() == Kind.LABEL) {
            requireDistinct(column);
        }
        if (request.kind() == Kind.TIME) {
            // A few words among times are for the Expander's rule on impossible histories, which lists each.
            column.setStraysAside(code -> type == CellType.DATE
                    ? column.date(code) != null
                    : type == CellType.TEXT || NumberText.isNumber(column.word(code)));
        }
        if (type == CellType.DATE) {
            Supplier<Column> converted = dates.add(column);
            columns.add(() -> column.withStrays(converted.get()));
        } else {
            Column converted = type == CellType.NUMBER ? numbers(column, request) : text(column, request);

            columns.add(() -> column.withStrays(converted));
        }
    }

    List<Column> columns() {
        return columns.stream().map(Supplier::get).toList();
    }

    private CellType detect(WordColumn column, ColumnRequest request) {
        IntPredicate isNumber = code -> column.isValue(code) && NumberText.isNumber(column.word(code));
        IntPredicate isDate = code -> column.isValue(code) && column.date(code) != null;
        return switch (request.kind()) {
            case ID -> CellType.TEXT;
            case NUMBER -> CellType.NUMBER;
            case TIME -> column.rowsWhere(isDate) > column.rowsWhere(isNumber) ? CellType.DATE : CellType.NUMBER;
            case LABEL, OTHER -> {
                // Carried columns have no say in the file's decimal mark, so each may show its own.
                Decimal decimal =
                        decimalOfFile == null && request.kind() == Kind.OTHER ? decimalOf(column) : decimalOfFile;
                boolean codes = column.rowsWhere(code -> !column.missing().inText(column.word(code))
                                && (!isNumber.test(code) || isCode(column.word(code), request.kind(), decimal)))
                        > 0;
                yield codes || !request.levels().isEmpty() ? CellType.TEXT : CellType.NUMBER;
            }
            case COVARIATE -> covariateType(column, isNumber, isDate);
        };
    }

    /** True if reading the word as a number could change it, or needs a setting that nobody should be asked for. */
    private static boolean isCode(String word, Kind kind, @Nullable Decimal decimal) {
        boolean whole = word.chars().allMatch(Character::isDigit);
        return (kind == Kind.OTHER && hasLeadingZero(word))
                || (whole && word.length() > NumberText.EXACT_DIGITS)
                || (decimal == null ? !whole : Double.isNaN(NumberText.parse(word, decimal)));
    }

    /** Wards 1.1 and 1.10 are two, though 1 and 1.0 are a spreadsheet's two ways to write one. */
    private void requireDistinct(WordColumn column) {
        Decimal decimal = Objects.requireNonNullElse(decimalOf(column), Decimal.POINT);
        Map<Double, String> spellings = new HashMap<>();
        column.values().forEach(code -> {
            String word = column.word(code);
            double value = NumberText.parse(word, decimal);
            String other = value % 1 == 0 || Double.isNaN(value) ? null : spellings.putIfAbsent(value, word);
            if (other != null && !other.equals(word)) {
                throw column.error(
                        code,
                        "which is the same number as \"" + other + "\". Set csv.types to {" + column.name()
                                + ": text} if they are two names, or to {" + column.name()
                                + ": number} if they are one.");
            }
        });
    }

    private CellType covariateType(WordColumn column, IntPredicate isNumber, IntPredicate isDate) {
        long values = column.rowsWhere(column::isValue);
        long numbers = column.rowsWhere(isNumber);
        if (numbers > 0 && 2 * numbers >= values) {
            return CellType.NUMBER;
        }
        if (2 * column.rowsWhere(isDate) > values) {
            return CellType.DATE;
        }
        IntPredicate hasUnit = code -> WITH_UNIT.matcher(column.word(code)).matches();
        if (column.values().filter(hasUnit).count() > MOST_DOSES && 2 * column.rowsWhere(hasUnit) > values) {
            return CellType.NUMBER;
        }
        if (numbers > 0) {
            warnings.accept(
                    column.place(column.values().filter(isNumber).findFirst().orElseThrow())
                            + ", but most of its cells are not numbers, so it was read as categories. To confirm that, set"
                            + " csv.types to {" + column.name() + ": text}.");
        }
        return CellType.TEXT;
    }

    private Column numbers(WordColumn column, ColumnRequest request) {
        Decimal decimal = decimalOf(column);
        return column.toNumbers(code -> {
            String word = column.word(code);
            double value = NumberText.parse(word, decimal == null ? Decimal.POINT : decimal);
            if (Double.isNaN(value) && NumberText.isNumber(word)) {
                throw column.error(
                        code,
                        "but its decimal mark is the " + (decimal == Decimal.COMMA ? "comma" : "point")
                                + ". Write all its numbers alike, or correct csv.decimal.");
            }
            if (Double.isNaN(value)) {
                throw column.error(
                        code,
                        "which is not a number" + (request.kind() == Kind.TIME ? " or a date" : "")
                                + ". Correct it, or list it in csv.missing if it means that the value is missing."
                                + (request.kind() == Kind.COVARIATE
                                        ? " If the column holds categories, set csv.types to {" + column.name()
                                                + ": text}."
                                        : ""));
            }
            if (decimal == null && value != NumberText.parse(word, Decimal.COMMA)) {
                throw column.error(
                        code,
                        "which is ambiguous. Set csv.decimal to point for " + Names.number(value) + ", or comma for "
                                + Names.number(NumberText.parse(word, Decimal.COMMA)) + ".");
            }
            return value;
        });
    }

    private @Nullable Decimal decimalOf(WordColumn column) {
        if (options.decimal() != null) {
            return options.decimal();
        }
        return column.values()
                .mapToObj(code -> NumberText.markShownBy(column.word(code)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(decimalOfFile);
    }

    private Column text(WordColumn column, ColumnRequest request) {
        List<String> levels = request.levels();
        MissingWords missing = column.missing();
        Column text = column.toText(code -> {
            String clean = SpreadsheetText.unguard(TextFile.clean(column.word(code)));
            int level = levels.isEmpty() ? -1 : level(clean, levels, missing);
            return level >= 0 ? levels.get(level) : !levels.isEmpty() && missing.inText(clean) ? "" : clean;
        });
        return (levels.isEmpty() ? missing : MissingWords.of(List.of())).apply(text);
    }

    /** Finds the level also as another spelling of its number, as 1.0 or 01 for 1. */
    private int level(String word, List<String> levels, MissingWords missing) {
        int level = missing.inText(word) ? levels.indexOf(word) : Names.find(word, levels);
        if (level >= 0 || missing.inText(word)) {
            return level;
        }
        double number = NumberText.parse(word, decimalOfFile == null ? Decimal.POINT : decimalOfFile);
        return Double.isNaN(number) ? -1 : levels.indexOf(Names.number(number));
    }
}
