package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Period;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.internal.Sorting;

/** The stays that one transition is fitted on, or a {@link Stack} of them, numbered as rows by stratum and then by exit. */
public final class TransitionRows {
    final SortedStays source;
    public final int transition;
    final int target;

    /** Each row's position in the source. */
    final int[] positions;

    private final TrainingData data;
    private final int[] firstRow;
    private final RiskSets riskSets;

    TransitionRows(TrainingData data, SortedStays source, int transition, List<Integer> needed, boolean needsCohort) {
        this(
                data,
                source,
                transition,
                data.histories().scheme().to(transition),
                needed,
                needsCohort,
                data.strata().count());
    }

    private TransitionRows(
            TrainingData data,
            SortedStays source,
            int transition,
            int target,
            List<Integer> needed,
            boolean needsCohort,
            int strata) {
        this.data = data;
        this.source = source;
        this.transition = transition;
        this.target = target;
        double[][] incomplete = incompleteColumns(source, needed);
        firstRow = new int[strata + 1];
        if (strata == 1 && incomplete.length == 0 && source.allPositions.length > 0) {
            positions = source.allPositions;
            firstRow[1] = positions.length;
            riskSets = new RiskSets(source, target, positions, positions, firstRow);
            return;
        }
        // Holds each position's stratum, and then its row; -1 if it is left out.
        int[] rowOf = new int[source.size()];
        for (int i = 0; i < rowOf.length; i++) {
            if (isComplete(incomplete, i) && !(needsCohort && source.cohort[i] < 0) && source.stratum[i] >= 0) {
                rowOf[i] = source.stratum[i];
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

    private TransitionRows(TransitionRows all, int[] positions, int[] rowOf, int[] firstRow) {
        data = all.data;
        source = all.source;
        transition = all.transition;
        target = all.target;
        this.positions = positions;
        this.firstRow = firstRow;
        riskSets = new RiskSets(source, target, positions, rowOf, firstRow);
    }

    private TransitionRows(TransitionRows first, int imputation) {
        data = first.data;
        source = new SortedStays(first.source, data, imputation);
        transition = first.transition;
        target = first.target;
        positions = first.positions;
        firstRow = first.firstRow;
        riskSets = first.riskSets;
    }

    /** The first row of every so many. */
    public TransitionRows thinned(int stride) {
        int[] kept = new int[(size() + stride - 1) / stride];
        int[] rowOf = new int[source.entryOrder.positions.length];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < kept.length; row++) {
            kept[row] = positions[row * stride];
            if (rowOf.length > 0) {
                rowOf[kept[row]] = row;
            }
        }
        return new TransitionRows(
                this,
                kept,
                rowOf,
                Arrays.stream(firstRow).map(row -> (row + stride - 1) / stride).toArray());
    }

    /** These rows under each imputation, made as they are needed; just these if none of the terms has an imputed value. */
    public Stream<TransitionRows> imputed(Collection<? extends Term> terms) {
        Completions completions = data.completions();
        return Terms.covariates(terms).stream().anyMatch(completions.covariates()::contains)
                ? IntStream.range(0, completions.count()).mapToObj(imputation -> new TransitionRows(this, imputation))
                : Stream.of(this);
    }

    /** The rows of transitions that are fitted together, split where a period of the terms ends. */
    public static TransitionRows stack(
            List<TransitionRows> parts, boolean oneBaseline, Collection<? extends Term> terms) {
        double[] cuts = terms.stream()
                .flatMapToDouble(term ->
                        DoubleStream.of(term.period().from(), term.period().to()))
                .filter(cut -> cut > 0 && Double.isFinite(cut))
                .sorted()
                .distinct()
                .toArray();
        TransitionRows first = parts.get(0);
        if (parts.size() == 1 && cuts.length == 0) {
            return first;
        }
        Stack stack = new Stack(parts, oneBaseline, cuts);
        return new TransitionRows(
                first.data,
                new SortedStays(stack, first.source.values.length),
                first.transition,
                Stack.EVENT,
                List.of(),
                false,
                stack.strata());
    }

    /** These rows, split where a period of the terms ends. */
    public TransitionRows splitFor(Collection<? extends Term> terms) {
        return stack(List.of(this), true, terms);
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

    public TrainingData data() {
        return data;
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

    /** The case weights in a new array, or an empty one if there are none. */
    public double[] caseWeights() {
        double[] weights = new double[data.isWeighted() ? size() : 0];
        Arrays.setAll(weights, row -> data.weight(stay(row)));
        return weights;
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
        DesignTerm design = (DesignTerm) term;
        double[] column = new double[size()];
        if (term.kind() == Term.Kind.COHORT || term.kind() == Term.Kind.TRANSITION) {
            Arrays.fill(column, 1);
        } else {
            double[] values = term.kind() == Term.Kind.ENTRY_TIME ? source.stateEntry : source.values[term.covariate()];
            Shape shape = design.shape();
            for (int row = 0; row < column.length; row++) {
                column[row] = shape.at(values[positions[row]]);
            }
        }
        if (term.cohort() >= 0) {
            // Shifted by one, since another transition's rows in a stack may lack the cohort.
            double[] inCohort = new double[coding().cohorts().size() + 1];
            inCohort[term.cohort() + 1] = 1;
            for (int row = 0; row < column.length; row++) {
                column[row] *= inCohort[cohort(row) + 1];
            }
        }
        design.factor().map(this::column).ifPresent(factor -> Arrays.setAll(column, row -> column[row] * factor[row]));
        if (source.member.length > 0) {
            restrict(design, column);
        }
        return column;
    }

    private void restrict(DesignTerm term, double[] column) {
        boolean[] applies = new boolean[data.histories().scheme().transitions().size()];
        Arrays.fill(applies, term.transitions().isEmpty());
        term.transitions().forEach(member -> applies[member] = true);
        Period period = term.period();
        for (int row = 0; row < column.length; row++) {
            if (!applies[source.member[positions[row]]] || !period.contains(source.exit[positions[row]])) {
                column[row] = 0;
            }
        }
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
