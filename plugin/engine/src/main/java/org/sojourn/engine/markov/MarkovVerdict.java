package org.sojourn.engine.markov;

import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Transition;

/**
 * What the deciding test, the overall trace's weighted mean, says of one transition.
 *
 * @param pValue NaN if the transition was not tested
 * @param note why it was not tested, or why the p-value is less exact
 */
public record MarkovVerdict(
        Transition transition,
        double pValue,
        double level,
        @Nullable String note) {
    public boolean isTested() {
        return !Double.isNaN(pValue);
    }

    /** Whether the hazard depends on the past. */
    public boolean rejects() {
        return pValue < level;
    }

    /** As written in result tables. */
    public String label() {
        return !isTested() ? "not tested" : rejects() ? "not Markov" : "consistent with Markov";
    }
}
