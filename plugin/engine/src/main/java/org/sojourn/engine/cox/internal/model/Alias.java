package org.sojourn.engine.cox.internal.model;

/**
 * A weighted sum of a transition's terms that is the same for everyone in a risk set, so that its effect is unknown.
 *
 * @param weights by term
 * @param least by stratum, the sum's least value at an event time; NaN without events
 */
@SuppressWarnings("ArrayRecordComponent")
public record Alias(double[] weights, double[] least, double[] greatest) {}
