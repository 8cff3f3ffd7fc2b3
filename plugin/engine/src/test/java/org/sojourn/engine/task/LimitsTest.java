package org.sojourn.engine.task;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void refusesOnlyPastTheLimit() {
        assertThatCode(() -> Limits.require(1_000, 1_000, "states")).doesNotThrowAnyException();
        assertThatThrownBy(() -> Limits.require(1_001, 1_000, "states"))
                .hasMessage("Too many states: 1,001, where the limit is 1,000.");
    }

    @Test
    void refusesWorkBeyondTheHeapAndSaysWhatItNeeds() {
        assertThatCode(() -> Limits.requireMemory(1_000, "Little")).doesNotThrowAnyException();
        assertThatThrownBy(() -> Limits.requireMemory(Runtime.getRuntime().maxMemory() + 1, "Much"))
                .hasMessageStartingWith("Much needs a heap of about")
                .hasMessageContaining("-Xmx");
    }
}
