package org.sojourn.engine.predict;

/** Which entry time a prediction uses for the states that a patient has yet to enter. */
public enum EntryTimeHandling {
    /** The time at which the patient does enter them. */
    TRACKED,
    /**
     * The profile's own entry time, as in Piulachs et al. This is biased for every patient who has yet to enter a state
     * whose exits depend on entry time, and serves only to reproduce that paper.
     */
    FROZEN_BIASED
}
