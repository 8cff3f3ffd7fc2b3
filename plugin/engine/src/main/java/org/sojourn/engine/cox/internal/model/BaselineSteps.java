package org.sojourn.engine.cox.internal.model;

import org.sojourn.engine.cox.Baseline;

/** The content of a {@link Baseline}. The means are by term and then by step. With case weights, and otherwise empty: the sum of each step's events' weights, and that of their squares. */
@SuppressWarnings("ArrayRecordComponent")
public record BaselineSteps(
        double[] times,
        int[] events,
        int[] atRisk,
        double[] increments,
        double[][] termMeans,
        double lastExit,
        double[] eventWeights,
        double[] squaredWeights) {}
