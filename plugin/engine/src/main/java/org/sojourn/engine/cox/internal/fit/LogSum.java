package org.sojourn.engine.cox.internal.fit;

/** A sum of logarithms that multiplies its arguments while it can, since a logarithm costs many products. */
final class LogSum {
    private static final double LARGEST_PRODUCT = 1e30;

    private double product = 1;
    private double sum;

    /** Adds {@code times * log(value)}, for a value within 1e-275 and 1e275. */
    void add(double value, double times) {
        if (times != 1) {
            sum += times * Math.log(value);
            return;
        }
        product *= value;
        if (product > LARGEST_PRODUCT || product < 1 / LARGEST_PRODUCT) {
            sum += Math.log(product);
            product = 1;
        }
    }

    void add(double logarithm) {
        sum += logarithm;
    }

    double value() {
        return sum + Math.log(product);
    }
}
