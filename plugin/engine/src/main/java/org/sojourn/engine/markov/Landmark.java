package org.sojourn.engine.markov;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.sojourn.engine.cox.internal.fit.ClusterScores;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/** The score test at one landmark, of the group that each patient was then in. */
final class Landmark {
    /** A variance below this share of the events is rounding error. */
    private static final double ZERO_VARIANCE = 1e-11;

    final double time;
    final double[] scores;
    /** By group and then by event, or by cluster: the terms of the wild bootstrap's sum. Empty for a group without variance. */
    final double[][] contributions;

    final double[] expectedByGroup;
    /** The patients in each qualifying state just after the landmark. */
    final int[] patients;

    final int patientsUnderObservation;
    final int laterEvents;

    private final double[] deviations;
    private final Cholesky variance;

    Landmark(NullModel model, double time, Execution execution) {
        this.time = time;
        int groups = model.states.length;
        Comparison comparison = new Comparison(model, time);
        expectedByGroup = comparison.expectedByGroup;
        laterEvents = comparison.laterEvents;
        double[][] columns = columns(model, comparison);
        double[][] means = new double[columns.length][model.sets.timeCount()];
        for (int column = 0; column < columns.length; column++) {
            execution.checkCancelled();
            comparison.sums.means(columns[column], means[column]);
        }
        CrossProducts ofRows = new CrossProducts(columns, comparison.expected, execution);
        CrossProducts ofMeans = new CrossProducts(means, comparison.events, execution);
        double[][] matrix = new double[groups][groups];
        double[][] crossed = new double[groups][columns.length - groups];
        double[][] adjustments = new double[groups][];
        for (int group = 0; group < groups; group++) {
            for (int term = 0; term < crossed[group].length; term++) {
                crossed[group][term] = ofRows.product(group, groups + term) - ofMeans.product(group, groups + term);
            }
            adjustments[group] = model.fit.information().solve(crossed[group]);
            for (int other = 0; other <= group; other++) {
                matrix[group][other] = ofRows.product(group, other)
                        - ofMeans.product(group, other)
                        - CrossProducts.dot(adjustments[group], crossed[other]);
            }
        }
        double zero = ZERO_VARIANCE * Math.max(1, comparison.eventCount);
        variance = new Cholesky(matrix, group -> zero);
        deviations = new double[groups];
        scores = new double[groups];
        contributions = new double[groups][0];

        for (int group = 0; group < groups; group++) {
            deviations[group] = matrix[group][group] > zero ? Math.sqrt(matrix[group][group]) : Double.NaN;
            if (!Double.isNaN(deviations[group])) {
                double[] ofEvents = differences(model, comparison, columns[group], means[group]);
                scores[group] = Arrays.stream(ofEvents).sum();
                ClusterScores clusters = model.clusters;
                if (clusters == null) {
                    adjust(ofEvents, adjustments[group], model.residuals);
                    allowForTies(ofEvents, model);
                    contributions[group] = ofEvents;
                } else {
                    contributions[group] =
                            clusters.sum(residuals(model, comparison, ofEvents, columns[group], means[group]));
                    adjust(contributions[group], adjustments[group], clusters.scores());
                }
            }
        }
        patients = new int[groups];
        patientsUnderObservation = countPatients(model, time, patients);
    }

    boolean hasVariance() {
        return variance.rank() > 0;
    }

    /** A group's standardised score, or NaN if it has no variance. */
    double standardise(int group, double score) {
        return score / deviations[group];
    }

    /** The overall statistic, or NaN if no group has variance. The scores are overwritten. */
    double combine(double[] groupScores) {
        return hasVariance() ? variance.quadraticForm(groupScores) : Double.NaN;
    }

    /** The groups' indicators, and then the null model's terms. */
    private static double[][] columns(NullModel model, Comparison comparison) {
        double[][] terms = model.fit.design().columns();
        double[][] columns = new double[model.states.length + terms.length][];
        for (int group = 0; group < model.states.length; group++) {
            columns[group] = new double[comparison.groups.length];
        }
        for (int row = 0; row < comparison.groups.length; row++) {
            if (comparison.groups[row] != NullModel.UNOBSERVED) {
                columns[comparison.groups[row]][row] = 1;
            }
        }
        System.arraycopy(terms, 0, columns, model.states.length, terms.length);
        return columns;
    }

    private static double[] differences(NullModel model, Comparison comparison, double[] indicator, double[] means) {
        double[] differences = new double[model.events.length];
        for (int place = 0; place < differences.length; place++) {
            int row = model.rowOfEvent(place);
            int eventTime = model.timeOfEvent[place];
            if (comparison.events[eventTime] > 0 && comparison.groups[row] != NullModel.UNOBSERVED) {
                differences[place] = indicator[row] - means[eventTime];
            }
        }
        return differences;
    }

    /**
     * By row, its event's difference less what was expected of the row. The events alone would not do for clusters, since
     * a large one has many whether or not its patients resemble each other.
     */
    private static double[] residuals(
            NullModel model, Comparison comparison, double[] ofEvents, double[] indicator, double[] means) {
        double[] residuals = new double[indicator.length];
        comparison.sums.exposures(MathArrays.ebeMultiply(means, comparison.hazards), residuals);
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] -= indicator[row] * comparison.expected[row];
        }
        for (int place = 0; place < ofEvents.length; place++) {
            residuals[model.rowOfEvent(place)] += ofEvents[place];
        }
        return residuals;
    }

    /** Allows for the coefficients having been estimated from the same events. */
    private static void adjust(double[] differences, double[] adjustment, double[][] residuals) {
        for (int term = 0; term < adjustment.length; term++) {
            double factor = adjustment[term];
            double[] residual = residuals[term];
            for (int place = 0; place < differences.length; place++) {
                differences[place] -= factor * residual[place];
            }
        }
    }

    /** Tied events are drawn from their risk set without replacement, so they vary less than independent ones. */
    private static void allowForTies(double[] contributions, NullModel model) {
        int[] atRisk = model.atRisk;
        for (int place = 0; place < contributions.length; place++) {
            int time = model.timeOfEvent[place];
            contributions[place] *=
                    Math.sqrt((atRisk[time] - model.sets.events(time)) / Math.max(1.0, atRisk[time] - 1));
        }
    }

    private static int countPatients(NullModel model, double time, int[] byGroup) {
        Histories histories = model.histories;
        int all = 0;
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            if (histories.entry(stay) <= time && time < histories.exit(stay)) {
                all++;
                int group = model.group(histories.from(stay));
                if (group != NullModel.UNOBSERVED) {
                    byGroup[group]++;
                }
            }
        }
        return all;
    }
}
