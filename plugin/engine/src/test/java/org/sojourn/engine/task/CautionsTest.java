package org.sojourn.engine.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CautionsTest {
    @Test
    void cautionsComeFirstAndEachOnce() {
        String lost = Cautions.of("Deaths are lost.");
        String other = Cautions.about("Training data", Cautions.of("Stays have no end."));
        assertThat(Cautions.first(
                        List.of("Kept all.", lost, "Kept all.", Cautions.about("Training data", lost), other)))
                .containsExactly(
                        "Important: Deaths are lost.", "Important: Training data: Stays have no end.", "Kept all.");
    }

    @Test
    void aSubjectKeepsTheWeight() {
        assertThat(Cautions.about("M1", "Kept all.")).isEqualTo("M1: Kept all.");
        assertThat(Cautions.of(Cautions.of("Lost."))).isEqualTo("Important: Lost.");
    }
}
