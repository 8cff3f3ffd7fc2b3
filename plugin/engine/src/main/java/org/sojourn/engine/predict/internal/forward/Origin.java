package org.sojourn.engine.predict.internal.forward;

import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.MergedExits;
import org.sojourn.engine.predict.internal.model.Spans;
import org.sojourn.engine.predict.internal.model.Vectors;

/** A state that can be left at a {@link Step}. Its jumps are numbered from 0, and its cells within the state. */
final class Origin {
    private static final int NOT_MERGED = 0;

    final Exits exits;
    final int firstCell;

    int jumps;
    int cells;
    /** By jump. */
    final int[] exit;
    /** By jump and cell: the probability of making the jump. */
    final double[][] chance;
    /** By cell. */
    final double[] staying;
    /** By cell: of what a higher hazard sends through its jump, this times a jump's chance is taken from that jump. */
    final double[] competition;
    /** By cell: room for working. */
    final double[] scratch;
    /** By jump: where it leads, as {@link Chain#cellEntered} and {@link Chain#nextShare} say. */
    final int[] targetCell;

    final double[] nextShare;
    /** By jump: room for what passes through it, or for what it is worth. */
    final double[] flow;

    private final Chain chain;
    private final double[][] risks;
    /** By cell: the sum of the hazard increments. In a single row they are scaled to sum to 1 from 1 on. */
    private final double[] hazard;

    private double[][] plain = {};
    private @Nullable MergedExits merged;
    /** The span whose rows are merged, and the part of their hazard that this step takes. */
    private int span;

    private double part;
    private int row;
    private boolean scaled;

    Origin(Chain chain, int state) {
        this.chain = chain;
        exits = chain.patient.exits(state);
        firstCell = chain.firstCell[state];
        risks = chain.risks[state];
        hazard = new double[chain.cells(state)];
        staying = new double[hazard.length];
        competition = new double[hazard.length];
        scratch = new double[hazard.length];
        chance = new double[risks.length][hazard.length];

        exit = new int[risks.length];
        targetCell = new int[risks.length];
        nextShare = new double[risks.length];
        flow = new double[risks.length];
    }

    void loadRow(int newRow, int step) {
        row = newRow;
        span = NOT_MERGED;
        merged = null;

        cells = chain.cellsInUse(exits.state, step);
        jumps = exits.firstJump[row + 1] - exits.firstJump[row];
        for (int jump = 0; jump < jumps; jump++) {
            exit[jump] = exits.exitOf[index(jump)];
            double increment = exits.increments[index(jump)];
            double[] ofExit = risks[exit[jump]];
            if (cells == 1) {
                // Most states have one cell, and entering a loop costs more than the work.
                chance[jump][0] = increment * ofExit[0];
                hazard[0] = (jump == 0 ? 0 : hazard[0]) + chance[jump][0];
            } else {
                Vectors.setScaled(chance[jump], ofExit, increment, cells);
            }
            targetCell[jump] = chain.cellEntered(target(jump), step);
            nextShare[jump] = chain.nextShare(target(jump), step);
        }
        if (cells > 1) {
            addUp(chance);
        }
        scaled = false;
        for (int cell = 0; cell < cells; cell++) {
            staying[cell] = 1 - hazard[cell];
            competition[cell] = 0;
            if (hazard[cell] >= 1) {
                scaled = true;
                staying[cell] = 0;
                competition[cell] = 1;
                for (int jump = 0; jump < jumps; jump++) {
                    chance[jump][cell] /= hazard[cell];
                }
            }
        }
    }

    /** Takes all of a span's hazard or half of it. The second half finds the first still loaded. */
    void loadSpan(Spans spans, int newSpan, double newPart) {
        if (span == newSpan && part == newPart) {
            return;
        }
        MergedExits rows = spans.merged[exits.state];
        merged = rows;
        span = newSpan;
        part = newPart;
        scaled = false;
        int last = spans.end(span) - 1;
        cells = chain.cellsInUse(exits.state, last);
        plain = plain.length == 0 ? new double[risks.length][hazard.length] : plain;
        jumps = 0;
        for (int each = 0; each < risks.length; each++) {
            if (rows.sums[each][span] > 0) {
                double cell =
                        chain.positionEntered(exits.targets[each], rows.meanTimes[each][span], spans.begin(span), last);
                Vectors.setScaled(plain[jumps], risks[each], rows.sums[each][span], cells);
                targetCell[jumps] = chain.firstCell[exits.targets[each]] + (int) cell;
                nextShare[jumps] = cell - (int) cell;
                exit[jumps++] = each;
            }
        }
        allowForOrder(rows);
        addUp(chance);
        for (int cell = 0; cell < cells; cell++) {
            double total = hazard[cell] * part;
            double taken = part;
            if (total > MergedExits.LARGEST_HAZARD) {
                total = MergedExits.LARGEST_HAZARD;
                taken = total / hazard[cell];
            }
            double growth = 1 + total * MergedExits.curvature(total);
            staying[cell] = 1 / (1 + total * growth);
            scratch[cell] = taken * growth * staying[cell];
            hazard[cell] = total;
        }
        for (int cell = 0; cell < cells && chain.resolution.isForErrors(); cell++) {
            double curvature = MergedExits.curvature(hazard[cell]);
            double growth = 1 + hazard[cell] * curvature;
            competition[cell] = curvature / (growth * growth * staying[cell]);
        }
        for (int jump = 0; jump < jumps; jump++) {
            double[] own = chance[jump];
            for (int cell = 0; cell < cells; cell++) {
                own[cell] *= scratch[cell];
            }
        }
    }

    /** An exit whose increments come late in the span finds fewer patients left. Leaves the hazards in chance. */
    private void allowForOrder(MergedExits rows) {
        addUp(plain);
        for (int cell = 0; cell < cells; cell++) {
            scratch[cell] = hazard[cell] > 1 ? 1 / hazard[cell] : 1;
        }
        for (int jump = 0; jump < jumps; jump++) {
            double[] own = chance[jump];
            Vectors.setScaled(own, plain[0], rows.leads[exit[0]][exit[jump]][span], cells);
            for (int other = 1; other < jumps; other++) {
                Vectors.addScaled(own, plain[other], rows.leads[exit[other]][exit[jump]][span], cells);
            }
            for (int cell = 0; cell < cells; cell++) {
                own[cell] = plain[jump][cell] * (1 - own[cell] * scratch[cell]);
            }
        }
    }

    private void addUp(double[][] byJump) {
        Vectors.setScaled(hazard, byJump[0], 1, cells);
        for (int jump = 1; jump < jumps; jump++) {
            Vectors.addScaled(hazard, byJump[jump], 1, cells);
        }
    }

    int target(int jump) {
        return exits.targets[exit[jump]];
    }

    /** A single row's jump, as its exits number it. */
    int index(int jump) {
        return exits.firstJump[row] + jump;
    }

    double time(int jump) {
        return merged == null ? exits.times[row] : merged.meanTimes[exit[jump]][span];
    }

    /** By term. A single row's are put into the given room. */
    double[] termMeans(int jump, double[] room) {
        if (merged != null) {
            return merged.termMeans[exit[jump]][span];
        }
        Baseline baseline = exits.baselines[exit[jump]];
        int step = exits.stepOf[index(jump)];
        for (int term = exits.terms[exit[jump]].length - 1; term >= 0; term--) {
            room[term] = baseline.termMean(step, term);
        }
        return room;
    }

    /** Of the jump's log increment, without {@link #sharedVariance}. */
    double variance(int jump) {
        return merged == null ? 1.0 / exits.events(index(jump)) : merged.variances[exit[jump]][span] / part;
    }

    /** What the log increments of a single row share, being multinomial. */
    double sharedVariance() {
        return merged == null ? -1.0 / exits.atRisk[row] : 0;
    }

    /** Whether any cell has {@link #competition}. */
    boolean competes() {
        return scaled || merged != null;
    }

    /** Whether derivatives follow the order of the merged rows. Those of a sum need not be so exact. */
    boolean hasOrder() {
        return merged != null && !chain.resolution.isForSum();
    }

    /** What that order adds to the {@link #competition} of one jump with another. */
    double lead(int jump, int other) {
        return merged == null ? 0 : merged.leads[exit[jump]][exit[other]][span] / part;
    }

    /** Adds to the derivative in a jump's log increment. */
    void addTo(Gradient gradient, int jump, double derivative) {
        if (merged == null) {
            gradient.jumps(chain.patient.stratum, exits.state)[index(jump)] += derivative;
        } else {
            gradient.merged(chain.patient.stratum, merged)[exit[jump]][span] += derivative;
        }
    }

    void deposit(double[] byCell, int jump, double amount) {
        byCell[targetCell[jump]] += amount * (1 - nextShare[jump]);
        if (nextShare[jump] > 0) {
            byCell[targetCell[jump] + 1] += amount * nextShare[jump];
        }
    }

    /** The counterpart of {@link #deposit}: the mean value of the cells that a jump leads to. */
    double atTarget(double[] byCell, int jump) {
        double value = byCell[targetCell[jump]];
        return nextShare[jump] > 0 ? value + nextShare[jump] * (byCell[targetCell[jump] + 1] - value) : value;
    }

    /** How much more probability would leave than there is, without scaling; at most all of it once more. */
    double excess(double[] mass) {
        double excess = 0;
        for (int cell = 0; scaled && cell < cells; cell++) {
            if (hazard[cell] > 1) {
                excess += mass[firstCell + cell] * Math.min(1, hazard[cell] - 1);
            }
        }
        return excess;
    }
}
