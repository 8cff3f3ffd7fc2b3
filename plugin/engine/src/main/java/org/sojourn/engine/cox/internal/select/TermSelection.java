package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.internal.plan.FixedTerms;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.plan.Structure;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** The building rules that count events: whether a transition is baseline only, and which covariates it can bear. */
final class TermSelection {
    static final String SHARED = "Shared with other transitions.";
    static final String BY_USER = "Set for this transition.";

    private final Plan plan;
    private final TrainingData data;
    private final int transition;
    private final FixedTerms fixed;
    private final Structure.Group group;
    private final boolean automatic;
    private final List<Decision> decisions;

    /** By cohort, or in all if their effects are shrunken; empty unless the rule on few events applies. */
    private final int[] events;

    private final boolean fewEvents;
    private final boolean baselineOnly;

    TermSelection(Plan plan, TrainingData data, int transition, List<Decision> decisions) {
        this.plan = plan;
        this.data = data;
        this.transition = transition;
        this.decisions = decisions;
        fixed = plan.fixed(transition);
        group = plan.structure.group(transition);
        automatic = plan.options.get(LearnerOptions.BUILDING) == Building.AUTO;
        int[] byCohort = automatic && fixed.baselineOnly() == null ? data.events(transition, List.of()) : new int[0];
        events = data.coding().isShrunken() && byCohort.length > 0
                ? new int[] {Arrays.stream(byCohort).sum()}
                : byCohort;
        fewEvents = hasFewEvents();
        baselineOnly = Boolean.TRUE.equals(fixed.baselineOnly()) || (fewEvents && !hasSetTerms());
        if (Boolean.TRUE.equals(fixed.baselineOnly())) {
            decisions.add(new Decision("model", "all terms", "baseline only", BY_USER, Double.NaN));
        }
    }

    private boolean hasSetTerms() {
        return fixed.asksForTerms() || group.sharesCoefficients();
    }

    boolean isBaselineOnly() {
        return baselineOnly;
    }

    /** Whether the rules add nothing to what the user fixed. */
    boolean admitsOnlyFixedTerms() {
        return fewEvents;
    }

    /** The covariates and the cohort, without entry time or interaction. */
    Formula mainEffects() {
        if (baselineOnly) {
            return new Formula(List.of(), List.of(), null, Formula.NONE, false, Set.of());
        }
        int cohorts = data.coding().cohorts().size();
        boolean pooling = plan.options.get(LearnerOptions.APPROACH) == Approach.M1
                && !fewEvents
                && hasSmallCohort()
                && !fixed.hasInteraction()
                && !group.cohort();
        Set<Integer> pooled = pooling ? poolSmallCohorts() : Set.of();
        // Shrunken effects cost one parameter, their variance.
        int indicators = data.coding().isShrunken() ? 1 : cohorts - Math.max(1, pooled.size());
        boolean cohortTerms = plan.options.get(LearnerOptions.APPROACH) == Approach.M1
                && indicators > 0
                && (!fewEvents || fixed.hasInteraction() || group.cohort());
        if (plan.cohort != null
                && cohorts > 1
                && (cohortTerms || plan.options.get(LearnerOptions.APPROACH) == Approach.M2)) {
            String reason =
                    cohortTerms ? "Under M1 the cohort is a covariate." : "Under M2 each cohort has its own baseline.";
            decisions.add(Decision.of("cohort", plan.cohort, true, reason));
        }
        List<Formula.Effect> effects = covariates(cohortTerms ? indicators : 0);
        return new Formula(
                effects,
                pairs(effects.stream().map(Formula.Effect::covariate).toList()),
                null,
                Formula.NONE,
                cohortTerms,
                cohortTerms ? pooled : Set.of());
    }

    /** Whether some cohort has too few events for terms of its own. */
    boolean hasSmallCohort() {
        return IntStream.range(0, events.length).anyMatch(this::isSmall);
    }

    private boolean isSmall(int cohort) {
        return events[cohort] <= plan.options.get(LearnerOptions.FEW_EVENTS);
    }

    /** The small cohorts, with the reference or, if that is one of them, with the cohort that has the most events. */
    private Set<Integer> poolSmallCohorts() {
        int reference = data.coding().referenceCohort();
        int host = isSmall(reference)
                ? IntStream.range(0, events.length)
                        .boxed()
                        .max(Comparator.comparingInt(cohort -> events[cohort]))
                        .orElseThrow()
                : reference;
        Set<Integer> pooled = new HashSet<>(Set.of(host));
        for (int cohort = 0; cohort < events.length; cohort++) {
            if (isSmall(cohort)) {
                pooled.add(cohort);
                decisions.add(Decision.of(
                        "cohort",
                        name(cohort),
                        false,
                        Names.count(events[cohort], "event") + "; a term of its own needs more than "
                                + plan.options.get(LearnerOptions.FEW_EVENTS) + ". It shares the hazard of "
                                + (isSmall(host) ? "all others" : name(host)) + "."));
            }
        }
        return pooled;
    }

    private String name(int cohort) {
        return plan.cohort + "=" + data.coding().cohorts().get(cohort);
    }

    private List<Structure.Pair> pairs(List<Integer> chosen) {
        List<Structure.Pair> pairs = new ArrayList<>();
        for (Structure.Pair pair : plan.structure.pairs) {
            boolean included = chosen.contains(pair.first()) && chosen.contains(pair.second());
            decisions.add(Decision.of(
                    "product",
                    plan.name(pair),
                    included,
                    included ? "Chosen for all transitions." : "The transition lacks one of the two covariates."));
            if (included) {
                pairs.add(pair);
            }
        }
        return pairs;
    }

    private boolean hasFewEvents() {
        int least = Arrays.stream(events).min().orElse(0);
        int all = Arrays.stream(events).sum();
        int limit = plan.options.get(LearnerOptions.FEW_EVENTS);
        int enough = Math.max(plan.options.get(LearnerOptions.ENOUGH_EVENTS), limit);
        if (!hasSmallCohort() || (all > limit && all >= enough)) {
            return false;
        }
        int cohort = Arrays.stream(events).boxed().toList().indexOf(least);
        boolean inAll = plan.cohort == null || data.coding().isShrunken();
        String where = inAll ? "" : " in " + name(cohort) + " and " + Words.count(all) + " in all";
        decisions.add(new Decision(
                "model",
                "all terms",
                hasSetTerms() ? "only the terms set" : "baseline only",
                Names.count(least, "event") + where + "; terms need more than " + limit
                        + (inAll ? "." : " in every cohort, or " + enough + " in all."),
                Double.NaN));
        return true;
    }

    private List<Formula.Effect> covariates(int cohortCoefficients) {
        List<Integer> chosen = new ArrayList<>();
        int coefficients = cohortCoefficients;
        String stopped = fewEvents ? "A cohort has too few events." : "";
        int interacting = fixed.interaction() == null ? -1 : plan.position(fixed.interaction());
        for (int candidate : Stream.concat(group.covariates().stream(), plan.candidates(fixed).stream())
                .distinct()
                .toList()) {
            String name = plan.covariates.get(candidate).name();
            int needed = coefficients + coefficientsOf(candidate);
            boolean included = true;
            String reason;
            if (group.covariates().contains(candidate)) {
                reason = SHARED;
                needed = coefficients;
            } else if (fixed.covariates() != null || candidate == interacting) {
                reason = BY_USER;
            } else if (!automatic) {
                reason = "Chosen for all transitions.";
            } else if (!stopped.isEmpty()) {
                included = false;
                reason = stopped;
            } else {
                int left = eventsWith(chosen, candidate);
                double wanted = plan.options.get(LearnerOptions.EVENTS_PER_COEFFICIENT);
                included = left >= wanted * needed;
                reason = "With it there are " + Names.count(left, "event") + " for "
                        + Names.count(needed, "coefficient") + (included ? ": at least " : ": fewer than ")
                        + Names.number(wanted) + " each.";
                stopped = included ? "" : "It comes after " + name + ", for which there were too few events.";
            }
            decisions.add(Decision.of("covariate", name, included, reason));
            if (included) {
                chosen.add(candidate);
                coefficients = needed;
            }
        }
        return chosen.stream()
                .map(covariate ->
                        new Formula.Effect(covariate, plan.form(covariate), plan.structure.cuts(transition, covariate)))
                .toList();
    }

    private int eventsWith(List<Integer> chosen, int candidate) {
        List<Integer> needed = new ArrayList<>(chosen);
        needed.add(candidate);
        return Arrays.stream(data.events(transition, needed)).sum();
    }

    private int coefficientsOf(int index) {
        Covariate covariate = data.coding().covariates().get(index);
        int perPeriod = covariate.isNumeric()
                ? plan.form(index).degreesOfFreedom()
                : covariate.levels().size() - 1;
        return perPeriod * (plan.structure.cuts(transition, index).size() + 1);
    }
}
