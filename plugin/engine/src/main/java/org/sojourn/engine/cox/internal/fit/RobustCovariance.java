package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/** The sandwich covariance of Lin and Wei (1989), with score residuals summed within each patient. */
public final class RobustCovariance {
    private RobustCovariance() {}

    /** In the terms' own units. */
    public static double[][] of(CoxFit fit, int patients, Execution execution) {
        int terms = fit.design().size();
        if (terms == 0) {
            return new double[0][0];
        }
        TransitionRows rows = fit.design().rows();
        int[] clusterOfRow = new int[rows.size()];
        int[] clusterOfPatient = new int[patients];
        int clusters = 0;
        for (int row = 0; row < rows.size(); row++) {
            int patient = rows.patient(row);
            if (clusterOfPatient[patient] == 0) {
                clusterOfPatient[patient] = ++clusters;
            }
            clusterOfRow[row] = clusterOfPatient[patient] - 1;
        }
        double[][] scores = new double[terms][clusters];
        for (int term = 0; term < terms; term++) {
            execution.checkCancelled();
            double[] residuals = scoreResiduals(fit.likelihood(), term);
            for (int row = 0; row < residuals.length; row++) {
                scores[term][clusterOfRow[row]] += residuals[row];
            }
        }
        double[] ones = new double[clusters];
        Arrays.fill(ones, 1);
        CrossProducts products = new CrossProducts(scores, ones, execution);
        RealMatrix filling = MatrixUtils.createRealMatrix(terms, terms);
        for (int j = 0; j < terms; j++) {
            for (int k = 0; k < terms; k++) {
                filling.setEntry(j, k, products.product(j, k));
            }
        }
        RealMatrix bread = MatrixUtils.createRealMatrix(fit.information().inverse());
        return fit.inOwnUnits(bread.multiply(filling).multiply(bread).getData());
    }

    /** Each row's integral of (x - mean) over its martingale. */
    private static double[] scoreResiduals(PartialLikelihood likelihood, int term) {
        RiskSets sets = likelihood.sets();
        double[] column = likelihood.columns()[term];
        double[] meanHazards = new double[sets.timeCount()];
        double[] residuals = new double[sets.rowCount()];
        TiedEvents tied = new TiedEvents(likelihood);
        for (int time = 0; time < meanHazards.length; time++) {
            double mean = likelihood.means()[term][time];
            double spared = 0;
            meanHazards[time] = mean * likelihood.hazards()[time];
            if (likelihood.isEfronTie(time)) {
                tied.moveTo(time);
                mean = tied.averageMean(term);
                spared = tied.meanHazardSpared(term);
                meanHazards[time] = tied.meanHazard(term);
            }
            for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                int row = sets.eventRow(event);
                residuals[row] = column[row] - mean - likelihood.weights()[row] * spared;
            }
        }
        double[] expectedMeans = new double[sets.rowCount()];
        likelihood.sums().exposures(meanHazards, expectedMeans);
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] += expectedMeans[row] - column[row] * likelihood.expected()[row];
        }
        return residuals;
    }
}
