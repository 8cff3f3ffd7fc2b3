package org.sojourn.engine.history.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;

/** Values that arrive as text where something else is expected. */
public final class Texts {

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    /** Past this share of unreadable cells the column is the wrong one, or is written in some other way. */
    private static final double MOST_STRAY = 0.2;

    private Texts() {}

    /** In lower case, and with one plain space for any run of them, such as a spreadsheet's non-breaking one. */
    public static String normal(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** What spellings of one code share: 0 and 0.0, or Dead and dead. */
    public static String key(String text) {
        return isNumber(text) ? Names.number(Double.parseDouble(text.strip())) : normal(text);
    }

    /** Each name once, in any letter case, as it was first spelled. */
    public static List<String> distinct(Stream<String> names) {
        List<String> distinct = new ArrayList<>();
        names.filter(name -> Names.find(name, distinct) < 0).forEachOrdered(distinct::add);
        return distinct;
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text.strip()).matches();
    }

    public static boolean areFew(long strays, long filled) {
        return strays <= MOST_STRAY * filled;
    }

    /** A cell as messages show it: "imv_day (9)". */
    public static String cell(Column column, int row) {
        return column.name() + " (" + (column.isMissing(row) ? "missing" : column.text(row)) + ")";
    }

    /** A computed time, without the digits that nobody recorded. */
    public static String time(double time) {
        return Names.number(Math.abs(time) < 1e9 ? Math.rint(time * 1e6) / 1e6 : time);
    }

    /** Names the columns in which a word such as NA was read as missing, since it may have been a real value. */
    public static Optional<String> missingWordsWarning(List<Column> columns, String noun) {
        List<String> found = new ArrayList<>();
        for (Column column : columns) {
            Column written = column.asWritten();
            if (column.dictionary().stream().anyMatch(MissingWords.USUAL::inText)) {
                int[] rows = IntStream.range(0, column.size())
                        .filter(row ->
                                column.isMissing(row) && !written.text(row).isBlank())
                        .toArray();
                if (rows.length > 0) {
                    found.add("\"" + written.text(rows[0]) + "\" in column \"" + column.name() + "\" ("
                            + Names.count(rows.length, noun) + ")");
                }
            }
        }
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Read as missing: " + Names.list(found) + ". If that is a real value, list the column under "
                                + ExpanderOptions.MISSING_CODES + " with no codes.");
    }
}
