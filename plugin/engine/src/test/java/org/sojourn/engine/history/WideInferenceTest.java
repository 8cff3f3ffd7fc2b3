package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Cautions;

/** The transitions of a wide table are read off its rows. */
class WideInferenceTest {
    private static final WideLayout LAYOUT = WideLayout.of(Layout.NONE)
            .withState("Tube", "tube")
            .withState("Mask", "mask")
            .withState("Home", "home")
            .withState("Death", "death");
    private static final Expander INFERRING = Expander.inferringScheme(LAYOUT);
    private static final String HEADER = "mask,tube,home,death";

    private static List<String> moves(Expansion expansion) {
        return rows(SchemeTable.counted(expansion.histories()), "from", "to", "events");
    }

    @Test
    void theSimulatorsSchemeAndPathsComeBack() {
        Table patients = HospitalSimulator.defaults().withPatients(3000).simulate();
        Expander listed = HospitalSimulator.expander();
        Expansion inferred = Expander.inferringScheme(listed.layout()).expand(patients);
        assertThat(inferred.histories().scheme().transitions())
                .containsExactlyInAnyOrderElementsOf(
                        listed.scheme().orElseThrow().transitions());
        assertThat(paths(inferred)).isEqualTo(paths(listed.expand(patients)));
        assertThat(SchemeTable.read(SchemeTable.counted(inferred.histories())).states())
                .startsWith("NSP");
    }

    @Test
    void theStartColumnNamesStartStatesUnlessOneIsListed() {
        Expander expander = Expander.inferringScheme(LAYOUT.withStartColumn("start"));
        Table patients = table(HEADER + ",start", "1,,5,,Ward", ",2,,6,NIV");
        assertThat(moves(expander.with(ExpanderOptions.STATE_VALUES, Map.of("Mask", List.of("NIV")))
                        .expand(patients)))
                .containsExactly("Ward,Mask,1", "Mask,Tube,1", "Mask,Home,1", "Tube,Death,1");
        assertThatThrownBy(() -> expander.withStartStates(List.of("Ward")).expand(patients))
                .hasMessageContaining("unknown state \"NIV\"");
    }

    @Test
    void aTieTakesTheUsualOrderAndMakesNoMoveOfItsOwn() {
        Expansion expansion = INFERRING.expand(table(HEADER, "1,2,9,", "3,3,,3", "4,4,8,"));
        assertThat(moves(expansion)).containsExactly("Start,Mask,3", "Tube,Home,2", "Tube,Death,1", "Mask,Tube,3");
    }

    @Test
    void aDischargeDateForTheDeadIsNoWayToDeath() {
        Expansion expansion = INFERRING.expand(table(HEADER, ",,5,5", ",,6,6", "1,2,7,"));
        assertThat(moves(expansion)).containsExactly("Start,Mask,1", "Start,Death,2", "Tube,Home,1", "Mask,Tube,1");
    }

    @Test
    void aStateIsFinalUnlessThoseWhoStayInItAreFollowed() {
        Table patients = table(HEADER + ",last", ",,5,,90", ",,6,,90", "1,2,7,30,30");
        Expansion unfollowed = INFERRING.expand(patients);
        assertThat(moves(unfollowed)).doesNotContain("Home,Death,1");
        assertThat(unfollowed.warnings())
                .anyMatch(warning -> warning.contains("Home was taken as a final state, since 2 of the 3"));
        assertThat(moves(Expander.inferringScheme(LAYOUT.withEndOfFollowUp("last"))
                        .expand(patients)))
                .contains("Home,Death,1");
    }

    @Test
    void aTimeOfDeathForEveryoneIsDoubted() {
        String doubt = "so all count as reaching Death";
        assertThat(INFERRING.expand(table(HEADER, ",,,5", "1,2,,7")).warnings())
                .anyMatch(warning -> Cautions.is(warning) && warning.contains(doubt));
        assertThat(INFERRING.expand(table(HEADER, ",,5,", "1,2,,7")).warnings())
                .noneMatch(warning -> warning.contains(doubt));
    }

    @Test
    void aStateThatNobodyReachesIsNamed() {
        assertThat(INFERRING.expand(table(HEADER, "1,,5,", "1,,,7")).warnings())
                .filteredOn(warning -> warning.contains("No patient enters"))
                .singleElement()
                .asString()
                .contains("Tube");
    }

    @Test
    void theStartStatesOwnDateIsTheOrigin() {
        Expansion expansion = Expander.inferringScheme(
                        WideLayout.of(Layout.NONE).withState("Ward", "in").withState("Home", "out"))
                .withStartStates(List.of("Ward"))
                .expand(table("in,out", "2024-02-27,2024-03-02"));
        assertThat(moves(expansion)).containsExactly("Ward,Home,1");
        assertThat(expansion.histories().exit(0)).isEqualTo(4);
    }

    @Test
    void aRareMoveIsFlaggedAndCanBeTakenOut() {
        List<String> lines = new ArrayList<>(List.of(HEADER, "3,2,9,"));
        lines.addAll(Collections.nCopies(150, "1,2,9,"));
        lines.addAll(Collections.nCopies(5, ",2,,9"));
        Table patients = table(lines.toArray(String[]::new));
        Expansion inferred = INFERRING.expand(patients);
        Table scheme = SchemeTable.counted(inferred.histories());
        assertThat(rows(scheme.where("rare", "true"), "from", "to")).containsExactly("Tube,Mask", "Mask,Home");
        assertThat(inferred.warnings()).anyMatch(warning -> warning.contains("Tube -> Mask (1)"));
        Expansion edited = Expander.of(SchemeTable.read(scheme.where("rare", "false")), LAYOUT)
                .expand(patients);
        assertThat(rows(edited.problems(), "patient", "column")).containsExactly("1,mask");
    }

    @Test
    void whatTheRowsCannotShowIsRefused() {
        Table patients = table(HEADER, "1,2,9,");
        assertThatThrownBy(() -> INFERRING.withImpliedStates(List.of("Mask")).check(patients.spec()))
                .hasMessageContaining("List the \"Transitions\"");
        assertThatThrownBy(() ->
                        INFERRING.withStartStates(List.of("Ward", "Rehab")).check(patients.spec()))
                .hasMessageContaining("Rehab has no time column");
        assertThatThrownBy(() -> INFERRING.expand(table(HEADER, ",,,"))).hasMessageContaining("No patient moves");
    }
}
