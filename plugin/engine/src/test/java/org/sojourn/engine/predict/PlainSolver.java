package org.sojourn.engine.predict;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.history.Scheme;

/**
 * The definition, on either clock: every stay that can begin is followed through every event time. It shares no code
 * with the Predictor, and gets its variances from finite differences.
 */
final class PlainSolver {
    private static final double SAME_TIME = 1e-9;
    private static final double NUDGE = 1e-6;

    private final MultistateModel model;
    private final Scheme scheme;
    private final Start start;
    /** By state. */
    private final double[][] eventTimes;
    /** By transition and event time of its origin. */
    private final double[][] increments;

    private final double[][] coefficientShifts;
    private int closedState = -1;
    private double[][] probabilities;
    private double[] expectedTimes;

    PlainSolver(MultistateModel model, Start start) {
        this.model = model;
        this.start = start;
        scheme = model.scheme();
        eventTimes = new double[scheme.states().size()][];
        Arrays.setAll(
                eventTimes,
                state -> Arrays.stream(scheme.exits(state))
                        .mapToObj(this::baseline)
                        .flatMapToDouble(
                                baseline -> IntStream.range(0, baseline.size()).mapToDouble(baseline::time))
                        .sorted()
                        .distinct()
                        .toArray());
        increments = new double[scheme.transitions().size()][];
        coefficientShifts = new double[increments.length][];
        for (int transition = 0; transition < increments.length; transition++) {
            increments[transition] = new double[eventTimes[scheme.from(transition)].length];
            coefficientShifts[transition] = new double[fit(transition).terms().size()];
            for (int step = 0; step < baseline(transition).size(); step++) {
                increments[transition][row(transition, step)] =
                        baseline(transition).increment(step);
            }
        }
    }

    private TransitionModel fit(int transition) {
        return model.transitions().get(transition);
    }

    private Baseline baseline(int transition) {
        return fit(transition).baseline(start.profile().cohort());
    }

    private int row(int transition, int step) {
        return Arrays.binarySearch(
                eventTimes[scheme.from(transition)], baseline(transition).time(step));
    }

    double[][] probabilities(double... times) {
        solve(times);
        return probabilities;
    }

    double[] expectedTimes(double horizon) {
        solve(horizon);
        return expectedTimes;
    }

    double everReached(int state, double horizon) {
        closedState = state;
        double probability = probabilities(horizon)[0][state];
        closedState = -1;
        return probability;
    }

    private void solve(double... times) {
        probabilities = new double[times.length][eventTimes.length];
        expectedTimes = new double[eventTimes.length];
        probabilities[0][start.state()] = 1;
        expectedTimes[start.state()] = times[times.length - 1] - start.time();
        TreeMap<Double, double[]> waiting = new TreeMap<>();
        follow(start.state(), start.entryTime(), start.time(), 1, times, waiting);
        while (!waiting.isEmpty()) {
            Map.Entry<Double, double[]> next = waiting.pollFirstEntry();
            for (int state = 0; state < eventTimes.length; state++) {
                follow(state, next.getKey(), next.getKey(), next.getValue()[state], times, waiting);
            }
        }
        for (int time = 1; time < times.length; time++) {
            for (int state = 0; state < eventTimes.length; state++) {
                probabilities[time][state] += probabilities[time - 1][state];
            }
        }
    }

    private void follow(
            int state, double entry, double now, double mass, double[] times, Map<Double, double[]> waiting) {
        if (mass == 0 || state == closedState) {
            return;
        }
        int[] exits = scheme.exits(state);
        double[] risks = Arrays.stream(exits)
                .mapToDouble(transition -> risk(transition, entry))
                .toArray();
        double offset = model.clock() == Clock.RESET ? entry : 0;
        double horizon = times[times.length - 1];
        double left = mass;
        int asked = 0;
        for (int row = 0; row < eventTimes[state].length && left > 1e-100; row++) {
            double time = offset + eventTimes[state][row];
            if (time <= now + SAME_TIME || time > horizon + SAME_TIME) {
                continue;
            }
            while (time > times[asked] + SAME_TIME) {
                asked++;
            }
            double total = 0;
            for (int exit = 0; exit < exits.length; exit++) {
                total += risks[exit] * increments[exits[exit]][row];
            }
            for (int exit = 0; exit < exits.length; exit++) {
                double moved = left * risks[exit] * increments[exits[exit]][row] / Math.max(1, total);
                int target = scheme.to(exits[exit]);
                probabilities[asked][state] -= moved;
                probabilities[asked][target] += moved;
                expectedTimes[state] -= moved * (horizon - time);
                expectedTimes[target] += moved * (horizon - time);
                if (moved > 0 && !scheme.isAbsorbing(target)) {
                    waiting.computeIfAbsent(time, key -> new double[eventTimes.length])[target] += moved;
                }
            }
            left *= Math.max(0, 1 - total);
        }
    }

    private double risk(int transition, double entry) {
        double logRisk = fit(transition).logRelativeRisk(start.profile(), entry);
        for (int term = 0; term < coefficientShifts[transition].length; term++) {
            logRisk += coefficientShifts[transition][term]
                    * fit(transition).terms().get(term).value(start.profile(), entry);
        }
        return Math.exp(logRisk);
    }

    double standardError(ToDoubleFunction<PlainSolver> outcome) {
        double variance = 0;
        for (int state = 0; state < eventTimes.length; state++) {
            double[] sums = new double[eventTimes[state].length];
            int[] atRisk = new int[sums.length];
            for (int transition : scheme.exits(state)) {
                for (int step = 0; step < baseline(transition).size(); step++) {
                    double slope = incrementSlope(outcome, transition, row(transition, step));
                    variance += slope * slope / baseline(transition).events(step);
                    sums[row(transition, step)] += slope;
                    atRisk[row(transition, step)] = baseline(transition).atRisk(step);
                }
                variance += coefficientVariance(outcome, transition);
            }
            for (int row = 0; row < sums.length; row++) {
                variance -= sums[row] * sums[row] / atRisk[row];
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    private double incrementSlope(ToDoubleFunction<PlainSolver> outcome, int transition, int row) {
        double increment = increments[transition][row];
        increments[transition][row] = increment * (1 + NUDGE);
        double above = outcome.applyAsDouble(this);
        increments[transition][row] = increment * (1 - NUDGE);
        double below = outcome.applyAsDouble(this);
        increments[transition][row] = increment;
        return (above - below) / (2 * NUDGE);
    }

    private double coefficientVariance(ToDoubleFunction<PlainSolver> outcome, int transition) {
        double[] slopes = new double[coefficientShifts[transition].length];
        Arrays.setAll(
                slopes,
                term -> (shifted(outcome, transition, term, NUDGE) - shifted(outcome, transition, term, -NUDGE))
                        / (2 * NUDGE));
        double variance = 0;
        for (int term = 0; term < slopes.length; term++) {
            for (int other = 0; other < slopes.length; other++) {
                variance += slopes[term] * slopes[other] * fit(transition).covariance(term, other);
            }
        }
        return variance;
    }

    private double shifted(ToDoubleFunction<PlainSolver> outcome, int transition, int term, double shift) {
        double[] original = increments[transition].clone();
        coefficientShifts[transition][term] = shift;
        for (int step = 0; step < baseline(transition).size(); step++) {
            increments[transition][row(transition, step)] *=
                    Math.exp(-shift * baseline(transition).termMean(step, term));
        }
        double value = outcome.applyAsDouble(this);
        coefficientShifts[transition][term] = 0;
        increments[transition] = original;
        return value;
    }
}
