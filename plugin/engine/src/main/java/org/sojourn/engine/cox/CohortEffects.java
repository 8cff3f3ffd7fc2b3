package org.sojourn.engine.cox;

/** How the cohorts' log hazard ratios are estimated under M1. */
public enum CohortEffects {
    /** Each against the reference, from that cohort's own events. */
    FIXED,

    /** As draws from one normal distribution, which keeps small cohorts' finite and lets a new cohort be predicted. */
    SHRUNKEN
}
