package org.sojourn.engine.cox.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.risk.Concordance;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.task.Execution;

/** The maximum of one partial likelihood, with the likelihood left standing there. */
public final class CoxFit {
    /** A term is aliased if the others leave it less than this share of the information that it could have. */
    private static final double ALIASED_SHARE = 1e-11;

    private static final double NEGLIGIBLE_WEIGHT = 1e-6;

    private final Design design;
    private final PartialLikelihood likelihood;
    private final Newton newton;
    private final double nullLogLikelihood;
    private final double logLikelihood;
    private final double cohortVariance;

    /** For each aliased term, the weights of a sum of standardised columns that is constant in every risk set. */
    private final List<double[]> constantSums = new ArrayList<>();

    public CoxFit(TransitionRows rows, List<? extends Term> terms, Ties ties, boolean firth, Execution execution) {
        this(rows, terms, ties, firth, Double.NaN, execution);
    }

    private CoxFit(
            TransitionRows rows,
            List<? extends Term> terms,
            Ties ties,
            boolean firth,
            double cohortVariance,
            Execution execution) {
        this.cohortVariance = cohortVariance;
        design = new Design(rows, terms, execution);
        likelihood = new PartialLikelihood(design, ties, execution);
        double[] zero = new double[terms.size()];

        Optional<double[]> headStart = firth || !Double.isNaN(cohortVariance)
                ? Optional.empty()
                : HeadStart.of(design, likelihood, terms, ties, execution);
        double[] start = headStart.orElse(zero);
        nullLogLikelihood = headStart.isPresent() ? likelihood.value(zero) : likelihood.evaluate(zero);
        double atStart = headStart.isPresent() ? likelihood.evaluate(start) : nullLogLikelihood;
        int events = rows.riskSets().eventCount();
        Objective objective =
                Double.isNaN(cohortVariance) ? likelihood : new RidgeLikelihood(likelihood, terms, cohortVariance);
        Cholesky estimable =
                new Cholesky(objective.information(), term -> ALIASED_SHARE * events * design.variance(term));
        for (int term = 0; term < zero.length && events > 0; term++) {
            if (!estimable.isUsed(term)) {
                constantSums.add(constantSum(term, objective.information(), estimable));
            }
        }
        Function<double[][], Cholesky> factor =
                matrix -> new Cholesky(matrix, term -> estimable.isUsed(term) ? 0 : Double.POSITIVE_INFINITY);
        if (firth) {
            Objective penalised = new FirthLikelihood(likelihood, factor);
            newton = new Newton(penalised, zero, penalised.evaluate(zero), factor);
            logLikelihood = likelihood.evaluate(newton.coefficients());
        } else {
            newton = new Newton(objective, start, atStart, factor);
            logLikelihood = Double.isNaN(cohortVariance) ? newton.value() : likelihood.evaluate(newton.coefficients());
        }
    }

    /** With the coefficients of the cohorts' indicators drawn from a normal distribution of this variance. */
    public static CoxFit shrunken(
            TransitionRows rows, List<? extends Term> terms, Ties ties, double cohortVariance, Execution execution) {
        return new CoxFit(rows, terms, ties, false, cohortVariance, execution);
    }

    /** NaN unless the fit is {@link #shrunken}. */
    public double cohortVariance() {
        return cohortVariance;
    }

    /** The term less its regression on the others. */
    private double[] constantSum(int term, double[][] information, Cholesky estimable) {
        double[] weights = new double[information.length];
        if (information[term][term] > ALIASED_SHARE * design.rows().riskSets().eventCount() * design.variance(term)) {
            Arrays.setAll(weights, other -> information[Math.max(term, other)][Math.min(term, other)]);
            double[] regression = estimable.solve(weights);
            Arrays.setAll(weights, other -> Math.abs(regression[other]) > NEGLIGIBLE_WEIGHT ? -regression[other] : 0);
        }
        weights[term] = 1;
        return weights;
    }

    List<double[]> constantSums() {
        return constantSums;
    }

    public Design design() {
        return design;
    }

    public PartialLikelihood likelihood() {
        return likelihood;
    }

    /** The factored information, for the standardised columns. */
    public Cholesky information() {
        return newton.information();
    }

    /** In the term's own unit; 0 if it is aliased. */
    public double coefficient(int term) {
        return newton.coefficients()[term] / design.scale(term);
    }

    /** The inverse information, in the terms' own units. */
    public double[][] covariance() {
        double[][] covariance = information().inverse();
        for (double[] row : covariance) {
            Arrays.setAll(row, term -> row[term] / likelihood.meanCaseWeight());
        }
        return inOwnUnits(covariance);
    }

    /** Converts a covariance of the standardised columns' coefficients. */
    double[][] inOwnUnits(double[][] covariance) {
        for (int j = 0; j < covariance.length; j++) {
            for (int k = 0; k <= j; k++) {
                covariance[j][k] /= design.scale(j) * design.scale(k);
                covariance[k][j] = covariance[j][k];
            }
        }
        return covariance;
    }

    /** Without any penalty. */
    public double logLikelihood() {
        return likelihood.onGivenWeights(logLikelihood);
    }

    public double nullLogLikelihood() {
        return likelihood.onGivenWeights(nullLogLikelihood);
    }

    /** The number of terms that are not aliased. */
    public int rank() {
        return information().rank();
    }

    public int iterations() {
        return newton.iterations();
    }

    /** Whether the likelihood reached its supremum, at finite coefficients or not. */
    public boolean converged() {
        return newton.converged();
    }

    public boolean isAliased(int term) {
        return !information().isUsed(term);
    }

    public boolean isInfinite(int term) {
        return newton.isInfinite(term);
    }

    /** NaN for a model without estimated terms. */
    public double concordance(Execution execution) {
        return rank() == 0
                ? Double.NaN
                : Concordance.of(
                        likelihood.risksInOrder(newton.coefficients()),
                        likelihood.caseWeights(),
                        likelihood.sets(),
                        execution);
    }

    /** Whether the fit converged to finite coefficients. */
    public boolean isRegular() {
        return converged() && IntStream.range(0, design.size()).noneMatch(this::isInfinite);
    }
}
