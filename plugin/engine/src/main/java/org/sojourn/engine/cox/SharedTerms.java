package org.sojourn.engine.cox;

import java.util.List;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * Transitions that are fitted together.
 *
 * @param baseline whether their baseline hazards are proportional, each with a hazard ratio against the first
 * @param covariates those with one effect in all of them; the cohort (under M1) and {@code entry_time} may be among them
 */
public record SharedTerms(List<Transition> transitions, boolean baseline, List<String> covariates) {
    /** @throws SojournException if there are fewer than two transitions, or they share nothing */
    public SharedTerms {
        transitions = List.copyOf(transitions);
        covariates = List.copyOf(covariates);
        if (transitions.size() < 2) {
            throw new SojournException("It takes two transitions or more to share terms. Add one.");
        }
        if (!baseline && covariates.isEmpty()) {
            throw new SojournException(
                    Names.list(transitions.stream().map(Transition::toString).toList())
                            + " share nothing. Let them share the baseline or a covariate.");
        }
    }
}
