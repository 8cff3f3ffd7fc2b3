package org.sojourn.engine.predict.internal.course;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.PreparedModel;

/** From which time on each {@link Caveat} applies to one patient. */
public final class Caveats {
    private static final Caveat[] ALL = Caveat.values();
    /** A covariate may pass its training range by this share of it, so that a rounded extreme draws no note. */
    private static final double RANGE_MARGIN = 0.05;

    private final double[] from = new double[ALL.length];

    public Caveats() {
        Arrays.fill(from, Double.POSITIVE_INFINITY);
    }

    /** Those that are known before anything is computed. */
    public static Caveats of(Patient patient) {
        Caveats caveats = new Caveats();
        Start start = patient.start;
        if (patient.model.scheme.isAbsorbing(start.state())) {
            return caveats;
        }
        double later = Math.nextUp(start.time());
        double lastEvent = 0;
        for (int state = 0; state < patient.model.states; state++) {
            if (patient.mayLeave(state)) {
                lastEvent = Math.max(lastEvent, patient.exits(state).lastEvent());
            }
        }
        lastEvent += patient.model.resetsClock ? start.entryTime() + patient.stratum.tolerance : 0;
        caveats.add(Caveat.PAST_LAST_EVENT, Math.max(later, Math.nextUp(lastEvent)));
        Exits exits = patient.exits(start.state());
        if (patient.firstRowAhead() == exits.times.length) {
            caveats.add(Caveat.NO_LATER_EXIT, later);
        }
        if (exits.extrapolates(start.entryTime())) {
            caveats.add(Caveat.ENTRY_OUTSIDE_TRAINING, later);
        } else if (!patient.model.resetsClock && exits.isBeforeObservation(start.time())) {
            caveats.add(Caveat.BEFORE_OBSERVATION, later);
        }
        for (TransitionModel ahead : patient.model.transitionsFrom(start.state())) {
            if (ahead.events() > 0 && !ahead.evidence().covers(start.profile(), start.entryTime())) {
                caveats.add(Caveat.NOBODY_ALIKE, later);
            }
        }
        Coding coding = patient.model.model.coding();
        if (coding.isShrunken() && start.profile().cohort() == coding.newCohort()) {
            caveats.add(Caveat.NEW_COHORT, later);
        }
        if (hasCovariateOutsideTraining(patient.model, start)) {
            caveats.add(Caveat.COVARIATE_OUTSIDE_TRAINING, later);
        }
        return caveats;
    }

    private static boolean hasCovariateOutsideTraining(PreparedModel model, Start start) {
        List<Covariate> covariates = model.model.coding().covariates();
        return IntStream.range(0, covariates.size())
                .filter(index ->
                        isFarOutside(covariates.get(index), start.profile().value(index)))
                .anyMatch(index -> model.transitionsFrom(start.state()).stream().anyMatch(ahead -> ahead.uses(index)));
    }

    private static boolean isFarOutside(Covariate covariate, double value) {
        double margin = RANGE_MARGIN * (covariate.maximum() - covariate.minimum());
        return covariate.isNumeric() && (value < covariate.minimum() - margin || value > covariate.maximum() + margin);
    }

    public void add(Caveat caveat, double time) {
        from[caveat.ordinal()] = Math.min(from[caveat.ordinal()], time);
    }

    public boolean applies(Caveat caveat, double time) {
        return from[caveat.ordinal()] <= time;
    }

    /** Null if there is nothing to say. */
    @Nullable
    public String note(double time) {
        String note = null;
        for (Caveat caveat : ALL) {
            if (applies(caveat, time)) {
                note = note == null ? caveat.note : note + "; " + caveat.note;
            }
        }
        return note;
    }
}
