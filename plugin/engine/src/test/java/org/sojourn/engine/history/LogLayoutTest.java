package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.problems;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Table;

class LogLayoutTest {
    private static final String HEADER = "id,state,time";
    private static final Expander EXPANDER = lenient(Expander.of(WARD, LOG));

    @Test
    void mergesRepeatsAndCensorsAtTheLastRow() {
        Expansion expansion = EXPANDER.expand(table(
                HEADER,
                "1,Ward,0",
                "1,Ward,1",
                "1,ICU,2",
                "1,ICU,2",
                "1,ICU,6",
                "2,ICU,3",
                "2,Death,4",
                "2,Death,5",
                "3,Ward,0",
                "3,censored,8"));
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 2 ICU 6+", "2: 3 ICU 4 Death", "3: 0 Ward 8+");
        assertThat(problems(expansion)).isEmpty();
    }

    @Test
    void censorsAtTheEndOfFollowUp() {
        Expansion expansion = lenient(Expander.of(WARD, LOG.withEndOfFollowUp("end")))
                .expand(table(HEADER + ",end", "1,Ward,0,", "1,ICU,2,9", "2,Ward,0,5", "2,Home,7,5"));
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 2 ICU 9+", "2: 0 Ward 5+");
        assertThat(problems(expansion)).containsExactly("2,time,after_end,Event left out");
    }

    @Test
    void ordersTiedRowsByTheScheme() {
        Table log = table(HEADER, "1,Home,5", "1,Ward,5", "1,ICU,0", "2,Death,0", "2,ICU,0", "2,Ward,0");
        assertThat(paths(EXPANDER.expand(log)))
                .containsExactly("1: 0 ICU 5 Ward 5.5 Home", "2: 0 Ward 0.333333 ICU 0.666667 Death");
        assertThat(paths(EXPANDER.withStartStates(List.of("Ward", "ICU")).expand(log)))
                .contains("2: 0 ICU 0.5 Death");
    }

    @Test
    void readsARoundTripWithinADayWhereTheNextRowNeedsIt() {
        Table log = table(
                HEADER, "1,Ward,0", "1,ICU,3", "1,Ward,3", "1,Home,9", "2,Ward,0", "2,ICU,3", "2,Ward,3", "2,Death,9");
        Expansion expansion = EXPANDER.expand(log);
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 3 ICU 3.5 Ward 9 Home", "2: 0 Ward 3 ICU 9 Death");
        assertThat(problems(expansion)).contains("2,time,same_time,Read as a move to ICU with no return to Ward");
    }

    @Test
    void eachValueHoldsUntilTheNext() {
        Expansion expansion = EXPANDER.expand(table(
                HEADER + ",bed,crp",
                "1,Ward,0,A,5",
                "1,Ward,1,,",
                "1,Ward,2,B,",
                "1,Ward,2,,7",
                "1,,3,,9",
                "1,Ward,4,,11",
                "1,ICU,4,,",
                "1,Death,6,C,"));
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 2+ Ward 3+ Ward 4 ICU 6 Death");
        assertThat(rows(expansion.histories().covariates())).containsExactly("A,5", "B,7", "B,9", "B,11");
        assertThat(expansion.histories().stateEntry(2)).isZero();
    }

    @Test
    void listsASecondValueAtOneTime() {
        Expansion expansion =
                EXPANDER.expand(table(HEADER + ",crp", "1,Ward,0,5", "1,Ward,2,7", "1,Ward,2,8", "1,Home,3,"));
        assertThat(rows(expansion.histories().covariates())).containsExactly("5", "7");
        assertThat(rows(expansion.problems(), "column", "value", "kind")).containsExactly("crp,8,changed_covariate");
    }

    @Test
    void infersTheOrderOfTiedRowsFromOtherPatients() {
        Expansion expansion = Expander.inferringScheme(LOG)
                .expand(table(
                        HEADER,
                        "1,Ward,0",
                        "1,ICU,1",
                        "1,Home,4",
                        "2,Ward,0",
                        "2,ICU,0",
                        "2,Home,2",
                        "2,Death,2",
                        "3,Ward,0",
                        "3,Death,1",
                        "3,Ward,5"));
        assertThat(expansion.histories().scheme())
                .hasToString("[Ward -> ICU, Ward -> Death, ICU -> Home, ICU -> Death]");
        assertThat(paths(expansion))
                .containsExactly("1: 0 Ward 1 ICU 4 Home", "2: 0 Ward 0.5 ICU 2 Death", "3: 0 Ward 1 Death");
    }

    @Test
    void leavesOutAPatientWhoIsOnlyEverDead() {
        Expansion expansion =
                EXPANDER.expand(table(HEADER, "1,Ward,0", "1,Home,1", "2,Death,0", "2,Home,0", "3,Death,2"));
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 1 Home");
        assertThat(problems(expansion))
                .contains("2,time,absorbing_start,Patient left out", "3,time,absorbing_start,Patient left out");
    }
}
