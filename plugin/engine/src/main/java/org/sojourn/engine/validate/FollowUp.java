package org.sojourn.engine.validate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.SojournException;

/**
 * How long each scored patient was followed without a break, and each cohort's Kaplan-Meier curve of staying under
 * observation. On a tie, moves come before censoring: a patient censored at a time is known at that time.
 */
final class FollowUp {
    private static final double[] TYPICAL_QUANTILES = {0.1, 0.25, 0.5, 0.75, 0.9};
    /** Times are picked where each cohort keeps at least this chance of being observed. */
    private static final double WELL_OBSERVED = 0.2;

    final Histories histories;
    /** By patient, the stay at the start time. */
    final int[] stays;
    /** By cohort, its patients in order of their ends. The last holds those whose cohort is missing. */
    final int[][] byEnd;

    final double[] ends;
    final boolean[] absorbed;
    /** By patient, the chance of staying under observation until just before their end. */
    final double[] observable;
    /** By patient, how many of their cohort are followed past their end. */
    final int[] remaining;
    /** By patient, how many of their cohort are censored at their end. */
    final int[] censored;

    private final StayCohorts cohorts;
    private final int[] lastStays;
    /** By patient. */
    private final int[] persons;

    FollowUp(Histories histories, int[] stays, StayCohorts cohorts) {
        this.histories = histories;
        this.stays = stays;
        this.cohorts = cohorts;
        lastStays = Arrays.stream(stays).map(this::lastUnbrokenStay).toArray();
        ends = Arrays.stream(lastStays).mapToDouble(histories::exit).toArray();
        int[] numbers = histories.personNumbers();
        persons = Arrays.stream(stays)
                .map(stay -> numbers[histories.patient(stay)])
                .toArray();
        absorbed = new boolean[stays.length];
        int missing = cohorts.names().size();
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(missing + 1L).toList();
        for (int patient : Sorting.order(ends)) {
            int cohort = cohorts.of(stays[patient]);
            members.get(cohort < 0 ? missing : cohort).add(patient);
            absorbed[patient] = histories.scheme().isAbsorbing(finalState(patient));
        }
        byEnd = members.stream().map(cohort -> cohort.build().toArray()).toArray(int[][]::new);
        observable = new double[stays.length];
        remaining = new int[stays.length];
        censored = new int[stays.length];
        Arrays.stream(byEnd).forEach(this::estimateCensoring);
    }

    int size() {
        return stays.length;
    }

    /** The patient's state at a time, or -1 if they were censored before it. */
    int state(int patient, double time) {
        if (time < ends[patient]) {
            return histories.from(histories.stayJustAfter(histories.patient(stays[patient]), time));
        }
        return absorbed[patient] || time == ends[patient] ? finalState(patient) : -1;
    }

    /** The sum of squares of influences, given by patient. One person's admissions are added up first. */
    double squares(double[] influences) {
        double[] byPerson = new double[histories.patientCount()];
        for (int patient = 0; patient < influences.length; patient++) {
            byPerson[persons[patient]] += influences[patient];
        }
        return CrossProducts.dot(byPerson, byPerson);
    }

    /** Such as " for wave 3"; empty without cohorts. */
    String describe(int cohort) {
        List<String> names = cohorts.names();
        return cohorts.column
                .map(column -> " for " + column + " " + (cohort < names.size() ? names.get(cohort) : "missing"))
                .orElse("");
    }

    /** Quantiles of the times of the moves, over the span in which all cohorts are well observed. */
    double[] typicalTimes() {
        double horizon = horizon();
        double[] moves = IntStream.range(0, size())
                .flatMap(patient -> IntStream.rangeClosed(stays[patient], lastStays[patient]))
                .filter(stay -> histories.to(stay) != Histories.CENSORED && histories.exit(stay) <= horizon)
                .mapToDouble(histories::exit)
                .toArray();
        if (moves.length == 0) {
            throw new SojournException("No patient moves while all cohorts are under observation, so there are no times"
                    + " to pick. Give " + ValidationOptions.TIMES + ", or switch off "
                    + ScorerOptions.CENSORING_BY_COHORT + ".");
        }
        int[] order = Sorting.order(moves);
        return Arrays.stream(TYPICAL_QUANTILES)
                .map(quantile -> moves[order[(int) (quantile * moves.length)]])
                .distinct()
                .toArray();
    }

    private double horizon() {
        return IntStream.range(0, size())
                .filter(patient -> observable[patient] * stayingShare(patient) < WELL_OBSERVED)
                .mapToDouble(patient -> ends[patient])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void estimateCensoring(int[] patients) {
        double chance = 1;
        int first = 0;
        while (first < patients.length) {
            int end = first;
            int lost = 0;
            for (; end < patients.length && ends[patients[end]] == ends[patients[first]]; end++) {
                lost += absorbed[patients[end]] ? 0 : 1;
            }
            for (int i = first; i < end; i++) {
                observable[patients[i]] = chance;
                remaining[patients[i]] = patients.length - end;
                censored[patients[i]] = lost;
            }
            chance *= stayingShare(patients[first]);
            first = end;
        }
    }

    /** Of those who could be censored at the patient's end, the share that is not. */
    private double stayingShare(int patient) {
        return censored[patient] == 0 ? 1 : (double) remaining[patient] / (remaining[patient] + censored[patient]);
    }

    private int finalState(int patient) {
        int stay = lastStays[patient];
        return histories.to(stay) == Histories.CENSORED ? histories.from(stay) : histories.to(stay);
    }

    private int lastUnbrokenStay(int first) {
        int end = histories.firstStay(histories.patient(first) + 1);
        int last = first;
        while (last + 1 < end && histories.entry(last + 1) == histories.exit(last)) {
            last++;
        }
        return last;
    }
}
