package org.sojourn.engine.cox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user fixes for one transition. It overrides the building rules; the rest is left to them. */
public final class TransitionTerms {
    static final String NO_INTERACTION = "";

    final @Nullable Boolean baselineOnly;
    final @Nullable List<String> covariates;
    final @Nullable Boolean entryTime;
    final @Nullable Form entryTimeForm;
    final @Nullable String interaction;

    private TransitionTerms(
            @Nullable Boolean baselineOnly,
            @Nullable List<String> covariates,
            @Nullable Boolean entryTime,
            @Nullable Form entryTimeForm,
            @Nullable String interaction) {
        this.baselineOnly = baselineOnly;
        this.covariates = covariates;
        this.entryTime = entryTime;
        this.entryTimeForm = entryTimeForm;
        this.interaction = interaction;
    }

    /** Nothing fixed. */
    public static TransitionTerms defaults() {
        return new TransitionTerms(null, null, null, null, null);
    }

    public TransitionTerms withBaselineOnly(boolean only) {
        return new TransitionTerms(only, covariates, entryTime, entryTimeForm, interaction);
    }

    /** Exactly these covariates, in place of the Learner's. */
    public TransitionTerms withCovariates(List<String> names) {
        return new TransitionTerms(baselineOnly, List.copyOf(names), entryTime, entryTimeForm, interaction);
    }

    public TransitionTerms withEntryTime(boolean included) {
        return new TransitionTerms(baselineOnly, covariates, included, entryTimeForm, interaction);
    }

    /** The form that entry time takes here if it enters. */
    public TransitionTerms withEntryTimeForm(Form form) {
        return new TransitionTerms(baselineOnly, covariates, entryTime, form, interaction);
    }

    /** Lets the effect of this covariate differ by cohort. */
    public TransitionTerms withInteraction(String covariate) {
        return new TransitionTerms(baselineOnly, covariates, entryTime, entryTimeForm, covariate);
    }

    public TransitionTerms withoutInteraction() {
        return withInteraction(NO_INTERACTION);
    }

    boolean hasInteraction() {
        return interaction != null && !interaction.equals(NO_INTERACTION);
    }

    boolean asksForTerms() {
        return hasInteraction() || Boolean.TRUE.equals(entryTime) || (covariates != null && !covariates.isEmpty());
    }
}
