package org.sojourn.engine.history.internal.repair;

import java.util.Arrays;
import java.util.function.BiPredicate;

/** The order in which patients pass through states. */
public final class StateOrder {

    private StateOrder() {}

    /** Each state ranks after those that lead to it. Their numbers decide the rest, and where a cycle is entered. */
    public static int[] ranks(int count, BiPredicate<Integer, Integer> leads) {
        int[] unrankedBefore = new int[count];
        boolean[] hasExit = new boolean[count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                if (leads.test(from, to)) {
                    unrankedBefore[to]++;
                    hasExit[from] = true;
                }
            }
        }
        int[] ranks = new int[count];
        Arrays.fill(ranks, -1);
        for (int rank = 0; rank < count; rank++) {
            int next = -1;
            int nextObstacles = Integer.MAX_VALUE;
            for (int state = 0; state < count; state++) {
                int obstacles = hasExit[state] ? Math.min(1, unrankedBefore[state]) : 2;
                if (ranks[state] < 0 && obstacles < nextObstacles) {
                    next = state;
                    nextObstacles = obstacles;
                }
            }
            ranks[next] = rank;
            for (int to = 0; to < count; to++) {
                if (leads.test(next, to)) {
                    unrankedBefore[to]--;
                }
            }
        }
        return ranks;
    }
}
