package org.sojourn.engine.cox.internal.model;

import java.util.List;
import java.util.Optional;
import org.sojourn.engine.cox.TransitionModel;

/** The content of a {@link TransitionModel}. The baselines are numbered by {@link StrataCode}. */
public record TransitionFit(
        Coefficients coefficients,
        FitSummary summary,
        List<BaselineSteps> baselines,
        Optional<Sharing> sharing,
        Optional<Blanks> blanks,
        double cohortVariance) {}
