package org.sojourn.engine.predict;

import org.jspecify.annotations.Nullable;

/**
 * A row of the profiles as read. With a problem, its start may have an unknown state (-1) or times (NaN), and nothing
 * is computed from it.
 */
record ProfileRow(
        String id,
        String cohort,
        String state,
        Start start,
        @Nullable String problem) {
    ProfileRow withProblem(String reason) {
        return new ProfileRow(id, cohort, state, start, reason);
    }
}
