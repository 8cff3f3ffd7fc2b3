package org.sojourn.engine.history;

/** The unit that dates are converted to, or that numbers are in. A year has 365.25 days, and a month a twelfth. */
public enum TimeUnit {
    /** Days for dates; numbers stay without a unit. */
    UNSPECIFIED,
    MINUTES,
    HOURS,
    DAYS,
    WEEKS,
    MONTHS,
    YEARS
}
