package org.sojourn.engine.history;

import java.util.Locale;

/** The unit that dates are converted to, or that numbers are in. A year has 365.25 days, and a month a twelfth. */
public enum TimeUnit {
    /** Days for dates; numbers stay without a unit. */
    UNSPECIFIED(86_400),
    MINUTES(60),
    HOURS(3_600),
    DAYS(86_400),
    WEEKS(604_800),
    MONTHS(2_629_800),
    YEARS(31_557_600);

    private final int seconds;

    TimeUnit(int seconds) {
        this.seconds = seconds;
    }

    double milliseconds() {
        return 1000.0 * seconds;
    }

    String plural(boolean dates) {
        if (this == UNSPECIFIED) {
            return dates ? "days" : "";
        }
        return name().toLowerCase(Locale.ROOT);
    }
}
