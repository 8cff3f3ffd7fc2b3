package org.sojourn.engine.cox.internal.fit;

import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.task.Execution;

/** A likelihood's score and information, split over the event times, for its standardised columns. */
public final class ScoreIncrements {
    private final PartialLikelihood likelihood;
    private final RiskSets sets;
    private final double[][] columns;

    /** Takes one entry of the information, by time. The array is reused. */
    public interface InformationConsumer {
        void accept(int term, int other, double[] byTime);
    }

    public ScoreIncrements(PartialLikelihood likelihood) {
        this.likelihood = likelihood;
        sets = likelihood.sets();
        columns = likelihood.columns();
    }

    /** The Schoenfeld residuals times the case weights, by term and then by event. */
    public double[][] residuals() {
        double[][] residuals = new double[columns.length][sets.eventCount()];
        TiedEvents tied = new TiedEvents(likelihood);
        for (int time = 0; time < sets.timeCount(); time++) {
            boolean isTie = likelihood.isEfronTie(time);
            if (isTie) {
                tied.moveTo(time);
            }
            for (int term = 0; term < columns.length; term++) {
                double mean = isTie ? tied.averageMean(term) : likelihood.means()[term][time];
                for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                    residuals[term][event] =
                            likelihood.caseWeight(sets.eventRow(event)) * (columns[term][sets.eventRow(event)] - mean);
                }
            }
        }
        return residuals;
    }

    /** Gives out the lower triangle, one sweep of the rows per entry. */
    public void forEachInformation(InformationConsumer consumer, Execution execution) {
        double[] products = new double[sets.rowCount()];
        double[] byTime = new double[sets.timeCount()];
        double[] meanHazards = new double[byTime.length];
        double[] spared = new double[sets.eventCount()];
        double[] totals = likelihood.sums().totals();
        double[] hazards = likelihood.hazards();
        for (int term = 0; term < columns.length; term++) {
            weighByHazard(term, meanHazards, spared);
            for (int other = 0; other <= term; other++) {
                execution.checkCancelled();
                double[] column = columns[other];
                double[] means = likelihood.means()[other];
                for (int row = 0; row < products.length; row++) {
                    products[row] = columns[term][row] * column[row];
                }
                likelihood.sums().means(products, byTime);
                for (int time = 0; time < byTime.length; time++) {
                    byTime[time] = totals[time] * (hazards[time] * byTime[time] - meanHazards[time] * means[time]);
                    if (likelihood.isEfronTie(time)) {
                        for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                            byTime[time] -= spared[event] * column[sets.eventRow(event)];
                        }
                    }
                }
                consumer.accept(term, other, byTime);
            }
        }
    }

    /** Writes the term's mean times the hazard by time, and by event what Efron's rule spares it of the term. */
    private void weighByHazard(int term, double[] meanHazards, double[] spared) {
        TiedEvents tied = new TiedEvents(likelihood);
        for (int time = 0; time < meanHazards.length; time++) {
            meanHazards[time] = likelihood.means()[term][time] * likelihood.hazards()[time];
            if (likelihood.isEfronTie(time)) {
                tied.moveTo(time);
                meanHazards[time] = tied.meanHazard(term);
                for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                    int row = sets.eventRow(event);
                    spared[event] = likelihood.weights()[row]
                            * (tied.hazardSpared() * columns[term][row] - tied.meanHazardSpared(term));
                }
            }
        }
    }
}
