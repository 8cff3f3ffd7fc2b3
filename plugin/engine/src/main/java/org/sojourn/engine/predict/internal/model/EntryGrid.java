package org.sojourn.engine.predict.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The entry times, called nodes, that stand for all those at which a state can be entered. A patient who enters between
 * two nodes enters at the true time, but is split between the relative risks of the two. That keeps every probability
 * non-negative, and leaves an error of second order in the gap between their log risks.
 */
public final class EntryGrid {
    /** A gap in log risk that costs about 0.3 gap^2 / 8 = 1.5e-5 of the probability that passes through the state. */
    public static final double FINE_GAP = 0.02;
    /** The same for a patient in a sum: 4.6e-5. */
    public static final double SUM_GAP = 0.035;
    /** Costs standard errors about 0.3% of their size at worst. */
    public static final double COARSE_GAP = 0.16;

    /** By possible entry: the last node that is not after it, and the share that goes to the node after that. */
    public final int[] nodeOf;

    public final double[] nextShare;

    private final double[] entries;
    private final List<double[]> effects = new ArrayList<>();

    /** Takes as few nodes as the gap allows, and every entry that {@code kept} is true of. */
    public EntryGrid(Exits exits, double[] possible, double gap, IntPredicate kept) {
        nodeOf = new int[possible.length];
        nextShare = new double[possible.length];
        double[] nodes = new double[possible.length];
        int first = 0;
        while (first < possible.length) {
            double[] atNode = exits.entryEffects(possible[first]);
            int next = first + 1;
            while (next + 1 < possible.length
                    && !kept.test(next)
                    && isStraight(exits, possible[first], atNode, possible[next + 1], gap)) {
                next++;
            }
            for (int entry = first; entry < next; entry++) {
                nodeOf[entry] = effects.size();
                nextShare[entry] =
                        entry == first ? 0 : (possible[entry] - possible[first]) / (possible[next] - possible[first]);
            }
            nodes[effects.size()] = possible[first];
            effects.add(atNode);
            first = next;
        }
        entries = Arrays.copyOf(nodes, effects.size());
    }

    /** Whether every effect changes by at most the gap, and bends by no more than that gap costs anyway. */
    private static boolean isStraight(Exits exits, double from, double[] atFrom, double to, double gap) {
        double[] atTo = exits.entryEffects(to);
        double[] halfway = exits.entryEffects((from + to) / 2);
        for (int exit = 0; exit < atFrom.length; exit++) {
            double bend = halfway[exit] - (atFrom[exit] + atTo[exit]) / 2;
            if (Math.abs(atTo[exit] - atFrom[exit]) > gap || Math.abs(bend) > gap * gap / 8) {
                return false;
            }
        }
        return true;
    }

    /** Whether every possible entry is a node. */
    public boolean isExact() {
        return size() == nodeOf.length;
    }

    /** An entry time in nodes, which is a whole number at a node. It lies among those given, or just after the last. */
    public double position(double time, int firstNode, int lastNode) {
        int found = Arrays.binarySearch(entries, firstNode, lastNode + 1, time);
        int node = found >= 0 ? found : Math.max(firstNode, -found - 2);
        return node + 1 == size()
                ? node
                : node + Math.max(0, Math.min(0.999_999, (time - entries[node]) / (entries[node + 1] - entries[node])));
    }

    public int size() {
        return entries.length;
    }

    public double entry(int node) {
        return entries[node];
    }

    /** By exit. */
    public double[] effects(int node) {
        return effects.get(node);
    }
}
