package org.sojourn.engine.cox.internal.risk;

import java.util.List;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Limits;

/** The rows of several transitions under one another, each split at the cut points that it lasts through. */
final class Stack {
    static final byte EVENT = 0;

    final List<TransitionRows> parts;

    /** By row: which part it comes from, and its position in that part's sorted stays. */
    final int[] part;

    final int[] position;
    final double[] entry;
    final double[] exit;
    private final boolean oneBaseline;

    Stack(List<TransitionRows> parts, boolean oneBaseline, double[] cuts) {
        this.parts = parts;
        this.oneBaseline = oneBaseline;
        long size = 0;
        for (TransitionRows rows : parts) {
            for (int stay : rows.positions) {
                size++;
                for (double cut : cuts) {
                    size += rows.source.entry[stay] < cut && cut < rows.source.exit[stay] ? 1 : 0;
                }
            }
        }
        Limits.require(size, Integer.MAX_VALUE / 2, "rows in one fit");
        Limits.requireMemory(
                size * (200 + 40L * parts.get(0).source.values.length * parts.size()),
                "Fitting " + Names.count(size, "row"));
        part = new int[(int) size];
        position = new int[part.length];
        entry = new double[part.length];
        exit = new double[part.length];
        fill(cuts);
    }

    int firstStratum(int index) {
        return oneBaseline ? 0 : index * parts.get(0).riskSets().strata();
    }

    int strata() {
        return firstStratum(parts.size() - 1) + parts.get(0).riskSets().strata();
    }

    private void fill(double[] cuts) {
        int row = 0;
        for (int index = 0; index < parts.size(); index++) {
            SortedStays source = parts.get(index).source;
            for (int stay : parts.get(index).positions) {
                double start = source.entry[stay];
                for (int cut = 0; cut <= cuts.length && start < source.exit[stay]; cut++) {
                    double end = cut < cuts.length ? Math.min(cuts[cut], source.exit[stay]) : source.exit[stay];
                    if (end > start) {
                        part[row] = index;
                        position[row] = stay;
                        entry[row] = start;
                        exit[row++] = end;
                        start = end;
                    }
                }
            }
        }
    }
}
