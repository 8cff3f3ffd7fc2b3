package org.sojourn.engine.predict.internal.course;

import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.model.Stratum;
import org.sojourn.engine.task.Execution;

/** One patient under a model: which states lie ahead, and the patient's relative risks in them. */
public final class Patient {
    private static final int NO_STATE = -1;

    public final PreparedModel model;
    public final Start start;
    public final Stratum stratum;
    public final Execution execution;

    public final Resolution forValues;
    public final Resolution forErrors;

    private final boolean frozen;
    private final int closedState;
    private final double[][] profileEffects;

    public Patient(PreparedModel model, Start start, EntryTimeHandling entryTime, Execution execution) {
        this(model, start, entryTime == EntryTimeHandling.FROZEN_BIASED, false, NO_STATE, execution);
    }

    /** One of many whose predictions are added up, and may each be off by 1e-4. */
    public static Patient inSum(PreparedModel model, Start start, EntryTimeHandling entryTime, Execution execution) {
        return new Patient(model, start, entryTime == EntryTimeHandling.FROZEN_BIASED, true, NO_STATE, execution);
    }

    private Patient(
            PreparedModel model, Start start, boolean frozen, boolean summed, int closedState, Execution execution) {
        forValues = summed ? Resolution.SUM : Resolution.PROFILE;
        forErrors = summed ? Resolution.SUM_ERRORS : Resolution.PROFILE_ERRORS;
        this.model = model;
        this.start = start;
        this.frozen = frozen;
        this.closedState = closedState;
        this.execution = execution;
        stratum = model.stratum(start.profile());
        profileEffects = new double[model.states][];
        for (int state = 0; state < model.states; state++) {
            profileEffects[state] = mayLeave(state) ? exits(state).profileEffects(start.profile()) : new double[0];
        }
    }

    /** The same patient if the state could not be left, so that being in it means having reached it. */
    public Patient closing(int state) {
        return new Patient(model, start, frozen, forValues.isForSum(), state, execution);
    }

    public Exits exits(int state) {
        return stratum.exits[state];
    }

    public boolean mayEnter(int state) {
        return model.leadsTo(start.state(), state);
    }

    public boolean mayLeave(int state) {
        return state != closedState && (state == start.state() || mayEnter(state)) && exits(state).times.length > 0;
    }

    /** Whether it matters when a future stay in the state begins. */
    public boolean tracks(int state) {
        return !frozen && exits(state).usesEntryTime && mayEnter(state) && mayLeave(state);
    }

    /** The entry time that the hazards use for a stay that begins at the given time. */
    public double entryUsed(double entry) {
        return frozen ? start.entryTime() : entry;
    }

    public double[] risks(int state, double entry) {
        return risks(state, exits(state).entryEffects(entryUsed(entry)));
    }

    public double[] risks(int state, double[] entryEffects) {
        return Exits.risks(profileEffects[state], entryEffects);
    }

    /** The current time on the model's clock. Rows up to it are past. */
    public double now() {
        return (model.resetsClock ? start.time() - start.entryTime() : start.time()) + stratum.tolerance;
    }

    /** The first row of the current state's exits that lies after the current time. */
    public int firstRowAhead() {
        return exits(start.state()).firstRowAfter(now());
    }
}
