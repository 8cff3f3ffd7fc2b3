package org.sojourn.cli.csv;

import java.util.List;

/**
 * A column to read, and what it is for.
 *
 * @param purpose reads like "the cohort", for the message if the column is absent
 * @param levels the values that a {@link Kind#LABEL} is known to take. They are never read as missing
 */
public record ColumnRequest(String name, Kind kind, String purpose, boolean required, List<String> levels) {
    public enum Kind {
        /** Kept exactly as written. */
        ID,
        /** A state, cohort or group: a mix of numbers and words is no mistake. */
        LABEL,
        /** Numbers or dates, and nothing else. */
        TIME,
        /** Numbers and nothing else. */
        NUMBER,
        /** Numbers, dates or categories, whichever the cells are. */
        COVARIATE,
        /** Flags, and columns that are only carried along: text unless plainly numbers. */
        OTHER
    }

    public static ColumnRequest of(String name, Kind kind, String purpose) {
        return new ColumnRequest(name, kind, purpose, true, List.of());
    }

    public static ColumnRequest label(String name, String purpose, List<String> levels) {
        return new ColumnRequest(name, Kind.LABEL, purpose, true, levels);
    }

    public ColumnRequest optional() {
        return new ColumnRequest(name, kind, purpose, false, levels);
    }
}
