package org.sojourn.engine.cox.internal.model;

import java.util.List;
import org.sojourn.engine.cox.CovariatePair;
import org.sojourn.engine.cox.PeriodEffect;
import org.sojourn.engine.cox.SharedTerms;

/**
 * The Learner's settings, for steps that fit a model again to other patients.
 *
 * @param entries the options that differ from their defaults, except those beside them here
 * @param hadMarkovResults whether a Markov test decided on entry time
 */
public record Recipe(
        List<Entry> entries,
        List<CovariatePair> pairs,
        List<PeriodEffect> periods,
        List<SharedTerms> shared,
        boolean hadMarkovResults) {
    /** An option by its key. The subject is the column or transition that an entry of a map is for, and otherwise empty. */
    public record Entry(String key, String subject, List<String> values) {}
}
