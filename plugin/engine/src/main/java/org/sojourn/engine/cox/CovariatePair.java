package org.sojourn.engine.cox;

/** Two covariates whose product enters every transition that has both. */
public record CovariatePair(String first, String second) {}
