package org.sojourn.engine.effect;

import org.sojourn.engine.cox.DeltaMethod;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;

/** All that a hazard depends on apart from time. */
record HeldPatient(Profile profile, double entryTime) {
    double value(TransitionModel model, int term) {
        return model.terms().get(term).value(profile, entryTime);
    }

    HeldPatient inCohort(int cohort) {
        return new HeldPatient(profile.withCohort(cohort), entryTime);
    }

    HeldPatient with(int covariate, double value) {
        return new HeldPatient(profile.withValue(covariate, value), entryTime);
    }

    HeldPatient entering(double time) {
        return new HeldPatient(profile, time);
    }

    /** Adds the derivatives of this patient's log relative risk, times a factor. */
    void differentiate(MultistateModel model, TransitionModel period, double factor, DeltaMethod delta) {
        int transition = model.scheme().requireTransition(period.transition());
        for (int term = 0; term < period.terms().size(); term++) {
            delta.addCoefficient(transition, term, factor * value(period, term));
        }
    }
}
