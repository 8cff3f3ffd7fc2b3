package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.ExpanderOptions.MISSING_CODES;
import static org.sojourn.engine.history.ExpanderOptions.MOST_LOST;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.history.Expansion.FinalState;
import org.sojourn.engine.table.Table;

/** No outcome goes missing unseen, and who is at risk never depends on it. */
class LostOutcomesTest {

    private static final WideLayout TIMES = WideLayout.of("id")
            .withState("ICU", "icu")
            .withState("Home", "home")
            .withState("Death", "death");
    private static final Scheme FORGETFUL = Scheme.parse("Ward -> ICU", "Ward -> Home", "Ward -> Death", "ICU -> Home");

    @Test
    void aForgottenTransitionStopsEveryLayout() {
        Map<Layout, Table> tables = Map.of(
                TIMES, table("id,icu,home,death", "1,2,,9", "2,1,,4", "3,,,5", "4,2,11,"),
                STAYS,
                        table(
                                "id,from,to,entry,exit",
                                "1,Ward,ICU,0,2",
                                "1,ICU,Death,2,9",
                                "2,Ward,ICU,0,1",
                                "2,ICU,Death,1,4",
                                "3,Ward,Death,0,5",
                                "4,Ward,Home,0,11"),
                LOG,
                        table(
                                "id,state,time",
                                "1,Ward,0",
                                "1,ICU,2",
                                "1,Death,9",
                                "1,Death,10",
                                "2,Ward,0",
                                "2,ICU,1",
                                "2,Death,4",
                                "3,Ward,0",
                                "3,Death,5",
                                "4,Ward,0",
                                "4,Home,11"));
        tables.forEach((layout, table) -> {
            Expander expander = Expander.of(FORGETFUL, layout);
            assertThatThrownBy(() -> expander.expand(table))
                    .hasMessageContainingAll(
                            "Death: 2 of 3 recorded",
                            "ICU -> Death, which the scheme forbids (2 times)",
                            "\"Transitions\"",
                            MOST_LOST.toString());
            Expansion allowed = expander.with(MOST_LOST, 0.7).expand(table);
            assertThat(allowed.outcomes())
                    .containsExactly(new FinalState("Home", 1, 0, 0), new FinalState("Death", 1, 0, 2));
            assertThat(allowed.warnings().get(0)).contains("Death: 2 of 3", "ICU -> Death");
        });
    }

    @Test
    void twoInAHundredMayBeLostButNotThree() {
        IntFunction<Table> losing = lost -> table(Stream.concat(
                        Stream.of("id,icu,home,death"),
                        IntStream.range(0, 100).mapToObj(id -> id + (id < lost ? ",1,,5" : ",,,5")))
                .toArray(String[]::new));
        assertThat(Expander.of(FORGETFUL, TIMES).expand(losing.apply(2)).outcomes())
                .contains(new FinalState("Death", 98, 0, 2));
        assertThatThrownBy(() -> Expander.of(FORGETFUL, TIMES).expand(losing.apply(3)))
                .hasMessageContaining("3 of 100");
    }

    @Test
    void aForbiddenDeathIsNotHiddenByADischargeOnTheSameDay() {
        assertThatThrownBy(() -> Expander.of(FORGETFUL, TIMES).expand(table("id,icu,home,death", "1,2,9,9", "2,,3,")))
                .hasMessageContainingAll("Death: 1 of 1", "ICU -> Death, which the scheme forbids");
    }

    @Test
    void aDeathAfterACompetingEventIsCountedButNotLost() {
        Expansion expansion =
                Expander.of(FORGETFUL, TIMES).expand(table("id,icu,home,death", "1,,3,40", "2,,5,5", "3,,4,"));
        assertThat(expansion.outcomes())
                .containsExactly(new FinalState("Home", 2, 1, 0), new FinalState("Death", 1, 1, 0));
        assertThat(expansion.warnings().get(0))
                .contains("Home -> Death (1 time)", "Death is recorded 2 times, and the histories hold 1");
    }

    @Test
    void survivorsAreFollowedAsLongAsThoseWhoDie() {
        Table patients = table("id,ill_day,ill,death_day,death,died,end", "1,6,0,12,1,12,12", "2,6,0,24,0,,24");
        WideLayout ill = WideLayout.of("id").withState("Ill", "ill_day", "ill");
        for (WideLayout layout : List.of(
                ill.withState("Death", "death_day", "death"),
                ill.withState("Death", "died").withEndOfFollowUp("end"),
                ill.withState("Death", "died", "death").withEndOfFollowUp("end"))) {
            assertThat(paths(Expander.of(ILLNESS, layout).expand(patients)))
                    .containsExactly("1: 0 Well 12 Death", "2: 0 Well 24+");
        }
        assertThatThrownBy(() ->
                        Expander.of(ILLNESS, ill.withState("Death", "died")).expand(patients))
                .hasMessageContainingAll("died (12) is after time 6", "\"End of follow-up\"");
    }

    @Test
    void patientsWithoutAnEventNeedAnEndOfFollowUp() {
        Table patients = table(Stream.concat(
                        Stream.of("id,icu,home,death"),
                        IntStream.range(0, 10).mapToObj(id -> id + (id < 4 ? ",,,5" : ",,,")))
                .toArray(String[]::new));
        assertThatThrownBy(() -> Expander.of(FORGETFUL, TIMES).expand(patients))
                .hasMessageContainingAll("Ward (6 of 10)", "\"End of follow-up\"");
    }

    @Test
    void aBlankBesideNothingButYesesIsANo() {
        Expander expander =
                Expander.of(Scheme.parse("Well -> Death"), WideLayout.of("id").withState("Death", "day", "dead"));
        assertThat(paths(expander.expand(table("id,day,dead", "1,3,1", "2,8,"))))
                .containsExactly("1: 0 Well 3 Death", "2: 0 Well 8+");
    }

    @Test
    void missingCodesTouchTheirOwnColumnOnly() {
        Table patients = table("id,icu,home,death,bmi,site", "99,,,99,99,unknown", "2,,110,-1,31,NA");
        Expander expander = Expander.of(FORGETFUL, TIMES)
                .with(
                        MISSING_CODES,
                        Map.of("bmi", List.of("99.0"), "death", List.of("-1"), "site", List.of("Unknown")));
        Expansion expansion = expander.expand(patients);
        assertThat(paths(expansion)).containsExactly("2: 0 Ward 110 Home", "99: 0 Ward 99 Death");
        assertThat(rows(expansion.histories().covariates())).containsExactly("31,", ",");
        Expander literal = expander.with(MISSING_CODES, Map.of("site", List.of(), "death", List.of("-1")));
        assertThat(rows(Histories.of(literal.expand(patients).expanded()).covariates(), "site"))
                .containsExactly("NA", "unknown");
        assertThat(literal.expandedSpec(patients.spec()))
                .isEqualTo(literal.expand(patients).expanded().spec());
    }

    @Test
    void valuesOnAFirstRowCarryForwardAndNeverBack() {
        Map<Layout, Table> tables = Map.of(
                LOG,
                        table(
                                "id,state,time,age,crp",
                                "1,ICU,3,,9",
                                "1,Ward,0,70,",
                                "1,Death,4,,",
                                "2,ICU,0,,1",
                                "2,Death,1,,"),
                STAYS,
                        table(
                                "id,from,to,entry,exit,age,crp",
                                "1,ICU,Death,3,4,,9",
                                "1,Ward,ICU,0,3,70,",
                                "2,ICU,Death,0,1,,1"));
        tables.forEach((layout, table) -> assertThat(
                        rows(Expander.of(WARD, layout).expand(table).histories().covariates()))
                .containsExactly("70,", "70,9", ",1"));
    }
}
