package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.internal.model.StrataCode;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;

/** The stays in one state in order of exit, sorted once for all the transitions out of it. */
final class SortedStays {
    /** Durations are rounded to this many digits of the latest time, so that 5.3 - 2.3 ties with 3. */
    private static final int DURATION_DIGITS = 12;

    final int[] stays;
    /** On the model's clock. */
    final double[] entry;

    final double[] exit;
    final double[] stateEntry;
    final byte[] to;
    final short[] cohort;
    /** Each covariate's raw numbers or level positions. */
    final double[][] values;

    /** In a stack, the transition that each row belongs to; otherwise empty. */
    final short[] member;

    /** By {@link StrataCode}, or -1 if a value is missing or the stay has no weight. In a stack, transitions may have strata of their own. */
    final int[] stratum;

    final boolean[] hasMissing;

    /** The numbers from 0 up, which all transitions share if every stay has a cohort and one stratum; otherwise empty. */
    final int[] allPositions;

    /** Empty if nobody enters after the first exit. */
    final EntryOrder entryOrder;

    /** The positions in order of entry, with their times in that order so that a sweep reads memory from first to last. */
    static final class EntryOrder {
        final int[] positions;
        final double[] entry;
        final double[] exit;

        private EntryOrder(SortedStays stays) {
            positions = stays.entersLate() ? Sorting.order(stays.entry) : new int[0];
            entry = gather(stays.entry, positions);
            exit = gather(stays.exit, positions);
        }
    }

    SortedStays(TrainingData data, int state, Execution execution) {
        Histories histories = data.histories();
        int[] unsorted = staysIn(histories, state);
        int size = unsorted.length;
        double[] entries = new double[size];
        double[] exits = new double[size];
        double[] stateEntries = new double[size];
        boolean split = false;
        for (int i = 0; i < size; i++) {
            int stay = unsorted[i];
            entries[i] = histories.entry(stay);
            exits[i] = histories.exit(stay);
            stateEntries[i] = histories.stateEntry(stay);
            split |= stateEntries[i] != entries[i];
        }
        if (data.clock() == Clock.RESET) {
            resetClock(entries, exits, stateEntries);
        }
        execution.checkCancelled();
        int[] order = Sorting.order(exits);
        execution.checkCancelled();
        exit = gather(exits, order);
        entry = gather(entries, order);
        stateEntry = split || data.clock() == Clock.RESET ? gather(stateEntries, order) : entry;
        stays = new int[size];
        to = new byte[size];
        cohort = new short[size];
        // Packed in table order and then permuted, for one jump through memory per stay.
        long[] packed = new long[size];
        int leastCohort = 0;
        for (int i = 0; i < size; i++) {
            int stay = unsorted[i];
            packed[i] = (long) stay << 32 | (data.cohort(stay) & 0xFFFFL) << 8 | (histories.to(stay) & 0xFFL);
        }
        for (int i = 0; i < size; i++) {
            long fields = packed[order[i]];
            stays[i] = (int) (fields >> 32);
            cohort[i] = (short) (fields >> 8);
            leastCohort = Math.min(leastCohort, cohort[i]);
            to[i] = (byte) fields;
        }
        values = new double[data.coding().covariates().size()][];
        hasMissing = new boolean[values.length];
        for (int covariate = 0; covariate < values.length; covariate++) {
            execution.checkCancelled();
            // Read in table order and then permuted: one jump through memory per cell, not one per view.
            values[covariate] = gather(data.values(covariate, unsorted), order);
            hasMissing[covariate] = hasMissing(values[covariate]);
        }
        member = new short[0];
        stratum = new int[size];
        boolean stratified =
                data.strata().count() > 1 || !data.strata().covariates().isEmpty() || data.isWeighted();
        allPositions = Sorting.identity(stratified || leastCohort < 0 ? 0 : size);
        if (stratified) {
            Arrays.setAll(
                    stratum,
                    i -> data.weight(stays[i]) > 0
                            ? data.strata().of(cohort[i], covariate -> values[covariate][i])
                            : -1);
        }
        entryOrder = new EntryOrder(this);
    }

    /** A stack's rows, in which every event leads to {@link Stack#EVENT}. */
    SortedStays(Stack stack, int covariates) {
        int[] order = Sorting.order(stack.exit);
        exit = gather(stack.exit, order);
        entry = gather(stack.entry, order);
        stays = new int[order.length];
        stateEntry = new double[order.length];
        to = new byte[order.length];
        cohort = new short[order.length];
        member = new short[order.length];
        stratum = new int[order.length];
        values = new double[covariates][order.length];
        hasMissing = new boolean[covariates];
        allPositions = new int[0];
        for (int i = 0; i < order.length; i++) {
            TransitionRows part = stack.parts.get(stack.part[order[i]]);
            SortedStays source = part.source;
            int position = stack.position[order[i]];
            stays[i] = source.stays[position];
            stateEntry[i] = source.stateEntry[position];
            to[i] = source.to[position] == part.target && source.exit[position] == exit[i]
                    ? Stack.EVENT
                    : (byte) Histories.CENSORED;
            cohort[i] = source.cohort[position];
            member[i] = (short) part.transition;
            stratum[i] = stack.firstStratum(stack.part[order[i]]) + source.stratum[position];
            for (int covariate = 0; covariate < covariates; covariate++) {
                values[covariate][i] = source.values[covariate][position];
            }
        }
        entryOrder = new EntryOrder(this);
    }

    /** The same stays, with the values of another imputation. */
    SortedStays(SortedStays first, TrainingData data, int imputation) {
        stays = first.stays;
        entry = first.entry;
        exit = first.exit;
        stateEntry = first.stateEntry;
        to = first.to;
        cohort = first.cohort;
        member = first.member;
        stratum = first.stratum;
        hasMissing = first.hasMissing;
        allPositions = first.allPositions;
        entryOrder = first.entryOrder;
        values = new double[first.values.length][];
        Arrays.setAll(
                values,
                covariate -> data.completions()
                        .fill(
                                imputation,
                                covariate,
                                first.values[covariate],
                                position -> data.histories().patient(first.stays[position])));
    }

    int size() {
        return stays.length;
    }

    static double[] gather(double[] source, int[] positions) {
        double[] result = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            result[i] = source[positions[i]];
        }
        return result;
    }

    private boolean entersLate() {
        for (double time : entry) {
            if (time >= exit[0]) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasMissing(double[] column) {
        for (double value : column) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    private static int[] staysIn(Histories histories, int state) {
        int[] found = new int[histories.stayCount() + 1];
        int count = 0;
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            found[count] = stay;
            count += histories.from(stay) == state ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }

    private static void resetClock(double[] entries, double[] exits, double[] stateEntries) {
        double latest = Arrays.stream(exits).max().orElse(1);
        double steps = Math.pow(10, DURATION_DIGITS - Math.ceil(Math.log10(latest)));
        for (int i = 0; i < exits.length; i++) {
            entries[i] = Math.rint((entries[i] - stateEntries[i]) * steps) / steps;
            exits[i] = Math.max(Math.rint((exits[i] - stateEntries[i]) * steps) / steps, entries[i] + 1 / steps / 2);
        }
    }
}
