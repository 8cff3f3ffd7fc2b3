package org.sojourn.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SortingTest {
    private static final double[] ODD = {
        0.0, -0.0, Double.MIN_VALUE, -Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    @Property(tries = 60, seed = "1")
    void ordersNumbersAsAStableSortDoes(@ForAll long seed, @ForAll @IntRange(max = 5_000) int size) {
        Random random = new Random(seed);
        double[] values = DoubleStream.generate(() -> switch (random.nextInt(4)) {
                    case 0 -> ODD[random.nextInt(ODD.length)];
                    case 1 -> random.nextInt(20);
                    default -> random.nextGaussian();
                })
                .limit(size)
                .toArray();
        assertThat(Sorting.order(values))
                .isEqualTo(stableOrder(size, Comparator.comparingDouble(i -> values[i] + 0.0)));
    }

    @Property(tries = 60, seed = "2")
    void ordersWholeNumbersOfAnyRangeAndLeavesThemAlone(@ForAll long seed, @ForAll @IntRange(max = 63) int shift) {
        long[] values =
                new Random(seed).longs(3_000).map(value -> value >> shift).toArray();
        assertThat(Sorting.order(values))
                .isEqualTo(stableOrder(values.length, Comparator.comparingLong(i -> values[i])));
    }

    private static int[] stableOrder(int size, Comparator<Integer> order) {
        return IntStream.range(0, size).boxed().sorted(order).mapToInt(i -> i).toArray();
    }
}
