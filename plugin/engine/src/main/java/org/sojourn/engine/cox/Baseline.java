package org.sojourn.engine.cox;

import java.util.Arrays;
import org.sojourn.engine.cox.internal.model.BaselineSteps;

/**
 * Breslow's estimator for one transition in one stratum, as steps at the event times. A patient's hazard increment is
 * {@code increment(step) * exp(logRelativeRisk)}, with the latter from the {@link TransitionModel}. Its logarithm has
 * variance {@code 1 / events(step)} at fixed coefficients, and gradient {@code term - termMean(step, term)} in them.
 */
public final class Baseline {
    private final BaselineSteps steps;

    Baseline(BaselineSteps steps) {
        this.steps = steps;
    }

    /** The number of steps. */
    public int size() {
        return steps.times().length;
    }

    /** On the model's {@link Clock}, ascending. */
    public double time(int step) {
        return steps.times()[step];
    }

    /** The first step later than the given time, or {@link #size} if there is none. */
    public int firstStepAfter(double time) {
        int found = Arrays.binarySearch(steps.times(), time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int events(int step) {
        return steps.events()[step];
    }

    /** The number of stays at risk. */
    public int atRisk(int step) {
        return steps.atRisk()[step];
    }

    public double increment(int step) {
        return steps.increments()[step];
    }

    /** The risk-weighted mean of a term over those at risk. */
    public double termMean(int step, int term) {
        return steps.termMeans()[term][step];
    }

    /** The last time at which anyone was at risk, or NaN if nobody ever was. */
    public double lastExit() {
        return steps.lastExit();
    }
}
