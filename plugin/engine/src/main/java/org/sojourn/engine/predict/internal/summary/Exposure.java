package org.sojourn.engine.predict.internal.summary;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Stratum;

/** Running sums over one stratum's baselines, which tell what the training data saw of each exit in a span of time. */
final class Exposure {
    /** By state and exit, each before the first step and then after each. */
    private final double[][][] hazards;

    private final double[][][] events;

    /** The events over the stays at risk: the hazard of an average stay. */
    private final double[][][] shares;

    /** What one exit's baseline holds in a span. Its hazard is for a relative risk of 1. */
    record Seen(double hazard, double events, double share) {}

    Exposure(Stratum stratum) {
        hazards = sums(stratum, (exits, jump) -> exits.increments[jump]);
        events = sums(stratum, Exits::events);
        shares = sums(
                stratum,
                (exits, jump) ->
                        (double) exits.events(jump) / exits.baselines[exits.exitOf[jump]].atRisk(exits.stepOf[jump]));
    }

    private static double[][][] sums(Stratum stratum, ToDoubleBiFunction<Exits, Integer> value) {
        double[][][] sums = new double[stratum.exits.length][][];
        for (Exits exits : stratum.exits) {
            double[][] byExit = Arrays.stream(exits.baselines)
                    .map(baseline -> new double[baseline.size() + 1])
                    .toArray(double[][]::new);
            for (int jump = 0; jump < exits.exitOf.length; jump++) {
                double[] running = byExit[exits.exitOf[jump]];
                running[exits.stepOf[jump] + 1] = running[exits.stepOf[jump]] + value.applyAsDouble(exits, jump);
            }
            sums[exits.state] = byExit;
        }
        return sums;
    }

    Seen between(Exits exits, int exit, double from, double to) {
        int first = exits.baselines[exit].firstStepAfter(from);
        int end = exits.baselines[exit].firstStepAfter(to);
        return new Seen(
                difference(hazards, exits, exit, first, end),
                difference(events, exits, exit, first, end),
                difference(shares, exits, exit, first, end));
    }

    /** The hazard for a relative risk of 1 over that of the average stay, at the exit's next event or else its last. NaN without any. */
    double overAverage(Exits exits, int exit, double time) {
        int step = Math.min(exits.baselines[exit].firstStepAfter(time), exits.baselines[exit].size() - 1);
        return step < 0
                ? Double.NaN
                : difference(hazards, exits, exit, step, step + 1) / difference(shares, exits, exit, step, step + 1);
    }

    /** The stays at risk of the state's next move after a time or, failing that, those left after its last. NaN without moves. */
    static double atRisk(Exits exits, double time) {
        if (exits.times.length == 0) {
            return Double.NaN;
        }
        int row = exits.firstRowAfter(time);
        int jump = exits.firstJump[Math.min(row, exits.times.length - 1)];
        int stays = exits.baselines[exits.exitOf[jump]].atRisk(exits.stepOf[jump]);
        return row < exits.times.length
                ? stays
                : stays
                        - IntStream.range(jump, exits.exitOf.length)
                                .map(exits::events)
                                .sum();
    }

    private static double difference(double[][][] sums, Exits exits, int exit, int first, int end) {
        return sums[exits.state][exit][end] - sums[exits.state][exit][first];
    }
}
