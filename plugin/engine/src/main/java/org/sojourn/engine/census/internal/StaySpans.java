package org.sojourn.engine.census.internal;

/** The spans of time in a state, in days, within which a hazard is constant but for the calendar. */
final class StaySpans {
    /** From one day on they end at half days, so that a stay of whole days ends in the middle of one. */
    private static final double[] EDGES = {
        0,
        1 / 12.0,
        1 / 6.0,
        1 / 3.0,
        0.5,
        0.9,
        1.5,
        2.5,
        3.5,
        5.5,
        7.5,
        10.5,
        14.5,
        21.5,
        30.5,
        45.5,
        70.5,
        Double.POSITIVE_INFINITY
    };

    static final int COUNT = EDGES.length - 1;

    private StaySpans() {}

    static int of(double days) {
        return from(0, days);
    }

    /** As {@link #of}, for a time that is known not to lie in an earlier span. */
    static int from(int earliest, double days) {
        int span = earliest;
        while (days >= EDGES[span + 1]) {
            span++;
        }
        return span;
    }

    static double start(int span) {
        return EDGES[span];
    }

    static double end(int span) {
        return EDGES[span + 1];
    }

    static double middle(int span) {
        return span == COUNT - 1 ? EDGES[span] : (EDGES[span] + EDGES[span + 1]) / 2;
    }
}
