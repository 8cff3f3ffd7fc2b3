package org.sojourn.engine.cox.internal.impute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.internal.plan.FixedTerms;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.history.Histories;

/**
 * What became of each patient, as columns for a regression: for each transition the patient's events and their
 * Nelson-Aalen cumulative hazard (White and Royston, 2009). Without these, imputed values would have no effect on the
 * hazards, and would dilute that of the recorded ones.
 */
final class OutcomeColumns {
    /** A cohort gets columns of its own for a transition only with this many events in it. */
    private static final int EVENTS_FOR_INTERACTION = 20;

    private OutcomeColumns() {}

    static List<double[]> of(Plan plan, TrainingData data) {
        Histories histories = data.histories();
        int[] cohorts = IntStream.range(0, histories.patientCount())
                .map(patient -> data.cohort(histories.firstStay(patient)))
                .toArray();
        int count = data.coding().cohorts().size();
        List<double[]> columns = new ArrayList<>();
        double[] ones = DoubleStream.generate(() -> 1).limit(cohorts.length).toArray();
        for (int cohort = 1; cohort < count; cohort++) {
            columns.add(within(ones, cohorts, cohort));
        }
        for (int state = 0; state < histories.scheme().states().size(); state++) {
            int start = state;
            columns.add(IntStream.range(0, cohorts.length)
                    .mapToDouble(patient -> histories.from(histories.firstStay(patient)) == start ? 1 : 0)
                    .toArray());
        }
        for (int transition = 0; transition < histories.scheme().transitions().size(); transition++) {
            List<double[]> own = of(data.rows(transition, List.of(), false));
            columns.addAll(own);
            int[] events = mayInteract(plan, transition) ? data.events(transition, List.of()) : new int[0];
            for (int cohort = 0; cohort < events.length; cohort++) {
                for (int column = 0; column < own.size() && events[cohort] >= EVENTS_FOR_INTERACTION; column++) {
                    columns.add(within(own.get(column), cohorts, cohort));
                }
            }
        }
        return columns;
    }

    /** An effect can differ by cohort only if the imputations let it. */
    private static boolean mayInteract(Plan plan, int transition) {
        FixedTerms fixed = plan.fixed(transition);
        return fixed.interaction() != null
                ? fixed.hasInteraction()
                : plan.options.get(LearnerOptions.BUILDING) == Building.AUTO
                        && plan.options.get(LearnerOptions.INTERACTIONS);
    }

    /** The root of the hazard lets the regression bend, as the true relation does where effects are strong. */
    private static List<double[]> of(TransitionRows rows) {
        int patients = rows.data().histories().patientCount();
        double[] events = new double[patients];
        for (int event = 0; event < rows.riskSets().eventCount(); event++) {
            events[rows.patient(rows.riskSets().eventRow(event))]++;
        }
        double[] hazards = new double[patients];
        double[] byRow = rows.riskSets().nelsonAalen();
        for (int row = 0; row < byRow.length; row++) {
            hazards[rows.patient(row)] += byRow[row];
        }
        return List.of(events, hazards, Arrays.stream(hazards).map(Math::sqrt).toArray());
    }

    private static double[] within(double[] column, int[] cohorts, int cohort) {
        return IntStream.range(0, column.length)
                .mapToDouble(patient -> cohorts[patient] == cohort ? column[patient] : 0)
                .toArray();
    }
}
