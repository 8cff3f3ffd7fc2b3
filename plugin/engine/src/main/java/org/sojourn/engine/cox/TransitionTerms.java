package org.sojourn.engine.cox;

import java.util.List;
import org.sojourn.engine.cox.internal.plan.FixedTerms;

/** What the user fixes for one transition. It overrides the building rules; the rest is left to them. */
public final class TransitionTerms {
    final FixedTerms fixed;

    private TransitionTerms(FixedTerms fixed) {
        this.fixed = fixed;
    }

    /** Nothing fixed. */
    public static TransitionTerms defaults() {
        return new TransitionTerms(FixedTerms.NONE);
    }

    public TransitionTerms withBaselineOnly(boolean only) {
        return new TransitionTerms(new FixedTerms(
                only, fixed.covariates(), fixed.entryTime(), fixed.entryTimeForm(), fixed.interaction()));
    }

    /** Exactly these covariates, in place of the Learner's. */
    public TransitionTerms withCovariates(List<String> names) {
        return new TransitionTerms(new FixedTerms(
                fixed.baselineOnly(),
                List.copyOf(names),
                fixed.entryTime(),
                fixed.entryTimeForm(),
                fixed.interaction()));
    }

    public TransitionTerms withEntryTime(boolean included) {
        return new TransitionTerms(new FixedTerms(
                fixed.baselineOnly(), fixed.covariates(), included, fixed.entryTimeForm(), fixed.interaction()));
    }

    /** The form that entry time takes here if it enters. */
    public TransitionTerms withEntryTimeForm(Form form) {
        return new TransitionTerms(
                new FixedTerms(fixed.baselineOnly(), fixed.covariates(), fixed.entryTime(), form, fixed.interaction()));
    }

    /** Lets the effect of this covariate differ by cohort. */
    public TransitionTerms withInteraction(String covariate) {
        return new TransitionTerms(new FixedTerms(
                fixed.baselineOnly(), fixed.covariates(), fixed.entryTime(), fixed.entryTimeForm(), covariate));
    }

    public TransitionTerms withoutInteraction() {
        return withInteraction(FixedTerms.NO_INTERACTION);
    }
}
