package org.sojourn.engine.cox;

/** The time scale of the baseline hazards. */
public enum Clock {
    /** Time since the patient's origin. */
    FORWARD,
    /** Time since entry into the current state. */
    RESET
}
