package org.sojourn.engine.cox;

/** Which transitions are fitted with Firth's penalty, which keeps every coefficient finite. */
public enum Firth {
    NEVER,
    /** Those whose plain fit has an infinite coefficient or does not converge. */
    WHEN_NEEDED,
    ALWAYS
}
