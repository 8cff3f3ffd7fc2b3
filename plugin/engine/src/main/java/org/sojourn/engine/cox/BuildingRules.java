package org.sojourn.engine.cox;

import org.sojourn.engine.option.Options;

/** The thresholds of automatic model building. The defaults are those of Piulachs et al. */
public final class BuildingRules {
    private final Options options;

    private BuildingRules(Options options) {
        this.options = options;
    }

    public static BuildingRules defaults() {
        return new BuildingRules(Options.declaredIn(LearnerOptions.class));
    }

    /** A transition with at most this many events in any cohort is baseline only, unless it has {@link LearnerOptions#ENOUGH_EVENTS}. */
    public BuildingRules withFewEvents(int events) {
        return new BuildingRules(options.with(LearnerOptions.FEW_EVENTS, events));
    }

    /** Covariates enter, in their order, while there are at least this many events per coefficient. */
    public BuildingRules withEventsPerCoefficient(double events) {
        return new BuildingRules(options.with(LearnerOptions.EVENTS_PER_COEFFICIENT, events));
    }

    /** The level of the likelihood ratio tests. Markov test results bring their own. */
    public BuildingRules withLevel(double significance) {
        return new BuildingRules(options.with(LearnerOptions.LEVEL, significance));
    }

    public BuildingRules with(EntryTimeRule rule) {
        return new BuildingRules(options.with(LearnerOptions.ENTRY_TIME_RULE, rule));
    }

    /** Whether to look for a cohort-by-covariate interaction. */
    public BuildingRules withInteractions(boolean search) {
        return new BuildingRules(options.with(LearnerOptions.INTERACTIONS, search));
    }

    public int fewEvents() {
        return options.get(LearnerOptions.FEW_EVENTS);
    }

    public double eventsPerCoefficient() {
        return options.get(LearnerOptions.EVENTS_PER_COEFFICIENT);
    }

    public double level() {
        return options.get(LearnerOptions.LEVEL);
    }

    public EntryTimeRule entryTimeRule() {
        return options.get(LearnerOptions.ENTRY_TIME_RULE);
    }

    public boolean interactions() {
        return options.get(LearnerOptions.INTERACTIONS);
    }
}
