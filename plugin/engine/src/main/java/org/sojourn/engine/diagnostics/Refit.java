package org.sojourn.engine.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.fit.ClusterScores;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.internal.CrossProducts;

/** What the checks keep of a fit: nothing that has a row per stay. */
final class Refit {
    final List<Term> terms;
    /** NaN if the fit did not converge. */
    final double logLikelihood;

    final int rank;

    private final double[] coefficients;
    private final double[][] covariance;
    private final boolean[] aliased;
    private final boolean[] infinite;

    /** With clusters, its errors are robust. */
    Refit(List<Term> terms, CoxFit fit, @Nullable ClusterScores clusters) {
        this.terms = terms;
        logLikelihood = fit.converged() ? fit.logLikelihood() : Double.NaN;
        rank = fit.rank();
        covariance = clusters == null ? fit.covariance() : clusters.covariance();
        coefficients = new double[terms.size()];
        aliased = new boolean[terms.size()];
        infinite = new boolean[terms.size()];
        for (int term = 0; term < coefficients.length; term++) {
            coefficients[term] = fit.coefficient(term);
            aliased[term] = fit.isAliased(term);
            infinite[term] = fit.isInfinite(term);
        }
    }

    /** Why a term cannot be tested, if it cannot. */
    Optional<String> problem(int term) {
        if (aliased[term]) {
            return Optional.of("The term is aliased.");
        }
        return infinite[term] ? Optional.of("The coefficient is infinite.") : Optional.empty();
    }

    /** Each term's change as a variable goes from one value to another, in a cohort. */
    double[] change(String variable, int cohort, double from, double to) {
        return terms.stream()
                .mapToDouble(term -> term.variable().equals(variable) && (term.cohort() < 0 || term.cohort() == cohort)
                        ? term.valueAt(to) - term.valueAt(from)
                        : 0)
                .toArray();
    }

    /** The log hazard ratio of a change; NaN if it rests on an infinite coefficient. */
    double effect(double[] change) {
        boolean finite = IntStream.range(0, change.length).noneMatch(term -> change[term] != 0 && infinite[term]);
        return finite ? CrossProducts.dot(change, coefficients) : Double.NaN;
    }

    double standardError(double[] change) {
        double variance = 0;
        for (int term = 0; term < change.length; term++) {
            variance += change[term] * CrossProducts.dot(covariance[term], change);
        }
        return Math.sqrt(variance);
    }
}
