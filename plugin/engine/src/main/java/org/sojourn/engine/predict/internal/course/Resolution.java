package org.sojourn.engine.predict.internal.course;

/** How finely a solver works. None of it matters where a model has few event times: all are exact there. */
public enum Resolution {
    PROFILE(1.5e-8),
    PROFILE_ERRORS(1.2e-8),
    /** For a patient who is one of many in a count, a mean or a score. */
    SUM(4e-6),
    SUM_ERRORS(5e-5);

    /** The probability that one span may misplace. */
    public final double spanError;

    Resolution(double spanError) {
        this.spanError = spanError;
    }

    public boolean isForErrors() {
        return this == PROFILE_ERRORS || this == SUM_ERRORS;
    }

    public boolean isForSum() {
        return this == SUM || this == SUM_ERRORS;
    }
}
