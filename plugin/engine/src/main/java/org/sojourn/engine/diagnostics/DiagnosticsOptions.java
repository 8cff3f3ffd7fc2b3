package org.sojourn.engine.diagnostics;

import java.util.List;
import org.sojourn.engine.history.Transition;

/** The settings of {@link CoxDiagnostics}. Only a fresh copy is ever changed. */
final class DiagnosticsOptions {
    long seed = CoxDiagnostics.DEFAULT_SEED;
    int resamples = CoxDiagnostics.DEFAULT_RESAMPLES;
    double level = CoxDiagnostics.DEFAULT_LEVEL;
    TimeTransform transform = CoxDiagnostics.DEFAULT_TIME_TRANSFORM;
    int splineDegrees = CoxDiagnostics.DEFAULT_SPLINE_DEGREES_OF_FREEDOM;
    int paths = CoxDiagnostics.DEFAULT_PATHS;
    /** Empty for all. */
    List<Transition> transitions = List.of();

    DiagnosticsOptions copy() {
        DiagnosticsOptions copy = new DiagnosticsOptions();
        copy.seed = seed;
        copy.resamples = resamples;
        copy.level = level;
        copy.transform = transform;
        copy.splineDegrees = splineDegrees;
        copy.paths = paths;
        copy.transitions = transitions;
        return copy;
    }
}
