package org.sojourn.engine.cox.internal.model;

import java.util.List;

/** The covariates whose missing values were imputed, and how often. */
public record Imputed(List<String> covariates, int times) {}
