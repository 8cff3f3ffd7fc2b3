package org.sojourn.engine.cox.internal.fit;

import org.sojourn.engine.cox.internal.risk.RiskSets;

/**
 * Efron's treatment of d events at one time: the j-th sees the risk set less j / d of those events. Its mean is
 * r_j (m - f_j e), with m the risk set's mean, e the events' part of m, f_j = j / d and r_j the reciprocal of the share
 * of the risk that is left. So sums over j need only sums of powers of r_j and f_j. With case weights, each of the d counts as much as the events' mean weight. */
final class TiedEvents {
    private final PartialLikelihood likelihood;
    private final RiskSets sets;
    private final double[][] columns;
    private final double[] eventParts;
    private int time;
    private double total;
    private double logShares;
    private double sumR;
    private double sumFr;
    private double sumRr;
    private double sumFrr;
    private double sumFfrr;

    TiedEvents(PartialLikelihood likelihood) {
        this.likelihood = likelihood;
        sets = likelihood.sets();
        columns = likelihood.columns();
        eventParts = new double[columns.length];
    }

    void moveTo(int tiedTime) {
        sumOverEvents(tiedTime);
        double[] weights = likelihood.weights();
        for (int term = 0; term < columns.length; term++) {
            double sum = 0;
            for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                sum += weights[sets.eventRow(event)] * columns[term][sets.eventRow(event)];
            }
            eventParts[term] = sum / total;
        }
    }

    /** What the log denominators gain over Breslow's. */
    double logShares() {
        return logShares;
    }

    /** The hazard increment for those at risk who are not among the events. */
    double hazard() {
        return sumR / total;
    }

    /** How much less of it each of the events sees. */
    double hazardSpared() {
        return sumFr / total;
    }

    /** The weight of m m' in the sum of the squared means. */
    double meanWeight() {
        return sumRr;
    }

    /** The mean of a term, averaged over the d risk sets. */
    double averageMean(int term) {
        return (sumR * mean(term) - sumFr * eventParts[term]) / likelihood.eventWeights()[time];
    }

    /** The sum over the d risk sets of a term's mean times the hazard increment. */
    double meanHazard(int term) {
        return (sumRr * mean(term) - sumFrr * eventParts[term]) / total;
    }

    /** How much less of that each of the events sees. */
    double meanHazardSpared(int term) {
        return (sumFrr * mean(term) - sumFfrr * eventParts[term]) / total;
    }

    /** Subtracts the rest of the squared means from the lower triangle. */
    void correctInformation(double[][] information) {
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k <= j; k++) {
                information[j][k] += sumFrr * (mean(j) * eventParts[k] + eventParts[j] * mean(k))
                        - sumFfrr * eventParts[j] * eventParts[k];
            }
        }
    }

    /** As {@link #moveTo}, for all but the means. */
    void sumOverEvents(int tiedTime) {
        time = tiedTime;
        total = likelihood.sums().totals()[time];
        double eventWeight = 0;
        for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
            eventWeight += likelihood.weights()[sets.eventRow(event)];
        }
        double eventShare = eventWeight / total;
        double step = 1.0 / sets.events(time);
        LogSum shares = new LogSum();
        sumR = 0;
        sumFr = 0;
        sumRr = 0;
        sumFrr = 0;
        sumFfrr = 0;
        for (int j = 0; j < sets.events(time); j++) {
            double f = j * step;
            double share = 1 - f * eventShare;
            double r = 1 / share;
            shares.add(share, 1);
            sumR += r;
            sumFr += f * r;
            sumRr += r * r;
            sumFrr += f * r * r;
            sumFfrr += f * f * r * r;
        }
        double each = likelihood.eventWeights()[time] / sets.events(time);
        sumR *= each;
        sumFr *= each;
        sumRr *= each;
        sumFrr *= each;
        sumFfrr *= each;
        logShares = each * shares.value();
    }

    private double mean(int term) {
        return likelihood.means()[term][time];
    }
}
