package org.sojourn.engine.markov;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.internal.RandomDraws;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.Execution;

/** Resamples one transition's traces. Resamples come in blocks, each with its own seed, whichever thread runs it. */
final class WildBootstrap {
    private static final int BLOCK = 256;
    private static final int EVENTS_PER_PASS = 4;
    private static final int EVENTS_PER_CHECK = 1024;
    /** The bands rest on the first resamples only, since each of those must be kept. */
    private static final int MOST_FOR_BANDS = 2048;
    /** A resample that equals the observed statistic, but for rounding, counts as at least as large. */
    private static final double ROUNDING = 1e-10;

    private static final List<Summary> SUMMARIES = List.of(Summary.values());

    private final Traces traces;
    private final int resamples;
    private final Multipliers multipliers;

    private final double[][] statistics;
    private final AtomicIntegerArray atLeastAsLarge;
    /** By trace, landmark and resample. */
    private final double[][][] kept;

    WildBootstrap(Traces traces, Options options) {
        this.traces = traces;

        resamples = options.get(MarkovOptions.RESAMPLES);
        multipliers = options.get(MarkovOptions.MULTIPLIERS);
        double[][] observed = traces.observed();
        statistics = new double[observed.length][];
        Arrays.setAll(
                statistics,
                trace -> SUMMARIES.stream()
                        .mapToDouble(summary -> summary.of(observed[trace], traces.weights[trace]))
                        .toArray());
        atLeastAsLarge = new AtomicIntegerArray(observed.length * SUMMARIES.size());
        kept = new double[observed.length][traces.landmarks.size()][Math.min(resamples, MOST_FOR_BANDS)];
    }

    void run(Contributions contributions, long seed, Execution execution) {
        execution.forEach((resamples + BLOCK - 1) / BLOCK, block -> {
            SplittableRandom random = new SplittableRandom(Seeds.split(seed, block));
            double[][] scores = new double[contributions.own().length][BLOCK];
            addMultiplied(contributions.own(), multipliers, random, scores, execution);
            addMultiplied(contributions.pooled(), Multipliers.NORMAL, random, scores, execution);
            for (int i = 0; i < Math.min(BLOCK, resamples - block * BLOCK); i++) {
                int place = i;
                count(
                        block * BLOCK + i,
                        traces.of((landmark, group) -> scores[landmark * traces.groups + group][place]));
            }
        });
        Arrays.stream(kept).flatMap(Arrays::stream).forEach(Arrays::sort);
    }

    double statistic(int trace, Summary summary) {
        return statistics[trace][summary.ordinal()];
    }

    double pValue(int trace, Summary summary) {
        return Double.isNaN(statistic(trace, summary))
                ? Double.NaN
                : (1.0 + atLeastAsLarge.get(trace * SUMMARIES.size() + summary.ordinal())) / (resamples + 1);
    }

    double quantile(int trace, int landmark, double probability) {
        return Distributions.quantile(kept[trace][landmark], probability);
    }

    private void count(int resample, double[][] resampled) {
        for (int trace = 0; trace < resampled.length; trace++) {
            for (Summary summary : SUMMARIES) {
                if (summary.of(resampled[trace], traces.weights[trace]) >= statistic(trace, summary) * (1 - ROUNDING)) {
                    atLeastAsLarge.incrementAndGet(trace * SUMMARIES.size() + summary.ordinal());
                }
            }
            for (int landmark = 0; landmark < resampled[trace].length; landmark++) {
                if (resample < kept[trace][landmark].length) {
                    kept[trace][landmark][resample] = resampled[trace][landmark];
                }
            }
        }
    }

    /** The scores are by sum and resample. */
    private static void addMultiplied(
            double[][] contributions,
            Multipliers multipliers,
            SplittableRandom random,
            double[][] scores,
            Execution execution) {
        int events = Arrays.stream(contributions)
                .mapToInt(terms -> terms.length)
                .max()
                .orElse(0);
        double[][] draws = new double[EVENTS_PER_PASS][BLOCK];
        for (int first = 0; first < events; first += EVENTS_PER_PASS) {
            if (first % EVENTS_PER_CHECK == 0) {
                execution.checkCancelled();
            }
            for (double[] ofEvent : draws) {
                switch (multipliers) {
                    case POISSON -> RandomDraws.centredPoisson(random, ofEvent);
                    case NORMAL -> RandomDraws.normal(random, ofEvent);
                }
            }
            for (int sum = 0; sum < scores.length; sum++) {
                if (contributions[sum].length > 0) {
                    addFourEvents(contributions[sum], first, draws, scores[sum]);
                }
            }
        }
    }

    /** The hot loop, in a shape that the compiler turns into vector instructions. */
    private static void addFourEvents(double[] contributions, int first, double[][] draws, double[] scores) {
        double a = contributions[first];
        double b = first + 1 < contributions.length ? contributions[first + 1] : 0;
        double c = first + 2 < contributions.length ? contributions[first + 2] : 0;
        double d = first + 3 < contributions.length ? contributions[first + 3] : 0;
        double[] drawsA = draws[0];
        double[] drawsB = draws[1];
        double[] drawsC = draws[2];
        double[] drawsD = draws[3];
        for (int i = 0; i < scores.length; i++) {
            scores[i] += (a * drawsA[i] + b * drawsB[i]) + (c * drawsC[i] + d * drawsD[i]);
        }
    }
}
