package org.sojourn.engine.cox;

/** Why a coefficient or a transition's model should not be taken at face value. */
public enum Flag {
    /** The likelihood keeps rising as the coefficient grows; its value is where the fit stopped. */
    INFINITE("infinite"),
    /** The term is constant, or follows from earlier terms, among those at risk. It counts as 0. */
    ALIASED("aliased"),
    /** A cohort with a baseline or a coefficient of its own has no events. */
    COHORT_WITHOUT_EVENTS("cohort without events"),
    NOT_CONVERGED("not converged"),
    /** The transition never happened, so its hazard is zero. */
    NO_EVENTS("no events"),
    /** An aliased term follows from this one, whose coefficient therefore is not the comparison that it is named for. */
    CONFOUNDED("confounded");

    private final String label;

    Flag(String label) {
        this.label = label;
    }

    /** As written in result tables. */
    public String label() {
        return label;
    }
}
