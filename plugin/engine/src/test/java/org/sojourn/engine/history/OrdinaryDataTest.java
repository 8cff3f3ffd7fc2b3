package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.ExpanderOptions.CENSORING_LABEL;
import static org.sojourn.engine.history.ExpanderOptions.STATE_VALUES;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.problems;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;
import static org.sojourn.engine.history.Layout.NONE;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** Tables as people keep them are read without reshaping. */
class OrdinaryDataTest {

    private static final Scheme COMPETING = Scheme.parse("Ward -> Home", "Ward -> Death");
    private static final Map<String, List<String>> CODES = Map.of("Home", List.of("1"), "Death", List.of("2"));
    private static final StaysLayout OUTCOMES = StaysLayout.of(NONE, NONE, "outcome", NONE, "days");
    private static final WideLayout SHARED =
            WideLayout.of(NONE).withState("Home", "days", "outcome").withState("Death", "days", "outcome");

    @Test
    void oneTimeAndOneOutcomeInCodesOrWords() {
        for (Layout layout : List.of(OUTCOMES, SHARED)) {
            Expander expander = Expander.of(COMPETING, layout);
            for (Expansion expansion : List.of(
                    expander.with(STATE_VALUES, CODES).expand(table("days,outcome", "3,1", "4,2", "5,0", "6,")),
                    expander.with(CENSORING_LABEL, List.of("Still in", "Transferred"))
                            .expand(table("days,outcome", "3,home", "4,Death", "5,Still in", "6,transferred")))) {
                assertThat(paths(expansion))
                        .containsExactly("1: 0 Ward 3 Home", "2: 0 Ward 4 Death", "3: 0 Ward 5+", "4: 0 Ward 6+");
                assertThat(expansion.warnings()).isEmpty();
            }
            assertThatThrownBy(
                            () -> expander.with(STATE_VALUES, CODES).expand(table("days,outcome", "3,1", "4,3", "5,0")))
                    .hasMessageContainingAll(
                            "\"3\"", "\"outcome\"", STATE_VALUES.toString(), CENSORING_LABEL.toString());
        }
    }

    @Test
    void theOneCodeThatIsLeftIsTheCensoring() {
        Expansion expansion = Expander.of(
                        Scheme.parse("Alive -> Dead"), WideLayout.of(NONE).withState("Dead", "time", "status"))
                .with(STATE_VALUES, Map.of("Dead", List.of("2")))
                .expand(table("time,status", "3,2", "4,1"));
        assertThat(paths(expansion)).containsExactly("1: 0 Alive 3 Dead", "2: 0 Alive 4+");
        assertThat(expansion.warnings()).singleElement().asString().contains("\"1\"", "read as the end of follow-up");
    }

    @Test
    void anInferredOutcomeThatSoundsLikeCensoringIsPointedOut() {
        Expansion expansion = Expander.inferringScheme(OUTCOMES)
                .expand(table("days,outcome", "3,AIDS", "4,Withdrew", "5,event-free"));
        assertThat(paths(expansion)).containsExactly("1: 0 Start 3 AIDS", "2: 0 Start 4 Withdrew", "3: 0 Start 5+");
        assertThat(expansion.warnings()).singleElement().asString().contains("Withdrew", CENSORING_LABEL.toString());
    }

    @Test
    void outcomesThatCensorNobodyAndMayMeanToAreRefused() {
        for (Table patients :
                List.of(table("days,outcome", "3,1", "4,2"), table("days,outcome", "3,Alive", "4,Dead"))) {
            assertThatThrownBy(() -> Expander.inferringScheme(OUTCOMES).expand(patients))
                    .hasMessageContainingAll("Nobody in column \"outcome\" is censored", CENSORING_LABEL.toString());
        }
    }

    @Test
    void withoutAFromColumnEachRowGoesOnWhereTheLastEnded() {
        Table rows = table("id,start,stop,event", "1,4,9,Death", "1,0,2,0", "1,2,4,Ill", "1,2,4,Ill", "2,5,7,0");
        assertThat(paths(Expander.of(ILLNESS, StaysLayout.of("id", NONE, "event", "start", "stop"))
                        .expand(rows)))
                .containsExactly("1: 0 Well 2+ Well 4 Ill 9 Death", "2: 5 Well 7+");
    }

    @Test
    void codesMatchInAnySpellingOfTheirNumber() {
        Table stays = table("id,from,to,entry,exit", "1,1,2,0,3", "2,1,0,0,4").with(Column.ofTexts("to", "2.0", "0.0"));
        assertThat(paths(Expander.of(Scheme.parse("1 -> 2"), STAYS)
                        .withCensoringLabel("0")
                        .expand(stays)))
                .containsExactly("1: 0 1 3 2", "2: 0 1 4+");
    }

    @Test
    void severalNamesMayMeanOneStateButNoNameTwo() {
        Table log = table("id,state,time", "1,3A,0", "1,3B,2", "1,Home,5");
        Expander expander = Expander.inferringScheme(LOG);
        assertThat(paths(expander.with(STATE_VALUES, Map.of("Ward", List.of("3a", "3b"), "Home", List.of()))
                        .expand(log)))
                .containsExactly("1: 0 Ward 5 Home");
        assertThatThrownBy(() -> expander.with(STATE_VALUES, Map.of("Ward", List.of("3a"), "Home", List.of()))
                        .expand(log))
                .hasMessageContaining("unknown state \"3B\"");
        assertThatThrownBy(() -> expander.with(STATE_VALUES, Map.of("Ward", List.of("3a", "3b"), "Home", List.of("3b")))
                        .expand(log))
                .hasMessageContaining("\"3B\" means both");
    }

    @Test
    void aCombinedStateBeginsWithTheSecondOfItsParts() {
        Scheme scheme = Scheme.parse("Start -> A", "Start -> B", "A -> Both", "B -> Both", "Both -> Death");
        WideLayout layout = WideLayout.of("id")
                .withState("A", "a")
                .withState("B", "b")
                .withState("Both", "both")
                .withState("Death", "death");
        assertThat(paths(Expander.of(scheme, layout)
                        .withImpossibleHistories(ImpossibleHistories.STOP)
                        .expand(table("id,a,b,both,death", "1,20,12,20,90", "2,15,30,30,40", "3,7,7,7,9"))))
                .containsExactly(
                        "1: 0 Start 12 B 20 Both 90 Death",
                        "2: 0 Start 15 A 30 Both 40 Death",
                        "3: 0 Start 7 A 7.5 Both 9 Death");
    }

    @Test
    void aLogOfMeasurementsMayHaveItsOutcomeOnEveryRow() {
        Table log = table(
                "id,futime,status,day,bili",
                "1,400,2,0,14",
                "1,400,2,192,21",
                "2,500,0,0,1",
                "2,500,0,182,",
                "2,500,0,365,2");
        Expansion expansion = Expander.of(
                        COMPETING,
                        LogLayout.of("id", NONE, "day")
                                .withEndOfFollowUp("futime")
                                .withOutcome("status"))
                .with(STATE_VALUES, CODES)
                .expand(log);
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 192+ Ward 400 Death", "2: 0 Ward 365+ Ward 500+");
        assertThat(rows(expansion.histories().covariates())).containsExactly("14", "21", "1", "2");
        assertThat(problems(expansion)).isEmpty();
    }
}
