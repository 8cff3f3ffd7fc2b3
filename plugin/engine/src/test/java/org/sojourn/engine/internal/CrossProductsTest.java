package org.sojourn.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.engine.task.Execution;

class CrossProductsTest {
    /** Whole numbers add up exactly in any order. */
    @ParameterizedTest
    @ValueSource(ints = {0, 7, 1_025, 16_384, 20_003})
    void shortAndLongColumnsGiveThePlainSums(int rows) {
        Random random = new Random(rows);
        double[] weights = random.ints(rows, 0, 9).asDoubleStream().toArray();
        double[][] columns = IntStream.range(0, 1 + rows % 8)
                .mapToObj(column -> random.ints(rows, -9, 9).asDoubleStream().toArray())
                .toArray(double[][]::new);
        CrossProducts products = new CrossProducts(columns, weights, Execution.defaults());
        for (int j = 0; j < columns.length; j++) {
            double[] first = columns[j];
            assertThat(products.sum(j))
                    .isEqualTo(IntStream.range(0, rows)
                            .mapToDouble(row -> weights[row] * first[row])
                            .sum());
            for (int k = 0; k < columns.length; k++) {
                double[] second = columns[k];
                assertThat(products.product(j, k))
                        .isEqualTo(IntStream.range(0, rows)
                                .mapToDouble(row -> weights[row] * first[row] * second[row])
                                .sum());
            }
        }
    }
}
