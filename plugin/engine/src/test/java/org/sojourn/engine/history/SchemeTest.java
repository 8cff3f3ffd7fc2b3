package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.WARD;

import org.junit.jupiter.api.Test;

class SchemeTest {
    @Test
    void knowsExitsAndWhatReachesAStateThroughCycles() {
        assertThat(WARD.exits(WARD.state("icu"))).containsExactly(3, 4);
        assertThat(WARD.statesReaching(WARD.state("Home"))).containsExactly(0, 1, 2);
        assertThat(WARD.isAbsorbing(WARD.state("Death"))).isTrue();
        assertThat(WARD.transition(WARD.state("ICU"), WARD.state("Home"))).isEqualTo(-1);
    }

    @Test
    void refusesWhatIsNoScheme() {
        assertThatThrownBy(() -> Scheme.parse("A -> B", "A->B")).hasMessageContaining("listed twice");
        assertThatThrownBy(() -> Scheme.parse("A B")).hasMessageContaining("is not a transition");
        assertThatThrownBy(Scheme::parse).hasMessageContaining("no transitions");
    }
}
