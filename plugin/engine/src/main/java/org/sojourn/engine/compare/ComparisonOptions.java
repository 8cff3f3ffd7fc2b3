package org.sojourn.engine.compare;

import java.util.List;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;

/** The options of a {@link CohortComparison}. */
public final class ComparisonOptions {
    /** From the origin. Length of stay is counted up to the last. Without any, two are picked from the data. */
    public static final Option<List<Double>> TIMES = Option.numbers("times", "Times");

    /** Unless it is set, the model's reference cohort. */
    public static final Option<String> REFERENCE = Option.text("reference", "Reference cohort", Role.PLAIN);

    /** A covariate that is given one value for everyone, and then another. */
    public static final Option<String> WHAT_IF = Option.text("whatIf.covariate", "What-if covariate", Role.PLAIN);

    /** For a numeric covariate. One that has only two values needs none. */
    public static final Option<List<Double>> WHAT_IF_VALUES = Option.numbers("whatIf.values", "What-if values");

    /** Unless it is set, the first value or the model's reference level. */
    public static final Option<String> WHAT_IF_REFERENCE =
            Option.text("whatIf.reference", "What-if reference", Role.PLAIN);

    /** The column of a standard population that holds each patient's first state. Unless it is set, "state". */
    public static final Option<String> START_COLUMN =
            Option.text("startColumn", "Start state column", Role.STATE_COLUMN);

    /** Whether the funnel's limits allow for more variation between cohorts than chance explains. */
    public static final Option<Boolean> OVERDISPERSION =
            Option.flag("overdispersion", "Allow for overdispersion", false);

    public static final Option<Double> CONFIDENCE = Option.confidence();

    private ComparisonOptions() {}
}
