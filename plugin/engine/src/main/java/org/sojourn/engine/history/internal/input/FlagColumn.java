package org.sojourn.engine.history.internal.input;

import java.util.Set;
import java.util.function.Predicate;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.task.SojournException;

/** A column read as yes or no. */
public final class FlagColumn {
    public static final int NO = 0;
    public static final int YES = 1;
    public static final int MISSING = 2;
    public static final int UNREADABLE = 3;

    private static final Set<String> YESES = Set.of("1", "yes", "y", "true", "t");
    private static final Set<String> NOES = Set.of("0", "no", "n", "false", "f");

    public final Column column;

    private final byte[] flags;
    private final boolean blankIsNo;

    /** Refuses a column that is coded in some other way, such as 1 and 2.  */
    public FlagColumn(Column column, StateCodes codes) {
        this.column = column;
        flags = new byte[column.size()];
        boolean text = column.type() == ColumnType.TEXT;
        int[] ofCode = column.dictionary().stream()
                .mapToInt(word -> ofText(word, codes))
                .toArray();
        int[] counts = new int[UNREADABLE + 1];
        int stray = -1;
        boolean saysNo = false;
        for (int row = 0; row < flags.length; row++) {
            int flag = !text
                    ? ofNumber(column.number(row))
                    : column.isMissing(row) ? MISSING : ofCode[(int) column.whole(row)];
            if (flag > YES) {
                flag = flag == UNREADABLE && !text && codes.isCensoring(column.text(row)) ? NO : flag;
                stray = flag == UNREADABLE ? row : stray;
                counts[flag]++;
            }
            flags[row] = (byte) flag;
            saysNo |= flag == NO;
        }
        if (stray >= 0 && (!saysNo || !Texts.areFew(counts[UNREADABLE], flags.length - counts[MISSING]))) {
            throw new SojournException("Column \"" + column.name() + "\" is a status, but has values such as \""
                    + column.text(stray) + "\". Say which codes mean the state under " + ExpanderOptions.STATE_VALUES
                    + ", or recode it as 0 and 1.");
        }
        blankIsNo = !saysNo;
    }

    /** A column of codes, of which some say yes. All others, and a blank, say no. */
    public FlagColumn(Column column, Factor codes, Predicate<String> isYes) {
        this.column = column;
        int[] ofCode = codes.levels().stream()
                .mapToInt(code -> isYes.test(code) ? YES : NO)
                .toArray();
        flags = new byte[column.size()];
        for (int row = 0; row < flags.length; row++) {
            flags[row] = (byte) (codes.code(row) < 0 ? NO : ofCode[codes.code(row)]);
        }
        blankIsNo = true;
    }

    public static boolean isFlag(String code) {
        return ofText(code, StateCodes.NONE) != UNREADABLE;
    }

    /** Whether a code says no, or nothing. */
    public static boolean isNo(String code, StateCodes codes) {
        int flag = ofText(code, codes);
        return flag == NO || flag == MISSING;
    }

    public static void checkType(ColumnSpec column) {
        if (column.type().isTemporal()) {
            throw new SojournException("Column \"" + column.name() + "\" is a status, but holds dates. Choose a column"
                    + " of 0 and 1, true and false, or Yes and No.");
        }
    }

    public int flag(int row) {
        return flags[row];
    }

    /** As {@link #flag}, but a blank is a no if the column has no other way to say so. */
    public int status(int row) {
        return blankIsNo && flags[row] == MISSING ? NO : flags[row];
    }

    private static int ofNumber(double value) {
        // One test for both 0 and 1, since the processor cannot guess which comes next.
        if (((int) value & 1) == value) {
            return (int) value;
        }
        return Double.isNaN(value) ? MISSING : UNREADABLE;
    }

    private static int ofText(String text, StateCodes codes) {
        String word = Texts.key(text);
        if (codes.isCensoring(text)) {
            return NO;
        }
        if (YESES.contains(word) || NOES.contains(word)) {
            return YESES.contains(word) ? YES : NO;
        }
        return MissingWords.USUAL.amongNumbers(text) ? MISSING : UNREADABLE;
    }
}
