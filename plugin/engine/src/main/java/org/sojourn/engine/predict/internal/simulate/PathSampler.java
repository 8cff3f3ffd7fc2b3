package org.sojourn.engine.predict.internal.simulate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.predict.CurveOptions;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.model.Stratum;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Draws a patient's path, stay after stay. Safe for use by many threads. */
public final class PathSampler {
    private static final int MOST_STAYS_PER_PATH = 10_000;

    /** The target of a censored stay is {@link Histories#CENSORED}. */
    public record SimulatedStay(long id, int profile, int origin, int target, double entry, double exit) {}

    private final PreparedModel model;
    private final OptionalDouble horizon;
    private final ConcurrentMap<Exits, StaySampler> samplers = new ConcurrentHashMap<>();

    public PathSampler(PreparedModel model, OptionalDouble horizon) {
        this.model = model;
        this.horizon = horizon;
    }

    /** Follow-up ends at one time on the forward clock, and after the state's longest stay on the reset clock. */
    public double censoringTime(Stratum stratum, int state, double entry) {
        double end = model.resetsClock ? entry + stratum.exits[state].endOfFollowUp() : stratum.endOfFollowUp;
        return Math.min(end, horizon.orElse(end));
    }

    public void draw(Patient patient, SplittableRandom random, long id, int profile, List<SimulatedStay> stays) {
        int state = patient.start.state();
        double entry = patient.start.entryTime();
        double now = patient.start.time();
        int firstRow = patient.firstRowAhead();
        for (int count = 0; count < MOST_STAYS_PER_PATH; count++) {
            double end = censoringTime(patient.stratum, state, entry);
            if (model.scheme.isAbsorbing(state) || now + patient.stratum.tolerance >= end) {
                return;
            }
            Exits exits = patient.exits(state);
            int jump = patient.mayLeave(state)
                    ? samplers.computeIfAbsent(exits, StaySampler::new)
                            .draw(firstRow, patient.risks(state, entry), random)
                    : StaySampler.NO_JUMP;
            double exit = jump == StaySampler.NO_JUMP
                    ? Double.POSITIVE_INFINITY
                    : (model.resetsClock ? entry : 0) + exits.baselines[exits.exitOf[jump]].time(exits.stepOf[jump]);
            if (exit > end + patient.stratum.tolerance) {
                stays.add(new SimulatedStay(id, profile, state, Histories.CENSORED, now, end));
                return;
            }
            int target = exits.targets[exits.exitOf[jump]];
            stays.add(new SimulatedStay(id, profile, state, target, now, Math.min(exit, end)));
            state = target;
            entry = Math.min(exit, end);
            now = entry;
            firstRow = model.resetsClock ? 0 : patient.exits(state).firstRowAfter(now);
        }
        throw new SojournException("A simulated path has more than " + Names.count(MOST_STAYS_PER_PATH, "stay")
                + " and goes on. Set an earlier " + CurveOptions.HORIZON + ".");
    }
}
