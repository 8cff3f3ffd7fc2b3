package org.sojourn.engine.cox.internal.impute;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/**
 * Predictive mean matching: a patient gets the recorded value of one whose regression predicts about the same. Values
 * stay possible ones, whatever their distribution. Each call fits to, and draws from, a fresh bootstrap sample of the
 * donors, which puts the regression's own error into the differences between imputations, as Rubin's rules need.
 */
final class Matching {
    private static final int NEAREST = 10;

    /** In patients' worth of information. It keeps the regression defined where columns follow from each other. */
    private static final double RIDGE = 1;

    private Matching() {}

    /** A donor for each recipient. The columns are standardised, and they and the target are by patient. */
    static int[] donors(
            List<double[]> columns,
            IntToDoubleFunction target,
            int[] donors,
            int[] recipients,
            SplittableRandom random,
            Execution execution) {
        int[] sample = random.ints(donors.length, 0, donors.length)
                .sorted()
                .map(index -> donors[index])
                .toArray();
        double[] coefficients = regression(columns, target, sample, execution);
        double[] predicted = predictions(columns, coefficients, sample);
        int[] order = Sorting.order(predicted);
        double[] sorted =
                Arrays.stream(order).mapToDouble(index -> predicted[index]).toArray();
        return Arrays.stream(predictions(columns, coefficients, recipients))
                .mapToInt(wanted -> sample[order[near(sorted, wanted, random)]])
                .toArray();
    }

    private static double[] regression(
            List<double[]> columns, IntToDoubleFunction target, int[] sample, Execution execution) {
        int count = columns.size();
        double[][] centred = new double[count + 1][];
        Arrays.setAll(
                centred, column -> centred(column < count ? patient -> columns.get(column)[patient] : target, sample));
        double[][] products = CrossProducts.matrix(centred, execution);
        double[][] normal = new double[count][];
        for (int column = 0; column < count; column++) {
            normal[column] = Arrays.copyOf(products[column], count);
            normal[column][column] += RIDGE;
        }
        return new Cholesky(normal, column -> 0).solve(Arrays.copyOf(products[count], count));
    }

    private static double[] centred(IntToDoubleFunction column, int[] sample) {
        double[] values = new double[sample.length];
        double sum = 0;
        for (int index = 0; index < values.length; index++) {
            values[index] = column.applyAsDouble(sample[index]);
            sum += values[index];
        }
        for (int index = 0; index < values.length; index++) {
            values[index] -= sum / values.length;
        }
        return values;
    }

    private static double[] predictions(List<double[]> columns, double[] coefficients, int[] patients) {
        double[] predicted = new double[patients.length];
        for (int column = 0; column < coefficients.length; column++) {
            double[] values = columns.get(column);
            for (int index = 0; index < patients.length; index++) {
                predicted[index] += coefficients[column] * values[patients[index]];
            }
        }
        return predicted;
    }

    /** One of the nearest, and then any that ties with it, so that whole days and categories use all their donors. */
    private static int near(double[] sorted, double wanted, SplittableRandom random) {
        int above = firstFrom(sorted, wanted);
        int below = above - 1;
        int chosen = 0;
        for (int rank = random.nextInt(Math.min(NEAREST, sorted.length)); rank >= 0; rank--) {
            boolean up = below < 0 || (above < sorted.length && sorted[above] - wanted <= wanted - sorted[below]);
            chosen = up ? above++ : below--;
        }
        return random.nextInt(firstFrom(sorted, sorted[chosen]), firstFrom(sorted, Math.nextUp(sorted[chosen])));
    }

    private static int firstFrom(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
