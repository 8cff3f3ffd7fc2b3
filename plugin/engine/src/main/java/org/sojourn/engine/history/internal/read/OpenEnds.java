package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.repair.Notes;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * Looks for histories that break off. If those who stay in a state have no end of follow-up, only those who move on are
 * at risk there, and a model predicts their fate for everyone.
 */
final class OpenEnds {
    /** Fewer histories than this may break off by chance, and do not stop a run. */
    private static final int FEWEST = 5;

    private static final double WARNING_SHARE = 0.02;
    private static final double STOPPING_SHARE = 0.2;

    private OpenEnds() {}

    /** Stops where the hazards would be of no use, unless the limit on lost outcomes is raised above the share. */
    static Optional<String> check(Histories histories, Notes notes, double limit) {
        Scheme scheme = histories.scheme();
        int count = scheme.states().size();
        int[] visits = new int[count];
        int[] unfollowed = new int[count];
        boolean[] left = new boolean[count];
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            int last = histories.firstStay(patient + 1) - 1;
            visits[histories.from(histories.firstStay(patient))]++;
            for (int stay = histories.firstStay(patient); stay <= last; stay++) {
                int to = histories.to(stay);
                if (to != Histories.CENSORED) {
                    left[histories.from(stay)] = true;
                    visits[to]++;
                    unfollowed[to] += stay == last ? 1 : 0;
                }
            }
        }
        List<String> states = new ArrayList<>();
        boolean stop = false;
        for (int state = 0; state < count; state++) {
            int noted = notes.count(Notes.Topic.OPEN_END, scheme.states().get(state));
            // Those noted beyond the unfollowed moves were left out altogether, so they are not among the visits.
            int open = Math.max(noted, unfollowed[state]);
            int all = visits[state] + open - unfollowed[state];
            // Follow-up can end on the day of a move, so without a missing end it takes more to be suspect.
            boolean suspect = noted > WARNING_SHARE * all || (open >= FEWEST && open > STOPPING_SHARE * all);
            if (left[state] && suspect) {
                states.add(scheme.states().get(state) + " (" + Words.count(open) + " of " + Words.count(all) + ")");
                stop |= open >= FEWEST
                        && (noted > Math.max(STOPPING_SHARE, limit) * all || open > Math.max(0.5, limit) * all);
            }
        }
        if (states.isEmpty()) {
            return Optional.empty();
        }
        String text = "Stays in " + Names.list(states)
                + " have no follow-up. If only those who moved on were followed, the hazards out of such a state are too high."
                + " Record until when each patient was followed, as the " + LayoutOptions.END_OF_FOLLOW_UP
                + ". If the state ends a history, list the " + ExpanderOptions.TRANSITIONS + " with none out of it.";
        if (stop) {
            throw new SojournException(
                    text + " To go on as it is, raise the " + ExpanderOptions.MOST_LOST + " above that share.");
        }
        return Optional.of(text);
    }
}
