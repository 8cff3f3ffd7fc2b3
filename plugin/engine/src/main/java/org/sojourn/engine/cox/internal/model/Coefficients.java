package org.sojourn.engine.cox.internal.model;

import java.util.List;
import java.util.Set;
import org.sojourn.engine.cox.Flag;

/**
 * A transition's terms with their estimates, in the terms' own units.
 *
 * @param anchors the term values at which the baselines are stored, which keeps them in floating-point range
 * @param covariance robust if that was asked for, otherwise the model's
 */
@SuppressWarnings("ArrayRecordComponent")
public record Coefficients(
        List<DesignTerm> terms,
        double[] estimates,
        double[] anchors,
        double[][] modelCovariance,
        double[][] covariance,
        List<Set<Flag>> flags) {}
