package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Reads a column of case weights. */
public final class StayWeights {
    private StayWeights() {}

    /** By stay; NaN where the weight is missing. */
    public static double[] read(Histories histories, String name) {
        Column column = histories.requireCovariate(name, "the case weights");
        requireNumeric(column.spec());
        double[] weights = column.numbers(Sorting.identity(column.size()));
        for (int stay = 0; stay < weights.length; stay++) {
            if (weights[stay] < 0 || Double.isInfinite(weights[stay])) {
                throw new SojournException("Patient " + histories.ids().text(histories.patient(stay))
                        + ": the case weight " + column.name() + " is " + Names.number(weights[stay])
                        + ". A weight is a number from 0 up.");
            }
        }
        if (Arrays.stream(weights).noneMatch(weight -> weight > 0)) {
            throw new SojournException(
                    "Column \"" + column.name() + "\" (the case weights) has no weight above 0. Choose another.");
        }
        return weights;
    }

    public static void requireNumeric(ColumnSpec column) {
        if (!column.type().isNumeric()) {
            throw new SojournException("Column \"" + column.name()
                    + "\" (the case weights) does not hold numbers. Convert it, or choose another.");
        }
    }
}
