package org.sojourn.engine.cox;

import java.util.Arrays;

/**
 * Breslow's estimator for one transition in one stratum, as steps at the event times. A patient's hazard increment is
 * {@code increment(step) * exp(logRelativeRisk)}, with the latter from the {@link TransitionModel}. Its logarithm has
 * variance {@code 1 / events(step)} at fixed coefficients, and gradient {@code term - termMean(step, term)} in them.
 */
public final class Baseline {
    final double[] times;
    final int[] events;
    final int[] atRisk;
    final double[] increments;
    final double[][] termMeans;
    private final double lastExit;

    Baseline(double[] times, int[] events, int[] atRisk, double[] increments, double[][] termMeans, double lastExit) {
        this.times = times;
        this.events = events;
        this.atRisk = atRisk;
        this.increments = increments;
        this.termMeans = termMeans;
        this.lastExit = lastExit;
    }

    /** The number of steps. */
    public int size() {
        return times.length;
    }

    /** On the model's {@link Clock}, ascending. */
    public double time(int step) {
        return times[step];
    }

    /** The first step later than the given time, or {@link #size} if there is none. */
    public int firstStepAfter(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int events(int step) {
        return events[step];
    }

    /** The number of stays at risk. */
    public int atRisk(int step) {
        return atRisk[step];
    }

    public double increment(int step) {
        return increments[step];
    }

    /** The risk-weighted mean of a term over those at risk. */
    public double termMean(int step, int term) {
        return termMeans[term][step];
    }

    /** The last time at which anyone was at risk, or NaN if nobody ever was. */
    public double lastExit() {
        return lastExit;
    }
}
