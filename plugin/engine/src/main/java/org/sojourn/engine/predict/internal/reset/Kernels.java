package org.sojourn.engine.predict.internal.reset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.course.Resolution;
import org.sojourn.engine.predict.internal.model.EntryGrid;

/**
 * For stays in one state that begin on a {@link Lattice}: the probability of each exit after each number of spacings.
 * If entry time matters there is one kernel per node of an {@link EntryGrid}, and only the two in use are held.
 */
final class Kernels {
    /** Every so many points is a node, so that no node depends on where the lattice ends. */
    private static final int BLOCK = 256;

    /** A stay, with its durations put on the lattice. */
    static final class Kernel {
        final int node;
        final Stay stay;
        /** By exit and lag. */
        final double[][] chance;
        /** By lag; empty if nothing was scaled. */
        final double[] excess;

        private Kernel(int node, Stay stay, Lattice lattice, int points) {
            this.node = node;
            this.stay = stay;
            double longest = 0;
            for (int ending = 0; ending < stay.size; ending++) {
                longest = Math.max(longest, stay.duration[ending]);
            }
            int lags = (int) Math.min(points, lattice.lag(longest) + 2);
            chance = new double[stay.exits.count()][lags];
            excess = new double[stay.excess.length > 0 ? lags : 0];
            for (int ending = 0; ending < stay.size; ending++) {
                Lattice.spread(chance[stay.exit[ending]], lattice.lag(stay.duration[ending]), stay.chance[ending]);
            }
            for (int ending = 0; ending < stay.excess.length; ending++) {
                Lattice.spread(excess, lattice.lag(stay.duration[ending]), stay.excess[ending]);
            }
        }

        int lags() {
            return chance[0].length;
        }
    }

    private final Patient patient;
    private final int state;
    private final Lattice lattice;
    private final int points;
    private final @Nullable EntryGrid grid;
    private final @Nullable Kernel[] held = new Kernel[2];

    Kernels(Patient patient, int state, Lattice lattice, int points, Resolution resolution) {
        this.patient = patient;
        this.state = state;
        this.lattice = lattice;
        this.points = points;
        if (patient.tracks(state)) {
            double[] entries = new double[resolution.isForSum() ? points + 1 : (points / BLOCK + 1) * BLOCK + 1];
            Arrays.setAll(entries, lattice::time);
            double gap =
                    switch (resolution) {
                        case PROFILE -> EntryGrid.FINE_GAP;
                        case PROFILE_ERRORS -> EntryGrid.COARSE_GAP / 2;
                        case SUM -> EntryGrid.SUM_GAP;
                        case SUM_ERRORS -> 2 * EntryGrid.COARSE_GAP;
                    };
            grid = new EntryGrid(patient.exits(state), entries, gap, point -> lattice.exact || point % BLOCK == 0);
        } else {
            grid = null;
        }
    }

    /** The number of kernels that the stays beginning at a point are split between: 1 or 2. */
    int parts(int point) {
        return grid == null || grid.nextShare[point] == 0 ? 1 : 2;
    }

    double share(int point, int part) {
        double next = grid == null ? 0 : grid.nextShare[point];
        return part == 0 ? 1 - next : next;
    }

    Kernel kernel(int point, int part) {
        int node = grid == null ? 0 : grid.nodeOf[point] + part;
        Kernel kernel = held[node % 2];
        if (kernel == null || kernel.node != node) {
            double entry = grid == null ? patient.start.entryTime() : grid.entry(node);
            Stay stay = new Stay(patient, state, entry, 1)
                    .follow(-1, lattice.time(points + 1) - lattice.time(0), lattice.grain);
            kernel = new Kernel(node, stay, lattice, points);
            held[node % 2] = kernel;
        }
        return kernel;
    }

    /** The probability of taking the exit at the very point of entry; 0 on an exact lattice. */
    double atOnce(int point, int exit) {
        double chance = 0;
        for (int part = 0; part < parts(point); part++) {
            chance += share(point, part) * kernel(point, part).chance[exit][0];
        }
        return chance;
    }
}
