package org.sojourn.engine.census.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Simulated moves between the daily moments, summed over draws. A group or state after the last stands for all. */
public final class Flows {
    /** The origin of an admission, and the target of a record that ends without an outcome. */
    public static final int OUTSIDE = -1;

    private final BedRecords records;
    private final int days;
    private final int places;
    private final long[] moves;
    /** By group, day and state, how the number of the patients who were in at the start changes. */
    private final long[] current;

    int draws;

    Flows(BedRecords records, int days) {
        this.records = records;
        this.days = days;
        places = records.scheme.states().size() + 1;
        moves = new long[records.groups.size() * (days + 1) * places * places];
        current = new long[records.groups.size() * (days + 1) * places];
    }

    /** The expected moves from some states to others, in the 24 hours up to the day's moment. */
    public double moves(int group, int day, int[] origins, int[] targets) {
        long sum = 0;
        for (int each : members(group)) {
            for (int from : origins) {
                for (int to : targets) {
                    sum += moves[cell(each, day, from) * places + to + 1];
                }
            }
        }
        return (double) sum / draws;
    }

    /** The expected number, of the patients who were in at the start, in the state on that day. */
    public double current(int group, int state, int day) {
        int[] states = records.statesOf(state);
        long sum = 0;
        for (int each : members(group)) {
            for (int earlier = 0; earlier <= day; earlier++) {
                for (int own : states) {
                    sum += current[cell(each, earlier, own)];
                }
            }
        }
        return (double) sum / draws;
    }

    void move(int group, int day, int from, int to, boolean wasIn) {
        moves[cell(group, day, from) * places + to + 1]++;
        if (wasIn) {
            current[cell(group, day, from)]--;
            current[cell(group, day, to)]++;
        }
    }

    /** Whole numbers, so the order of the parts does not matter. */
    synchronized void add(Flows part) {
        Arrays.setAll(moves, cell -> moves[cell] + part.moves[cell]);
        Arrays.setAll(current, cell -> current[cell] + part.current[cell]);
        draws += part.draws;
    }

    private int[] members(int group) {
        return group < records.groups.size()
                ? new int[] {group}
                : IntStream.range(0, group).toArray();
    }

    private int cell(int group, int day, int state) {
        return (group * (days + 1) + day) * places + state + 1;
    }
}
