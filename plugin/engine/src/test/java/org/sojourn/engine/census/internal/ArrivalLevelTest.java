package org.sojourn.engine.census.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;

class ArrivalLevelTest {
    @Test
    void aPastWaveDoesNotLiftTheLevelOfCalmMonths() {
        double[] counts = IntStream.range(0, 364)
                .mapToDouble(day -> 70 * (1 + 0.4 * Math.exp(-Math.pow((day - 200) / 16.0, 2) / 2)))
                .toArray();

        assertThat(new ArrivalLevel(counts, ones(364), 1, Season.NONE).latest()).isCloseTo(70, within(0.15));
    }

    @Test
    void aYearAfterAWaveTheForecastCoversAnother() {
        // In the next two weeks the truth rises from 77 to 89 a day, as it did in both years before.
        IntToDoubleFunction rate =
                day -> 70 * (1 + 0.4 * Math.exp(-Math.pow(((day + 182) % 364 - 182 - 27) / 16.0, 2) / 2));
        double[] counts = IntStream.range(0, 728).mapToDouble(rate).toArray();
        double truth = rate.applyAsDouble(728 + 13);

        assertThat(highLevelInTwoWeeks(counts, season(counts))).isGreaterThan(truth);
        assertThat(highLevelInTwoWeeks(counts, Season.NONE)).isLessThan(truth);
    }

    @Test
    void neitherChanceNorALastingChangeIsASeason() {
        for (int seed = 0; seed < 20; seed++) {
            PoissonDistribution daily = new PoissonDistribution(new Well19937c(seed), 20, 1e-12, 1000);
            int more = seed % 2 * 15;
            Season season = season(IntStream.range(0, 728)
                    .mapToDouble(day -> daily.sample() + (day > 300 ? more : 0))
                    .toArray());
            assertThat(IntStream.range(0, 728).filter(season::isWave)).isEmpty();
        }
    }

    private static Season season(double[] counts) {
        return new Season(counts, ones(counts.length), 1);
    }

    /** The upper end of a 95% interval. */
    private static double highLevelInTwoWeeks(double[] twoYears, Season season) {
        ArrivalLevel level = new ArrivalLevel(Arrays.copyOfRange(twoYears, 364, 728), ones(364), 1, season);
        SplittableRandom random = new SplittableRandom(1);
        return DoubleStream.generate(() -> {
                    double[] levels = ones(14);
                    level.multiplyByDraw(random, levels);
                    return levels[13];
                })
                .limit(2000)
                .sorted()
                .toArray()[1950];
    }

    private static double[] ones(int count) {
        return DoubleStream.generate(() -> 1).limit(count).toArray();
    }
}
