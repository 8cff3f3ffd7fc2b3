package org.sojourn.engine.cox.internal.model;

import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Ties;

/** How a model came about. */
public record Provenance(
        String version, Approach approach, Ties ties, Clock clock, boolean robust, int patients, String timeUnit) {}
