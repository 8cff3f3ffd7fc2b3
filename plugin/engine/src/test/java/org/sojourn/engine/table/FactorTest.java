package org.sojourn.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.task.Limits;

class FactorTest {
    @Test
    void takesLevelsFromTheRowsInNaturalOrder() {
        Factor factor = Factor.of(Column.ofCodes("wave", new int[] {0, 2, -1, 0}, List.of("w10", "unused", "w2")));
        assertThat(factor.levels()).containsExactly("w2", "w10");
        assertThat(IntStream.range(0, 4).map(factor::code)).containsExactly(1, 0, -1, 1);
    }

    @Test
    void hasOneLevelForBothZeros() {
        assertThat(Factor.of(Column.ofNumbers("x", 2.5, -0.0, 0, Double.NaN, -1))
                        .levels())
                .containsExactly("-1", "0", "2.5");
    }

    @Test
    void refusesOneLevelPastTheLimit() {
        assertThat(Factor.of(wholes(Limits.LEVELS)).levels()).hasSize(Limits.LEVELS);
        assertThatThrownBy(() -> Factor.of(wholes(Limits.LEVELS + 1))).hasMessageContaining("\"id\" has more than");
    }

    private static Column wholes(int count) {
        return Column.ofWholes(
                "id",
                ColumnType.LONG,
                LongStream.range(0, count).map(id -> id << 40).toArray());
    }
}
