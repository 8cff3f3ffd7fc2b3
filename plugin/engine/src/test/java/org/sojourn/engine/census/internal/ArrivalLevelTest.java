package org.sojourn.engine.census.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrivalLevelTest {
    @Test
    void aPastWaveDoesNotLiftTheLevelOfCalmMonths() {
        double[] counts = IntStream.range(0, 364)
                .mapToDouble(day -> 70 * (1 + 0.4 * Math.exp(-Math.pow((day - 200) / 16.0, 2) / 2)))
                .toArray();
        double[] weights = new double[counts.length];
        Arrays.fill(weights, 1);

        assertThat(new ArrivalLevel(counts, weights, 1).latest()).isCloseTo(70, within(0.15));
    }
}
