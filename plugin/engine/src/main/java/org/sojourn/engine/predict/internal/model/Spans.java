package org.sojourn.engine.predict.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stratum's event times as a binary tree of <i>spans</i>, so that a solver can take many small rows in one go. Span 1
 * holds all steps, and span s has the halves 2s and 2s + 1. docs/solvers.md derives how they are used.
 */
public final class Spans {
    public static final int ROOT = 1;

    /** Up to this many event times, every one is taken on its own. */
    private static final int EXACT_STEPS = 1024;

    private static final int STEPS_PER_LEAF = 6;
    private static final int MOST_LEAVES = 8192;
    private static final int MOST_VALUES = 1 << 22;

    public final int leaves;
    /** By state. */
    public final MergedExits[] merged;

    private final double[] times;

    private Spans(Stratum stratum) {
        times = stratum.times;
        int perSpan = 1;
        for (Exits exits : stratum.exits) {
            for (int exit = 0; exit < exits.count(); exit++) {
                perSpan += 4
                        + exits.models[exit].terms().size()
                        + exits.count()
                        + stratum.exits[exits.targets[exit]].count();
            }
        }
        leaves = Integer.highestOneBit(
                Math.max(1, Math.min(Math.min(MOST_LEAVES, times.length / STEPS_PER_LEAF), MOST_VALUES / perSpan)));
        merged = new MergedExits[stratum.exits.length];
        Arrays.setAll(merged, state -> new MergedExits(this, stratum.exits[state]));
    }

    /** Null if the event times are few. */
    public static @Nullable Spans of(Stratum stratum) {
        return stratum.times.length > EXACT_STEPS ? stratum.derived(Spans.class, Spans::new) : null;
    }

    public boolean isLeaf(int span) {
        return span >= leaves;
    }

    /** The span's first step. */
    public int begin(int span) {
        return edge(span, 0);
    }

    /** The step after its last. */
    public int end(int span) {
        return edge(span, 1);
    }

    private int edge(int span, int side) {
        int depth = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(span);
        return (int) (((long) (span - (1 << depth) + side) * times.length) >> depth);
    }

    public double firstTime(int span) {
        return times[begin(span)];
    }

    public double lastTime(int span) {
        return times[end(span) - 1];
    }
}
