package org.sojourn.engine.predict.internal.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.Baseline;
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
    /** By step, into the next two arrays. */
    final int[] firstOrigin;

    final int[] originState;
    final int[] originRow;
    /** By state and step: the last possible entry that is not after it, or the first. */
    final int[][] latestEntry;
    /** By state; without any node where entry time does not matter. */
    final EntryGrid[] forProbabilities;

    final EntryGrid[] forErrors;

    Timeline(Stratum stratum) {
        Exits[] exits = stratum.exits;
        times = stratum.times;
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
        forProbabilities = new EntryGrid[exits.length];
        forErrors = new EntryGrid[exits.length];
        for (Exits state : exits) {
            trackEntries(state, state.usesEntryTime ? into(exits, state.state) : List.of());
        }
    }

    private static List<Baseline> into(Exits[] exits, int state) {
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

    private void trackEntries(Exits exits, List<Baseline> into) {
        double[] possible = SortedTimes.ofEvents(into);
        int[] latest = new int[possible.length == 0 ? 0 : times.length];
        int entry = 0;
        for (int step = 0; step < latest.length; step++) {
            if (entry + 1 < possible.length && possible[entry + 1] <= times[step]) {
                entry++;
            }
            latest[step] = entry;
        }
        EntryGrid fine = new EntryGrid(
                exits,
                possible,
                EntryGrid.FINE_GAP,
                index -> possible.length <= EXACT_ENTRIES || isCommon(into, possible[index]));
        EntryGrid coarse = fine;
        for (double gap = EntryGrid.FINE_GAP;
                coarse.size() > EXACT_ENTRIES_FOR_ERRORS && gap <= EntryGrid.COARSE_GAP;
                gap *= 2) {
            coarse = new EntryGrid(exits, possible, gap, index -> false);
        }
        latestEntry[exits.state] = latest;
        forProbabilities[exits.state] = fine;
        forErrors[exits.state] = coarse;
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
