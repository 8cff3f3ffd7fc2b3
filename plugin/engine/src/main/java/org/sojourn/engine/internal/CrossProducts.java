package org.sojourn.engine.internal;

import java.util.Arrays;
import org.sojourn.engine.task.Execution;

/** Weighted sums and cross products of long columns, taken in blocks that stay in the cache. */
public final class CrossProducts {
    private static final int BLOCK = 512;
    private static final int BLOCKS_PER_CHECK = 16;

    /** Three columns against three keep their running sums in registers, and read each cell once for three products. */
    private static final int TILE = 3;

    private final double[] sums;
    private final double[][] products;

    /** Sums over the first {@code weights.length} rows. */
    public CrossProducts(double[][] columns, double[] weights, Execution execution) {
        double[][] padded = new double[(columns.length + TILE - 1) / TILE * TILE][];
        Arrays.setAll(padded, column -> columns[Math.min(column, columns.length - 1)]);
        sums = new double[padded.length];
        products = new double[padded.length][padded.length];
        for (int start = 0; start < weights.length; start += BLOCK) {
            if (start / BLOCK % BLOCKS_PER_CHECK == 0) {
                execution.checkCancelled();
            }
            for (int j = 0; j < padded.length; j += TILE) {
                for (int k = 0; k <= j; k += TILE) {
                    addTile(padded, weights, j, k, start);
                }
            }
        }
    }

    /** The unweighted cross products, as a full matrix. */
    public static double[][] matrix(double[][] columns, Execution execution) {
        double[] ones = new double[columns.length == 0 ? 0 : columns[0].length];
        Arrays.fill(ones, 1);
        CrossProducts products = new CrossProducts(columns, ones, execution);
        double[][] matrix = new double[columns.length][columns.length];
        for (int j = 0; j < matrix.length; j++) {
            for (int k = 0; k < matrix.length; k++) {
                matrix[j][k] = products.product(j, k);
            }
        }
        return matrix;
    }

    private void addTile(double[][] columns, double[] weights, int j, int k, int start) {
        double[] a = columns[j];
        double[] b = columns[j + 1];
        double[] c = columns[j + 2];
        double[] x = columns[k];
        double[] y = columns[k + 1];
        double[] z = columns[k + 2];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double ax = 0;
        double ay = 0;
        double az = 0;
        double bx = 0;
        double by = 0;
        double bz = 0;
        double cx = 0;
        double cy = 0;
        double cz = 0;
        int end = Math.min(weights.length, start + BLOCK);
        for (int row = start; row < end; row++) {
            double weightedA = weights[row] * a[row];
            double weightedB = weights[row] * b[row];
            double weightedC = weights[row] * c[row];
            sumA += weightedA;
            sumB += weightedB;
            sumC += weightedC;
            ax += weightedA * x[row];
            ay += weightedA * y[row];
            az += weightedA * z[row];
            bx += weightedB * x[row];
            by += weightedB * y[row];
            bz += weightedB * z[row];
            cx += weightedC * x[row];
            cy += weightedC * y[row];
            cz += weightedC * z[row];
        }
        add(products[j], k, ax, ay, az);
        add(products[j + 1], k, bx, by, bz);
        add(products[j + 2], k, cx, cy, cz);
        if (k == 0) {
            add(sums, j, sumA, sumB, sumC);
        }
    }

    private static void add(double[] target, int at, double first, double second, double third) {
        target[at] += first;
        target[at + 1] += second;
        target[at + 2] += third;
    }

    public double sum(int column) {
        return sums[column];
    }

    public double product(int column, int other) {
        return products[Math.max(column, other)][Math.min(column, other)];
    }

    /** Over the length of the first. Four running sums, so that an addition need not wait for the one before. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }
}
