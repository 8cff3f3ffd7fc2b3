package org.sojourn.engine.census.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How far the census of a group returns to its recent mean beyond what the simulation expects. A full unit turns patients away and
 * an empty one takes more, and the recent mean knows of errors in the hazards. So, as far as past forecasts bear it out, the arrivals are scaled to follow it.
 */
final class Pull {
    /** The days ahead that are looked at, whatever the forecast's own. */
    static final int DAYS = 14;
    /** At a gap of this many Poisson standard deviations the pull is halved, and beyond it fades: that is a wave, and no swing. */
    private static final double WAVE = 2;

    /** With a short past, the strength before any forecast has been seen, and its standard deviation. */
    private static final double LIKELY_STRENGTH = 0.4;

    private static final double STRENGTH_SPREAD = 0.25;

    /** By day, the expected number of arrivals who are in. */
    private final double[] arrivals = new double[DAYS + 1];

    /** The change that would bring each half of the draws to the usual census. */
    private final double[] asked;

    private final Counts counts;
    private final int group;

    /** The forecast was made on this day of those seen. */
    Pull(Outlook.Drawn drawn, int group, Counts seen, int origin) {
        double usual = seen.meanUpTo(group, seen.allStates, origin, Reporting.SETTLING_DAYS, 1);
        this.group = group;
        counts = drawn.counts();
        Arrays.setAll(
                arrivals,
                day -> counts.mean(group, counts.allStates, day) - drawn.flows().current(group, counts.allStates, day));
        double[] full = {towards(day -> usual, 0), towards(day -> usual, 1)};
        double gap = (full[0] + full[1]) / 2 * Math.sqrt(arrivals[DAYS] + 1);
        asked = DoubleStream.of(full)
                .map(change -> change / (1 + Math.pow(gap / WAVE, 4)))
                .toArray();
    }

    /** The share by which the arrivals change under a pull of this strength, from 0 to 1. */
    double change(double strength) {
        return Math.max(-1, strength * (asked[0] + asked[1]) / 2);
    }

    /** The change of arrivals that brings the even or the odd draws nearest to a course of the census. */
    private double towards(IntToDoubleFunction course, int half) {
        double gap = 0;
        for (int day = 1; day <= DAYS; day++) {
            int[] draws = counts.draws(group, counts.allStates, day);
            gap += arrivals[day]
                    * (course.applyAsDouble(day)
                            - IntStream.range(0, draws.length / 2)
                                    .map(pair -> draws[2 * pair + half])
                                    .average()
                                    .orElseThrow());
        }
        return gap == 0
                ? 0
                : gap
                        / IntStream.rangeClosed(1, DAYS)
                                .mapToDouble(day -> arrivals[day] * arrivals[day])
                                .sum();
    }

    /**
     * Regresses the change that would have been right on the change that the usual census asked for. The two are taken from
     * different halves of the draws, or their common noise would look like a pull.
     */
    static final class Slope {
        private double square = 1 / (STRENGTH_SPREAD * STRENGTH_SPREAD);
        private double product;

        /** With a long past, the model knows the usual census better than its last four weeks do, and a pull must show itself. */
        Slope(double pastDays) {
            product = pastDays < ArrivalLevel.USUAL_DAYS ? LIKELY_STRENGTH * square : 0;
        }

        /**
         * One group's past forecasts, which count by their precision.
         *
         * @param census by forecast and day, what followed
         * @param independent the share of the forecasts that count as independent
         */
        void add(List<Pull> past, IntBinaryOperator census, double independent) {
            double products = 0;
            double squares = 0;
            double errors = 0;
            for (int index = 0; index < past.size(); index++) {
                int own = index;
                Pull pull = past.get(index);
                double[] right = {
                    pull.towards(day -> census.applyAsInt(own, day), 0),
                    pull.towards(day -> census.applyAsInt(own, day), 1)
                };
                products += (pull.asked[0] * right[1] + pull.asked[1] * right[0]) / 2;
                squares += pull.asked[0] * pull.asked[1];
                errors += (right[0] + right[1]) * (right[0] + right[1]) / 4;
            }
            if (independent * past.size() >= 1 && errors > 0) {
                product += independent * past.size() * products / errors;
                square += independent * past.size() * Math.max(0, squares) / errors;
            }
        }

        double strength() {
            return Math.max(0, Math.min(1, product / square));
        }
    }
}
