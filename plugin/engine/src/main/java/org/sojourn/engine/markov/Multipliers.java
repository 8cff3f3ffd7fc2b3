package org.sojourn.engine.markov;

/** The distribution of the wild bootstrap's random number per event. */
public enum Multipliers {
    /** Poisson(1) less 1. */
    POISSON,
    NORMAL
}
