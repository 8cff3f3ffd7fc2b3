package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.risk.Terms;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.task.Limits;

/**
 * The recipe for one transition's terms.
 *
 * @param entryTime null for none
 * @param interaction the covariate whose effect differs by cohort, or {@link #NONE}
 * @param cohortTerms whether the cohort has indicators, as under M1
 */
record Formula(List<Effect> effects, @Nullable Form entryTime, int interaction, boolean cohortTerms) {
    static final int NONE = -1;

    /** A covariate in a form. */
    record Effect(int covariate, Form form) {}

    List<Integer> covariates() {
        return effects.stream().map(Effect::covariate).toList();
    }

    Formula withEntryTime(@Nullable Form form) {
        return new Formula(effects, form, interaction, cohortTerms);
    }

    Formula withInteraction(int covariate) {
        return new Formula(effects, entryTime, covariate, cohortTerms);
    }

    Formula withoutCohort() {
        return new Formula(effects, entryTime, NONE, false);
    }

    Formula withLinear(int covariate) {
        List<Effect> changed = effects.stream()
                .map(effect -> effect.covariate() == covariate ? new Effect(covariate, Form.linear()) : effect)
                .toList();
        return new Formula(changed, entryTime, interaction, cohortTerms);
    }

    /** With cohort indicators an interaction adds to its covariate. Without them it replaces it, in every cohort. */
    List<DesignTerm> terms(TransitionRows rows) {
        List<DesignTerm> terms = new ArrayList<>();
        List<DesignTerm> interacting = List.of();
        for (Effect effect : effects) {
            List<DesignTerm> own = Terms.ofCovariate(rows, effect.covariate(), effect.form());
            if (effect.covariate() == interaction) {
                interacting = own;
            }
            if (effect.covariate() != interaction || cohortTerms) {
                terms.addAll(own);
            }
        }
        if (entryTime != null) {
            terms.addAll(Terms.ofEntryTime(rows, entryTime));
        }
        List<DesignTerm> indicators = Terms.ofCohort(rows.coding(), !cohortTerms);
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
