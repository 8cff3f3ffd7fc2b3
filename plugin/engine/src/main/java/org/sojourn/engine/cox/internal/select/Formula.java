package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.Period;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.plan.Structure;
import org.sojourn.engine.cox.internal.risk.Terms;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.task.Limits;

/**
 * The recipe for one transition's terms.
 *
 * @param entryTime null for none
 * @param interaction the covariate whose effect differs by cohort, or {@link #NONE}
 * @param cohortTerms whether the cohort has indicators, as under M1
 * @param pooled the cohorts that have no indicator and so share a hazard; empty if that is the reference alone
 */
record Formula(
        List<Effect> effects,
        List<Structure.Pair> pairs,
        @Nullable Form entryTime,
        int interaction,
        boolean cohortTerms,
        Set<Integer> pooled) {
    static final int NONE = -1;

    /** A covariate in a form, with the ends of its periods. */
    record Effect(int covariate, Form form, List<Double> cuts) {
        List<DesignTerm> byPeriod(List<DesignTerm> terms) {
            return cuts.isEmpty()
                    ? terms
                    : Period.between(cuts).stream()
                            .flatMap(period -> terms.stream().map(term -> term.in(period)))
                            .toList();
        }
    }

    List<Integer> covariates() {
        return effects.stream().map(Effect::covariate).toList();
    }

    Formula withEntryTime(@Nullable Form form) {
        return new Formula(effects, pairs, form, interaction, cohortTerms, pooled);
    }

    Formula withInteraction(int covariate) {
        return new Formula(effects, pairs, entryTime, covariate, cohortTerms, pooled);
    }

    Formula withoutCohort() {
        return new Formula(effects, pairs, entryTime, NONE, false, Set.of());
    }

    Formula without(Structure.Pair pair) {
        return new Formula(
                effects,
                pairs.stream().filter(other -> !other.equals(pair)).toList(),
                entryTime,
                interaction,
                cohortTerms,
                pooled);
    }

    Formula withEffect(Effect changed) {
        return new Formula(
                effects.stream()
                        .map(effect -> effect.covariate == changed.covariate ? changed : effect)
                        .toList(),
                pairs,
                entryTime,
                interaction,
                cohortTerms,
                pooled);
    }

    /** With cohort indicators an interaction adds to its covariate. Without them it replaces it, in every cohort. */
    List<DesignTerm> terms(TransitionRows rows) {
        return terms(covariate -> rows);
    }

    /** The function gives the rows that place the knots of a covariate or, for {@link #NONE}, of entry time. */
    List<DesignTerm> terms(IntFunction<TransitionRows> rowsOf) {
        TransitionRows rows = rowsOf.apply(NONE);
        Map<Integer, List<DesignTerm>> factors = new HashMap<>();
        List<DesignTerm> terms = new ArrayList<>();
        List<DesignTerm> interacting = List.of();
        for (Effect effect : effects) {
            List<DesignTerm> plain =
                    Terms.ofCovariate(rowsOf.apply(effect.covariate()), effect.covariate(), effect.form());
            factors.put(effect.covariate(), effect.form().isLinear() ? plain : plain.subList(0, 1));
            List<DesignTerm> own = effect.byPeriod(plain);
            if (effect.covariate() == interaction) {
                interacting = own;
            }
            if (effect.covariate() != interaction || cohortTerms) {
                terms.addAll(own);
            }
        }
        for (Structure.Pair pair : pairs) {
            for (DesignTerm first : factors.getOrDefault(pair.first(), List.of())) {
                factors.getOrDefault(pair.second(), List.of()).forEach(second -> terms.add(first.times(second)));
            }
        }
        if (entryTime != null) {
            terms.addAll(Terms.ofEntryTime(rows, entryTime));
        }
        List<DesignTerm> indicators =
                Terms.ofCohort(
                                rows.coding(),
                                !cohortTerms
                                        || !pooled.isEmpty()
                                        || rows.coding().isShrunken())
                        .stream()
                        .filter(indicator -> !pooled.contains(indicator.cohort()))
                        .toList();
        if (cohortTerms) {
            terms.addAll(indicators);
        }
        for (DesignTerm indicator : indicators) {
            interacting.forEach(term -> terms.add(term.within(indicator)));
        }
        Limits.require(terms.size(), Limits.TERMS, "terms in one transition");
        return terms;
    }
}
