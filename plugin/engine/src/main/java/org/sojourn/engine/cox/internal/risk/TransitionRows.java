package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.internal.Sorting;

/** The stays that one transition is fitted on, numbered as rows by stratum and then by exit. */
public final class TransitionRows {
    private final TrainingData data;
    private final SortedStays source;
    /** Each row's position in the source. */
    private final int[] positions;

    private final int[] firstRow;
    private final RiskSets riskSets;

    TransitionRows(
            TrainingData data, SortedStays source, int target, List<Integer> needed, boolean cohortTerms, int strata) {
        this.data = data;
        this.source = source;
        double[][] incomplete = incompleteColumns(source, needed);
        boolean needsCohort = cohortTerms || strata > 1;
        // Holds each position's stratum, and then its row; -1 if it is left out.
        int[] rowOf = new int[source.size()];
        firstRow = new int[strata + 1];
        for (int i = 0; i < rowOf.length; i++) {
            if (isComplete(incomplete, i) && !(needsCohort && source.cohort[i] < 0)) {
                rowOf[i] = strata > 1 ? source.cohort[i] : 0;
                firstRow[rowOf[i] + 1]++;
            } else {
                rowOf[i] = -1;
            }
        }
        for (int stratum = 0; stratum < strata; stratum++) {
            firstRow[stratum + 1] += firstRow[stratum];
        }
        positions = new int[firstRow[strata]];
        int[] next = firstRow.clone();
        for (int i = 0; i < rowOf.length; i++) {
            if (rowOf[i] >= 0) {
                rowOf[i] = next[rowOf[i]]++;
                positions[rowOf[i]] = i;
            }
        }
        riskSets = new RiskSets(source, target, positions, rowOf, firstRow);
    }

    static double[][] incompleteColumns(SortedStays source, List<Integer> needed) {
        return needed.stream()
                .filter(covariate -> source.hasMissing[covariate])
                .map(covariate -> source.values[covariate])
                .toArray(double[][]::new);
    }

    static boolean isComplete(double[][] columns, int position) {
        for (double[] column : columns) {
            if (Double.isNaN(column[position])) {
                return false;
            }
        }
        return true;
    }

    public Coding coding() {
        return data.coding();
    }

    public RiskSets riskSets() {
        return riskSets;
    }

    public int size() {
        return positions.length;
    }

    /** The stays at risk that are left out for a missing value. */
    public int leftOut() {
        return source.size() - size();
    }

    /** The row's number in the histories. */
    public int stay(int row) {
        return source.stays[positions[row]];
    }

    public int patient(int row) {
        return data.histories().patient(stay(row));
    }

    public int cohort(int row) {
        return source.cohort[positions[row]];
    }

    /** The latest exit in a stratum, or NaN if it has no rows. */
    public double lastExit(int stratum) {
        return firstRow[stratum + 1] > firstRow[stratum]
                ? source.exit[positions[firstRow[stratum + 1] - 1]]
                : Double.NaN;
    }

    /** A covariate's raw numbers or level positions, in a new array. */
    public double[] values(int covariate) {
        return SortedStays.gather(source.values[covariate], positions);
    }

    /** When each row comes under observation, on the model's clock, in a new array. */
    public double[] starts() {
        return SortedStays.gather(source.entry, positions);
    }

    /** When each row ends, on the model's clock, in a new array. */
    public double[] exits() {
        return SortedStays.gather(source.exit, positions);
    }

    /** When each row's state was entered, in a new array. */
    public double[] entryTimes() {
        return SortedStays.gather(source.stateEntry, positions);
    }

    /** The least and the greatest entry time; NaN without rows. */
    public double[] entryRange() {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int position : positions) {
            double entry = source.stateEntry[position];
            least = entry < least ? entry : least;
            greatest = entry > greatest ? entry : greatest;
        }
        return size() == 0 ? new double[] {Double.NaN, Double.NaN} : new double[] {least, greatest};
    }

    /** The term's value in each row, in a new array. */
    public double[] column(Term term) {
        double[] column = new double[size()];
        if (term.kind() == Term.Kind.COHORT) {
            Arrays.fill(column, 1);
        } else {
            double[] values = term.kind() == Term.Kind.ENTRY_TIME ? source.stateEntry : source.values[term.covariate()];
            Shape shape = ((DesignTerm) term).shape();
            for (int row = 0; row < column.length; row++) {
                column[row] = shape.at(values[positions[row]]);
            }
        }
        if (term.cohort() >= 0) {
            double[] inCohort = new double[coding().cohorts().size()];
            inCohort[term.cohort()] = 1;
            for (int row = 0; row < column.length; row++) {
                column[row] *= inCohort[cohort(row)];
            }
        }
        return column;
    }

    /**
     * The events of the {@link RiskSets} with ties put in an order that depends on the patients' ids alone. Random
     * numbers drawn in this order make a seeded result independent of the order of the input rows.
     */
    public int[] eventsInCanonicalOrder() {
        Histories histories = data.histories();
        int[] events = Sorting.identity(riskSets.eventCount());
        for (int time = 0; time < riskSets.timeCount(); time++) {
            int first = riskSets.firstEvent(time);
            if (riskSets.events(time) > 1) {
                long[] keys = new long[riskSets.events(time)];
                Arrays.setAll(keys, i -> Seeds.split(0, histories.ids().text(patient(riskSets.eventRow(first + i)))));
                int[] order = Sorting.order(keys);
                for (int i = 0; i < order.length; i++) {
                    events[first + i] = first + order[i];
                }
            }
        }
        return events;
    }
}
