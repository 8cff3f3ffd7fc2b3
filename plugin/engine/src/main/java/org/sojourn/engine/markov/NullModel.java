package org.sojourn.engine.markov;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionModel;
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
    /** By term and then by place in {@link #events}: the term less its mean over the risk set. */
    final double[][] residuals;

    private final byte[] groupOfState;
    /** The rows in order of patient, so that histories are read from first to last. */
    private final int[] rowsByPatient;

    private final int[] patients;

    NullModel(TrainingData data, int transition, TransitionModel model, Execution execution) {
        histories = data.histories();
        List<Term> terms = model.terms().stream()
                .filter(term -> term.kind() != Term.Kind.ENTRY_TIME && term.kind() != Term.Kind.TRANSITION)
                .toList();
        TransitionRows rows = data.rows(transition, terms);
        fit = new CoxFit(rows, terms, Ties.BRESLOW, false, execution);
        sets = rows.riskSets();
        states = histories.scheme().statesReaching(histories.scheme().from(transition));
        groupOfState = new byte[histories.scheme().states().size()];
        Arrays.fill(groupOfState, UNOBSERVED);
        for (int group = 0; group < states.length; group++) {
            groupOfState[states[group]] = (byte) group;
        }
        long[] patientOfRow = new long[rows.size()];
        Arrays.setAll(patientOfRow, rows::patient);
        rowsByPatient = Sorting.order(patientOfRow);
        patients = new int[rows.size()];
        Arrays.setAll(patients, i -> (int) patientOfRow[rowsByPatient[i]]);
        events = rows.eventsInCanonicalOrder();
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

    /** For each row, the group that its patient was in just before the landmark. */
    byte[] groups(double landmark) {
        byte[] groups = new byte[patients.length];
        for (int i = 0; i < groups.length; i++) {
            int stay = histories.stayJustBefore(patients[i], landmark);
            groups[rowsByPatient[i]] = stay < 0 ? UNOBSERVED : groupOfState[histories.from(stay)];
        }
        return groups;
    }
}
