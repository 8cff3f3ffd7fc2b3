package org.sojourn.engine.cox.internal.model;

import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.Profile;

/**
 * A group of patients of whom a transition's fit has no event.
 *
 * @param variable a covariate's position, {@link #COHORT} or {@link #EVERYONE}
 * @param stays those of the group that the fit used
 */
public record Gap(int variable, int level, Gap.Cause cause, int stays) {
    public static final int COHORT = -1;
    public static final int EVERYONE = -2;

    /** The names are stored. */
    public enum Cause {
        /** None of the group was ever in the state. */
        ABSENT,
        /** Missing values cost all the group's stays, or all of its several events. */
        LEFT_OUT,
        NO_EVENTS
    }

    public boolean covers(Profile profile) {
        return variable == EVERYONE || (variable == COHORT ? profile.cohort() : profile.value(variable)) == level;
    }

    /** Such as " with grade=mild"; empty for everyone. */
    public String describe(Coding coding) {
        if (variable == EVERYONE) {
            return "";
        }
        Covariate covariate = variable == COHORT
                ? coding.cohort().orElseThrow()
                : coding.covariates().get(variable);
        return " with " + covariate.name() + "=" + covariate.levels().get(level);
    }
}
