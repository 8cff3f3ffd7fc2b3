package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.internal.risk.Clusters;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/** A fit's score residuals summed within each cluster: the filling of the sandwich of Lin and Wei (1989). */
public final class ClusterScores {
    /** By row, its place among the clusters that the rows have. */
    final int[] placeOfRow;

    /** By place, the cluster. */
    final int[] clusters;

    private final CoxFit fit;
    private final Execution execution;

    /** By term and place, for the standardised columns. */
    private final double[][] scores;

    public ClusterScores(CoxFit fit, Execution execution) {
        this.fit = fit;
        this.execution = execution;
        TransitionRows rows = fit.design().rows();
        Clusters all = rows.data().clusters();
        placeOfRow = new int[rows.size()];
        int[] placeOfCluster = new int[all.count()];
        IntStream.Builder found = IntStream.builder();
        int places = 0;
        for (int row = 0; row < rows.size(); row++) {
            int cluster = all.of(rows.stay(row));
            if (placeOfCluster[cluster] == 0) {
                placeOfCluster[cluster] = ++places;
                found.add(cluster);
            }
            placeOfRow[row] = placeOfCluster[cluster] - 1;
        }
        clusters = found.build().toArray();
        double[] constant = new double[rows.riskSets().timeCount()];
        Arrays.fill(constant, 1);
        scores = timesFunction(constant);
    }

    /** By term and place. Not to be changed. */
    public double[][] scores() {
        return scores;
    }

    /** The scores that the terms would have if each were multiplied by a function of time, given by event time. */
    public double[][] timesFunction(double[] function) {
        double[][] sums = new double[fit.design().size()][];
        for (int term = 0; term < sums.length; term++) {
            execution.checkCancelled();
            sums[term] = sum(residuals(fit.likelihood(), term, function));
        }
        return sums;
    }

    /** By place, the sum of its rows' values. */
    public double[] sum(double[] byRow) {
        double[] sums = new double[clusters.length];
        for (int row = 0; row < byRow.length; row++) {
            sums[placeOfRow[row]] += byRow[row];
        }
        return sums;
    }

    /** By term and place, how far the cluster moves the coefficient, in the term's own unit. */
    double[][] influences() {
        double[][] inverse = fit.information().inverse();
        double[][] influences = new double[scores.length][clusters.length];
        for (int term = 0; term < scores.length; term++) {
            execution.checkCancelled();
            for (int other = 0; other < scores.length; other++) {
                double factor = inverse[term][other] / fit.design().scale(term);
                for (int place = 0; place < clusters.length; place++) {
                    influences[term][place] += factor * scores[other][place];
                }
            }
        }
        return influences;
    }

    /** The robust covariance, in the terms' own units. */
    public double[][] covariance() {
        return CrossProducts.matrix(influences(), execution);
    }

    /** Each row's integral of the function times (x - mean) over its martingale, times its case weight. */
    private static double[] residuals(PartialLikelihood likelihood, int term, double[] function) {
        RiskSets sets = likelihood.sets();
        double[] column = likelihood.columns()[term];
        double[] hazards = new double[sets.timeCount()];
        double[] meanHazards = new double[sets.timeCount()];
        double[] residuals = new double[sets.rowCount()];
        TiedEvents tied = new TiedEvents(likelihood);
        for (int time = 0; time < hazards.length; time++) {
            boolean isTie = likelihood.isEfronTie(time);
            if (isTie) {
                tied.moveTo(time);
            }
            double mean = isTie ? tied.averageMean(term) : likelihood.means()[term][time];
            hazards[time] = function[time] * likelihood.hazards()[time];
            meanHazards[time] = isTie ? function[time] * tied.meanHazard(term) : mean * hazards[time];
            for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                int row = sets.eventRow(event);
                double spared = isTie ? tied.hazardSpared() * column[row] - tied.meanHazardSpared(term) : 0;
                residuals[row] = function[time]
                        * (likelihood.caseWeight(row) * (column[row] - mean)
                                + likelihood.weights()[row] * spared);
            }
        }
        double[] expected = new double[sets.rowCount()];
        double[] expectedMeans = new double[sets.rowCount()];
        likelihood.sums().exposures(hazards, expected);
        likelihood.sums().exposures(meanHazards, expectedMeans);
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] += expectedMeans[row] - column[row] * expected[row];
        }
        return residuals;
    }
}
