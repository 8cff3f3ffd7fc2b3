package org.sojourn.engine.cox.internal.select;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.task.Execution;

/** Unpenalised fits of several formulas to the same rows. It remembers each maximum, but none of the large arrays. */
final class NestedFits {
    private final TransitionRows rows;
    private final Ties ties;
    private final Execution execution;
    private final Map<Formula, Maximum> maxima = new HashMap<>();

    private record Maximum(double logLikelihood, int rank) {}

    NestedFits(TransitionRows rows, Ties ties, Execution execution) {
        this.rows = rows;
        this.ties = ties;
        this.execution = execution;
    }

    TransitionRows rows() {
        return rows;
    }

    CoxFit fit(Formula formula) {
        CoxFit fit = new CoxFit(rows, formula.terms(rows), ties, false, execution);
        maxima.put(formula, new Maximum(fit.converged() ? fit.logLikelihood() : Double.NaN, fit.rank()));
        return fit;
    }

    LikelihoodRatio test(Formula larger, Formula smaller) {
        Maximum with = maximum(larger);
        Maximum without = maximum(smaller);
        return new LikelihoodRatio(
                Math.max(0, 2 * (with.logLikelihood - without.logLikelihood)), with.rank - without.rank);
    }

    private Maximum maximum(Formula formula) {
        if (!maxima.containsKey(formula)) {
            fit(formula);
        }
        return Objects.requireNonNull(maxima.get(formula));
    }
}
