package org.sojourn.engine.markov;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.fit.ClusterScores;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/** A transition's model without entry time, refitted alone, with Breslow ties and no penalty. */
final class NullModel {
    /** The group of a patient who is in no qualifying state at a landmark, as before a late entry. */
    static final byte UNOBSERVED = -1;

    final Histories histories;
    final CoxFit fit;
    final RiskSets sets;
    /** The qualifying states. A group is a position in this array. */
    final int[] states;
    /** The risk sets' events in the order in which they draw their multipliers. */
    final int[] events;

    final int[] timeOfEvent;
    /** By time. */
    final int[] atRisk;
    /** By term and then by place in {@link #events}: the term less its mean over the risk set. */
    final double[][] residuals;

    private final byte[] groupOfState;
    private final byte ownGroup;
    /** Where the model is clustered, a cluster draws one multiplier, and an event none. */
    final @Nullable ClusterScores clusters;

    private final TransitionRows rows;
    private final double[] entries;

    NullModel(TrainingData data, int transition, TransitionModel model, boolean clustered, Execution execution) {
        histories = data.histories();
        List<Term> terms = model.terms().stream()
                .filter(term -> term.kind() != Term.Kind.ENTRY_TIME && term.kind() != Term.Kind.TRANSITION)
                .toList();
        rows = data.rows(transition, terms);
        entries = rows.starts();
        fit = new CoxFit(rows, terms, Ties.BRESLOW, false, execution);
        sets = rows.riskSets();
        states = histories.scheme().statesReaching(histories.scheme().from(transition));
        groupOfState = new byte[histories.scheme().states().size()];
        Arrays.fill(groupOfState, UNOBSERVED);
        for (int group = 0; group < states.length; group++) {
            groupOfState[states[group]] = (byte) group;
        }
        ownGroup = groupOfState[histories.scheme().from(transition)];
        atRisk = sets.atRisk();
        clusters = clustered ? new ClusterScores(fit, execution) : null;
        events = clustered ? Sorting.identity(sets.eventCount()) : rows.eventsInCanonicalOrder();
        timeOfEvent = new int[events.length];
        for (int time = 0; time < sets.timeCount(); time++) {
            Arrays.fill(timeOfEvent, sets.firstEvent(time), sets.firstEvent(time + 1), time);
        }
        residuals = new double[terms.size()][events.length];
        for (int term = 0; term < residuals.length; term++) {
            double[] column = fit.design().columns()[term];
            double[] means = fit.likelihood().means()[term];
            Arrays.setAll(residuals[term], i -> column[rowOfEvent(i)] - means[timeOfEvent[i]]);
        }
    }

    int rowOfEvent(int place) {
        return sets.eventRow(events[place]);
    }

    /** The group of a state, or {@link #UNOBSERVED} if it does not qualify. */
    int group(int state) {
        return groupOfState[state];
    }

    /** For each row, the group that its patient was in just before the landmark. A row that had ended by then plays no part. */
    byte[] groups(double landmark) {
        byte[] groups = new byte[entries.length];
        Arrays.fill(groups, ownGroup);
        for (int row = 0; row < groups.length; row++) {
            if (entries[row] >= landmark) {
                int stay = histories.stayJustBefore(rows.patient(row), landmark);
                groups[row] = stay < 0 ? UNOBSERVED : groupOfState[histories.from(stay)];
            }
        }
        return groups;
    }
}
