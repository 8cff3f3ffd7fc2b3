package org.sojourn.engine.cox;

/** How a model came about. */
record Provenance(
        String version, Approach approach, Ties ties, Clock clock, boolean robust, int patients, String timeUnit) {}
