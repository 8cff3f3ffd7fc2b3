package org.sojourn.engine.diagnostics;

/** The function of time along which the Schoenfeld test lets a coefficient drift. */
public enum TimeTransform {
    /** One less the Kaplan-Meier curve of the transition, over all cohorts, just before the time. */
    KM,
    /** The time's rank among the exits of all stays at risk. */
    RANK,
    IDENTITY,
    LOG
}
