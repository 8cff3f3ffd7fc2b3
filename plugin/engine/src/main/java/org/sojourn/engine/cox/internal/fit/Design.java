package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/** Terms as columns over a transition's rows, each centred and divided by its range, so that units do not matter. */
public final class Design {
    private final TransitionRows rows;
    private final double[][] columns;
    private final double[] centres;
    private final double[] scales;
    private final double[] variances;

    public Design(TransitionRows rows, List<? extends Term> terms, Execution execution) {
        this.rows = rows;
        columns = new double[terms.size()][];
        centres = new double[terms.size()];
        scales = new double[terms.size()];
        variances = new double[terms.size()];
        for (int term = 0; term < columns.length; term++) {
            execution.checkCancelled();
            columns[term] = rows.column(terms.get(term));
            standardise(term);
        }
    }

    public TransitionRows rows() {
        return rows;
    }

    public int size() {
        return columns.length;
    }

    /** By term and then by row: (value - centre) / scale. Not to be changed. */
    public double[][] columns() {
        return columns;
    }

    public double centre(int term) {
        return centres[term];
    }

    public double scale(int term) {
        return scales[term];
    }

    /** The variance of the standardised column over the rows. */
    double variance(int term) {
        return variances[term];
    }

    private void standardise(int term) {
        double[] column = columns[term];
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : column) {
            sum += value;
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        if (!(greatest > least)) {
            centres[term] = column.length == 0 ? 0 : least;
            scales[term] = 1;
            Arrays.fill(column, 0);
            return;
        }
        double centre = sum / column.length;
        double factor = 1 / (greatest - least);
        for (int row = 0; row < column.length; row++) {
            column[row] = (column[row] - centre) * factor;
        }
        centres[term] = centre;
        scales[term] = greatest - least;
        variances[term] = CrossProducts.dot(column, column) / column.length;
    }
}
