package org.sojourn.engine.cox;

/** Who chooses each transition's terms. */
public enum Building {
    /** Every transition gets all covariates, unless its {@link TransitionTerms} say otherwise. */
    MANUAL,
    /** The {@link BuildingRules} choose whatever a transition's {@link TransitionTerms} leave open. */
    AUTO
}
