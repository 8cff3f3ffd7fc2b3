package org.sojourn.engine.effect;

import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;

/** All that a hazard depends on apart from time. */
record Subject(Profile profile, double entryTime) {
    double value(TransitionModel model, int term) {
        return model.terms().get(term).value(profile, entryTime);
    }

    Subject inCohort(int cohort) {
        return new Subject(profile.withCohort(cohort), entryTime);
    }

    Subject with(int covariate, double value) {
        return new Subject(profile.withValue(covariate, value), entryTime);
    }

    Subject entering(double time) {
        return new Subject(profile, time);
    }
}
