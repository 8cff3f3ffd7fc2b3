package org.sojourn.engine.table;

/** What a column holds. Any cell may be missing. */
public enum ColumnType {
    NUMBER,
    /** Whole numbers that fit 32 bits. */
    INTEGER,
    /** Whole numbers, exact up to 64 bits. */
    LONG,
    /** Stored as 0 and 1. */
    BOOLEAN,
    TEXT,
    /** Stored as days since 1970-01-01. */
    DATE,
    /** Stored as milliseconds since 1970-01-01T00:00, without a zone. Zoned times are given in UTC; see {@link Column#asLocal}. */
    DATE_TIME;

    public boolean isNumeric() {
        return this == NUMBER || this == INTEGER || this == LONG;
    }

    public boolean isTemporal() {
        return this == DATE || this == DATE_TIME;
    }
}
