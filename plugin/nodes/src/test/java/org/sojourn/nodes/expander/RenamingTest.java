package org.sojourn.nodes.expander;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RenamingTest {
    @Test
    void aNameIsFollowedKeyByKeyPastABlankAndAnotherStatesName() {
        List<String> known = List.of("SP", "imv");
        List<String> move = List.of("SP", "imv");
        for (String typed : List.of("im", "", "S", "SP", "SP2")) {
            Renaming renaming = new Renaming(known, List.of("SP", typed));
            move = move.stream().map(renaming::apply).toList();
            known = renaming.known();
        }
        assertThat(move).containsExactly("SP", "SP2");
    }

    @Test
    void sortingAddingAndRemovingRenameNothing() {
        for (List<String> now : List.of(List.of("B", "A"), List.of("A", "B", ""), List.of("B"))) {
            Renaming renaming = new Renaming(List.of("A", "B"), now);
            assertThat(List.of(renaming.apply("A"), renaming.apply("B"))).containsExactly("A", "B");
            assertThat(renaming.known()).isEqualTo(now);
        }
    }

    @Test
    void aSecondVisitThatGetsANameOfItsOwnLeavesTheFirstItsTransitions() {
        assertThat(new Renaming(List.of("ICU", "ICU"), List.of("ICU", "ICU 2")).apply("ICU"))
                .isEqualTo("ICU");
    }
}
