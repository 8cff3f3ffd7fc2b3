package org.sojourn.engine.cox;

import java.util.List;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/**
 * Gives a covariate a coefficient of its own in each period.
 *
 * @param cuts the ends of all periods but the last, on the model's clock
 * @param transitions where it applies; none stands for all that have the covariate
 */
public record PeriodEffect(String covariate, List<Double> cuts, List<Transition> transitions) {
    private static final int MOST_CUTS = 20;

    /** @throws SojournException if there is no cut point, or one is not above 0 */
    public PeriodEffect {
        cuts = cuts.stream().sorted().distinct().toList();
        transitions = List.copyOf(transitions);
        if (cuts.isEmpty() || !cuts.stream().allMatch(cut -> cut > 0 && Double.isFinite(cut))) {
            throw new SojournException("The periods of " + covariate + " need cut points above 0, such as 7, 14.");
        }
        Limits.require(cuts.size(), MOST_CUTS, "cut points");
    }
}
