package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/**
 * Harrell's concordance: of the pairs of an event and a stay in its risk set without an event at that time, the share
 * in which the event has the higher risk. Equal risks count half.
 */
public final class Concordance {
    private static final int TIMES_PER_CHECK = 1 << 12;

    private final int[] ranks;
    /** A Fenwick tree of the rows at risk, by rank. */
    private final int[] tree;

    private final int[] atRank;
    private int atRisk;

    private Concordance(double[] risks) {
        int[] order = Sorting.order(risks);
        ranks = new int[risks.length];
        int rank = 0;
        for (int i = 0; i < order.length; i++) {
            rank += i == 0 || risks[order[i]] != risks[order[i - 1]] ? 1 : 0;
            ranks[order[i]] = rank;
        }
        tree = new int[rank + 1];
        atRank = new int[rank + 1];
    }

    /** NaN without pairs. */
    public static double of(double[] risks, RiskSets sets, Execution execution) {
        return new Concordance(risks).sweep(sets, execution);
    }

    private double sweep(RiskSets sets, Execution execution) {
        long pairs = 0;
        long halfPoints = 0;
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
                    add(ranks[change < 0 ? ~change : change], change < 0 ? -1 : 1);
                }
                for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                    int rank = ranks[sets.eventRow(event)];
                    halfPoints += 2L * below(rank) + atRank[rank];
                }
                // The d events met each other and themselves, for d * d half points whatever their ranks.
                long events = sets.events(time);
                halfPoints -= events * events;
                pairs += events * (atRisk - events);
            }
        }
        return halfPoints / (2.0 * pairs);
    }

    private void add(int rank, int count) {
        atRisk += count;
        atRank[rank] += count;
        for (int node = rank; node < tree.length; node += node & -node) {
            tree[node] += count;
        }
    }

    private int below(int rank) {
        int count = 0;
        for (int node = rank - 1; node > 0; node -= node & -node) {
            count += tree[node];
        }
        return count;
    }
}
