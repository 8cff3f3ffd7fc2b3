package org.sojourn.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void putsNumbersByValueBeforeTextWithItsNumbersByValue() {
        List<String> ordered = List.of("-2", ".5", "9", "10", "1e2", "apple", "Banana", "wave 2", "Wave 10");
        List<String> reversed = new ArrayList<>(ordered);
        Collections.reverse(reversed);
        assertThat(reversed.stream().sorted(NaturalOrder.TEXT)).containsExactlyElementsOf(ordered);
    }

    @Property(tries = 30, seed = "1")
    void isATotalOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(5), 0, 9)
                        .mapToObj(index -> "019.-eaA ".substring(index, index + 1))
                        .collect(Collectors.joining()))
                .limit(60)
                .distinct()
                .sorted(NaturalOrder.TEXT)
                .toList();
        for (int i = 0; i < texts.size(); i++) {
            for (int j = 0; j < texts.size(); j++) {
                assertThat(Integer.signum(NaturalOrder.TEXT.compare(texts.get(i), texts.get(j))))
                        .isEqualTo(Integer.signum(i - j));
            }
        }
    }
}
