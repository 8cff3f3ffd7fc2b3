package org.sojourn.engine.markov;

import java.util.Locale;

/** How a trace over the landmarks becomes one statistic. */
enum Summary {
    MEAN,
    WEIGHTED_MEAN,
    SUPREMUM;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Summarises the absolute values, passing over landmarks that are NaN. NaN if nothing is left. */
    double of(double[] trace, double[] weights) {
        double sum = 0;
        double totalWeight = 0;
        double largest = 0;
        for (int landmark = 0; landmark < trace.length; landmark++) {
            if (!Double.isNaN(trace[landmark])) {
                double weight = this == WEIGHTED_MEAN ? weights[landmark] : 1;
                sum += weight * Math.abs(trace[landmark]);
                totalWeight += weight;
                largest = Math.max(largest, Math.abs(trace[landmark]));
            }
        }
        return this == SUPREMUM && totalWeight > 0 ? largest : sum / totalWeight;
    }
}
