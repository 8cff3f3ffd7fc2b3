package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The values that each of several imputations gives to the patients who lack a covariate.
 *
 * @param patients by imputed covariate, those who lack it, ascending
 * @param values by imputation, and then as the patients
 */
@SuppressWarnings("ArrayRecordComponent")
public record Completions(List<Integer> covariates, int[][] patients, List<double[][]> values) {
    static final Completions NONE = new Completions(List.of(), new int[0][], List.of());

    /** 0 if nothing is imputed. */
    public int count() {
        return values.size();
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
