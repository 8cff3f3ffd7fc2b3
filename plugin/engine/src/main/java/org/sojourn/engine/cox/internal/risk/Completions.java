package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The values that each of several imputations gives to the patients who lack a covariate. */
public final class Completions {
    static final Completions NONE = new Completions(List.of(), new int[0][], List.of());

    private final List<Integer> covariates;

    /** By imputed covariate: the patients who lack it, ascending. */
    private final int[][] patients;

    /** By imputation, and then as the patients. */
    private final List<double[][]> values;

    public Completions(List<Integer> covariates, int[][] patients, List<double[][]> values) {
        this.covariates = covariates;
        this.patients = patients;
        this.values = values;
    }

    /** 0 if nothing is imputed. */
    public int count() {
        return values.size();
    }

    public List<Integer> covariates() {
        return covariates;
    }

    /** A covariate's values for some stays, with one imputation's in their places. The array is copied if it changes. */
    double[] fill(int imputation, int covariate, double[] recorded, IntUnaryOperator patientAt) {
        int index = covariates.indexOf(covariate);
        if (index < 0) {
            return recorded;
        }
        double[] filled = recorded.clone();
        for (int position = 0; position < filled.length; position++) {
            int place = Arrays.binarySearch(patients[index], patientAt.applyAsInt(position));
            if (place >= 0) {
                filled[position] = values.get(imputation)[index][place];
            }
        }
        return filled;
    }
}
