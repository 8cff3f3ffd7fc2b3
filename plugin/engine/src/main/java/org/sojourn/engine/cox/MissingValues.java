package org.sojourn.engine.cox;

/** What the Learner does with a stay that lacks a covariate. */
public enum MissingValues {
    /** It is left out of the transitions that use the covariate. */
    LEAVE_OUT,
    /** The value is drawn several times, from the patient's other values and outcomes, and the fits are pooled. */
    IMPUTE
}
