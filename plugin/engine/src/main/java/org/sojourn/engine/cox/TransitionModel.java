package org.sojourn.engine.cox;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.history.Transition;

/** The fitted Cox model of one transition. Terms, coefficients and covariances share one numbering. */
public final class TransitionModel {
    private final Transition transition;
    private final Coefficients coefficients;
    private final FitSummary summary;
    private final List<Baseline> baselines;
    private final int events;

    TransitionModel(Transition transition, TransitionFit fit) {
        this.transition = transition;
        coefficients = fit.coefficients();
        summary = fit.summary();
        baselines = fit.baselines().stream().map(Baseline::new).toList();
        events = fit.baselines().stream()
                .flatMapToInt(steps -> Arrays.stream(steps.events()))
                .sum();
    }

    public Transition transition() {
        return transition;
    }

    public List<Term> terms() {
        return Collections.unmodifiableList(coefficients.terms());
    }

    /** The estimate; 0 for a term that {@link #isEstimated} is false of. */
    public double coefficient(int term) {
        return coefficients.estimates()[term];
    }

    /** False for an aliased term, and for all terms of a transition without events. */
    public boolean isEstimated(int term) {
        return !flags(term).contains(Flag.ALIASED) && !flags(term).contains(Flag.NO_EVENTS);
    }

    /** Robust if the model was fitted so; 0 for a term that is not estimated, and meaningless for an infinite one. */
    public double covariance(int term, int other) {
        return coefficients.covariance()[term][other];
    }

    public Set<Flag> flags(int term) {
        return coefficients.flags().get(term);
    }

    /** The flags of all terms, and those of the transition as a whole. */
    public Set<Flag> flags() {
        Set<Flag> all = EnumSet.noneOf(Flag.class);
        coefficients.flags().forEach(all::addAll);
        if (events() == 0) {
            all.add(Flag.NO_EVENTS);
        } else if (usesCohort() && summary.eventsByCohort().contains(0)) {
            all.add(Flag.COHORT_WITHOUT_EVENTS);
        }
        return all;
    }

    /** The baseline that applies to a cohort: its own under M2, the pooled one under M1. */
    public Baseline baseline(int cohort) {
        return baselines.get(isStratified() ? cohort : 0);
    }

    /** Whether there is more than one baseline. */
    public boolean isStratified() {
        return baselines.size() > 1;
    }

    /** The log of what a patient's hazard is of the baseline's: the sum of the two effects below. */
    public double logRelativeRisk(Profile profile, double entryTime) {
        return profileEffect(profile) + entryTimeEffect(entryTime);
    }

    public double profileEffect(Profile profile) {
        double sum = 0;
        for (int index = 0; index < coefficients.estimates().length; index++) {
            Term term = coefficients.terms().get(index);
            if (term.kind() != Term.Kind.ENTRY_TIME) {
                sum += contribution(index, term.value(profile, Double.NaN));
            }
        }
        return sum;
    }

    /** 0 for a transition without entry time. */
    public double entryTimeEffect(double entryTime) {
        double sum = 0;
        for (int index = 0; index < coefficients.estimates().length; index++) {
            Term term = coefficients.terms().get(index);
            if (term.kind() == Term.Kind.ENTRY_TIME) {
                sum += contribution(index, term.valueAt(entryTime));
            }
        }
        return sum;
    }

    /** The log relative risk where every term is 0, which is where baseline hazards are conventionally reported. */
    public double logRelativeRiskAtOrigin() {
        double sum = 0;
        for (int index = 0; index < coefficients.estimates().length; index++) {
            sum += contribution(index, 0);
        }
        return sum;
    }

    public boolean usesEntryTime() {
        return coefficients.terms().stream().anyMatch(term -> term.kind() == Term.Kind.ENTRY_TIME);
    }

    public boolean usesCohort() {
        return isStratified() || coefficients.terms().stream().anyMatch(term -> term.cohort() >= 0);
    }

    public boolean uses(int covariate) {
        return coefficients.terms().stream().anyMatch(term -> term.covariate() == covariate);
    }

    /** Whether the user or the building rules ruled out all terms. */
    public boolean isBaselineOnly() {
        return summary.baselineOnly();
    }

    /** Whether Firth's penalty was used. */
    public boolean isPenalised() {
        return summary.penalised();
    }

    /** The stays that the fit used. */
    public int stays() {
        return summary.stays();
    }

    public int events() {
        return events;
    }

    public int events(int cohort) {
        return summary.eventsByCohort().get(cohort);
    }

    /** The partial log-likelihood at the estimates, without any penalty. */
    public double logLikelihood() {
        return summary.logLikelihood();
    }

    /** The earliest entry time among the stays used, or NaN if there are none. */
    public double earliestEntry() {
        return summary.earliestEntry();
    }

    public double latestEntry() {
        return summary.latestEntry();
    }

    private double contribution(int term, double value) {
        return coefficients.estimates()[term] * (value - coefficients.anchors()[term]);
    }
}
