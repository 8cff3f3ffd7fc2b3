package org.sojourn.engine.cox.internal.model;

import java.util.List;
import org.sojourn.engine.cox.TransitionModel;

/** The content of a {@link TransitionModel}. There is one baseline per cohort under M2, otherwise one. */
public record TransitionFit(Coefficients coefficients, FitSummary summary, List<BaselineSteps> baselines) {}
