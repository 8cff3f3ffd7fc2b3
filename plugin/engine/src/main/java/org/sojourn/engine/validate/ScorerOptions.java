package org.sojourn.engine.validate;

import java.util.List;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.option.Option;

/** The options of a {@link Scorer} besides {@link ValidationOptions}. */
public final class ScorerOptions {
    public static final Option<Integer> GROUPS =
            Option.count("groups", "Risk groups", 1, 100).orElse(Scorer.DEFAULT_GROUPS);
    public static final Option<Boolean> CENSORING_BY_COHORT =
            Option.flag("censoringByCohort", "Censoring by cohort", Scorer.DEFAULT_CENSORING_BY_COHORT);
    public static final Option<List<String>> MODEL_NAMES = ModelLabels.modelNames();

    private ScorerOptions() {}
}
