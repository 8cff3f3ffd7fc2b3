package org.sojourn.engine.validate;

import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;

/** The options of {@link AalenJohansen} besides {@link ValidationOptions}. */
public final class ObservedOptions {
    public static final Option<String> COHORT =
            Option.text("cohort", "Cohort column", Role.LABEL_COLUMN).orNone();
    public static final Option<String> START_STATE = Option.text("startState", "Start state", Role.STATE);
    public static final Option<Boolean> LANDMARK = Option.flag("landmark", "Landmark", AalenJohansen.DEFAULT_LANDMARK);

    /** Makes errors robust. A patient with a stay whose weight is 0 or missing is left out. */
    public static final Option<String> WEIGHTS =
            Option.text("weights", "Case weights", Role.NUMBER_COLUMN).orNone();

    private ObservedOptions() {}
}
