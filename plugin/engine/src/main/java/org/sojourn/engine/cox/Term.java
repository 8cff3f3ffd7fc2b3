package org.sojourn.engine.cox;

/** What one coefficient multiplies: a function of one variable or the product of two, in all cohorts or in one. Not for implementing. */
public interface Term {
    /** The name of entry time, as a term and as a variable. */
    String ENTRY_TIME = "entry_time";

    /** The variable that a term is a function of. */
    enum Kind {
        COVARIATE,
        ENTRY_TIME,
        /** The term is the indicator of its cohort. */
        COHORT,
        /** The term is 1. Its coefficient is the log hazard ratio against the first transition on the same baseline. */
        TRANSITION
    }

    /** Such as {@code age}, {@code sex=Female}, {@code wave=2:safi} or {@code entry_time^2}. */
    String name();

    Kind kind();

    /** The name of the covariate or cohort column, or {@link #ENTRY_TIME}. */
    String variable();

    /** The covariate's position in the {@link Coding}, or -1 for the other kinds. */
    int covariate();

    /** The cohort outside which the term is 0, or -1 if it applies to all. */
    int cohort();

    /** The second covariate of a product, or -1. {@link #valueAt} leaves its factor out. */
    default int partner() {
        return -1;
    }

    /** When the term applies. {@link #value} is that within the period. */
    default Period period() {
        return Period.ALWAYS;
    }

    /** Whether this is a higher power, a spline piece or a logarithm. */
    boolean isNonLinear();

    /** The term, within its cohort, for a raw number or the position of a level. */
    double valueAt(double variable);

    default double value(Profile profile, double entryTime) {
        if (cohort() >= 0 && cohort() != profile.cohort()) {
            return profile.cohort() < 0 ? Double.NaN : 0;
        }
        return switch (kind()) {
            case COVARIATE -> valueAt(profile.value(covariate()));
            case ENTRY_TIME -> valueAt(entryTime);
            case COHORT, TRANSITION -> 1;
        };
    }
}
