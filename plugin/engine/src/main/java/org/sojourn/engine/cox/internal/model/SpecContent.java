package org.sojourn.engine.cox.internal.model;

import java.util.List;
import java.util.Optional;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.ColumnSpec;

/** The content of a {@link ModelSpec}. */
public record SpecContent(
        Optional<Scheme> scheme,
        Approach approach,
        Clock clock,
        Optional<String> cohort,
        List<String> cohorts,
        List<ColumnSpec> covariates,
        List<String> samplingColumns) {}
