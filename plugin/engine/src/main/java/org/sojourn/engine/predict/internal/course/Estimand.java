package org.sojourn.engine.predict.internal.course;

/** The probability of being in a state at a time or, if accumulated, the expected time in it until then; times a weight. With {@code recurrences} it is the expected number of the state's recurrent events until then. */
public record Estimand(int state, double time, boolean accumulated, double weight, boolean recurrences) {
    public Estimand(int state, double time, boolean accumulated, double weight) {
        this(state, time, accumulated, weight, false);
    }

    public Estimand(int state, double time, boolean accumulated) {
        this(state, time, accumulated, 1);
    }

    /** What a move that is made by {@link #time} adds to the estimand. */
    public double reward(int from, int to, double moment) {
        if (recurrences) {
            return from == state && to == state ? weight : 0;
        }
        int sign = (to == state ? 1 : 0) - (from == state ? 1 : 0);
        return weight * (accumulated ? sign * Math.max(0, time - moment) : sign);
    }
}
