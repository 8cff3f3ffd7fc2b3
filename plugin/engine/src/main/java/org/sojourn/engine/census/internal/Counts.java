package org.sojourn.engine.census.internal;

import java.util.stream.IntStream;

/** Patients by group, state, day and draw. The position after the last group or state holds the sum over all. */
public final class Counts {
    public final int allGroups;
    public final int allStates;
    public final int days;

    private final int draws;
    private final int[][][][] counts;

    /** For day 0 and so many days after it. */
    Counts(BedRecords records, int days, int draws) {
        allGroups = records.groups.size();
        allStates = records.scheme.states().size();
        this.days = days;
        this.draws = draws;
        counts = new int[allGroups + 1][allStates + 1][0][];
        for (int[][][] group : counts) {
            IntStream.of(records.shownStates()).forEach(state -> group[state] = new int[days + 1][draws]);
        }
    }

    /** The caller must not change them. */
    public int[] draws(int group, int state, int day) {
        return counts[group][state][day];
    }

    public double mean(int group, int state, int day) {
        long sum = 0;
        for (int count : draws(group, state, day)) {
            sum += count;
        }
        return (double) sum / draws;
    }

    /** The census that was recorded, where these counts are no draws. */
    public int recorded(int group, int state, int day) {
        return counts[group][state][day][0];
    }

    /** The recorded mean on so many days up to the last, with this step between them. */
    public double meanUpTo(int group, int state, int last, int count, int step) {
        return IntStream.range(0, count)
                .map(back -> recorded(group, state, last - back * step))
                .average()
                .orElseThrow();
    }

    double variance(int group, int state, int day) {
        double mean = mean(group, state, day);
        double sum = 0;
        for (int count : draws(group, state, day)) {
            sum += (count - mean) * (count - mean);
        }
        return sum / (draws - 1);
    }

    /** Notes that the count differs from this day on. Final states and later days are passed over. */
    void change(int group, int state, int day, int draw, int by) {
        if (day < counts[group][state].length) {
            counts[group][state][day][draw] += by;
        }
    }

    /** Turns the changes into counts, and fills in the sums. */
    Counts accumulated() {
        for (int group = 0; group < allGroups; group++) {
            for (int state = 0; state < allStates; state++) {
                int[][] byDay = counts[group][state];
                for (int day = 0; day < byDay.length; day++) {
                    if (day > 0) {
                        add(byDay[day - 1], byDay[day]);
                    }
                    add(byDay[day], counts[group][allStates][day]);
                    add(byDay[day], counts[allGroups][state][day]);
                    add(byDay[day], counts[allGroups][allStates][day]);
                }
            }
        }
        return this;
    }

    private static void add(int[] from, int[] to) {
        for (int draw = 0; draw < from.length; draw++) {
            to[draw] += from[draw];
        }
    }
}
