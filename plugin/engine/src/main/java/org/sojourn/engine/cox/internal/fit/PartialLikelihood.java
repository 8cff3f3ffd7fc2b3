package org.sojourn.engine.cox.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.RiskSums;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/**
 * Cox's partial likelihood with its derivatives, on a {@link Design}'s standardised columns. An evaluation is linear in
 * the rows: second moments are summed once per row, weighted by its expected events, not once per risk set. The arrays
 * that it gives out describe the last evaluation and are reused. Case weights are divided by their mean, so that no tolerance depends on their scale. */
public final class PartialLikelihood implements Objective {
    /** Keeps relative risks, their sums and their reciprocals within the range of a double. */
    private static final double LARGEST_LOG_RISK = 600;

    /** Rows whose log risks stay in the cache while the terms are added. */
    private static final int BLOCK = 2_048;

    private final RiskSets sets;
    private final double[][] columns;

    private final double[] @Nullable [] swept;
    private final boolean efron;
    private final Execution execution;
    private final RiskSums sums;
    private final double[] eventTotals;

    /** By row; empty if there are none. */
    private final double[] caseWeights;

    private final double meanCaseWeight;

    /** By time, the sum of the events' case weights. */
    private final double[] eventWeights;

    /** The times at which Efron's rule applies, and how much less hazard it gives each of their events. */
    private final int[] efronTies;

    private final double[] spared;
    private final double[] weights;
    private final double[] expected;
    private final double[][] means;
    private final double[] hazards;
    private final double[] meanWeights;
    private final double[] score;
    private final double[][] information;

    public PartialLikelihood(Design design, Ties ties, Execution execution) {
        this.sets = design.rows().riskSets();
        this.columns = design.columns();
        this.efron = ties == Ties.EFRON;
        this.execution = execution;
        sums = new RiskSums(sets);
        weights = new double[sets.rowCount()];
        expected = new double[sets.rowCount()];
        means = new double[columns.length][sets.timeCount()];
        hazards = new double[sets.timeCount()];

        score = new double[columns.length];
        information = new double[columns.length][columns.length];
        caseWeights = design.rows().caseWeights();
        meanCaseWeight = Arrays.stream(caseWeights).average().orElse(1);
        Arrays.setAll(caseWeights, row -> caseWeights[row] / meanCaseWeight);
        eventWeights = new double[sets.timeCount()];
        for (int time = 0; time < eventWeights.length; time++) {
            for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                eventWeights[time] += caseWeight(sets.eventRow(event));
            }
        }
        efronTies = IntStream.range(0, efron && sets.eventCount() > sets.timeCount() ? sets.timeCount() : 0)
                .filter(this::isEfronTie)
                .toArray();
        spared = new double[efronTies.length];
        meanWeights = efronTies.length == 0 ? eventWeights : eventWeights.clone();
        eventTotals = new double[columns.length];
        swept = new double[columns.length][];

        for (int term = 0; term < columns.length; term++) {
            execution.checkCancelled();

            swept[term] = sets.inSweepOrder(columns[term]);
            double total = 0;
            for (int event = 0; event < sets.eventCount(); event++) {
                total += caseWeight(sets.eventRow(event)) * columns[term][sets.eventRow(event)];
            }
            eventTotals[term] = total;
        }
    }

    @Override
    public double evaluate(double[] coefficients) {
        double value = value(coefficients);
        if (value > Double.NEGATIVE_INFINITY) {
            setExpected();
            setDerivatives();
        }
        return value;
    }

    /** As {@link #evaluate}, without the derivatives. */
    double value(double[] coefficients) {
        execution.checkCancelled();
        if (!setWeights(coefficients)) {
            return Double.NEGATIVE_INFINITY;
        }
        sums.weigh(weights);
        LogSum denominators = new LogSum();
        double[] totals = sums.totals();
        for (int time = 0; time < totals.length; time++) {
            denominators.add(totals[time], eventWeights[time]);
            hazards[time] = eventWeights[time] / totals[time];
        }
        TiedEvents tied = new TiedEvents(this);
        for (int tie = 0; tie < efronTies.length; tie++) {
            int time = efronTies[tie];
            tied.sumOverEvents(time);
            denominators.add(tied.logShares());
            hazards[time] = tied.hazard();
            spared[tie] = tied.hazardSpared();
        }
        return CrossProducts.dot(coefficients, eventTotals) - denominators.value();
    }

    /** The gradient where the {@link #value} was last taken, at a fraction of the information's cost. */
    double[] scoreAlone() {
        setExpected();
        Arrays.setAll(score, term -> eventTotals[term] - CrossProducts.dot(expected, columns[term]));
        return score;
    }

    @Override
    public double[] score() {
        return score;
    }

    @Override
    public double[][] information() {
        return information;
    }

    /** Each row's relative risk times its case weight; 0 for a row that is in no risk set. */
    public double[] weights() {
        return weights;
    }

    /** Each row's expected number of events. */
    public double[] expected() {
        return expected;
    }

    /** By term and then by time, the risk-weighted mean over the whole risk set. */
    public double[][] means() {
        return means;
    }

    /** Sums with the current relative risks as weights. */
    public RiskSums sums() {
        return sums;
    }

    double caseWeight(int row) {
        return caseWeights.length == 0 ? 1 : caseWeights[row];
    }

    double[] caseWeights() {
        return caseWeights;
    }

    double meanCaseWeight() {
        return meanCaseWeight;
    }

    double[] eventWeights() {
        return eventWeights;
    }

    /** The log-likelihood with the case weights as they were given. */
    double onGivenWeights(double value) {
        return caseWeights.length == 0
                ? value
                : meanCaseWeight
                        * (value
                                - Math.log(meanCaseWeight)
                                        * Arrays.stream(eventWeights).sum());
    }

    /** Numbers in the order of the relative risks, without the case weights. */
    double[] risksInOrder(double[] coefficients) {
        if (caseWeights.length == 0) {
            return weights;
        }
        double[] logRisks = new double[weights.length];
        setLogRisks(coefficients, logRisks, 0, logRisks.length);
        return logRisks;
    }

    RiskSets sets() {
        return sets;
    }

    double[][] columns() {
        return columns;
    }

    /** The hazard increment at each time, with Efron's correction if that is in use. */
    double[] hazards() {
        return hazards;
    }

    boolean isEfronTie(int time) {
        return efron && sets.events(time) > 1;
    }

    private boolean setWeights(double[] coefficients) {
        for (int start = 0; start < weights.length; start += BLOCK) {
            int end = Math.min(weights.length, start + BLOCK);
            setLogRisks(coefficients, weights, start, end);
            if (!exponentiate(start, end)) {
                return false;
            }
        }
        for (int row = 0; row < caseWeights.length; row++) {
            weights[row] *= caseWeights[row];
        }
        return true;
    }

    private void setLogRisks(double[] coefficients, double[] logRisks, int start, int end) {
        Arrays.fill(logRisks, start, end, 0);
        for (int term = 0; term < columns.length; term++) {
            double coefficient = coefficients[term];
            double[] column = columns[term];
            for (int row = coefficient == 0 ? end : start; row < end; row++) {
                logRisks[row] += coefficient * column[row];
            }
        }
    }

    private boolean exponentiate(int start, int end) {
        for (int row = start; row < end; row++) {
            if (sets.start(row) == sets.end(row)) {
                weights[row] = 0;
            } else if (Math.abs(weights[row]) <= LARGEST_LOG_RISK) {
                weights[row] = weights[row] == 0 ? 1 : Math.exp(weights[row]);
            } else {
                return false;
            }
        }
        return true;
    }

    private void setExpected() {
        sums.exposures(hazards, expected);
        for (int tie = 0; tie < efronTies.length; tie++) {
            for (int event = sets.firstEvent(efronTies[tie]); event < sets.firstEvent(efronTies[tie] + 1); event++) {
                expected[sets.eventRow(event)] -= weights[sets.eventRow(event)] * spared[tie];
            }
        }
    }

    private void setDerivatives() {
        for (int term = 0; term < columns.length; term++) {
            execution.checkCancelled();
            sums.means(columns[term], swept[term], means[term]);
            Arrays.fill(information[term], 0);
        }
        TiedEvents tied = new TiedEvents(this);
        for (int time : efronTies) {
            tied.moveTo(time);
            meanWeights[time] = tied.meanWeight();
            tied.correctInformation(information);
        }
        CrossProducts ofRows = new CrossProducts(columns, expected, execution);
        CrossProducts ofMeans = new CrossProducts(means, meanWeights, execution);
        for (int j = 0; j < columns.length; j++) {
            score[j] = eventTotals[j] - ofRows.sum(j);
            for (int k = 0; k <= j; k++) {
                information[j][k] += ofRows.product(j, k) - ofMeans.product(j, k);
                information[k][j] = information[j][k];
            }
        }
    }
}
