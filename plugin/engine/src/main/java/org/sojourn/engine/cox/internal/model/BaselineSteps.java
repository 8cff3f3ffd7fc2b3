package org.sojourn.engine.cox.internal.model;

import org.sojourn.engine.cox.Baseline;

/** The content of a {@link Baseline}. The means are by term and then by step. */
@SuppressWarnings("ArrayRecordComponent")
public record BaselineSteps(
        double[] times, int[] events, int[] atRisk, double[] increments, double[][] termMeans, double lastExit) {}
