package org.sojourn.engine.predict.internal.profile;

import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.Start;

/**
 * A row of the profiles as read. With a problem, its start may have an unknown state (-1) or times (NaN), and nothing
 * is computed from it.
 */
public record ProfileRow(
        String id,
        String cohort,
        String state,
        Start start,
        @Nullable String problem) {
    public String describe() {
        return "Profile " + id + ": " + problem + ".";
    }

    public ProfileRow withProblem(String reason) {
        return new ProfileRow(id, cohort, state, start, reason);
    }
}
