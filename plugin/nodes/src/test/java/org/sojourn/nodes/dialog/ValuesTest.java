package org.sojourn.nodes.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void decimalCommasAreRefusedAndNotSplit() {
        for (String text : List.of("0,5; 1; 1,5", "0,5 1,5", "7;7,5")) {
            assertThatThrownBy(() -> Values.numbers(text, "Times")).hasMessageContainingAll("Times", "decimal commas");
        }
        for (String text : List.of("1,3,7", "1, 3, 7", "1,3, 7", "1; 3; 7", "1 3 7")) {
            assertThat(Values.numbers(text, "Times")).containsExactly(1.0, 3.0, 7.0);
        }
    }
}
