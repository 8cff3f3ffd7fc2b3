package org.sojourn.engine.history.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sojourn.engine.task.Execution;

class TextOrderTest {
    @Property(tries = 50, seed = "1")
    void ordersTextIdsByLengthAndThenByCharacter(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> ids = Stream.generate(() ->
                        "site-" + Long.toString(random.nextInt(5_000), 3) + (char) (random.nextInt(2) * 0xFF00 + 'a'))
                .limit(200)
                .distinct()
                .toList();
        List<String> sorted = ids.stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        assertThat(TextOrder.ranks(ids, Execution.defaults()))
                .containsExactly(ids.stream().mapToInt(sorted::indexOf).toArray());
    }
}
