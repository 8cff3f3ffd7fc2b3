package org.sojourn.engine.cox.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.CovariatePair;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.PeriodEffect;
import org.sojourn.engine.cox.SharedTerms;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The settings that reach across terms and transitions, with their names resolved: products, periods and sharing. */
public final class Structure {
    /** The positions of two covariates. */
    public record Pair(int first, int second) {}

    /** Transitions that are fitted together, and what they share. A transition fitted alone shares nothing. */
    public record Group(
            List<Integer> transitions, boolean baseline, List<Integer> covariates, boolean cohort, boolean entryTime) {
        public boolean sharesCoefficients() {
            return !covariates.isEmpty() || cohort || entryTime;
        }

        public boolean shares(Term term) {
            return switch (term.kind()) {
                case COVARIATE ->
                    covariates.contains(term.covariate())
                            && (term.partner() < 0 || covariates.contains(term.partner()));
                case COHORT -> cohort;
                case ENTRY_TIME -> entryTime;
                case TRANSITION -> false;
            };
        }
    }

    private record Place(int transition, int covariate) {}

    public final List<Pair> pairs = new ArrayList<>();
    private final Plan plan;
    private final Map<Place, List<Double>> cuts = new HashMap<>();
    private final Map<Integer, Group> groups = new HashMap<>();

    /** Without a scheme, only the covariates are checked. */
    Structure(Plan plan, @Nullable Scheme scheme) {
        this.plan = plan;
        plan.options.get(LearnerOptions.PAIRS).forEach(this::addPair);
        plan.options.get(LearnerOptions.PERIODS).forEach(effect -> addPeriods(effect, scheme));
        if (scheme != null) {
            plan.options.get(LearnerOptions.SHARED).forEach(shared -> addGroup(shared, scheme));
        }
    }

    public List<Double> cuts(int transition, int covariate) {
        return cuts.getOrDefault(new Place(transition, covariate), List.of());
    }

    public Group group(int transition) {
        return groups.getOrDefault(transition, new Group(List.of(transition), false, List.of(), false, false));
    }

    private void addPair(CovariatePair pair) {
        int first = covariate(pair.first(), LearnerOptions.PAIRS);
        int second = covariate(pair.second(), LearnerOptions.PAIRS);
        if (first == second) {
            throw new SojournException(LearnerOptions.PAIRS + " pairs " + pair.first()
                    + " with itself. For its square, use " + LearnerOptions.FORMS + ".");
        }
        if (!pairs.contains(new Pair(first, second)) && !pairs.contains(new Pair(second, first))) {
            pairs.add(new Pair(first, second));
        }
    }

    private void addPeriods(PeriodEffect effect, @Nullable Scheme scheme) {
        int covariate = covariate(effect.covariate(), LearnerOptions.PERIODS);
        if (scheme == null) {
            return;
        }
        for (Transition transition : effect.transitions().isEmpty() ? scheme.transitions() : effect.transitions()) {
            if (cuts.put(new Place(scheme.requireTransition(transition), covariate), effect.cuts()) != null) {
                throw new SojournException(LearnerOptions.PERIODS + " has " + effect.covariate() + " twice for "
                        + transition + ". Remove one.");
            }
            FixedTerms fixed = plan.fixed(scheme.requireTransition(transition));
            if (fixed.interaction() != null
                    && fixed.hasInteraction()
                    && plan.position(fixed.interaction()) == covariate) {
                throw new SojournException("In " + transition + " the effect of " + effect.covariate()
                        + " is set to differ both by cohort and by period. Choose one of the two.");
            }
        }
    }

    private int covariate(String name, Option<?> option) {
        if (plan.isCohort(name)) {
            throw new SojournException(option + " names the cohort, " + name
                    + ". For an effect that differs by cohort, give the transition an interaction under "
                    + LearnerOptions.TRANSITIONS + ". For cohorts that differ over time, set " + LearnerOptions.APPROACH
                    + " to M2.");
        }
        int position = plan.position(name);
        if (position < 0 || plan.strata.contains(position)) {
            List<String> names = IntStream.range(0, plan.covariates.size())
                    .filter(each -> !plan.strata.contains(each))
                    .mapToObj(each -> plan.covariates.get(each).name())
                    .toList();
            throw new SojournException(option + " names \"" + name + "\", which is not among the covariates. "
                    + Names.hint(name, names, "They are"));
        }
        return position;
    }

    private void addGroup(SharedTerms shared, Scheme scheme) {
        List<String> names = shared.covariates();
        Group group = new Group(
                shared.transitions().stream().map(scheme::requireTransition).toList(),
                shared.baseline(),
                names.stream()
                        .filter(name -> !plan.isCohort(name) && !name.equalsIgnoreCase(Term.ENTRY_TIME))
                        .map(name -> covariate(name, LearnerOptions.SHARED))
                        .distinct()
                        .toList(),
                names.stream().anyMatch(plan::isCohort),
                names.stream().anyMatch(Term.ENTRY_TIME::equalsIgnoreCase));
        if (group.cohort && plan.options.get(LearnerOptions.APPROACH) == Approach.M2) {
            throw new SojournException("Under M2 the cohort has no coefficients to share. Remove " + plan.cohort
                    + " from " + LearnerOptions.SHARED + ", or use M1.");
        }
        for (int member : group.transitions) {
            Transition transition = scheme.transitions().get(member);
            if (groups.put(member, group) != null) {
                throw new SojournException(transition + " is listed twice under " + LearnerOptions.SHARED
                        + ". A transition can be in one group only.");
            }
            checkMember(group, member, transition);
        }
    }

    private void checkMember(Group group, int member, Transition transition) {
        FixedTerms fixed = plan.fixed(member);
        boolean contradicts = (Boolean.TRUE.equals(fixed.baselineOnly()) && group.sharesCoefficients())
                || (group.entryTime && (Boolean.FALSE.equals(fixed.entryTime()) || fixed.entryTimeForm() != null))
                || (fixed.interaction() != null
                        && fixed.hasInteraction()
                        && group.covariates.contains(plan.position(fixed.interaction())));
        if (contradicts) {
            throw new SojournException("What is set for " + transition + " under " + LearnerOptions.TRANSITIONS
                    + " leaves out or changes a term that it shares. Remove one of the two settings.");
        }
        for (int covariate : group.covariates) {
            if (!cuts(member, covariate).equals(cuts(group.transitions.get(0), covariate))) {
                throw new SojournException(
                        "The effect of " + plan.covariates.get(covariate).name() + " is shared, but " + transition
                                + " has other periods for it. Give all that share it the same cut points.");
            }
        }
    }
}
