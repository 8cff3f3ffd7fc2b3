package org.sojourn.engine.predict;

/** What happens to a profile that cannot be predicted, such as one with a missing covariate. */
public enum UnpredictableProfiles {
    /** The other profiles go on, with a warning. It is still an error if none can be predicted. */
    GIVE_REASON,
    /** The first such profile is an error. */
    STOP
}
