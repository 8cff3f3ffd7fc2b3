package org.sojourn.engine.cox;

import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.task.SojournException;

/** The thresholds of automatic model building. The defaults are those of Piulachs et al. */
public final class BuildingRules {
    private final int fewEvents;
    private final double eventsPerCoefficient;
    private final double level;
    private final EntryTimeRule entryTime;
    private final boolean interactions;

    private BuildingRules(
            int fewEvents, double eventsPerCoefficient, double level, EntryTimeRule entryTime, boolean interactions) {
        this.fewEvents = fewEvents;
        this.eventsPerCoefficient = eventsPerCoefficient;
        this.level = level;
        this.entryTime = entryTime;
        this.interactions = interactions;
    }

    public static BuildingRules defaults() {
        return new BuildingRules(5, 5, 0.05, EntryTimeRule.MARKOV_TEST, true);
    }

    /** A transition with at most this many events in any cohort is baseline only. */
    public BuildingRules withFewEvents(int events) {
        if (events < 0) {
            throw new SojournException("\"Baseline only up to\" must be 0 or more events, not " + events + ".");
        }
        return new BuildingRules(events, eventsPerCoefficient, level, entryTime, interactions);
    }

    /** Covariates enter, in their order, while there are at least this many events per coefficient. */
    public BuildingRules withEventsPerCoefficient(double events) {
        if (!Double.isFinite(events) || events < 0) {
            throw new SojournException("\"Events per coefficient\" must be 0 or more, not " + events + ".");
        }
        return new BuildingRules(fewEvents, events, level, entryTime, interactions);
    }

    /** The level of the likelihood ratio tests. Markov test results bring their own. */
    public BuildingRules withLevel(double significance) {
        Ranges.requireShare(significance, "Significance level");
        return new BuildingRules(fewEvents, eventsPerCoefficient, significance, entryTime, interactions);
    }

    public BuildingRules with(EntryTimeRule rule) {
        return new BuildingRules(fewEvents, eventsPerCoefficient, level, rule, interactions);
    }

    /** Whether to look for a cohort-by-covariate interaction. */
    public BuildingRules withInteractions(boolean search) {
        return new BuildingRules(fewEvents, eventsPerCoefficient, level, entryTime, search);
    }

    public int fewEvents() {
        return fewEvents;
    }

    public double eventsPerCoefficient() {
        return eventsPerCoefficient;
    }

    public double level() {
        return level;
    }

    public EntryTimeRule entryTimeRule() {
        return entryTime;
    }

    public boolean interactions() {
        return interactions;
    }
}
