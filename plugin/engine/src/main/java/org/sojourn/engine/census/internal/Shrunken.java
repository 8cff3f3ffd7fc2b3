package org.sojourn.engine.census.internal;

import java.util.function.IntToDoubleFunction;

/**
 * Ratios of observed to expected counts, drawn towards 1 as far as they could be chance. The true ratios are taken to be
 * gamma with a variance that the counts' own spread estimates, so a factor that does not matter vanishes.
 */
final class Shrunken {
    final double[] factors;
    /** Of each factor's logarithm. */
    final double[] variances;

    private Shrunken(double[] observed, double[] expected, IntToDoubleFunction spreadOfCell) {
        factors = new double[observed.length];
        variances = new double[observed.length];
        for (int cell = 0; cell < observed.length; cell++) {
            double spread = spreadOfCell.applyAsDouble(cell);
            factors[cell] = (1 + spread * observed[cell]) / (1 + spread * expected[cell]);
            variances[cell] = spread / (1 + spread * observed[cell]);
        }
    }

    /** For cells whose ratios are all of a kind, such as the hours of the day. */
    static Shrunken together(double[] observed, double[] expected) {
        double excess = 0;
        double total = 0;
        for (int cell = 0; cell < observed.length; cell++) {
            // One event where next to none was expected must not decide for all cells.
            double weight = 1 / (1 + expected[cell]);
            double difference = observed[cell] - expected[cell];
            excess += weight * (difference * difference - observed[cell]);
            total += weight * expected[cell] * expected[cell];
        }
        double spread = excess > 0 && total > 0 ? Math.min(1, excess / total) : 0;
        return new Shrunken(observed, expected, cell -> spread);
    }

    /** For cells of which few differ at all. Each stays at 1 unless it is two standard errors away. */
    static Shrunken apart(double[] observed, double[] expected) {
        return new Shrunken(observed, expected, cell -> {
            double excess = Math.pow(observed[cell] - expected[cell], 2) - 4 * (1 + expected[cell]);
            return excess > 0 ? Math.min(1, excess / (4 * expected[cell] * expected[cell])) : 0;
        });
    }
}
