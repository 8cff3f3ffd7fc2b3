package org.sojourn.engine.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Factors a positive semi-definite matrix in column order, passing over each column that follows from earlier ones.
 * Library routines either refuse such a matrix or reorder it, and would not name the later term as the aliased one.
 * Solutions are 0 in the columns passed over, which makes them those of a generalised inverse.
 */
public final class Cholesky {
    private final double[][] lower;
    private int rank;

    /** A column is passed over if what is left of its diagonal is at most its tolerance. */
    public Cholesky(double[][] matrix, IntToDoubleFunction tolerance) {
        lower = new double[matrix.length][matrix.length];
        for (int column = 0; column < matrix.length; column++) {
            double pivot = remainder(matrix, column, column);
            if (pivot > tolerance.applyAsDouble(column)) {
                rank++;
                lower[column][column] = Math.sqrt(pivot);
                for (int row = column + 1; row < matrix.length; row++) {
                    lower[row][column] = remainder(matrix, row, column) / lower[column][column];
                }
            }
        }
    }

    /** The given rows and columns of a matrix. */
    public static double[][] part(double[][] matrix, int[] kept) {
        return Arrays.stream(kept)
                .mapToObj(row -> Arrays.stream(kept)
                        .mapToDouble(column -> matrix[row][column])
                        .toArray())
                .toArray(double[][]::new);
    }

    public int rank() {
        return rank;
    }

    public boolean isUsed(int column) {
        return lower[column][column] > 0;
    }

    /** The factor's columns that are in use. The matrix is the sum of their outer products. */
    public double[][] columns() {
        return IntStream.range(0, lower.length)
                .filter(this::isUsed)
                .mapToObj(column ->
                        Arrays.stream(lower).mapToDouble(row -> row[column]).toArray())
                .toArray(double[][]::new);
    }

    public double logDeterminant() {
        double sum = 0;
        for (int column = 0; column < lower.length; column++) {
            sum += isUsed(column) ? 2 * Math.log(lower[column][column]) : 0;
        }
        return sum;
    }

    /** The value of v' M^- v. The vector is overwritten. */
    public double quadraticForm(double[] vector) {
        double sum = 0;
        for (int row = 0; row < lower.length; row++) {
            double rest = vector[row];
            for (int column = 0; column < row; column++) {
                rest -= lower[row][column] * vector[column];
            }
            vector[row] = isUsed(row) ? rest / lower[row][row] : 0;
            sum += vector[row] * vector[row];
        }
        return sum;
    }

    public double[] solve(double[] vector) {
        double[] solution = vector.clone();
        quadraticForm(solution);
        for (int column = lower.length - 1; column >= 0; column--) {
            double rest = solution[column];
            for (int row = column + 1; row < lower.length; row++) {
                rest -= lower[row][column] * solution[row];
            }
            solution[column] = isUsed(column) ? rest / lower[column][column] : 0;
        }
        return solution;
    }

    public double[][] inverse() {
        double[][] inverse = new double[lower.length][];
        for (int column = 0; column < lower.length; column++) {
            double[] unit = new double[lower.length];
            unit[column] = 1;
            inverse[column] = solve(unit);
        }
        return inverse;
    }

    private double remainder(double[][] matrix, int row, int column) {
        double rest = matrix[row][column];
        for (int earlier = 0; earlier < column; earlier++) {
            rest -= lower[row][earlier] * lower[column][earlier];
        }
        return rest;
    }
}
