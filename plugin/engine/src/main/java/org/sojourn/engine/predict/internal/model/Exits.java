package org.sojourn.engine.predict.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;

/**
 * The baseline hazards out of one state in one stratum, merged. A <i>row</i> is a time at which any exit has events,
 * and a <i>jump</i> is one exit's increment in a row.
 */
public final class Exits {
    /** A relative risk past this leaves at its first chance, whatever the increment. */
    private static final double CERTAIN_LOG_RISK = 200;

    private static final double LARGEST_LOG_RISK = 500;
    private static final double LARGEST_LOG_INCREMENT = 50;

    public final int state;
    public final int[] transitions;
    public final int[] targets;
    public final TransitionModel[] models;
    /** By exit: its model's, at hand for the inner loops. */
    public final Term[][] terms;

    public final Baseline[] baselines;
    public final boolean usesEntryTime;

    public final double[] times;
    public final int[] firstJump;
    public final int[] atRisk;

    public final int[] exitOf;
    /** Each jump's step in its own baseline. */
    public final int[] stepOf;

    /** Relative to each exit's {@link #logScales}. */
    public final double[] increments;

    /** By exit: 0, unless an infinite coefficient has driven the increments towards the ends of floating point. */
    private final double[] logScales;

    Exits(MultistateModel model, int state, int stratum) {
        this.state = state;
        // A transition with effects by period has an exit for each.
        List<TransitionModel> periods = new ArrayList<>();
        for (int transition : model.scheme().exits(state)) {
            periods.addAll(model.transitions().get(transition).periods());
        }
        models = periods.toArray(new TransitionModel[0]);
        transitions = new int[models.length];
        targets = new int[transitions.length];

        baselines = new Baseline[transitions.length];
        int jumps = 0;
        boolean entryTime = false;
        for (int exit = 0; exit < transitions.length; exit++) {
            transitions[exit] = model.scheme().requireTransition(models[exit].transition());
            targets[exit] = model.scheme().to(transitions[exit]);

            baselines[exit] = models[exit].baselineOfStratum(stratum);
            jumps += baselines[exit].size();
            entryTime |= baselines[exit].size() > 0 && models[exit].usesEntryTime();
        }
        usesEntryTime = entryTime;
        terms = new Term[models.length][];
        Arrays.setAll(terms, exit -> models[exit].terms().toArray(new Term[0]));
        times = SortedTimes.ofEvents(Arrays.asList(baselines));
        firstJump = new int[times.length + 1];
        atRisk = new int[times.length];
        exitOf = new int[jumps];
        stepOf = new int[jumps];
        increments = new double[jumps];
        logScales = new double[transitions.length];
        Arrays.setAll(logScales, exit -> logScale(baselines[exit]));
        merge();
    }

    private static double logScale(Baseline baseline) {
        double largest = Double.MIN_NORMAL;
        for (int step = 0; step < baseline.size(); step++) {
            largest = Math.max(largest, baseline.increment(step));
        }
        double log = Math.log(Math.min(largest, Double.MAX_VALUE));
        return baseline.size() > 0 && Math.abs(log) > LARGEST_LOG_INCREMENT ? log : 0;
    }

    private void merge() {
        int[] next = new int[count()];
        int jump = 0;
        for (int row = 0; row < times.length; row++) {
            int leaving = 0;
            for (int exit = 0; exit < next.length; exit++) {
                Baseline baseline = baselines[exit];
                if (next[exit] < baseline.size() && baseline.time(next[exit]) == times[row]) {
                    int step = next[exit]++;
                    exitOf[jump] = exit;
                    stepOf[jump] = step;
                    double increment = Math.min(baseline.increment(step), Double.MAX_VALUE);
                    increments[jump++] = logScales[exit] == 0 ? increment : increment / Math.exp(logScales[exit]);
                    if (baseline.hasIndependentSteps()) {
                        leaving += baseline.events(step);
                        // Missing covariates can give the exits different risk sets.
                        atRisk[row] = Math.max(atRisk[row], Math.max(leaving, baseline.atRisk(step)));
                    }
                }
            }
            firstJump[row + 1] = jump;
        }
    }

    public int count() {
        return transitions.length;
    }

    public int events(int jump) {
        return baselines[exitOf[jump]].events(stepOf[jump]);
    }

    public double termMean(int jump, int term) {
        return baselines[exitOf[jump]].termMean(stepOf[jump], term);
    }

    public int firstRowAfter(double time) {
        return SortedTimes.firstAfter(times, time);
    }

    /** 0 without events. */
    public double lastEvent() {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** The last time at which anyone was under observation in the state, or 0. */
    public double endOfFollowUp() {
        double end = 0;
        for (Baseline baseline : baselines) {
            end = baseline.lastExit() > end ? baseline.lastExit() : end;
        }
        return end;
    }

    /** Whether nobody was yet at risk of some exit, as where all patients come under observation late. */
    public boolean isBeforeObservation(double time) {
        return Arrays.stream(models).anyMatch(model -> time < model.earliestEntry());
    }

    /** Whether an exit's effect of entry time would be read outside the range that it was fitted on. */
    public boolean extrapolates(double entry) {
        for (TransitionModel model : models) {
            if ((entry < model.earliestEntry() || entry > model.latestEntry()) && model.usesEntryTime()) {
                return true;
            }
        }
        return false;
    }

    public double[] profileEffects(Profile profile) {
        double[] effects = new double[count()];
        Arrays.setAll(effects, exit -> models[exit].profileEffect(profile) + logScales[exit]);
        return effects;
    }

    public double[] entryEffects(double entry) {
        double[] effects = new double[count()];
        if (usesEntryTime) {
            Arrays.setAll(effects, exit -> models[exit].entryTimeEffect(entry));
        }
        return effects;
    }

    /** The relative risk of each exit. Those that would overflow are lowered together, which keeps their ratios. */
    public static double[] risks(double[] profileEffects, double[] entryEffects) {
        double[] risks = new double[profileEffects.length];
        double largest = LARGEST_LOG_RISK;
        for (int exit = 0; exit < risks.length; exit++) {
            risks[exit] = profileEffects[exit] + entryEffects[exit];
            largest = Math.max(largest, risks[exit]);
        }
        for (int exit = 0; exit < risks.length; exit++) {
            boolean lowered = largest > LARGEST_LOG_RISK && risks[exit] > CERTAIN_LOG_RISK;
            double logRisk =
                    lowered ? Math.max(CERTAIN_LOG_RISK, risks[exit] - largest + LARGEST_LOG_RISK) : risks[exit];
            risks[exit] = Math.exp(logRisk);
        }
        return risks;
    }

    /** The sum of a row's hazard increments, before any scaling. */
    public double hazard(int row, double[] risks) {
        double sum = 0;
        for (int jump = firstJump[row]; jump < firstJump[row + 1]; jump++) {
            sum += increments[jump] * risks[exitOf[jump]];
        }
        return sum;
    }
}
