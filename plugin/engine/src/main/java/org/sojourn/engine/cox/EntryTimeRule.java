package org.sojourn.engine.cox;

/** What decides whether automatic building adds entry time to a transition. */
public enum EntryTimeRule {
    /** The overall, weighted-mean verdict in the Markov test results given to the Learner. */
    MARKOV_TEST,
    /** The likelihood ratio test of entry time. */
    LIKELIHOOD_RATIO
}
