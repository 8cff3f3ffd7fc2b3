package org.sojourn.engine.cox.internal.impute;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * One covariate, with a value for each patient: that of their stays in the states whose exits may use it.
 *
 * @param values numbers or level positions; NaN where none is recorded
 * @param lacking the patients who need a value and have none, ascending
 */
@SuppressWarnings("ArrayRecordComponent")
record PatientValues(int position, Covariate covariate, boolean logarithmic, double[] values, int[] lacking) {
    /** Too few to draw from, or to learn from what goes with a value. */
    private static final int FEWEST_DONORS = 20;

    private static final int SEVERAL_EVENTS = 3;

    /** A further stratum is never imputed, since it decides the risk sets. */
    static PatientValues read(Plan plan, TrainingData data, int position) {
        Histories histories = data.histories();
        Covariate covariate = data.coding().covariates().get(position);
        int[] users = IntStream.range(0, histories.scheme().transitions().size())
                .filter(transition ->
                        !Boolean.TRUE.equals(plan.fixed(transition).baselineOnly())
                                && plan.candidates(plan.fixed(transition)).contains(position))
                .toArray();
        boolean[] needed = new boolean[histories.scheme().states().size()];
        Arrays.stream(users).forEach(transition -> needed[histories.scheme().from(transition)] = true);

        double[] byStay = data.values(position, Sorting.identity(histories.stayCount()));
        double[] values = new double[histories.patientCount()];
        IntStream.Builder lacking = IntStream.builder();
        boolean varies = false;
        for (int patient = 0; patient < values.length; patient++) {
            boolean needs = false;
            boolean lacks = false;
            values[patient] = byStay[histories.firstStay(patient)];
            for (int stay = histories.firstStay(patient); stay < histories.firstStay(patient + 1); stay++) {
                if (needed[histories.from(stay)]) {
                    varies |= needs && Double.compare(values[patient], byStay[stay]) != 0;
                    values[patient] = needs ? values[patient] : byStay[stay];
                    needs = true;
                    lacks |= Double.isNaN(byStay[stay]);
                }
            }
            if (lacks) {
                lacking.add(patient);
            }
        }
        PatientValues read = new PatientValues(
                position,
                covariate,
                plan.form(position).isLog(),
                values,
                lacking.build().toArray());
        if (read.lacking.length > 0) {
            read.requireImputable(data, users, varies);
        }
        return read;
    }

    /** As a regression takes it. */
    double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private void requireImputable(TrainingData data, int[] users, boolean varies) {
        if (varies) {
            throw refusal("it changes between the stays of a patient, and Sojourn imputes one value for each patient");
        }
        long donors =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        if (donors < FEWEST_DONORS) {
            throw refusal("it is recorded for only " + Names.count(donors, "patient") + ", and " + FEWEST_DONORS
                    + " are needed");
        }
        for (int transition : users) {
            int[] recorded = data.events(transition, List.of(position));
            if (Arrays.stream(recorded).sum() == 0
                    && Arrays.stream(data.events(transition, List.of())).sum() >= SEVERAL_EVENTS) {
                throw refusal("it is recorded for nobody who moves "
                        + data.histories().scheme().transitions().get(transition)
                        + ", so nothing tells what their values were");
            }
        }
    }

    private SojournException refusal(String reason) {
        return new SojournException(
                "Column \"" + covariate.name() + "\" cannot be imputed: " + reason + ". Remove it from the "
                        + LearnerOptions.COVARIATES + ", or set " + LearnerOptions.MISSING + " to \"Leave out\".");
    }
}
