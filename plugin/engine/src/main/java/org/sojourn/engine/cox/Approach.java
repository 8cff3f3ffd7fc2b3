package org.sojourn.engine.cox;

/** How the cohort enters each transition's model. */
public enum Approach {
    /** As indicators against a reference cohort, over one baseline hazard. */
    M1,
    /** As a stratum: one baseline hazard per cohort. */
    M2
}
