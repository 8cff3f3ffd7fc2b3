package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.table.Names;

/**
 * Points out states in which mainly those who move on are followed. A few recorded deaths after discharge do this to an
 * inferred scheme: only the dead are at risk after discharge, so a model predicts that everyone dies.
 */
final class UnfollowedStates {
    /** Fewer histories than this may end on a move by chance. */
    private static final int FEWEST = 5;

    private UnfollowedStates() {}

    static Optional<String> warning(Histories histories) {
        Scheme scheme = histories.scheme();
        int count = scheme.states().size();
        int[] entered = new int[count];
        int[] unfollowed = new int[count];
        boolean[] left = new boolean[count];
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            int to = histories.to(stay);
            if (to != Histories.CENSORED) {
                left[histories.from(stay)] = true;
                entered[to]++;
                if (stay + 1 == histories.firstStay(histories.patient(stay) + 1)) {
                    unfollowed[to]++;
                }
            }
        }
        List<String> states = IntStream.range(0, count)
                .filter(state ->
                        left[state] && unfollowed[state] >= FEWEST && !Texts.areFew(unfollowed[state], entered[state]))
                .mapToObj(state -> String.format(
                        Locale.ROOT, "%s (%,d of %,d)", scheme.states().get(state), unfollowed[state], entered[state]))
                .toList();
        if (states.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Many moves into " + Names.list(states) + " have no follow-up after them. If only those who"
                + " moved on were followed, the hazards out of such a state are far too high, and predictions are"
                + " wrong. If the state ends a history, list the " + ExpanderOptions.TRANSITIONS
                + " with none out of it. Otherwise"
                + " record until when each patient was followed.");
    }
}
