package org.sojourn.engine.cox.internal.risk;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who is at risk at each event time. Times and events are numbered by stratum and then in ascending order, so a row
 * is at risk over one run of times.
 */
public final class RiskSets {
    /** Each row is at risk at the times from its start to just before its end. */
    final int[] start;

    final int[] end;
    /**
     * The sweep from the last time to the first: a row's number as it joins the risk set, its complement as it leaves.
     * A row that is at risk from the first time of its stratum never leaves, since each stratum starts afresh.
     */
    final int[] changes;
    /** The time that each change leads to. */
    final int[] timeOfChange;
    /** The changes that lead to time t are those from changesDone[t + 1] to just before changesDone[t]. */
    final int[] changesDone;

    /** Where each stratum's rows begin. */
    final int[] firstRow;

    private final int[] firstTime;
    private final double[] times;
    private final int[] firstEvent;
    private final int[] eventRows;

    RiskSets(SortedStays source, int target, int[] positions, int[] rowOf, int[] firstRow) {
        this.firstRow = firstRow;
        eventRows = eventRows(source.to, target, positions);
        firstTime = new int[firstRow.length];
        start = new int[positions.length];
        end = new int[positions.length];
        double[] foundTimes = new double[eventRows.length];
        int[] foundFirstEvent = new int[eventRows.length + 1];
        for (int stratum = 0; stratum < strata(); stratum++) {
            findTimes(stratum, source.exit, positions, foundTimes, foundFirstEvent);
            Arrays.fill(start, firstRow[stratum], firstRow[stratum + 1], firstTime[stratum]);
        }
        for (int row = 1; row < end.length; row++) {
            end[row] += end[row - 1];
        }
        int timeCount = firstTime[strata()];
        times = timeCount == eventRows.length ? foundTimes : Arrays.copyOf(foundTimes, timeCount);
        firstEvent = timeCount == eventRows.length ? foundFirstEvent : Arrays.copyOf(foundFirstEvent, timeCount + 1);
        int[] leavers = new int[source.entryOrder.positions.length];
        int[] leaverTimes = new int[leavers.length];
        int leaverCount = delayStarts(source, rowOf, leavers, leaverTimes);
        changesDone = countChanges(leaverTimes, leaverCount);
        changes = new int[changesDone[0]];
        timeOfChange = new int[changes.length];
        placeChanges(leavers, leaverTimes, leaverCount);
    }

    private static int[] eventRows(byte[] to, int target, int[] positions) {
        // By a table, since a branch would be mispredicted every other row.
        int[] isEvent = new int[1 << Byte.SIZE];
        isEvent[target] = 1;
        int count = 0;
        for (int position : positions) {
            count += isEvent[to[position] & 0xFF];
        }
        int[] rows = new int[count];
        for (int row = 0, event = 0; event < count; row++) {
            rows[event] = row;
            event += isEvent[to[positions[row]] & 0xFF];
        }
        return rows;
    }

    /** Marks in {@link #end} the first row that lasts until each time. */
    private void findTimes(int stratum, double[] exit, int[] positions, double[] found, int[] foundFirstEvent) {
        int time = firstTime[stratum];
        for (int event = foundFirstEvent[time];
                event < eventRows.length && eventRows[event] < firstRow[stratum + 1];
                event++) {
            int row = eventRows[event];
            double moment = exit[positions[row]];
            if (time == firstTime[stratum] || moment != found[time - 1]) {
                while (row > firstRow[stratum] && exit[positions[row - 1]] == moment) {
                    row--;
                }
                end[row] = 1;
                found[time++] = moment;
            }
            foundFirstEvent[time] = event + 1;
        }
        firstTime[stratum + 1] = time;
    }

    public int rowCount() {
        return start.length;
    }

    public int strata() {
        return firstTime.length - 1;
    }

    /** A stratum's times run from this to just before {@code firstTime(stratum + 1)}. */
    public int firstTime(int stratum) {
        return firstTime[stratum];
    }

    public int timeCount() {
        return times.length;
    }

    public double time(int index) {
        return times[index];
    }

    public int eventCount() {
        return eventRows.length;
    }

    /** A time's events run from this to just before {@code firstEvent(time + 1)}. */
    public int firstEvent(int time) {
        return firstEvent[time];
    }

    public int events(int time) {
        return firstEvent[time + 1] - firstEvent[time];
    }

    public int eventRow(int event) {
        return eventRows[event];
    }

    /** The first time at which a row is at risk. */
    public int start(int row) {
        return start[row];
    }

    /** Just past the last time at which a row is at risk; equal to its start if it never is. */
    public int end(int row) {
        return end[row];
    }

    /** The number of rows at risk at each time. */
    public int[] atRisk() {
        int[] counts = new int[timeCount()];
        for (int stratum = 0; stratum < strata(); stratum++) {
            int count = 0;
            for (int i = changesDone[firstTime[stratum + 1]]; i < changesDone[firstTime[stratum]]; i++) {
                count += (changes[i] >> 31) | 1;
                counts[timeOfChange[i]] = count;
            }
        }
        return counts;
    }

    /**
     * A column's value for each change, for sweeping it many times: rows leave in no order, and looking them up misses
     * the cache. Null if there are no more changes than rows, when few leave and the copy would not pay.
     */
    public double @Nullable [] inSweepOrder(double[] column) {
        if (changes.length <= rowCount()) {
            return null;
        }
        double[] swept = new double[changes.length];
        for (int i = 0; i < swept.length; i++) {
            swept[i] = column[changes[i] ^ (changes[i] >> 31)];
        }
        return swept;
    }

    /** Looks at every row, so it is for rare use. */
    void forEachAtRisk(int time, IntConsumer action) {
        for (int row = 0; row < start.length; row++) {
            if (start[row] <= time && time < end[row]) {
                action.accept(row);
            }
        }
    }

    /** Lists, in order of entry, the rows that leave the sweep and the times that this leads to. Gives their number. */
    private int delayStarts(SortedStays source, int[] rowOf, int[] leavers, int[] leaverTimes) {
        SortedStays.EntryOrder order = source.entryOrder;
        boolean inPlace = strata() == 1 && rowCount() == source.size();
        int[] next = firstTime.clone();
        int count = 0;
        for (int i = 0; i < order.positions.length; i++) {
            int row = inPlace ? order.positions[i] : rowOf[order.positions[i]];
            if (row >= 0) {
                int stratum = inPlace ? 0 : source.stratum[order.positions[i]];
                int time = next[stratum];
                while (time < firstTime[stratum + 1] && times[time] <= order.entry[i]) {
                    time++;
                }
                next[stratum] = time;
                start[row] = time;
                if (time > firstTime[stratum] && time < firstTime[stratum + 1] && times[time] <= order.exit[i]) {
                    leavers[count] = row;
                    leaverTimes[count++] = time - 1;
                }
            }
        }
        return count;
    }

    private int[] countChanges(int[] leaverTimes, int leaverCount) {
        int[] done = new int[timeCount() + 1];
        for (int i = 0; i < leaverCount; i++) {
            done[leaverTimes[i]]++;
        }
        for (int row = 0; row < rowCount(); row++) {
            if (start[row] < end[row]) {
                done[end[row] - 1]++;
            }
        }
        for (int time = timeCount() - 1; time >= 0; time--) {
            done[time] += done[time + 1];
        }
        return done;
    }

    /** At any time the leavers come first. */
    private void placeChanges(int[] leavers, int[] leaverTimes, int leaverCount) {
        int[] next = Arrays.copyOfRange(changesDone, 1, changesDone.length);
        for (int i = leaverCount - 1; i >= 0; i--) {
            place(~leavers[i], leaverTimes[i], next);
        }
        for (int row = rowCount() - 1; row >= 0; row--) {
            if (start[row] < end[row]) {
                place(row, end[row] - 1, next);
            }
        }
    }

    private void place(int change, int time, int[] next) {
        changes[next[time]] = change;
        timeOfChange[next[time]++] = time;
    }

    /** For each row, the Nelson-Aalen hazard of its stratum over the times at which it is at risk. */
    public double[] nelsonAalen() {
        int[] atRisk = atRisk();
        double[] before = new double[timeCount() + 1];
        for (int time = 0; time < atRisk.length; time++) {
            before[time + 1] = before[time] + (double) events(time) / atRisk[time];
        }
        return IntStream.range(0, start.length)
                .mapToDouble(row -> Math.max(0, before[end[row]] - before[start[row]]))
                .toArray();
    }
}
