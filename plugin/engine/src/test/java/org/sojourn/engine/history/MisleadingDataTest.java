package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** Data that give valid histories, but not the ones that the user means. */
class MisleadingDataTest {

    @Test
    void aStateInWhichOnlyTheDeadAreFollowedIsFinalOrStopsTheRun() {
        Map<Layout, Table> tables = Map.of(
                LOG,
                tenPatients("id,state,time", "#,Ward,0;#,Home,4", "1,Death,9"),
                STAYS,
                tenPatients("id,from,to,entry,exit", "#,Ward,Home,0,4", "1,Home,Death,4,9"));
        tables.forEach((layout, table) -> {
            Expansion expansion = Expander.inferringScheme(layout).expand(table);
            assertThat(expansion.histories().scheme()).hasToString("[Ward -> Home]");
            assertThat(Fixtures.rows(expansion.problems(), "patient", "kind")).containsExactly("1,after_end");
            assertThat(expansion.warnings())
                    .anyMatch(text -> text.contains("Home was taken as a final state, since 9 of the 10"));
            assertThatThrownBy(() -> Expander.of(Scheme.parse("Ward -> Home", "Home -> Death"), layout)
                            .expand(table))
                    .hasMessageStartingWith("Stays in Home (9 of 10) have no follow-up.");
        });
    }

    @Test
    void acceptsAStateThatIsAbsorbingOrFollowed() {
        Table log = tenPatients("id,state,time,end", "#,Ward,0,30;#,Home,4,30", "1,Death,9,30");
        assertThat(Expander.inferringScheme(LOG.withEndOfFollowUp("end"))
                        .expand(log)
                        .warnings())
                .isEmpty();
        assertThat(Expander.of(Fixtures.WARD, LOG).expand(log).warnings())
                .noneMatch(text -> text.contains("follow-up"));
    }

    @Test
    void warnsWhenTheOrderOfTheSchemeDecidesWhichStateIsDeath() {
        Table log = tenPatients("id,state,time", "#,Ward,0;#,Home,4", "1,Tod,4;2,Tod,4;3,Tod,5");
        Expander expander = Expander.of(Scheme.parse("Ward -> Tod", "Ward -> Home"), LOG);
        assertThat(expander.expand(log).warnings())
                .anyMatch(text -> text.contains("Home over Tod (2 times)") && text.contains("\"Death state\""));
        Expansion told = expander.withDeathState("Tod").expand(log);
        assertThat(paths(told)).contains("1: 0 Ward 4 Tod");
        assertThat(told.warnings()).noneMatch(text -> text.contains("Death state"));
    }

    @Test
    void warnsOfDatesWrittenAsNumbersUnlessAnOriginIsGiven() {
        Table log = tenPatients("id,state,time,admitted", "#,Ward,44256,44256;#,Home,44260,44256", "1,ICU,44300,44256");
        Expander expander = Expander.of(Fixtures.WARD, LOG);
        assertThat(expander.expand(log).warnings()).anyMatch(text -> text.contains("look like dates"));
        assertThat(expander.withOrigin("admitted").expand(log).warnings())
                .noneMatch(text -> text.contains("look like dates"));
        Table minutes = table("id,state,time", "1,Ward,0", "1,Home,12000", "2,Ward,0", "2,Home,44260");
        assertThat(expander.expand(minutes).warnings()).isEmpty();
    }

    @Test
    void decimalYearsStopTheRunAndOtherLateTimesAreCautionedOf() {
        Expander expander = Expander.of(
                Scheme.parse("Well -> Death"), WideLayout.of(Layout.NONE).withState("Death", "death"));
        assertThatThrownBy(() -> expander.expand(deathsFrom(1995))).hasMessageContaining("look like dates");
        for (int first : new int[] {62, 8400}) {
            assertThat(expander.expand(deathsFrom(first)).warnings())
                    .anyMatch(text -> text.startsWith("Important") && text.contains("ages or dates"));
        }
        assertThat(expander.expand(deathsFrom(5)).warnings()).isEmpty();
        assertThat(expander.with(ExpanderOptions.MISSING_CODES, Map.of("death", List.of()))
                        .expand(deathsFrom(1995))
                        .warnings())
                .isEmpty();
    }

    private static Table deathsFrom(double first) {
        return Table.of(Column.ofNumbers(
                "death",
                IntStream.range(0, 40).mapToDouble(row -> first + row / 4.0).toArray()));
    }

    @Test
    void oneOfSeveralBareCodesMayBeTheCensoring() {
        Expander expander =
                Expander.inferringScheme(StaysLayout.of(Layout.NONE, Layout.NONE, "status", Layout.NONE, "time"));
        Table digits = table("time,status", "3,1", "4,2", "5,3");
        assertThatThrownBy(() -> expander.expand(digits)).hasMessageContaining("\"1\" or \"2\" or \"3\" may mean");
        assertThatThrownBy(() -> expander.expand(table("time,status", "3,A", "4,D")))
                .hasMessageContaining("\"A\" or \"D\" may mean");
        assertThat(Fixtures.paths(expander.withCensoringLabel("2").expand(digits)))
                .containsExactly("1: 0 Start 3 1", "2: 0 Start 4+", "3: 0 Start 5 3");
        assertThat(expander.expand(table("time,status", "3,1", "4,1")).warnings())
                .isEmpty();
    }

    @Test
    void anEventThatComesAgainIsNotDroppedAsAMatterOfRoutine() {
        Table events = table("id,start,stop,event", "1,0,2,Fall", "1,2,5,Fall", "1,5,7,Death", "2,0,4,0");
        assertThat(Expander.inferringScheme(StaysLayout.of("id", Layout.NONE, "event", "start", "stop"))
                        .expand(events)
                        .warnings())
                .anyMatch(text -> text.startsWith("Important") && text.contains("list Fall -> Fall"));
    }

    @Test
    void warnsOfACohortThatIsSpelledInTwoWays() {
        Table log =
                tenPatients("id,state,time,wave", "#,Ward,0,Delta;#,Home,4,Delta", "11,Ward,0,delta;11,Home,2,delta");
        assertThat(Expander.of(Fixtures.WARD, LOG)
                        .withCohort("wave")
                        .expand(log)
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"Delta\"", "\"delta\"", "two cohorts");
    }

    /** Semicolons part the rows, and # stands for the id. */
    private static Table tenPatients(String header, String rowsOfEach, String moreRows) {
        Stream<String> patients = IntStream.rangeClosed(1, 10).mapToObj(id -> rowsOfEach.replace("#", "" + id));
        return table(Stream.concat(Stream.of(header, moreRows), patients)
                .flatMap(rows -> Stream.of(rows.split(";")))
                .toArray(String[]::new));
    }
}
