package org.sojourn.engine.census.internal;

import static org.apache.commons.math3.stat.StatUtils.sum;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.internal.RandomDraws;

/**
 * A stream's admissions on an average day, followed through time by a Kalman filter that switches between four regimes. While
 * the level is calm, all days since it last moved count alike. It can also drift with the seasons, have a trend as in a wave, or
 * jump as when a unit closes. A wave is likelier where the {@link Season} had one, and then tends to take its course.
 */
final class ArrivalLevel {
    /** By regime (calm, drift, wave, jump), the chance of each regime on the next day. */
    private static final double[][] SWITCHES = {
        {0.9975, 0.001, 0.001, 0.0005},
        {0.002, 0.9965, 0.001, 0.0005},
        {0.015, 0.015, 0.9695, 0.0005},
        {0.45, 0.45, 0.1, 0}
    };
    /** The same a year after a wave, when one begins within a month or so. */
    private static final double[][] SWITCHES_IN_SEASON = {
        {0.9685, 0.001, 0.03, 0.0005}, {0.002, 0.9675, 0.03, 0.0005}, SWITCHES[2], SWITCHES[3]
    };

    /** By regime, the daily standard deviations of the level and of the trend, as shares of the level. */
    private static final double[] LEVEL_STEP = {0.001, 0.008, 0.015, 0.4};

    private static final double[] TREND_STEP = {0, 0, 0.006, 0};
    /** By regime, the share of the trend that is left on the next day. */
    private static final double[] DAMPING = {0, 0, 0.9, 0};
    /** The chance of an odd day, such as a holiday that nobody listed, and its standard deviation as a share of the level. */
    private static final double ODD_CHANCE = 0.02;

    private static final double ODD_SIZE = 0.5;
    private static final int REGIMES = SWITCHES.length;
    private static final int WAVE = 2;
    /** A shorter past is one season, and has no usual level. */
    static final int USUAL_DAYS = 182;
    /** Days are usual while the level is within this share of its median, beyond its error. */
    private static final double USUAL_RANGE = 0.03;
    /** Nor are the days so near an unusual one: a wave has risen for a while before the filter is sure of it. */
    private static final int FLANK_DAYS = 14;
    /** A departure of this many standard errors counts by half. */
    private static final double HALF_BELIEVED = 2;

    /** A normal distribution of level and trend. */
    private record Belief(double level, double trend, double levelVariance, double covariance, double trendVariance) {
        static Belief mixed(Belief[] parts, double[] weights) {
            double total = sum(weights);
            double level = 0;
            double trend = 0;
            for (int part = 0; part < parts.length; part++) {
                level += weights[part] / total * parts[part].level;
                trend += weights[part] / total * parts[part].trend;
            }
            double levelVariance = 0;
            double covariance = 0;
            double trendVariance = 0;
            for (int part = 0; part < parts.length; part++) {
                Belief each = parts[part].shifted(-level, -trend);
                levelVariance += weights[part] / total * (each.levelVariance + each.level * each.level);
                covariance += weights[part] / total * (each.covariance + each.level * each.trend);
                trendVariance += weights[part] / total * (each.trendVariance + each.trend * each.trend);
            }
            return new Belief(level, trend, levelVariance, covariance, trendVariance);
        }

        Belief next(int regime, double scale) {
            double kept = DAMPING[regime];
            double levelStep = LEVEL_STEP[regime] * scale;
            double trendStep = TREND_STEP[regime] * scale;
            return new Belief(
                    level + kept * trend,
                    kept * trend,
                    levelVariance + 2 * kept * covariance + kept * kept * trendVariance + levelStep * levelStep,
                    kept * covariance + kept * kept * trendVariance,
                    kept * kept * trendVariance + trendStep * trendStep);
        }

        Belief shifted(double byLevel, double byTrend) {
            return new Belief(level + byLevel, trend + byTrend, levelVariance, covariance, trendVariance);
        }

        Belief seeing(double rate, double noise) {
            double variance = levelVariance + noise;
            double surprise = (rate - level) / variance;
            return new Belief(
                    level + levelVariance * surprise,
                    trend + covariance * surprise,
                    levelVariance * noise / variance,
                    covariance * noise / variance,
                    trendVariance - covariance * covariance / variance);
        }

        /** Never quite 0, so that no regime dies out. */
        double density(double rate, double noise) {
            double variance = levelVariance + noise;
            return 1e-200 + Math.exp(-(rate - level) * (rate - level) / (2 * variance)) / Math.sqrt(variance);
        }
    }

    /** What the level was taken to be at the end of each day. */
    final double[] course;

    private final double average;

    /** Its days are those here, a year earlier. */
    private final Season season;

    private Belief[] beliefs = new Belief[REGIMES];
    private double[] chances = {0.48, 0.48, 0.04, 0};

    /** A day's weight is its expected share of the level, or 0 if the day is not known. There must be some admission. */
    ArrivalLevel(double[] counts, double[] weights, double dispersion, Season season) {
        this.season = season;
        average = sum(counts) / sum(weights);
        Arrays.fill(beliefs, new Belief(average, 0, average * average, 0, 0));
        course = new double[counts.length];
        for (int day = 0; day < counts.length; day++) {
            step(day, counts[day], weights[day], dispersion, day == 0 ? average : course[day - 1]);
            course[day] = scale();
        }
        if (DoubleStream.of(weights).filter(weight -> weight > 0).count() >= USUAL_DAYS) {
            settle(counts, weights);
        }
    }

    /** The expected level of the last day. */
    double latest() {
        return Math.max(0, Belief.mixed(beliefs, chances).level);
    }

    /** Whether any of so many days after the last had a wave a year earlier. */
    boolean meetsSeason(int days) {
        return IntStream.range(course.length, course.length + days).anyMatch(season::isWave);
    }

    /** Multiplies the array by one possible course of the level, from the day after the last. */
    void multiplyByDraw(SplittableRandom random, double[] levels) {
        double[] normal = new double[2 * levels.length + 2];
        RandomDraws.normal(random, normal);
        int regime = pick(chances, random);
        Belief belief = beliefs[regime];
        double scale = scale();
        double error = Math.sqrt(belief.levelVariance);
        double shared = belief.covariance / error;
        double level = belief.level + error * normal[0];
        double trend = belief.trend
                + shared * normal[0]
                + Math.sqrt(Math.max(0, belief.trendVariance - shared * shared)) * normal[1];
        for (int day = 0; day < levels.length; day++) {
            regime = pick(switches(course.length + day)[regime], random);
            level += push(course.length + day, regime) * scale;
            level += DAMPING[regime] * trend + LEVEL_STEP[regime] * scale * normal[2 * day + 2];
            trend = DAMPING[regime] * trend + TREND_STEP[regime] * scale * normal[2 * day + 3];
            levels[day] *= Math.max(0, level);
        }
    }

    /**
     * The filter follows every swing a little, and forgets the level that a wave left. So its departure from the usual level, that of the
     * days near the median, counts only as far as it stands out from its own error.
     */
    private void settle(double[] counts, double[] weights) {
        double median = Distributions.quantile(
                IntStream.range(0, counts.length)
                        .filter(day -> weights[day] > 0)
                        .mapToDouble(day -> course[day])
                        .sorted()
                        .toArray(),
                0.5);
        Belief now = Belief.mixed(beliefs, chances);
        double near = USUAL_RANGE * median + 2 * Math.sqrt(beliefs[0].levelVariance);
        boolean[] unusual = new boolean[counts.length];
        for (int day = 0; day < counts.length; day++) {
            if (Math.abs(course[day] - median) > near) {
                Arrays.fill(unusual, Math.max(0, day - FLANK_DAYS), Math.min(counts.length, day + FLANK_DAYS), true);
            }
        }
        int[] usual = IntStream.range(0, counts.length)
                .filter(day -> weights[day] > 0 && !unusual[day])
                .toArray();
        if (usual.length > 0) {
            double gap = now.level
                    - IntStream.of(usual).mapToDouble(day -> counts[day]).sum()
                            / IntStream.of(usual)
                                    .mapToDouble(day -> weights[day])
                                    .sum();
            double dropped =
                    (1 - chances[WAVE]) / (1 + gap * gap / (HALF_BELIEVED * HALF_BELIEVED * now.levelVariance));

            Arrays.setAll(beliefs, regime -> beliefs[regime].shifted(-dropped * gap, -dropped * now.trend));
        }
    }

    private double[][] switches(int day) {
        return season.isWave(day) ? SWITCHES_IN_SEASON : SWITCHES;
    }

    private double push(int day, int regime) {
        return regime == WAVE ? season.slope(day) : 0;
    }

    /** What steps are shares of. It has a floor, so that a stream that has stopped can start again. */
    private double scale() {
        return Math.max(latest(), average / 4);
    }

    private void step(int day, double count, double weight, double dispersion, double scale) {
        Belief[] next = new Belief[REGIMES];
        double[] nextChances = new double[REGIMES];
        for (int regime = 0; regime < REGIMES; regime++) {
            double[] origins = new double[REGIMES];
            for (int before = 0; before < REGIMES; before++) {
                origins[before] = chances[before] * switches(day)[before][regime];
            }
            Belief belief = Belief.mixed(beliefs, origins).next(regime, scale).shifted(push(day, regime) * scale, 0);
            nextChances[regime] = sum(origins);
            if (weight > 0) {
                double rate = count / weight;
                double usual = dispersion * scale / weight;
                double odd = usual + ODD_SIZE * scale * ODD_SIZE * scale;
                // Small counts are far from normal. Judged as if one more were expected, a single admission is no jump.
                double slack = dispersion / (weight * weight);
                double[] fits = {
                    (1 - ODD_CHANCE) * belief.density(rate, usual + slack),
                    ODD_CHANCE * belief.density(rate, odd + slack)
                };
                belief = Belief.mixed(new Belief[] {belief.seeing(rate, usual), belief.seeing(rate, odd)}, fits);
                nextChances[regime] *= sum(fits);
            }
            next[regime] = belief;
        }
        double total = sum(nextChances);
        Arrays.setAll(nextChances, regime -> Math.max(1e-12, nextChances[regime] / total));
        beliefs = next;
        chances = nextChances;
    }

    private static int pick(double[] chances, SplittableRandom random) {
        double left = random.nextDouble();
        int regime = 0;
        while (regime < REGIMES - 1 && left >= chances[regime]) {
            left -= chances[regime++];
        }
        return regime;
    }
}
