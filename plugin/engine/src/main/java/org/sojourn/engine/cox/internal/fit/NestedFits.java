package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.task.Execution;

/**
 * Unpenalised fits of several sets of terms to the same rows, and tests between them. It remembers each maximum, but
 * none of the large arrays. Where stays are weighted or clustered, a likelihood ratio is not chi-squared, and the
 * robust Wald test takes its place.
 */
public final class NestedFits {
    /** A tested term is passed over if the others leave it less than this share of its robust variance. */
    private static final double NEGLIGIBLE_SHARE = 1e-9;

    /** With this many degrees of freedom in its denominator, an F test is a chi-squared one. */
    private static final double PLENTY = 1e6;

    private final TransitionRows rows;
    private final Ties ties;
    private final Execution execution;
    private final Map<List<? extends Term>, Maximum> maxima = new HashMap<>();

    private record Maximum(double logLikelihood, int rank) {}

    /**
     * The statistic is NaN if a fit did not converge.
     *
     * @param denominator finite where the variance comes from a few imputations, which makes it an F test
     */
    public record ChiSquared(double statistic, int degreesOfFreedom, double denominator) {
        ChiSquared(double statistic, int degreesOfFreedom) {
            this(statistic, degreesOfFreedom, Double.POSITIVE_INFINITY);
        }

        public double pValue() {
            return denominator < PLENTY
                    ? Beta.regularizedBeta(
                            denominator / (denominator + statistic), denominator / 2, degreesOfFreedom / 2.0)
                    : Distributions.chiSquaredP(statistic, degreesOfFreedom);
        }
    }

    public NestedFits(TransitionRows rows, Ties ties, Execution execution) {
        this.rows = rows;
        this.ties = ties;
        this.execution = execution;
    }

    public TransitionRows rows() {
        return rows;
    }

    public String testName() {
        return isPooled()
                ? "Pooled Wald test"
                : rows.data().needsSandwich() ? "Robust Wald test" : "Likelihood ratio test";
    }

    /** Whether values were imputed, so that each test is pooled over the imputations. */
    public boolean isPooled() {
        return rows.data().completions().count() > 0;
    }

    public CoxFit fit(List<? extends Term> terms) {
        CoxFit fit = new CoxFit(rows, terms, ties, false, execution);
        maxima.put(terms, new Maximum(fit.converged() ? fit.logLikelihood() : Double.NaN, fit.rank()));
        return fit;
    }

    public ChiSquared test(List<? extends Term> larger, List<? extends Term> smaller) {
        if (rows.data().needsSandwich() || isPooled()) {
            return wald(larger, smaller);
        }
        Maximum with = maximum(larger);
        Maximum without = maximum(smaller);
        return new ChiSquared(Math.max(0, 2 * (with.logLikelihood - without.logLikelihood)), with.rank - without.rank);
    }

    private Maximum maximum(List<? extends Term> terms) {
        if (!maxima.containsKey(terms)) {
            fit(terms);
        }
        return Objects.requireNonNull(maxima.get(terms));
    }

    /** The coefficients that a larger model adds, with their covariance. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Added(double[] estimates, double[][] covariance, double statistic) {}

    private ChiSquared wald(List<? extends Term> larger, List<? extends Term> smaller) {
        List<Term> terms = Stream.<Term>concat(smaller.stream(), larger.stream())
                .distinct()
                .toList();
        List<Added> all = rows.imputed(terms)
                .map(each -> added(each, terms, smaller.size()))
                .toList();
        int count = all.get(0).estimates.length;
        if (all.stream().anyMatch(each -> Double.isNaN(each.statistic) || each.estimates.length != count)) {
            return new ChiSquared(Double.NaN, count);
        }
        return all.size() == 1 || count == 0
                ? new ChiSquared(all.get(0).statistic, count)
                : Rubin.test(
                        all.stream().map(Added::estimates).toList(),
                        all.stream().map(Added::covariance).toList());
    }

    /** With the smaller model's terms first, those of the larger that are not aliased are just what it adds. */
    private Added added(TransitionRows of, List<Term> terms, int shared) {
        CoxFit fit = new CoxFit(of, terms, ties, false, execution);
        int[] tested = IntStream.range(shared, terms.size())
                .filter(term -> !fit.isAliased(term))
                .toArray();
        double[][] all =
                rows.data().needsSandwich() ? new ClusterScores(fit, execution).covariance() : fit.covariance();
        double[][] covariance = Cholesky.part(all, tested);
        Cholesky factor = new Cholesky(covariance, index -> NEGLIGIBLE_SHARE * covariance[index][index]);
        // The robust variance of an infinite coefficient is small, which would make it significant.
        boolean usable = fit.converged()
                && factor.rank() == tested.length
                && Arrays.stream(tested).noneMatch(fit::isInfinite);
        double[] estimates = Arrays.stream(tested).mapToDouble(fit::coefficient).toArray();
        return new Added(estimates, covariance, usable ? factor.quadraticForm(estimates.clone()) : Double.NaN);
    }
}
