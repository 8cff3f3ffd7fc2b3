package org.sojourn.engine.cox.internal.select;

import org.sojourn.engine.internal.Distributions;

/** A test of one model against a smaller one on the same rows. The statistic is NaN if a fit did not converge. */
public record LikelihoodRatio(double statistic, int degreesOfFreedom) {
    public double pValue() {
        return Distributions.chiSquaredP(statistic, degreesOfFreedom);
    }
}
