package org.sojourn.engine.predict;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Covariate;

/** From which time on each {@link Caveat} applies to one patient. */
final class Caveats {
    private static final Caveat[] ALL = Caveat.values();
    /** A covariate may pass its training range by this share of it, so that a rounded extreme draws no note. */
    private static final double RANGE_MARGIN = 0.05;

    private final double[] from = new double[ALL.length];

    Caveats() {
        Arrays.fill(from, Double.POSITIVE_INFINITY);
    }

    /** Those that are known before anything is computed. */
    static Caveats of(Subject subject) {
        Caveats caveats = new Caveats();
        Start start = subject.start;
        if (subject.model.scheme.isAbsorbing(start.state())) {
            return caveats;
        }
        double later = Math.nextUp(start.time());
        double lastEvent = 0;
        for (int state = 0; state < subject.model.states; state++) {
            if (subject.mayLeave(state)) {
                lastEvent = Math.max(lastEvent, subject.exits(state).lastEvent());
            }
        }
        lastEvent += subject.model.resetsClock ? start.entryTime() + subject.stratum.tolerance : 0;
        caveats.add(Caveat.PAST_LAST_EVENT, Math.max(later, Math.nextUp(lastEvent)));
        Exits exits = subject.exits(start.state());
        if (subject.firstRowAhead() == exits.times.length) {
            caveats.add(Caveat.NO_LATER_EXIT, later);
        }
        if (exits.extrapolates(start.entryTime())) {
            caveats.add(Caveat.ENTRY_OUTSIDE_TRAINING, later);
        } else if (!subject.model.resetsClock && exits.isBeforeObservation(start.time())) {
            caveats.add(Caveat.BEFORE_OBSERVATION, later);
        }
        if (hasCovariateOutsideTraining(subject.model, start)) {
            caveats.add(Caveat.COVARIATE_OUTSIDE_TRAINING, later);
        }
        return caveats;
    }

    private static boolean hasCovariateOutsideTraining(PreparedModel model, Start start) {
        List<Covariate> covariates = model.model.coding().covariates();
        for (int index = 0; index < covariates.size(); index++) {
            int covariate = index;
            if (isFarOutside(covariates.get(index), start.profile().value(index))
                    && model.transitionsFrom(start.state()).stream().anyMatch(ahead -> ahead.uses(covariate))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isFarOutside(Covariate covariate, double value) {
        double margin = RANGE_MARGIN * (covariate.maximum() - covariate.minimum());
        return covariate.isNumeric() && (value < covariate.minimum() - margin || value > covariate.maximum() + margin);
    }

    void add(Caveat caveat, double time) {
        from[caveat.ordinal()] = Math.min(from[caveat.ordinal()], time);
    }

    boolean applies(Caveat caveat, double time) {
        return from[caveat.ordinal()] <= time;
    }

    /** Null if there is nothing to say. */
    @Nullable
    String note(double time) {
        String note = null;
        for (Caveat caveat : ALL) {
            if (applies(caveat, time)) {
                note = note == null ? caveat.note : note + "; " + caveat.note;
            }
        }
        return note;
    }
}
