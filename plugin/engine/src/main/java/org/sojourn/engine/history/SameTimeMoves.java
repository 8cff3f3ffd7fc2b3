package org.sojourn.engine.history;

/** What happens to a patient's moves that are recorded at the same time. A death is never lost to a tie. */
public enum SameTimeMoves {
    /** The default: keeps them in the scheme's order, spaced evenly. Two moves on day 3 become 3 and 3.5. */
    KEEP_ALL,
    /** Skips a state in which no time is spent, if the scheme allows the move that results; otherwise keeps it. */
    SKIP_STATE,
    STOP
}
