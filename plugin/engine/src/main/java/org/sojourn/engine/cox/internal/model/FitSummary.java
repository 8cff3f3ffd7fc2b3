package org.sojourn.engine.cox.internal.model;

import java.util.List;

/** What one transition's fit rests on, and how it went. */
public record FitSummary(
        int stays,
        int staysLeftOut,
        List<Integer> eventsByCohort,
        double earliestEntry,
        double latestEntry,
        double logLikelihood,
        double nullLogLikelihood,
        int iterations,
        boolean converged,
        boolean penalised,
        boolean baselineOnly) {}
