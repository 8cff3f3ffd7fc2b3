package org.sojourn.engine.predict.internal.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.predict.internal.course.Resolution;
import org.sojourn.engine.predict.internal.model.EntryGrid;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.SortedTimes;
import org.sojourn.engine.predict.internal.model.Stratum;

/** A stratum's event times on the forward clock, called steps, with the states that are left at each. */
final class Timeline {
    /** Up to this many entry times into a state, each is tracked on its own. */
    private static final int EXACT_ENTRIES = 4_000;
    /** Fewer for standard errors, whose cost grows with the square. */
    private static final int EXACT_ENTRIES_FOR_ERRORS = 150;

    /** An entry time that this share of those at risk have is a node, since it can hold much probability. */
    private static final double COMMON_ENTRY = 0.01;

    final double[] times;
    /** Whether any exit leads back to its own state. */
    final boolean hasReturns;
    /** By step, into the next two arrays. */
    final int[] firstOrigin;

    final int[] originState;
    final int[] originRow;
    /** By state and step: the last possible entry that is not after it, or the first. */
    final int[][] latestEntry;

    private final Exits[] exits;
    /** By state: the times at which it can be entered, or none where entry time does not matter. */
    private final double[][] possibleEntries;

    private final Map<Resolution, EntryGrid[]> grids = new EnumMap<>(Resolution.class);

    Timeline(Stratum stratum) {
        exits = stratum.exits;
        times = stratum.times;
        hasReturns = Arrays.stream(exits)
                .anyMatch(state -> Arrays.stream(state.targets).anyMatch(target -> target == state.state));
        int rows = Arrays.stream(exits).mapToInt(state -> state.times.length).sum();
        firstOrigin = new int[times.length + 1];
        originState = new int[rows];
        originRow = new int[rows];
        int[] next = new int[exits.length];
        int origin = 0;
        for (int step = 0; step < times.length; step++) {
            for (int state = 0; state < exits.length; state++) {
                if (next[state] < exits[state].times.length && exits[state].times[next[state]] == times[step]) {
                    originState[origin] = state;
                    originRow[origin++] = next[state]++;
                }
            }
            firstOrigin[step + 1] = origin;
        }
        latestEntry = new int[exits.length][];
        possibleEntries = new double[exits.length][];
        for (int state = 0; state < exits.length; state++) {
            possibleEntries[state] = SortedTimes.ofEvents(exits[state].usesEntryTime ? into(state) : List.of());
            latestEntry[state] = latest(possibleEntries[state]);
        }
    }

    private List<Baseline> into(int state) {
        List<Baseline> baselines = new ArrayList<>();
        for (Exits origin : exits) {
            for (int exit = 0; exit < origin.count(); exit++) {
                if (origin.targets[exit] == state) {
                    baselines.add(origin.baselines[exit]);
                }
            }
        }
        return baselines;
    }

    private int[] latest(double[] possible) {
        int[] latest = new int[possible.length == 0 ? 0 : times.length];
        int entry = 0;
        for (int step = 0; step < latest.length; step++) {
            if (entry + 1 < possible.length && possible[entry + 1] <= times[step]) {
                entry++;
            }
            latest[step] = entry;
        }
        return latest;
    }

    /** By state. */
    synchronized EntryGrid[] grids(Resolution resolution) {
        EntryGrid[] made = grids.get(resolution);
        if (made == null) {
            made = new EntryGrid[exits.length];
            Arrays.setAll(made, state -> grid(state, resolution));
            grids.put(resolution, made);
        }
        return made;
    }

    private EntryGrid grid(int state, Resolution resolution) {
        double[] possible = possibleEntries[state];
        List<Baseline> into = into(state);
        return switch (resolution) {
            case PROFILE ->
                new EntryGrid(
                        exits[state],
                        possible,
                        EntryGrid.FINE_GAP,
                        index -> possible.length <= EXACT_ENTRIES || isCommon(into, possible[index]));
            case PROFILE_ERRORS -> coarsened(state);
            case SUM -> new EntryGrid(exits[state], possible, EntryGrid.SUM_GAP, index -> false);
            case SUM_ERRORS -> new EntryGrid(exits[state], possible, 2 * EntryGrid.COARSE_GAP, index -> false);
        };
    }

    private EntryGrid coarsened(int state) {
        EntryGrid grid = grids(Resolution.PROFILE)[state];
        for (double gap = EntryGrid.FINE_GAP;
                grid.size() > EXACT_ENTRIES_FOR_ERRORS && gap <= EntryGrid.COARSE_GAP;
                gap *= 2) {
            grid = new EntryGrid(exits[state], possibleEntries[state], gap, index -> false);
        }
        return grid;
    }

    private static boolean isCommon(List<Baseline> into, double time) {
        for (Baseline baseline : into) {
            int step = baseline.firstStepAfter(time) - 1;
            if (step >= 0
                    && baseline.time(step) == time
                    && baseline.events(step) >= COMMON_ENTRY * baseline.atRisk(step)) {
                return true;
            }
        }
        return false;
    }
}
