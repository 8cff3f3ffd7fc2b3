package org.sojourn.engine.cox.internal.model;

import java.util.List;

/**
 * How many people stand behind each part of a model, which the Publisher needs and passes on to nobody. A person counts
 * once, however many admissions or stays they have, and counting stops at {@link #ENOUGH}.
 *
 * @param levels for each covariate and then the cohort, the people with each level
 * @param values for each covariate
 * @param entries for each state, of the times at which it was entered
 */
public record Headcounts(
        List<int[]> levels, List<Extremes> values, List<Extremes> entries, List<OfTransition> transitions) {
    public static final int ENOUGH = 100;

    /** The most extreme values first, each of another person. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Extremes(double[] lowest, double[] highest) {}

    /**
     * A term contrasts groups, such as a level and the reference, and counts as many as the smallest has.
     *
     * @param atRisk by stratum
     * @param termAtRisk by term
     * @param termMovers by term, those who made the move
     * @param repeats by stratum and step, the events of people who had made the move before; empty if nobody can have
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record OfTransition(int[] atRisk, int[] termAtRisk, int[] termMovers, List<int[]> repeats) {}
}
