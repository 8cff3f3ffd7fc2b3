package org.sojourn.engine.cox.internal.model;

import java.util.List;
import java.util.Optional;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Scheme;

/** The content of a {@link MultistateModel}. It has one cohort column or none, and the transitions in the scheme's order. The strata are positions of covariates. */
public record ModelContent(
        Provenance provenance,
        Scheme scheme,
        List<CovariateCode> covariates,
        List<CovariateCode> cohort,
        List<TransitionFit> transitions,
        List<Integer> strata,
        Optional<Sampling> sampling,
        Optional<JointErrors> jointErrors,
        List<String> cautions,
        Optional<Recipe> recipe,
        Optional<Headcounts> headcounts,
        Optional<Imputed> imputed) {}
