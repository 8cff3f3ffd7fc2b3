package org.sojourn.engine.validate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Scheme;

/** One cohort's state probabilities and their covariance by Greenwood's formula, carried from move to move. */
final class ProductLimit {
    final double[] probabilities;
    /** By state, the patients under observation. */
    final int[] atRisk;

    private final Scheme scheme;
    private final double[][] covariance;
    /** By transition, the moves at the current time. */
    private final int[] moves;
    /** The transitions that have any. */
    private final int[] active;

    private final int[] leaving;
    private final double[] before;
    private final double[] column;
    private int activeCount;

    /** By state, the area under its probability up to {@link #now}. */
    private final double[] areas;

    private double now;

    /** Starts from the shares of the patients in each state, with their multinomial covariance. */
    ProductLimit(Scheme scheme, int[] starters, double startTime) {
        now = startTime;
        areas = new double[starters.length];
        this.scheme = scheme;
        int states = starters.length;
        double total = Arrays.stream(starters).sum();
        probabilities =
                Arrays.stream(starters).mapToDouble(count -> count / total).toArray();
        covariance = new double[states][states];
        for (int j = 0; j < states; j++) {
            for (int k = 0; k < states; k++) {
                covariance[j][k] = probabilities[j] * ((j == k ? 1 : 0) - probabilities[k]) / total;
            }
        }
        atRisk = new int[states];
        leaving = new int[states];
        before = new double[states];
        column = new double[states];
        moves = new int[scheme.transitions().size()];
        active = new int[moves.length];
    }

    /** The expected time in a state from the start until a time that is not before the last step. */
    double expectedTime(int state, double time) {
        return areas[state] + probabilities[state] * (time - now);
    }

    double standardError(int state) {
        return Math.sqrt(Math.max(0, covariance[state][state]));
    }

    /** Whether no probability is left in a state that can be left. */
    boolean isAbsorbed() {
        return IntStream.range(0, atRisk.length)
                .allMatch(state -> scheme.isAbsorbing(state) || probabilities[state] == 0);
    }

    /** Notes a move at the current time. */
    void record(int from, int to) {
        int transition = scheme.transition(from, to);
        if (moves[transition]++ == 0) {
            active[activeCount++] = transition;
        }
        leaving[from]++;
    }

    /** Applies the moves noted since the last call, while their patients still count as at risk. */
    void step(double time) {
        if (activeCount == 0) {
            return;
        }
        for (int state = 0; state < areas.length; state++) {
            areas[state] = expectedTime(state, time);
        }
        now = time;
        // In a fixed order, so that rounding does not depend on the order of the patients.
        Arrays.sort(active, 0, activeCount);
        for (double[] row : covariance) {
            flow(row);
        }
        for (int k = 0; k < column.length; k++) {
            for (int j = 0; j < column.length; j++) {
                column[j] = covariance[j][k];
            }
            flow(column);
            for (int j = 0; j < column.length; j++) {
                covariance[j][k] = column[j];
            }
        }
        for (int i = 0; i < activeCount; i++) {
            for (int j = 0; j < activeCount; j++) {
                addSamplingError(active[i], active[j]);
            }
        }
        flow(probabilities);
        for (int i = 0; i < activeCount; i++) {
            moves[active[i]] = 0;
            leaving[scheme.from(active[i])] = 0;
        }
        activeCount = 0;
    }

    /** Multiplies a row vector by the current time's transition matrix. */
    private void flow(double[] vector) {
        for (int i = 0; i < activeCount; i++) {
            int from = scheme.from(active[i]);
            before[from] = vector[from];
        }
        for (int i = 0; i < activeCount; i++) {
            int from = scheme.from(active[i]);
            vector[from] = before[from] * (atRisk[from] - leaving[from]) / atRisk[from];
        }
        for (int i = 0; i < activeCount; i++) {
            vector[scheme.to(active[i])] += before[scheme.from(active[i])] * share(active[i]);
        }
    }

    /** The shares that leave one state by its exits are multinomial, and independent of other states'. */
    private void addSamplingError(int transition, int other) {
        int from = scheme.from(transition);
        if (scheme.from(other) == from) {
            double ofShares = share(transition) * ((transition == other ? 1 : 0) - share(other)) / atRisk[from];
            double ofFlows = probabilities[from] * probabilities[from] * ofShares;
            covariance[from][from] += ofFlows;
            covariance[from][scheme.to(other)] -= ofFlows;
            covariance[scheme.to(transition)][from] -= ofFlows;
            covariance[scheme.to(transition)][scheme.to(other)] += ofFlows;
        }
    }

    private double share(int transition) {
        return (double) moves[transition] / atRisk[scheme.from(transition)];
    }
}
