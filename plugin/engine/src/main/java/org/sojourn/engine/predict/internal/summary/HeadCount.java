package org.sojourn.engine.predict.internal.summary;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.internal.Sorting;

/** The distribution of how many of some independent patients are in a state, each with a probability of its own. */
public final class HeadCount {
    /** From this variance on, a normal distribution corrected for skewness stands in for the exact one. */
    private static final double NEARLY_NORMAL = 100;

    private static final double NEGLIGIBLE = 1e-15;

    private double mean;
    private double variance;
    private double thirdMoment;
    private int certain;
    private int possible;
    /** The probabilities of the counts from {@link #least} on. */
    private double[] chances = {1, 0};

    private int size = 1;
    private int least;

    public void add(double probability) {
        mean += probability;
        variance += probability * (1 - probability);
        thirdMoment += probability * (1 - probability) * (1 - 2 * probability);
        certain += probability == 1 ? 1 : 0;
        possible += probability > 0 ? 1 : 0;
        if (probability > 0 && variance < NEARLY_NORMAL) {
            convolve(probability);
        }
    }

    private void convolve(double probability) {
        if (size == chances.length) {
            chances = Arrays.copyOf(chances, 2 * size);
        }
        chances[size] = 0;
        for (int count = size; count > 0; count--) {
            chances[count] = chances[count] * (1 - probability) + chances[count - 1] * probability;
        }
        chances[0] *= 1 - probability;
        if (chances[size] > NEGLIGIBLE) {
            size++;
        }
        if (chances[0] < NEGLIGIBLE) {
            System.arraycopy(chances, 1, chances, 0, --size);
            least++;
        }
    }

    public double mean() {
        return mean;
    }

    /** The equal-tailed interval, in whole patients, if the mean is itself off by a normal error of this variance. */
    public Interval interval(double confidence, double modelVariance) {
        if (variance >= NEARLY_NORMAL) {
            double z = Distributions.twoSidedQuantile(confidence);
            double total = variance + modelVariance;
            double centre = mean + thirdMoment / total * (z * z - 1) / 6;
            return new Interval(
                    bounded(Math.ceil(centre - z * Math.sqrt(total) - 0.5)),
                    bounded(Math.ceil(centre + z * Math.sqrt(total) - 0.5)));
        }
        double error = Math.sqrt(modelVariance);
        return new Interval(quantile((1 - confidence) / 2, error), quantile((1 + confidence) / 2, error));
    }

    /** About how many patients further out the model's error puts a bound. */
    public double widening(double confidence, double modelVariance) {
        return Distributions.twoSidedQuantile(confidence) * (Math.sqrt(variance + modelVariance) - Math.sqrt(variance));
    }

    private double bounded(double count) {
        return Math.max(certain, Math.min(possible, count)) + 0.0;
    }

    private int quantile(double level, double error) {
        return Sorting.first(certain, possible, count -> atMost(count, error) >= level);
    }

    private double atMost(int count, double error) {
        double sum = 0;
        for (int index = 0; index < size; index++) {
            double z = (count + 0.5 - (least + index)) / error;
            sum += chances[index] * (z > 8 ? 1 : z < -8 ? 0 : Erf.erfc(-z / Math.sqrt(2)) / 2);
        }
        return sum;
    }
}
