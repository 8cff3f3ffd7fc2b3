package org.sojourn.engine.predict.internal.course;

/** The probability of being in a state at a time or, if accumulated, the expected time in it until then; times a weight. */
public record Estimand(int state, double time, boolean accumulated, double weight) {
    public Estimand(int state, double time, boolean accumulated) {
        this(state, time, accumulated, 1);
    }

    /** What a move that is made by {@link #time} adds to the estimand. */
    public double reward(int from, int to, double moment) {
        int sign = (to == state ? 1 : 0) - (from == state ? 1 : 0);
        return weight * (accumulated ? sign * Math.max(0, time - moment) : sign);
    }
}
