package org.sojourn.engine.predict.internal.model;

/** The inner loops. */
public final class Vectors {
    private Vectors() {}

    public static void addScaled(double[] target, double[] source, double factor, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static void addScaled(double[][] target, double[][] source, double factor) {
        for (int index = 0; index < source.length; index++) {
            addScaled(target[index], source[index], factor, source[index].length);
        }
    }

    public static void setScaled(double[] target, double[] source, double factor, int length) {
        for (int i = 0; i < length; i++) {
            target[i] = factor * source[i];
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

    /** Makes parts of a whole of values that an approximation has left just below 0, or rounding just above the whole. */
    public static void bound(double[] parts, double whole) {
        double negative = 0;
        for (double part : parts) {
            negative += part < 0 ? part : 0;
        }
        double factor = negative < 0 ? whole / (whole - negative) : 1;
        for (int i = 0; i < parts.length; i++) {
            parts[i] = parts[i] < 0 ? 0 : Math.min(whole, parts[i] * factor);
        }
    }

    public static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
