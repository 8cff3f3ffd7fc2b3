package org.sojourn.engine.history.internal.input;

import java.util.Set;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.task.SojournException;

/** A column read as yes or no. */
public final class FlagColumn {
    public static final int NO = 0;
    public static final int YES = 1;
    public static final int MISSING = 2;
    public static final int UNREADABLE = 3;

    private static final Set<String> YESES = Set.of("1", "1.0", "yes", "y", "true", "t");
    private static final Set<String> NOES = Set.of("0", "0.0", "no", "n", "false", "f");

    public final Column column;

    private final byte[] flags;

    /** Refuses a column that is coded in some other way, such as 1 and 2. */
    public FlagColumn(Column column) {
        this.column = column;
        flags = new byte[column.size()];
        boolean text = column.type() == ColumnType.TEXT;
        int[] ofCode = column.dictionary().stream().mapToInt(FlagColumn::ofText).toArray();
        int[] counts = new int[UNREADABLE + 1];
        int stray = -1;
        for (int row = 0; row < flags.length; row++) {
            int flag;
            if (text) {
                flag = column.isMissing(row) ? MISSING : ofCode[(int) column.whole(row)];
            } else {
                flag = ofNumber(column.number(row));
            }
            flags[row] = (byte) flag;
            counts[flag]++;
            stray = flag == UNREADABLE ? row : stray;
        }
        if (stray >= 0 && (counts[NO] == 0 || !Texts.areFew(counts[UNREADABLE], flags.length - counts[MISSING]))) {
            throw new SojournException("Column \"" + column.name() + "\" is a status, but has values such as \""
                    + column.text(stray) + "\". Recode it as 0 and 1, true and false, or Yes and No.");
        }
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

    private static int ofNumber(double value) {
        if (value == 0 || value == 1) {
            return (int) value;
        }
        return Double.isNaN(value) ? MISSING : UNREADABLE;
    }

    private static int ofText(String text) {
        String word = Texts.normal(text);
        if (YESES.contains(word) || NOES.contains(word)) {
            return YESES.contains(word) ? YES : NO;
        }
        return MissingWords.USUAL.amongNumbers(text) ? MISSING : UNREADABLE;
    }
}
