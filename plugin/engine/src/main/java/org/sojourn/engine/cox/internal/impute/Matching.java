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
 * stay possible ones, whatever their distribution. Each instance fits to, and draws from, a fresh bootstrap sample of the
 * donors, which puts the regression's own error into the differences between imputations, as Rubin's rules need.
 */
final class Matching {
    private static final int NEAREST = 6;

    /** The candidates on each side of a prediction are this many times the root of the donors, up to a limit. */
    private static final double REACH = 1.5;

    private static final int LONGEST_REACH = 200;

    /** In patients' worth of information. It keeps the regression defined where columns follow from each other. */
    private static final double RIDGE = 1;

    /** The donors in order of prediction, with it and with the outcomes' part in it. */
    private final int[] sample;

    private final double[] predicted;
    private final double[] byOutcomes;
    private final List<double[]> columns;
    private final double[] coefficients;
    private final int outcomes;

    /**
     * The columns are standardised, and they and the target are by patient.
     *
     * @param outcomes how many of the first columns tell what became of the patient
     */
    Matching(
            List<double[]> columns,
            int outcomes,
            IntToDoubleFunction target,
            int[] donors,
            SplittableRandom random,
            Execution execution) {
        this.columns = columns;
        this.outcomes = outcomes;
        int[] drawn = random.ints(donors.length, 0, donors.length)
                .sorted()
                .map(index -> donors[index])
                .toArray();
        coefficients = regression(columns, target, drawn, execution);
        sample = Arrays.stream(Sorting.order(predictions(columns.size(), drawn)))
                .map(index -> drawn[index])
                .toArray();
        predicted = predictions(columns.size(), sample);
        byOutcomes = predictions(outcomes, sample);
    }

    /** A donor for each recipient. */
    int[] donors(int[] recipients, SplittableRandom random) {
        double[] wanted = predictions(columns.size(), recipients);
        double[] wantedByOutcomes = predictions(outcomes, recipients);
        int[] donors = new int[recipients.length];
        for (int index = 0; index < donors.length; index++) {
            double chosen = predicted[
                    near(wanted[index], wantedByOutcomes[index], random.nextInt(Math.min(NEAREST, sample.length)))];
            // Any that ties with it, so that whole days and categories use all their donors.
            donors[index] = sample[random.nextInt(firstFrom(chosen), firstFrom(Math.nextUp(chosen)))];
        }
        return donors;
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

    /** From the first columns. */
    private double[] predictions(int count, int[] patients) {
        double[] sums = new double[patients.length];
        for (int column = 0; column < count; column++) {
            double[] values = columns.get(column);
            for (int index = 0; index < patients.length; index++) {
                sums[index] += coefficients[column] * values[patients[index]];
            }
        }
        return sums;
    }

    /**
     * The donor of this rank, by the distance in the prediction and in the outcomes' part of it. On the prediction alone,
     * the extreme value of one who died at once could go to one who lived long, which dilutes a skewed covariate's effect.
     */
    private int near(double wanted, double wantedByOutcomes, int rank) {
        int middle = firstFrom(wanted);
        int reach = Math.max(NEAREST, Math.min(LONGEST_REACH, (int) (REACH * Math.sqrt(sample.length))));
        int[] nearest = new int[rank + 1];
        double[] distances = new double[rank + 1];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int donor = Math.max(0, middle - reach); donor < Math.min(sample.length, middle + reach); donor++) {
            double inAll = predicted[donor] - wanted;
            double inOutcomes = byOutcomes[donor] - wantedByOutcomes;
            double distance = inAll * inAll + inOutcomes * inOutcomes;
            if (distance < distances[rank]) {
                int place = rank;
                for (; place > 0 && distance < distances[place - 1]; place--) {
                    distances[place] = distances[place - 1];
                    nearest[place] = nearest[place - 1];
                }
                distances[place] = distance;
                nearest[place] = donor;
            }
        }
        return nearest[rank];
    }

    private int firstFrom(double value) {
        return Sorting.first(0, predicted.length, index -> predicted[index] >= value);
    }
}
