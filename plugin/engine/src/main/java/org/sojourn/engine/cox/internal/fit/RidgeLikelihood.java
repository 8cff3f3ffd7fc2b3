package org.sojourn.engine.cox.internal.fit;

import java.util.List;
import org.sojourn.engine.cox.Term;

/** The partial likelihood plus the log density of normal cohort effects. An indicator's column has scale 1. */
final class RidgeLikelihood implements Objective {
    private final PartialLikelihood likelihood;
    private final double[] precisions;
    private final double[] score;
    private final double[][] information;

    /** The likelihood must have been evaluated at 0. */
    RidgeLikelihood(PartialLikelihood likelihood, List<? extends Term> terms, double variance) {
        this.likelihood = likelihood;
        precisions = terms.stream()
                .mapToDouble(term -> term.kind() == Term.Kind.COHORT ? 1 / (variance * likelihood.meanCaseWeight()) : 0)
                .toArray();
        score = new double[precisions.length];
        information = new double[precisions.length][];
        penalise(new double[precisions.length]);
    }

    @Override
    public double evaluate(double[] coefficients) {
        return likelihood.evaluate(coefficients) - penalise(coefficients);
    }

    @Override
    public double[] score() {
        return score;
    }

    @Override
    public double[][] information() {
        return information;
    }

    private double penalise(double[] coefficients) {
        double penalty = 0;
        for (int term = 0; term < score.length; term++) {
            score[term] = likelihood.score()[term] - precisions[term] * coefficients[term];
            information[term] = likelihood.information()[term].clone();
            information[term][term] += precisions[term];
            penalty += precisions[term] * coefficients[term] * coefficients[term] / 2;
        }
        return penalty;
    }
}
