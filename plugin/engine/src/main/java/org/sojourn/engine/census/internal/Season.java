package org.sojourn.engine.census.internal;

import java.util.Arrays;

/** The days on which a stream's admissions rose or fell in a wave, which makes another likely a year later. */
final class Season {
    static final Season NONE = new Season(new double[0], new double[0], 1);

    /** The standard deviation of the kernel, in days. It also allows for a wave that comes earlier or later. */
    private static final int WIDTH = 14;

    private static final double STANDARD_ERRORS = 3;

    /** A wave turns within so many days. A unit that opens, or an export that begins, gives a slope of one sign alone. */
    private static final int LONGEST_FLANK = 91;

    /** As a share of the level, per day. A steeper wave was an epidemic's, and is no guide to the next year. */
    private static final double STEEPEST = 0.02;

    private static final double[] KERNEL = new double[3 * WIDTH + 1];

    static {
        Arrays.setAll(KERNEL, lag -> Math.exp(-lag * lag / (2.0 * WIDTH * WIDTH)));
    }

    private final double[] slopes;

    /** The slope's sign where it is beyond chance, and otherwise 0. */
    private final int[] signs;

    private final boolean[] waves;

    /** A day's weight is its expected share of the level, or 0 if the day is not known. */
    Season(double[] counts, double[] weights, double dispersion) {
        slopes = new double[counts.length];
        signs = new int[counts.length];
        waves = new boolean[counts.length];
        for (int day = 0; day < counts.length; day++) {
            if (weights[day] > 0) {
                fitLine(day, counts, weights, dispersion);
            }
        }
        for (int day = 0; day < counts.length; day++) {
            if (signs[day] != 0 && turns(day)) {
                Arrays.fill(waves, Math.max(0, day - WIDTH), Math.min(waves.length, day + WIDTH + 1), true);
            }
        }
    }

    boolean isWave(int day) {
        return day < waves.length && waves[day];
    }

    /** The level's daily change in a wave, as a share of it. */
    double slope(int day) {
        return isWave(day) ? slopes[day] : 0;
    }

    private boolean turns(int day) {
        for (int other = Math.max(0, day - LONGEST_FLANK);
                other < Math.min(signs.length, day + LONGEST_FLANK);
                other++) {
            if (signs[other] == -signs[day]) {
                return true;
            }
        }
        return false;
    }

    /** Weighted least squares of the daily rates on the distance from the day. */
    private void fitLine(int day, double[] counts, double[] weights, double dispersion) {
        int first = Math.max(1 - KERNEL.length, -day);
        int end = Math.min(KERNEL.length, counts.length - day);
        double exposure = 0;
        double admissions = 0;
        double moment = 0;
        for (int lag = first; lag < end; lag++) {
            exposure += KERNEL[Math.abs(lag)] * weights[day + lag];
            admissions += KERNEL[Math.abs(lag)] * counts[day + lag];
            moment += KERNEL[Math.abs(lag)] * weights[day + lag] * lag;
        }
        double score = 0;
        double squares = 0;
        double variance = 0;
        for (int lag = first; lag < end; lag++) {
            double distance = lag - moment / exposure;
            double lever = KERNEL[Math.abs(lag)] * distance;
            score += lever * counts[day + lag];
            squares += lever * distance * weights[day + lag];
            variance += lever * lever * weights[day + lag];
        }
        double level = admissions / exposure;
        if (level * squares > 0) {
            slopes[day] = Math.max(-STEEPEST, Math.min(STEEPEST, score / squares / level));
            signs[day] = Math.abs(score) > STANDARD_ERRORS * Math.sqrt(dispersion * level * variance)
                    ? (int) Math.signum(score)
                    : 0;
        }
    }
}
