package org.sojourn.engine.history.internal.input;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;

/** Values that arrive as text where something else is expected. */
public final class Texts {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", ".", "-", "?");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    /** Past this share of unreadable cells the column is the wrong one, or is written in some other way. */
    private static final double MOST_STRAY = 0.2;

    private Texts() {}

    public static String normal(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    public static boolean isMissing(String text) {
        return MISSING.contains(normal(text));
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
}
