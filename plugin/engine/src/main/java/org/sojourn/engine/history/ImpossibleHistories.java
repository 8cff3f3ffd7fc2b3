package org.sojourn.engine.history;

/** What happens to records that cannot be true. */
public enum ImpossibleHistories {
    /** The default: leaves out the event or, where that gives no valid history, the patient, and lists it. */
    LEAVE_OUT,
    /** Stops at the first, in the order of the ids. */
    STOP
}
