package org.sojourn.engine.cox.internal.model;

import java.util.List;

/**
 * The covariance of all transitions' estimates together. Its parameters are the coefficients and, for robust errors,
 * the log level of each baseline in each of a few spans of time.
 *
 * @param ofTerms by transition and term, the parameter
 * @param ofSteps by transition and then stratum, each step's parameter; none where steps count as independent
 */
@SuppressWarnings("ArrayRecordComponent")
public record JointErrors(List<int[]> ofTerms, List<List<int[]>> ofSteps, double[][] covariance) {}
