package org.sojourn.engine.validate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** The stays behind an Aalen-Johansen estimate. A patient keeps the cohort of their first stay in it. */
final class Sample {
    static final int ANY_STATE = -1;

    private static final int BYTES_PER_STAY = 104;

    final Histories histories;
    final StayCohorts cohorts;
    final int startState;
    /** In the histories' order. */
    final int[] stays;
    /** By cohort, the patients used. */
    final int[] patients;
    /** By cohort and state, the patients that the curve starts from. */
    final int[][] starters;
    /** By cohort, when the first of those patients came under observation. */
    final double[] firstEntry;

    /** The stays in which those patients start. */
    final BitSet startingStays = new BitSet();

    /** By stay of the histories; empty without case weights. */
    final double[] weights;

    /** By patient. */
    private final int[] persons;

    int withoutCohort;
    int withoutWeight;

    private final int[] cohortOfPatient;

    Sample(Options options, Histories histories, StayCohorts cohorts, double[] weights, int startState) {
        this.weights = weights;
        Limits.requireMemory(
                (long) BYTES_PER_STAY * histories.stayCount(),
                "Following " + Names.count(histories.stayCount(), "stay"));
        this.histories = histories;
        this.cohorts = cohorts;
        this.startState = startState;
        patients = new int[cohorts.names().size()];
        persons = histories.personNumbers();
        cohortOfPatient = new int[histories.patientCount()];
        stays = select(options);
        starters = new int[patients.length][histories.scheme().states().size()];
        firstEntry = new double[patients.length];
        countStarters();
        if (stays.length == 0) {
            throw new SojournException(whyEmpty(options));
        }
    }

    int cohort(int stay) {
        return cohortOfPatient[histories.patient(stay)];
    }

    double weight(int stay) {
        return weights.length == 0 ? 1 : weights[stay];
    }

    int person(int stay) {
        return persons[histories.patient(stay)];
    }

    /** Whether Greenwood's formula holds: there are no case weights, and nobody was admitted twice. */
    boolean isPlain() {
        return weights.length == 0 && Arrays.stream(persons).max().orElse(0) == persons.length - 1;
    }

    private int[] select(Options options) {
        double start = options.get(ValidationOptions.START_TIME);
        boolean landmark = options.get(ObservedOptions.LANDMARK);
        IntStream.Builder selected = IntStream.builder();
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            int first = histories.firstStay(patient);
            int end = histories.firstStay(patient + 1);
            while (first < end && histories.exit(first) <= start) {
                first++;
            }
            if (first == end || (landmark && !(histories.entry(first) <= start && isStart(first)))) {
                continue;
            }
            cohortOfPatient[patient] = cohorts.of(first);
            if (cohortOfPatient[patient] < 0) {
                withoutCohort++;
                continue;
            }
            if (weights.length > 0 && !Arrays.stream(weights, first, end).allMatch(weight -> weight > 0)) {
                withoutWeight++;
                continue;
            }
            patients[cohortOfPatient[patient]]++;
            for (int stay = first; stay < end; stay++) {
                selected.add(stay);
            }
        }
        return selected.build().toArray();
    }

    /** The mix of states is that of all who are seen before the cohort's first move, which allows for late entry. */
    private void countStarters() {
        double[] firstMove = new double[patients.length];
        Arrays.fill(firstMove, Double.POSITIVE_INFINITY);
        Arrays.fill(firstEntry, Double.POSITIVE_INFINITY);
        for (int stay : stays) {
            if (startState == ANY_STATE && histories.to(stay) != Histories.CENSORED) {
                firstMove[cohort(stay)] = Math.min(firstMove[cohort(stay)], histories.exit(stay));
            }
        }
        int counted = -1;
        for (int stay : stays) {
            int cohort = cohort(stay);
            if (histories.patient(stay) != counted && isStart(stay) && histories.entry(stay) < firstMove[cohort]) {
                counted = histories.patient(stay);
                startingStays.set(stay);
                starters[cohort][histories.from(stay)]++;
                firstEntry[cohort] = Math.min(firstEntry[cohort], histories.entry(stay));
            }
        }
    }

    private boolean isStart(int stay) {
        return startState == ANY_STATE || histories.from(stay) == startState;
    }

    private String whyEmpty(Options options) {
        if (withoutCohort > 0) {
            return "Column \"" + cohorts.column.orElseThrow() + "\" is missing for every patient. Choose another "
                    + ObservedOptions.COHORT + ", or none.";
        }
        boolean inState = options.get(ObservedOptions.LANDMARK) && startState != ANY_STATE;
        return "No patient is under observation" + (inState ? " in " + options.get(ObservedOptions.START_STATE) : "")
                + (options.get(ObservedOptions.LANDMARK) ? " at" : " after") + " time "
                + Names.number(options.get(ValidationOptions.START_TIME))
                + ". Choose another " + ValidationOptions.START_TIME
                + (inState ? " or " + ObservedOptions.START_STATE + "." : ".");
    }
}
