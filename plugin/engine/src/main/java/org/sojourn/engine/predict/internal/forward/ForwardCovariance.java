package org.sojourn.engine.predict.internal.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.task.Limits;

/**
 * Carries the uncertainty of the cells' probabilities along a {@link Chain}, which gives the variances at all times in
 * one pass. Its sources are those of {@link Gradient#variance}.
 */
final class ForwardCovariance extends Traveller {
    private static final double[] UNWEIGHTED = {};

    private final Chain chain;
    /** By time asked for and state: where the results go. */
    private final double[][] results;

    private final int size;
    private final int columns;
    /** By cell: its covariance with each cell due to the baselines, and then its derivative in each coefficient. */
    private final double[][] rows;
    /** By transition: the column of its first coefficient. */
    private final int[] firstColumn;
    /** By coefficient: the term in each cell of its state, or once if it is the same in all. */
    private final double[][] termValues;

    /** By transition: room for the part of the rows that passes through it. */
    private final double[][] carried;

    private final double[] factors;
    private final double[] shift;
    private final double[] weightedShift;
    private final double[] totalShift;
    private final int[] touched;

    ForwardCovariance(Chain chain, double[][] results) {
        super(chain.initial());
        this.chain = chain;
        this.results = results;
        size = chain.size();

        List<double[]> terms = new ArrayList<>();
        firstColumn = new int[chain.patient.model.scheme.transitions().size()];
        for (int state = 0; state < chain.states(); state++) {
            evaluateTerms(state, terms);
        }
        termValues = terms.toArray(double[][]::new);
        factors = new double[termValues.length];
        columns = size + termValues.length;
        Limits.requireMemory((long) Double.BYTES * columns * (size + firstColumn.length), "Computing intervals");
        rows = new double[size][columns];
        carried = new double[firstColumn.length][columns];
        shift = new double[size];
        weightedShift = new double[size];
        totalShift = new double[size];
        touched = new int[size];
    }

    /** The room for working is shared, since only one of the two is under way at a time. */
    private ForwardCovariance(ForwardCovariance trunk) {
        super(trunk.mass.clone());
        chain = trunk.chain;
        results = trunk.results;
        size = trunk.size;
        columns = trunk.columns;

        rows = Arrays.stream(trunk.rows).map(double[]::clone).toArray(double[][]::new);
        firstColumn = trunk.firstColumn;
        termValues = trunk.termValues;
        carried = trunk.carried;
        factors = trunk.factors;
        shift = trunk.shift;
        weightedShift = trunk.weightedShift;
        totalShift = trunk.totalShift;
        touched = trunk.touched;
    }

    @Override
    Traveller branch() {
        return new ForwardCovariance(this);
    }

    private void evaluateTerms(int state, List<double[]> terms) {
        Exits exits = chain.patient.exits(state);
        for (int exit = 0; exit < chain.risks[state].length; exit++) {
            firstColumn[exits.transitions[exit]] = size + terms.size();
            for (Term term : exits.terms[exit]) {
                double[] values = new double[term.kind() == Term.Kind.ENTRY_TIME ? chain.cells(state) : 1];
                Arrays.setAll(values, cell -> term.value(chain.patient.start.profile(), chain.entry(state, cell)));
                terms.add(values);
            }
        }
    }

    @Override
    void advance(Step step, int number) {
        if (step.originCount == 0) {
            return;
        }
        moveRows(step);
        for (int state = 0; state < chain.states(); state++) {
            int end = chain.firstCell[state] + chain.cellsInUse(state, step.last);
            for (int cell = chain.firstCell[state]; cell < end; cell++) {
                step.apply(rows[cell]);
            }
        }
        for (int origin = 0; origin < step.originCount; origin++) {
            addUncertainty(step.origins[origin]);
        }
        step.apply(mass);
    }

    /** As {@link Step#apply}, on all columns at once. */
    private void moveRows(Step step) {

        for (int index = 0; index < step.originCount; index++) {
            Origin origin = step.origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                double[] flow = carried(origin, jump);
                Arrays.fill(flow, 0);
                for (int cell = 0; cell < origin.cells; cell++) {
                    Vectors.addScaled(flow, rows[origin.firstCell + cell], origin.chance[jump][cell], columns);
                }
            }
            for (int cell = 0; cell < origin.cells; cell++) {
                double[] row = rows[origin.firstCell + cell];
                // An emptied cell's row would go on shrinking into subnormal numbers.
                double staying = mass[origin.firstCell + cell] == 0 ? 0 : origin.staying[cell];
                for (int column = 0; column < columns; column++) {
                    row[column] *= staying;
                }
            }
        }
        for (int index = 0; index < step.originCount; index++) {
            Origin origin = step.origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                double share = origin.nextShare[jump];
                Vectors.addScaled(rows[origin.targetCell[jump]], carried(origin, jump), 1 - share, columns);
                if (share > 0) {
                    Vectors.addScaled(rows[origin.targetCell[jump] + 1], carried(origin, jump), share, columns);
                }
            }
        }
    }

    private double[] carried(Origin origin, int jump) {
        return carried[origin.exits.transitions[origin.exit[jump]]];
    }

    private void addUncertainty(Origin origin) {
        int count = listTouched(origin);
        double multinomial = origin.sharedVariance();
        Arrays.fill(totalShift, 0);
        for (int jump = 0; jump < origin.jumps; jump++) {
            differentiate(origin, jump, UNWEIGHTED, shift);
            double variance = origin.variance(jump);
            addSquare(shift, origin.jumps == 1 ? variance + multinomial : variance, count);
            Vectors.addScaled(totalShift, shift, 1, size);
            addCoefficientDerivatives(origin, jump, count);
        }
        if (origin.jumps > 1 && multinomial != 0) {
            addSquare(totalShift, multinomial, count);
        }
    }

    private int listTouched(Origin origin) {
        int count = 0;
        for (int cell = 0; cell < origin.cells; cell++) {
            touched[count++] = origin.firstCell + cell;
        }
        for (int jump = 0; jump < origin.jumps; jump++) {
            touched[count++] = origin.targetCell[jump];
            if (origin.nextShare[jump] > 0) {
                touched[count++] = origin.targetCell[jump] + 1;
            }
        }
        return count;
    }

    /** How the cells change as a jump's log hazard grows by each cell's weight, or by 1 if there are no weights. */
    private void differentiate(Origin origin, int jump, double[] weights, double[] change) {
        Arrays.fill(change, 0);
        int first = origin.firstCell;
        double[] more = origin.scratch;
        double leaving = 0;
        for (int cell = 0; cell < origin.cells; cell++) {
            more[cell] = mass[first + cell] * origin.chance[jump][cell] * (weights.length == 0 ? 1 : weights[cell]);
            change[first + cell] -= more[cell];
            leaving += more[cell];
        }
        origin.deposit(change, jump, leaving);
        for (int other = 0; origin.competes() && other < origin.jumps; other++) {
            double lead = origin.hasOrder() ? origin.lead(jump, other) : 0;
            double lost = 0;
            for (int cell = 0; cell < origin.cells; cell++) {
                double taken = more[cell]
                        * origin.chance[other][cell]
                        * (origin.competition[cell] + lead * origin.staying[cell]);
                change[first + cell] += taken;
                lost += taken;
            }
            origin.deposit(change, other, -lost);
        }
    }

    private void addSquare(double[] change, double factor, int count) {
        for (int i = 0; i < count; i++) {
            if (change[touched[i]] != 0) {
                Vectors.addScaled(rows[touched[i]], change, factor * change[touched[i]], size);
            }
        }
    }

    private void addCoefficientDerivatives(Origin origin, int jump, int count) {
        int exit = origin.exit[jump];
        int terms = origin.exits.terms[exit].length;
        int first = firstColumn[origin.exits.transitions[exit]];
        double[] means = origin.termMeans(jump, factors);
        for (int term = 0; term < terms; term++) {
            double[] values = termValues[first - size + term];
            factors[term] = (values.length == 1 ? values[0] : 0) - means[term];
            if (values.length > 1) {
                differentiate(origin, jump, values, weightedShift);
                for (int i = 0; i < count; i++) {
                    rows[touched[i]][first + term] += weightedShift[touched[i]];
                }
            }
        }
        for (int i = 0; i < count; i++) {
            Vectors.addShifted(rows[touched[i]], first, factors, shift[touched[i]], terms);
        }
    }

    @Override
    void read(int time) {
        chain.patient.execution.checkCancelled();
        double[] variances = new double[chain.states()];
        for (int state = 0; state < variances.length; state++) {
            double[] sum =
                    chain.cells(state) == 1 ? rows[chain.firstCell[state]] : rows[chain.firstCell[state]].clone();
            for (int cell = chain.firstCell[state] + 1; cell < chain.firstCell[state + 1]; cell++) {
                Vectors.addScaled(sum, rows[cell], 1, columns);
            }
            double variance = chain.inState(sum, state);
            for (int origin = 0; origin < variances.length; origin++) {
                Exits exits = chain.patient.exits(origin);
                for (int exit = 0; exit < chain.risks[origin].length; exit++) {
                    variance += Gradient.coefficientVariance(
                            exits.models[exit], sum, firstColumn[exits.transitions[exit]], exits.terms[exit].length);
                }
            }
            variances[state] = Math.max(0, variance);
        }
        results[time] = variances;
    }
}
