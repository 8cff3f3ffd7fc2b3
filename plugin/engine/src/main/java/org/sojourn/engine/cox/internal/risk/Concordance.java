package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/**
 * Harrell's concordance: of the pairs of an event and a stay in its risk set without an event at that time, the share
 * in which the event has the higher risk. Equal risks count half. With case weights, a pair weighs their product.
 */
public final class Concordance {
    private static final int TIMES_PER_CHECK = 1 << 12;

    private final int[] ranks;
    /** A Fenwick tree of the rows at risk, by rank. */
    private final double[] tree;

    private final double[] atRank;
    private final double[] caseWeights;
    private double atRisk;

    private Concordance(double[] risks, double[] caseWeights) {
        this.caseWeights = caseWeights;
        int[] order = Sorting.order(risks);
        ranks = new int[risks.length];
        int rank = 0;
        for (int i = 0; i < order.length; i++) {
            rank += i == 0 || risks[order[i]] != risks[order[i - 1]] ? 1 : 0;
            ranks[order[i]] = rank;
        }
        tree = new double[rank + 1];
        atRank = new double[rank + 1];
    }

    /** NaN without pairs. The case weights may be empty. */
    public static double of(double[] risks, double[] caseWeights, RiskSets sets, Execution execution) {
        return new Concordance(risks, caseWeights).sweep(sets, execution);
    }

    private double sweep(RiskSets sets, Execution execution) {
        double pairs = 0;
        double halfPoints = 0;
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            Arrays.fill(tree, 0);
            Arrays.fill(atRank, 0);
            atRisk = 0;
            for (int time = sets.firstTime(stratum + 1) - 1; time >= sets.firstTime(stratum); time--) {
                if (time % TIMES_PER_CHECK == 0) {
                    execution.checkCancelled();
                }
                for (int i = sets.changesDone[time + 1]; i < sets.changesDone[time]; i++) {
                    int change = sets.changes[i];
                    add(ranks[change < 0 ? ~change : change], change < 0 ? -weight(~change) : weight(change));
                }
                double events = 0;
                for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                    int rank = ranks[sets.eventRow(event)];
                    double weight = weight(sets.eventRow(event));
                    halfPoints += weight * (2 * below(rank) + atRank[rank]);
                    events += weight;
                }
                // The d events met each other and themselves, for d * d half points whatever their ranks.

                halfPoints -= events * events;
                pairs += events * (atRisk - events);
            }
        }
        return halfPoints / (2.0 * pairs);
    }

    private double weight(int row) {
        return caseWeights.length == 0 ? 1 : caseWeights[row];
    }

    private void add(int rank, double count) {
        atRisk += count;
        atRank[rank] += count;
        for (int node = rank; node < tree.length; node += node & -node) {
            tree[node] += count;
        }
    }

    private double below(int rank) {
        double count = 0;
        for (int node = rank - 1; node > 0; node -= node & -node) {
            count += tree[node];
        }
        return count;
    }
}
