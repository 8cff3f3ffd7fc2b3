package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final TransitionRows rows;
    private final Ties ties;
    private final Execution execution;
    private final Map<List<? extends Term>, Maximum> maxima = new HashMap<>();

    private record Maximum(double logLikelihood, int rank) {}

    /** The statistic is NaN if a fit did not converge. */
    public record ChiSquared(double statistic, int degreesOfFreedom) {
        public double pValue() {
            return Distributions.chiSquaredP(statistic, degreesOfFreedom);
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
        return rows.data().needsSandwich() ? "Robust Wald test" : "Likelihood ratio test";
    }

    public CoxFit fit(List<? extends Term> terms) {
        CoxFit fit = new CoxFit(rows, terms, ties, false, execution);
        maxima.put(terms, new Maximum(fit.converged() ? fit.logLikelihood() : Double.NaN, fit.rank()));
        return fit;
    }

    public ChiSquared test(List<? extends Term> larger, List<? extends Term> smaller) {
        if (rows.data().needsSandwich()) {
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

    /** With the smaller model's terms first, those of the larger that are not aliased are just what it adds. */
    private ChiSquared wald(List<? extends Term> larger, List<? extends Term> smaller) {
        List<Term> terms = Stream.<Term>concat(smaller.stream(), larger.stream())
                .distinct()
                .toList();
        CoxFit fit = new CoxFit(rows, terms, ties, false, execution);
        int[] tested = IntStream.range(smaller.size(), terms.size())
                .filter(term -> !fit.isAliased(term))
                .toArray();
        double[][] all = new ClusterScores(fit, execution).covariance();
        double[][] covariance = Arrays.stream(tested)
                .mapToObj(term -> Arrays.stream(tested)
                        .mapToDouble(other -> all[term][other])
                        .toArray())
                .toArray(double[][]::new);
        Cholesky factor = new Cholesky(covariance, index -> NEGLIGIBLE_SHARE * covariance[index][index]);
        // The robust variance of an infinite coefficient is small, which would make it significant.
        boolean usable = fit.converged()
                && factor.rank() == tested.length
                && Arrays.stream(tested).noneMatch(fit::isInfinite);
        return new ChiSquared(
                usable
                        ? factor.quadraticForm(Arrays.stream(tested)
                                .mapToDouble(fit::coefficient)
                                .toArray())
                        : Double.NaN,
                tested.length);
    }
}
