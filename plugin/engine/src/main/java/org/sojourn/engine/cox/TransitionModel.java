package org.sojourn.engine.cox;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Sharing;
import org.sojourn.engine.cox.internal.model.StrataCode;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.task.SojournException;

/** The fitted Cox model of one transition. Terms, coefficients and covariances share one numbering. */
public final class TransitionModel {
    private final Transition transition;
    private final Coefficients coefficients;
    private final FitSummary summary;
    private final List<Baseline> baselines;
    private final int events;
    private final StrataCode strata;
    private final List<Transition> group;
    private final boolean sharesBaseline;
    private final Period period;
    private final Evidence evidence;
    private final double cohortVariance;

    /** Empty if this is one period already. */
    private final List<TransitionModel> periods;

    TransitionModel(ModelContent model, int index, StrataCode strata) {
        TransitionFit fit = model.transitions().get(index);
        this.strata = strata;
        transition = model.scheme().transitions().get(index);
        coefficients = fit.coefficients();
        summary = fit.summary();
        evidence = new Evidence(coefficients, fit.blanks(), strata);
        cohortVariance = fit.cohortVariance();
        group = fit.sharing().stream()
                .flatMap(sharing -> sharing.transitions().stream())
                .map(model.scheme().transitions()::get)
                .toList();
        sharesBaseline = fit.sharing().filter(Sharing::baseline).isPresent();
        baselines = IntStream.range(0, fit.baselines().size())
                .mapToObj(stratum -> {
                    BaselineSteps steps = fit.baselines().get(stratum);
                    boolean robust = model.jointErrors()
                            .filter(errors -> errors.ofSteps().get(index).get(stratum).length > 0)
                            .isPresent();
                    return new Baseline(
                            steps,
                            new Baseline.Place(
                                    index, stratum, 0, !sharesBaseline && !robust && steps.eventWeights().length == 0));
                })
                .toList();
        events = fit.sharing().map(Sharing::events).orElseGet(() -> events(fit.baselines()));
        period = Period.ALWAYS;
        List<Double> cuts = coefficients.terms().stream()
                .map(term -> term.period().to())
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toList();
        periods = cuts.isEmpty()
                ? List.of()
                : Period.between(cuts).stream()
                        .map(span -> new TransitionModel(this, span))
                        .toList();
    }

    private TransitionModel(TransitionModel whole, Period period) {
        Coefficients all = whole.coefficients;
        this.period = period;
        transition = whole.transition;
        coefficients = new Coefficients(
                all.terms().stream().map(term -> term.throughout(period)).toList(),
                all.estimates(),
                all.anchors(),
                all.modelCovariance(),
                all.covariance(),
                all.flags());
        summary = whole.summary;
        evidence = whole.evidence;
        cohortVariance = whole.cohortVariance;
        baselines = whole.baselines.stream()
                .map(baseline -> baseline.during(period))
                .toList();
        events = whole.events;
        strata = whole.strata;
        group = whole.group;
        sharesBaseline = whole.sharesBaseline;
        periods = List.of();
    }

    /**
     * The model in each period in which no effect changes: just this one, unless there are effects by period. Each has the
     * same coefficients, the baselines' steps within the period, and terms that are 0 if they belong to another.
     */
    public List<TransitionModel> periods() {
        return periods.isEmpty() ? List.of(this) : periods;
    }

    /** {@link Period#ALWAYS}, unless this is one of several {@link #periods}. */
    public Period period() {
        return period;
    }

    /** The transitions that were fitted together, with this one among them; none if it was fitted alone. */
    public List<Transition> fittedWith() {
        return group;
    }

    /** Whether its baselines are proportional to those it was {@link #fittedWith}. Their steps then count all their events. */
    public boolean sharesBaseline() {
        return sharesBaseline;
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
        if (events() == 0 && !sharesBaseline) {
            all.add(Flag.NO_EVENTS);
        } else if (group.isEmpty()
                ? usesCohort()
                        && Double.isNaN(cohortVariance)
                        && IntStream.range(0, summary.eventsByCohort().size()).anyMatch(this::hasNoEventsToGoBy)
                : !sharesBaseline && isStratified() && summary.eventsByCohort().contains(0)) {
            all.add(Flag.COHORT_WITHOUT_EVENTS);
        }
        return all;
    }

    /**
     * The baseline that applies to a cohort: its own under M2, the pooled one under M1.
     *
     * @throws SojournException if there are further strata or several {@link #periods}
     */
    public Baseline baseline(int cohort) {
        if (!strata.covariates().isEmpty()) {
            throw new SojournException("This step does not take a model with " + LearnerOptions.STRATA
                    + ". Make those columns covariates.");
        }
        return baselineOfStratum(isStratified() ? cohort : 0);
    }

    /**
     * The baseline of one of the {@linkplain MultistateModel#stratum model's strata}.
     *
     * @throws SojournException if there are several {@link #periods}
     */
    public Baseline baselineOfStratum(int stratum) {
        requireOnePeriod();
        return baselines.get(stratum);
    }

    /** Whether each cohort has baselines of its own. */
    public boolean isStratified() {
        return strata.cohorts() > 1;
    }

    private static int events(List<BaselineSteps> baselines) {
        int sum = 0;
        for (BaselineSteps steps : baselines) {
            for (int count : steps.events()) {
                sum += count;
            }
        }
        return sum;
    }

    private void requireOnePeriod() {
        if (!periods.isEmpty()) {
            throw new SojournException("This step does not take a model with " + LearnerOptions.PERIODS + ", as "
                    + transition + " has. Fit one without them.");
        }
    }

    /** The log of what a patient's hazard is of the baseline's: the sum of the two effects below. */
    public double logRelativeRisk(Profile profile, double entryTime) {
        return profileEffect(profile) + entryTimeEffect(entryTime);
    }

    /** @throws SojournException if there are several {@link #periods} */
    public double profileEffect(Profile profile) {
        requireOnePeriod();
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
            sum += contribution(index, coefficients.terms().get(index).kind() == Term.Kind.TRANSITION ? 1 : 0);
        }
        return sum;
    }

    public boolean usesEntryTime() {
        return coefficients.terms().stream().anyMatch(term -> term.kind() == Term.Kind.ENTRY_TIME);
    }

    public boolean usesCohort() {
        return isStratified() || coefficients.terms().stream().anyMatch(term -> term.cohort() >= 0);
    }

    /** Under M1, the cohorts that have no term and so share a hazard: the reference, and any with too few events. */
    public List<Integer> cohortsWithoutTerms() {
        return IntStream.range(0, isStratified() ? 0 : summary.eventsByCohort().size())
                .filter(cohort -> coefficients.terms().stream().noneMatch(term -> term.cohort() == cohort))
                .boxed()
                .toList();
    }

    /** Whether a cohort has no events, and shares no other's hazard. */
    public boolean hasNoEventsToGoBy(int cohort) {
        List<Integer> pooled = cohortsWithoutTerms();
        return events(cohort) == 0
                && (!pooled.contains(cohort) || pooled.stream().allMatch(other -> events(other) == 0));
    }

    /** Whether the hazard depends on a covariate, through a term or as a further stratum. */
    public boolean uses(int covariate) {
        return strata.covariates().contains(covariate)
                || coefficients.terms().stream().anyMatch(term -> term.covariate() == covariate);
    }

    public Evidence evidence() {
        return evidence;
    }

    /** The stays at risk that the fit left out, for a missing value or a weight of 0. */
    public int staysLeftOut() {
        return summary.staysLeftOut();
    }

    /** Whether the user or the building rules ruled out all terms. */
    public boolean isBaselineOnly() {
        return summary.baselineOnly();
    }

    /** The variance of the cohorts' log hazard ratios if they are {@link CohortEffects#SHRUNKEN}, and otherwise NaN. */
    public double cohortVariance() {
        return cohortVariance;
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
