package org.sojourn.engine.cox;

/** How the partial likelihood treats events at the same time. */
public enum Ties {
    EFRON,
    BRESLOW
}
