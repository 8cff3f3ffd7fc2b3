package org.sojourn.cli.csv;

/** Takes one column's cells as the file is parsed. */
interface Collector {
    /** Takes the characters from start to end, which have no spaces around them. False if it cannot hold this cell. */
    boolean set(int row, char[] text, int start, int end, long line);
}
