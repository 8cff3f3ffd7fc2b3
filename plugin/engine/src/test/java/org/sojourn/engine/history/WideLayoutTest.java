package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.problems;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;

class WideLayoutTest {
    private static final String HEADER = "id,ill_day,ill,death_day,death";
    private static final WideLayout FLAGGED =
            WideLayout.of("id").withState("Ill", "ill_day", "ill").withState("Death", "death_day", "death");
    private static final Expander ILLNESS_DEATH = Expander.of(ILLNESS, FLAGGED);
    private static final WideLayout VENTILATION = WideLayout.of("id")
            .withState("SP", "sp")
            .withState("NIMV", "nimv")
            .withState("IMV", "imv")
            .withState("Discharge", "out")
            .withState("Death", "death");

    @Test
    void takesTheEarliestMoveAndCensorsAtTheLatestOpenTime() {
        Expansion expansion =
                ILLNESS_DEATH.expand(table(HEADER, "1,2,1,9,1", "2,9,0,9,1", "3,4,0,6,0", "4,2,1,6,0", "5,4,0,9,1"));
        assertThat(paths(expansion))
                .containsExactly(
                        "1: 0 Well 2 Ill 9 Death",
                        "2: 0 Well 9 Death",
                        "3: 0 Well 6+",
                        "4: 0 Well 2 Ill 6+",
                        "5: 0 Well 9 Death");
        assertThat(rows(expansion.counts()))
                .containsExactly("Well,Ill,all,2,5", "Well,Death,all,2,5", "Ill,Death,all,1,2");
        assertThat(expansion.warnings())
                .singleElement()
                .asString()
                .startsWith("Follow-up for Ill (1 time) ends before");
        assertThat(expansion.problems().spec()).isEqualTo(Expander.problemsSpec());
    }

    @Test
    void readsFlagsOfAnyType() {
        Table words = table(HEADER, "1,2, YES ,9,true", "2,,no,9,N");
        Table booleans = words.with(Column.ofWholes("ill", ColumnType.BOOLEAN, 1, 0));
        for (Table patients : List.of(words, booleans)) {
            assertThat(paths(ILLNESS_DEATH.expand(patients)))
                    .containsExactly("1: 0 Well 2 Ill 9 Death", "2: 0 Well 9+");
        }
    }

    @Test
    void refusesAStatusCodedOneAndTwo() {
        assertThatThrownBy(() -> ILLNESS_DEATH.expand(table(HEADER, "1,2,0,9,1", "2,2,0,9,2")))
                .hasMessageContaining("\"death\" is a status, but has values such as \"2\"");
    }

    @Test
    void censorsTimesWithoutStatusAtTheEndOfFollowUp() {
        WideLayout layout = WideLayout.of("id").withState("Ill", "ill").withState("Death", "death");
        Table patients = table("id,ill,death,end", "1,2,,8", "2,,5,", "3,,,7", "4,3,9,8", "5,3,,", "6,,,");
        Expansion expansion =
                lenient(Expander.of(ILLNESS, layout.withEndOfFollowUp("end"))).expand(patients);
        assertThat(paths(expansion))
                .containsExactly(
                        "1: 0 Well 2 Ill 8+",
                        "2: 0 Well 5 Death",
                        "3: 0 Well 7+",
                        "4: 0 Well 3 Ill 8+",
                        "5: 0 Well 3 Ill");
        assertThat(problems(expansion))
                .containsExactly(
                        "4,death,after_end,Event left out",
                        "5,ill,unknown_end,Censored on entering Ill",
                        "6,id,no_follow_up,Patient left out");
    }

    @Test
    void spacesMovesOfOneDayAndNeverPastTheNextTime() {
        Table patients = table(HEADER, "1,3,1,3,1", "2,0,1,0,1", "3,0,1,0.2,0", "4,3.5,1,3.5,1");
        assertThat(paths(ILLNESS_DEATH.withResolution(1).expand(patients)))
                .containsExactly(
                        "1: 0 Well 3 Ill 3.5 Death",
                        "2: 0 Well 0.333333 Ill 0.666667 Death",
                        "3: 0 Well 0.1 Ill 0.2+",
                        "4: 0 Well 3.5 Ill 3.75 Death");
        assertThat(paths(ILLNESS_DEATH.expand(patients))).contains("1: 0 Well 3 Ill 3.05 Death");
    }

    @Test
    void skipsAStateWithoutLengthOrStops() {
        Table patients = table(HEADER, "1,3,1,3,1", "2,0,1,4,1", "3,0,0,0,1");
        assertThat(paths(ILLNESS_DEATH
                        .withSameTimeMoves(SameTimeMoves.SKIP_STATE)
                        .expand(patients)))
                .containsExactly("1: 0 Well 3 Death", "2: 0 Ill 4 Death", "3: 0 Well 0.5 Death");
        assertThatThrownBy(() ->
                        ILLNESS_DEATH.withSameTimeMoves(SameTimeMoves.STOP).expand(patients))
                .hasMessageStartingWith("Patient 1: Death at death_day (3) is entered at the same time as Ill.")
                .hasMessageContaining("\"Moves on the same day\"");
    }

    @Test
    void deathWinsATieWithDischargeAndWithAStateThatWouldBlockIt() {
        Scheme scheme = Scheme.parse("Ward -> Died", "Ward -> Home", "Ward -> Rehab", "Rehab -> Home");
        Expander expander = Expander.of(
                scheme,
                WideLayout.of("id")
                        .withState("Died", "died")
                        .withState("Home", "home")
                        .withState("Rehab", "rehab"));
        Table patients = table("id,died,home,rehab", "1,4,4,", "2,4,,4", "3,4,4,4");
        for (SameTimeMoves rule : List.of(SameTimeMoves.KEEP_ALL, SameTimeMoves.SKIP_STATE)) {
            assertThat(paths(expander.withSameTimeMoves(rule).expand(patients)))
                    .containsExactly("1: 0 Ward 4 Died", "2: 0 Ward 4 Died", "3: 0 Ward 4 Died");
        }
        assertThat(paths(expander.withDeathState("Home").expand(patients))).contains("1: 0 Ward 4 Home");
    }

    @Test
    void oneColumnMayServeTwoAbsorbingStates() {
        Scheme scheme = Scheme.parse("Well -> Ill", "Well -> Death well", "Ill -> Death ill");
        WideLayout layout = WideLayout.of("id")
                .withState("Ill", "ill_day", "ill")
                .withState("Death well", "death_day", "death")
                .withState("Death ill", "death_day", "death");
        Expansion expansion = Expander.of(scheme, layout).expand(table(HEADER, "1,2,1,9,1", "2,9,0,9,1"));
        assertThat(paths(expansion)).containsExactly("1: 0 Well 2 Ill 9 Death ill", "2: 0 Well 9 Death well");
        assertThat(problems(expansion)).isEmpty();
    }

    @Test
    void followsACycleThroughSeveralColumnsOfAState() {
        WideLayout layout = WideLayout.of("id")
                .withState("ICU", "icu1")
                .withState("Ward", "back")
                .withState("ICU", "icu2")
                .withState("Home", "home")
                .withState("Death", "death");
        assertThat(paths(Expander.of(WARD, layout).expand(table("id,icu1,back,icu2,home,death", "1,1,4,4,,9"))))
                .containsExactly("1: 0 Ward 1 ICU 4 Ward 4.5 ICU 9 Death");
    }

    @Test
    void startsInTheFurthestStartStateAndAddsImpliedAndFixedStays() {
        Table patients = table(
                "id,sp,nimv,imv,out,death", "1,0,0,,9,", "2,,,0,,5", "3,,3,,,8", "4,,,,6,", "5,5,,,6,", "6,2,2,2,,2");
        assertThat(paths(ventilation(VENTILATION).expand(patients)))
                .containsExactly(
                        "1: 0 SP 0.5 NIMV 7 Recovery 9 Discharge",
                        "2: 0 SP 0.5 IMV 5 Death",
                        "3: 0 NSP 3 SP 3.5 NIMV 8 Death",
                        "4: 0 NSP 6 Discharge",
                        "5: 0 NSP 5 SP 5.5 Recovery 6 Discharge",
                        "6: 0 NSP 2 SP 2.25 NIMV 2.5 IMV 2.75 Death");
    }

    @Test
    void entersAStateWhenTheLastEpisodeEnds() {
        Table patients = table(
                "id,sp,nimv,imv,out,death,nimv_end,imv_end", "1,1,2,5,20,,4,12", "2,1,,5,,12,,12", "3,1,2,5,20,,4,");
        Expansion expansion = ventilation(VENTILATION.withStateAfter("Recovery", List.of("nimv_end", "imv_end")))
                .expand(patients);
        assertThat(paths(expansion))
                .containsExactly(
                        "1: 0 NSP 1 SP 2 NIMV 5 IMV 12 Recovery 20 Discharge",
                        "2: 0 NSP 1 SP 5 IMV 12 Death",
                        "3: 0 NSP 1 SP 2 NIMV 5 IMV 18 Recovery 20 Discharge");
        assertThat(rows(expansion.problems(), "patient", "kind"))
                .containsExactly("2,unused_end", "3,unused_end", "3,fixed_stay");
    }

    @Test
    void listsEachImpossibleRecordAndWarnsOnce() {
        Table patients = table(
                HEADER + ",start",
                "1,,1,9,1,Well",
                "2,9,1,7,1,Well",
                "3,-1,1,7,1,Well",
                "4,7,0,7,1,Well",
                "4,7,0,7,1,Well",
                "5,7,0,7,1,Well",
                "5,8,0,8,1,Well",
                ",7,0,7,1,Well",
                "6,7,0,7,1,Death",
                "7,7,0,7,1,",
                "8,3,,7,1,well");
        Expansion expansion =
                lenient(Expander.of(ILLNESS, FLAGGED.withStartColumn("start"))).expand(patients);
        assertThat(problems(expansion))
                .containsExactly(
                        ",id,missing_id,Row left out",
                        "1,ill,flag_without_time,Event left out",
                        "2,ill_day,after_end,Event left out",
                        "3,ill_day,negative_time,Event left out",
                        "4,id,duplicate,Row left out",
                        "5,id,duplicate,Patient left out",
                        "5,id,duplicate,Patient left out",
                        "6,start,absorbing_start,Patient left out",
                        "7,start,missing_value,Patient left out",
                        "8,ill,missing_value,Event left out");
        assertThat(rows(expansion.histories().counts(), "events")).containsExactly("0", "5", "0");
        assertThat(expansion.warnings())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("Important: Kept 5 of 8 patients.")
                .contains("3 duplicate rows", "1 event flagged without a time");
    }

    @Test
    void stopsAtTheFirstImpossibleRecord() {
        Expander strict = ILLNESS_DEATH.withImpossibleHistories(ImpossibleHistories.STOP);
        assertThatThrownBy(() -> strict.expand(table(HEADER, "2000,,1,7,1", "1042,9,1,7,1")))
                .hasMessage("Patient 1042: ill_day (9) is after death_day (7). Correct the row, or set \"Impossible"
                        + " histories\" to \"Leave out\".");
    }

    private static Expander ventilation(WideLayout layout) {
        return Expander.of(HospitalSimulator.scheme(), layout)
                .withStartStates(List.of("SP", "NSP"))
                .withImpliedStates(List.of("SP"))
                .withFixedStay("Recovery", "Discharge", 2);
    }
}
