package org.sojourn.engine.cox.internal.model;

import java.util.List;

/**
 * A transition's part in a joint fit.
 *
 * @param transitions all that were fitted together; a shared baseline is the first one's
 * @param events the transition's own
 * @param coefficients those estimated in the whole fit
 */
public record Sharing(List<Integer> transitions, boolean baseline, int events, int coefficients) {}
