package org.sojourn.engine.cox;

import java.util.List;
import java.util.Set;
import org.sojourn.engine.cox.internal.DesignTerm;

/** A transition's terms with their estimates, in the terms' own units. */
final class Coefficients {
    final List<DesignTerm> terms;
    final double[] estimates;
    /** The term values at which the baselines are stored, which keeps them in floating-point range. */
    final double[] anchors;

    final double[][] modelCovariance;
    /** Robust if that was asked for, otherwise the model's. */
    final double[][] covariance;

    final List<Set<Flag>> flags;

    Coefficients(
            List<DesignTerm> terms,
            double[] estimates,
            double[] anchors,
            double[][] modelCovariance,
            double[][] covariance,
            List<Set<Flag>> flags) {
        this.terms = List.copyOf(terms);
        this.estimates = estimates;
        this.anchors = anchors;
        this.modelCovariance = modelCovariance;
        this.covariance = covariance;
        this.flags = flags.stream().map(Set::copyOf).toList();
    }
}
