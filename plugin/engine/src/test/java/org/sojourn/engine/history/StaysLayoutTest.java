package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.problems;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.shuffled;
import static org.sojourn.engine.history.Fixtures.table;

import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Table;

class StaysLayoutTest {
    private static final String HEADER = "id,from,to,entry,exit";
    private static final Expander EXPANDER = lenient(Expander.of(WARD, STAYS));

    @Test
    void readsCyclesLateEntryAndCensoring() {
        Expansion expansion = EXPANDER.expand(table(
                HEADER, "1,ICU,Ward,2,5", "1,ward,ICU,0,2", "1,Ward,,5,9", "2,ICU,Death,4,6", "3,Ward,censored,0,1"));
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 2 ICU 5 Ward 9+", "2: 4 ICU 6 Death", "3: 0 Ward 1+");
        assertThat(expansion.warnings()).isEmpty();
    }

    @Test
    void keepsCovariatesThatChangeFromStayToStay() {
        Histories histories = EXPANDER.expand(table(
                        HEADER + ",crp",
                        "1,Ward,,0,2,10",
                        "1,Ward,Ward,2,3,20",
                        "1,Ward,ICU,3,4,30",
                        "1,ICU,Death,4,4,40"))
                .histories();
        assertThat(paths(histories)).containsExactly("1: 0 Ward 2+ Ward 3+ Ward 4 ICU 4.5 Death");
        assertThat(rows(histories.covariates())).containsExactly("10", "20", "30", "40");
        assertThat(histories.stateEntry(2)).isZero();
    }

    @Test
    void chainsStaysOfNoLengthInAnyRowOrder() {
        Table stays = table(
                HEADER,
                "1,Ward,ICU,0,3",
                "1,ICU,Ward,3,3",
                "1,Ward,ICU,3,3",
                "1,ICU,Death,3,3",
                "2,ICU,Ward,0,0",
                "2,Ward,ICU,0,0",
                "2,ICU,,0,4");
        for (int seed = 0; seed < 10; seed++) {
            assertThat(paths(EXPANDER.expand(shuffled(stays, seed))))
                    .containsExactly(
                            "1: 0 Ward 3 ICU 3.25 Ward 3.5 ICU 3.75 Death", "2: 0 ICU 0.333333 Ward 0.666667 ICU 4+");
        }
        assertThat(paths(EXPANDER.withSameTimeMoves(SameTimeMoves.SKIP_STATE).expand(stays)))
                .containsExactly("1: 0 Ward 3 Death", "2: 0 ICU 4+");
    }

    @Test
    void cutsAtAGapAndLeavesOutAPatientWithAnOverlap() {
        Expansion expansion = EXPANDER.expand(table(
                HEADER,
                "1,Ward,ICU,0,2",
                "1,ICU,Death,3,5",
                "2,Ward,ICU,0,4",
                "2,ICU,Death,3,5",
                "3,Ward,Death,0,4",
                "3,Ward,Home,4,6",
                "4,Ward,Home,0,4",
                "4,Ward,Home,0,4",
                "5,Ward,ICU,0,2",
                "5,ICU,Home,2,5",
                "6,Ward,ICU,0,2",
                "6,ICU,,2,2",
                "7,Ward,Home,5,2"));
        assertThat(paths(expansion))
                .containsExactly(
                        "1: 0 Ward 2 ICU",
                        "3: 0 Ward 4 Death",
                        "4: 0 Ward 4 Home",
                        "5: 0 Ward 2 ICU 5+",
                        "6: 0 Ward 2 ICU");
        assertThat(problems(expansion))
                .containsExactly(
                        "1,entry,gap,Row left out",
                        "2,entry,overlap,Patient left out",
                        "3,entry,after_end,Row left out",
                        "4,entry,duplicate,Row left out",
                        "5,exit,forbidden_move,Event left out",
                        "6,exit,empty_stay,Row left out",
                        "7,exit,negative_time,Row left out",
                        "7,id,no_follow_up,Patient left out");
    }

    @Test
    void aFixedStayReachesBackAcrossAChangeOfCovariates() {
        Histories histories = Expander.of(Scheme.parse("Ill -> Better", "Better -> Home"), STAYS)
                .withFixedStay("Better", "Home", 3)
                .expand(table(HEADER + ",crp", "1,Ill,,0,8,10", "1,Ill,Home,8,10,20"))
                .histories();
        assertThat(paths(histories)).containsExactly("1: 0 Ill 7 Better 8+ Better 10 Home");
        assertThat(rows(histories.covariates())).containsExactly("10", "10", "20");
    }

    @Test
    void infersASchemeInWhichNothingLeavesDeath() {
        Expansion expansion = Expander.inferringScheme(STAYS)
                .expand(table(
                        HEADER,
                        "1,Ward,ICU,0,2",
                        "1,ICU,Ward,2,3",
                        "1,WARD,Home,3,4",
                        "2,Ward,Dead,0,2",
                        "2,Dead,Home,2,3"));
        assertThat(expansion.histories().scheme().states()).containsExactly("Ward", "ICU", "Home", "Dead");
        assertThat(expansion.histories().scheme())
                .hasToString("[Ward -> ICU, Ward -> Home, Ward -> Dead, ICU -> Ward]");
        assertThat(problems(expansion)).containsExactly("2,exit,after_end,Event left out");
    }

    @Test
    void refusesAnUnknownStateUnlessItIsTheCensoringLabel() {
        Table stays = table(HEADER, "7,Ward,Hone,0,2");
        assertThatThrownBy(() -> EXPANDER.expand(stays))
                .hasMessageStartingWith("Patient 7: unknown state \"Hone\" in column \"to\". Did you mean \"Home\"?");
        assertThat(paths(EXPANDER.withCensoringLabel("hone").expand(stays))).containsExactly("7: 0 Ward 2+");
    }
}
