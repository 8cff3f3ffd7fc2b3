package org.sojourn.engine.internal;

import java.util.Arrays;
import org.sojourn.engine.task.Execution;

/** Weighted sums and cross products of long columns, taken in blocks that stay in the cache. */
public final class CrossProducts {
    private static final int BLOCK = 512;
    private static final int BLOCKS_PER_CHECK = 16;

    /** Lanes pay for long columns, as long as one set for each pair stays in the cache. */
    private static final int FEWEST_ROWS_FOR_LANES = 32 * BLOCK;

    private static final int MOST_COLUMNS_FOR_LANES = 12;

    private final double[] sums;
    private final double[][] products;

    /** Sums over the first {@code weights.length} rows. */
    public CrossProducts(double[][] columns, double[] weights, Execution execution) {
        sums = new double[columns.length];
        products = new double[columns.length][columns.length];
        double[] weighted = new double[weights.length < BLOCK ? weights.length : BLOCK];
        boolean inLanes = weights.length >= FEWEST_ROWS_FOR_LANES && columns.length <= MOST_COLUMNS_FOR_LANES;
        for (int start = inLanes ? addInLanes(columns, weights, execution) : 0;
                start < weights.length;
                start += BLOCK) {
            if (start / BLOCK % BLOCKS_PER_CHECK == 0) {
                execution.checkCancelled();
            }
            int length = Math.min(BLOCK, weights.length - start);
            for (int j = 0; j < columns.length; j++) {
                sums[j] += multiply(weights, columns[j], start, length, weighted);
                for (int k = 0; k <= j; k++) {
                    products[j][k] += dot(weighted, columns[k], start, length);
                }
            }
        }
    }

    /** The unweighted cross products, as a full matrix. */
    public static double[][] matrix(double[][] columns, Execution execution) {
        double[] ones = new double[columns.length == 0 ? 0 : columns[0].length];
        Arrays.fill(ones, 1);
        double[][] products = new CrossProducts(columns, ones, execution).products;
        for (int j = 0; j < products.length; j++) {
            for (int k = 0; k < j; k++) {
                products[k][j] = products[j][k];
            }
        }
        return products;
    }

    /**
     * Keeps a running sum for each position in a block. Java uses vector instructions for that, and not for a single
     * running sum. Gives the number of rows taken, which is that of the whole blocks.
     */
    private int addInLanes(double[][] columns, double[] weights, Execution execution) {
        double[][] block = new double[columns.length][BLOCK];
        double[] blockWeights = new double[BLOCK];
        double[] weighted = new double[BLOCK];
        double[][] sumLanes = new double[columns.length][BLOCK];
        double[][][] productLanes = new double[columns.length][][];
        Arrays.setAll(productLanes, j -> new double[j + 1][BLOCK]);
        int start = 0;
        for (; start + BLOCK <= weights.length; start += BLOCK) {
            if (start / BLOCK % BLOCKS_PER_CHECK == 0) {
                execution.checkCancelled();
            }
            System.arraycopy(weights, start, blockWeights, 0, BLOCK);
            for (int j = 0; j < columns.length; j++) {
                System.arraycopy(columns[j], start, block[j], 0, BLOCK);
                weigh(blockWeights, block[j], weighted, sumLanes[j]);
                for (int k = 0; k <= j; k++) {
                    addProducts(weighted, block[k], productLanes[j][k]);
                }
            }
        }
        for (int j = 0; j < columns.length; j++) {
            sums[j] = Arrays.stream(sumLanes[j]).sum();
            for (int k = 0; k <= j; k++) {
                products[j][k] = Arrays.stream(productLanes[j][k]).sum();
            }
        }
        return start;
    }

    private static void weigh(double[] weights, double[] values, double[] weighted, double[] lanes) {
        for (int i = 0; i < BLOCK; i++) {
            weighted[i] = weights[i] * values[i];
            lanes[i] += weighted[i];
        }
    }

    private static void addProducts(double[] first, double[] second, double[] lanes) {
        for (int i = 0; i < BLOCK; i++) {
            lanes[i] += first[i] * second[i];
        }
    }

    public double sum(int column) {
        return sums[column];
    }

    public double product(int column, int other) {
        return products[Math.max(column, other)][Math.min(column, other)];
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    private static double multiply(double[] weights, double[] column, int start, int length, double[] weighted) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i < length - 1; i += 2) {
            weighted[i] = weights[start + i] * column[start + i];
            weighted[i + 1] = weights[start + i + 1] * column[start + i + 1];
            even += weighted[i];
            odd += weighted[i + 1];
        }
        if (i < length) {
            weighted[i] = weights[start + i] * column[start + i];
            even += weighted[i];
        }
        return even + odd;
    }

    /** Four running sums, so that an addition need not wait for the one before. */
    private static double dot(double[] block, double[] column, int start, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            first += block[i] * column[start + i];
            second += block[i + 1] * column[start + i + 1];
            third += block[i + 2] * column[start + i + 2];
            fourth += block[i + 3] * column[start + i + 3];
        }
        for (; i < length; i++) {
            first += block[i] * column[start + i];
        }
        return (first + second) + (third + fourth);
    }
}
