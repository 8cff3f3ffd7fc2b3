package org.sojourn.engine.cox.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.TransitionTerms;

/** The content of a {@link TransitionTerms}. Null leaves a choice open. */
public record FixedTerms(
        @Nullable Boolean baselineOnly,
        @Nullable List<String> covariates,
        @Nullable Boolean entryTime,
        @Nullable Form entryTimeForm,
        @Nullable String interaction) {
    public static final FixedTerms NONE = new FixedTerms(null, null, null, null, null);
    public static final String NO_INTERACTION = "";

    public boolean hasInteraction() {
        return interaction != null && !interaction.equals(NO_INTERACTION);
    }

    public boolean asksForTerms() {
        return hasInteraction() || Boolean.TRUE.equals(entryTime) || (covariates != null && !covariates.isEmpty());
    }
}
