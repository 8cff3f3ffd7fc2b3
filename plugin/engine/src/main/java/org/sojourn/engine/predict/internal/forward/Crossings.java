package org.sojourn.engine.predict.internal.forward;

import java.util.Arrays;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.MergedExits;
import org.sojourn.engine.predict.internal.model.Spans;

/** What a stratum's {@link Spans} say of those who enter a state within a span, and may leave it there too. */
final class Crossings {
    /** By state and exit: its {@link MergedExits#lead} over the exits of the state that it leads to. */
    final double[][][][] leads;
    /** By state and span: how far a log risk moves with the entry time. */
    final double[][] swings;

    Crossings(Spans spans) {
        leads = new double[spans.merged.length][][][];
        swings = new double[spans.merged.length][2 * spans.leaves];
        for (MergedExits rows : spans.merged) {
            Exits exits = rows.exits;
            leads[exits.state] = new double[exits.count()][][];
            Arrays.setAll(leads[exits.state], exit -> rows.lead(exit, spans.merged[exits.targets[exit]]));
            if (exits.usesEntryTime) {
                measureSwings(spans, exits, swings[exits.state]);
            }
        }
    }

    private static void measureSwings(Spans spans, Exits exits, double[] swing) {
        double[] before = exits.entryEffects(spans.firstTime(Spans.ROOT));
        for (int leaf = spans.leaves; leaf < swing.length; leaf++) {
            double[] after = exits.entryEffects(spans.lastTime(leaf));
            for (int exit = 0; exit < after.length; exit++) {
                swing[leaf] = Math.max(swing[leaf], Math.abs(after[exit] - before[exit]));
            }
            before = after;
        }
        for (int span = spans.leaves - 1; span >= Spans.ROOT; span--) {
            swing[span] = swing[2 * span] + swing[2 * span + 1];
        }
    }
}
