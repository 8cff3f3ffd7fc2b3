package org.sojourn.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SeedsTest {
    @Test
    void neighbouringSeedsAndTasksShareNoStream() {
        assertThat(LongStream.range(0, 100)
                        .flatMap(seed -> LongStream.range(0, 100).map(task -> Seeds.split(seed, task)))
                        .distinct()
                        .count())
                .isEqualTo(10_000);
        assertThat(Seeds.split(1, "A -> B")).isNotEqualTo(Seeds.split(1, "B -> A"));
    }
}
