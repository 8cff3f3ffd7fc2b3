package org.sojourn.cli.csv;

/** Keeps users' text from running as a formula when a table is opened in a spreadsheet. */
final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private SpreadsheetText() {}

    /** Puts an apostrophe before text that would be a formula. Numbers and a lone sign are harmless. */
    static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard}, so that a table that Sojourn wrote reads back as it was. */
    static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) {
            start++;
        }
        return text.length() - start > 1
                && FORMULA_STARTS.indexOf(text.charAt(start)) >= 0
                && !NumberText.isNumber(text.substring(start));
    }
}
