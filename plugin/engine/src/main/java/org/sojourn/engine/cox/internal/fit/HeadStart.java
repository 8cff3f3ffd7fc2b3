package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/**
 * Brings a large fit so near its maximum that one Newton step finishes it. It fits a sample of the rows, and then steps
 * by the score of all rows and the information of the sample. The maximum does not depend on it.
 */
final class HeadStart {
    private static final int EVENTS_IN_SAMPLE = 3_000;
    private static final int LEAST_STRIDE = 8;
    private static final int MOST_STEPS = 4;

    /** The sample's information is off by a few percent, and so is a step. What this one leaves, Newton's squares. */
    private static final double LAST_STEP = 3e-3;

    private HeadStart() {}

    /** For the standardised columns. Empty for few events, and where the sample does not determine every term. */
    static Optional<double[]> of(
            Design design, PartialLikelihood likelihood, List<? extends Term> terms, Ties ties, Execution execution) {
        int stride = likelihood.sets().eventCount() / EVENTS_IN_SAMPLE;
        if (stride < LEAST_STRIDE || terms.isEmpty()) {
            return Optional.empty();
        }
        CoxFit sample = new CoxFit(design.rows().thinned(stride), terms, ties, false, execution);
        if (!sample.isRegular()
                || IntStream.range(0, terms.size())
                        .anyMatch(term -> sample.isAliased(term) && design.variance(term) > 0)) {
            return Optional.empty();
        }
        double[][] inverse = sample.inOwnUnits(sample.information().inverse());
        double[] coefficients = new double[terms.size()];
        Arrays.setAll(coefficients, term -> sample.coefficient(term) * design.scale(term));
        double size = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MOST_STEPS && Double.isFinite(likelihood.value(coefficients)); steps++) {
            double[] score = likelihood.scoreAlone();
            double[] inOwnUnits = new double[score.length];
            Arrays.setAll(inOwnUnits, term -> score[term] * design.scale(term));
            double before = size;
            size = 0;
            for (int term = 0; term < coefficients.length; term++) {
                double step = CrossProducts.dot(inverse[term], inOwnUnits) * design.scale(term) / stride;
                coefficients[term] += step;
                size = Math.max(size, Math.abs(step));
            }
            if (size < LAST_STEP || size > before / 2) {
                break;
            }
        }
        return size < LAST_STEP ? Optional.of(coefficients) : Optional.empty();
    }
}
