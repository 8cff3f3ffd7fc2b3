package org.sojourn.engine.predict.internal.model;

/** The inner loops. */
public final class Vectors {
    private Vectors() {}

    public static void addScaled(double[] target, double[] source, double factor, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Adds the first {@code length} values of the source, times the factor, to the target from its offset on. */
    public static void addShifted(double[] target, int offset, double[] source, double factor, int length) {
        for (int i = 0; i < length; i++) {
            target[offset + i] += factor * source[i];
        }
    }

    /** The product of the first {@code length} weights with the values from their offset on. */
    public static double dot(double[] weights, double[] values, int offset, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += weights[i] * values[offset + i];
        }
        return sum;
    }

    public static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
