package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.problems;
import static org.sojourn.engine.history.Fixtures.shuffled;
import static org.sojourn.engine.history.Fixtures.table;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

class BedsLayoutTest {
    private static final Expander BEDS = Expander.inferringScheme(BedsLayout.of("id", "unit", "in", "out", "outcome"))
            .withTimeUnit(TimeUnit.HOURS)
            .with(
                    ExpanderOptions.STATE_VALUES,
                    Map.of("Ward", List.of("3A", "3B"), "ICU", List.of(), "Home", List.of(), "Died", List.of()));
    private static final Expander EXPORTED = BEDS.with(ExpanderOptions.EXPORTED_AT, "2024-03-03 06:00");

    /** A time is written as day and hour of March 2024: 2@08 or 2@08:10. */
    private static Table export(String... rows) {
        return table(Stream.concat(
                        Stream.of("id,unit,in,out,outcome"),
                        Stream.of(rows)
                                .map(row -> row.replaceAll("(\\d)@(\\d\\d:\\d\\d)", "2024-03-0$1T$2")
                                        .replaceAll("(\\d)@(\\d\\d)", "2024-03-0$1T$2:00")))
                .toArray(String[]::new));
    }

    @Test
    void unitsOfOneStateMergeAndOpenRowsEndAtTheExport() {
        Table rows = export(
                "1,3A,1@08,1@12,",
                "1,3B,1@12,1@20,",
                "1,ICU,1@20,2@08,Died",
                "2,ICU,2@06,2@10,",
                "2,3A,2@10,,",
                "3,3B,1@09,1@19,Home");
        Expansion expansion = EXPORTED.expand(rows);
        assertThat(paths(expansion))
                .containsExactly("1: 0 Ward 12 ICU 24 Died", "2: 0 ICU 4 Ward 24+", "3: 0 Ward 10 Home");
        assertThat(expansion.warnings()).isEmpty();
        assertThat(paths(EXPORTED.expand(shuffled(rows, 1)))).isEqualTo(paths(expansion));
    }

    @Test
    void withoutAnExportTimeTheLatestCountsAndWhoeverCameThenIsIn() {
        Histories histories = BEDS.expand(export("1,3A,1@08,1@12,Home", "2,3A,1@09,,", "3,3B,1@15,,"))
                .histories();
        assertThat(histories.calendar().orElseThrow().end()).isEqualTo("2024-03-01T15:00:00");
        assertThat(histories.patientCount()).isEqualTo(3);
        assertThat(paths(histories).get(1)).isEqualTo("2: 0 Ward 6+");
    }

    @Test
    void staysThatTheExportClosedAtItsOwnDateOrTimeAreOpen() {
        Expansion expansion =
                EXPORTED.expand(export("1,3A,1@08,1@12,Home", "2,3A,2@06,3@00,", "3,3A,3@02,3@00,", "4,3A,3@01,3@06,"));
        assertThat(paths(expansion))
                .containsExactly("1: 0 Ward 4 Home", "2: 0 Ward 24+", "3: 0 Ward 4+", "4: 0 Ward 5+");
        assertThat(problems(expansion)).isEmpty();
    }

    @Test
    void nothingAfterTheExportCounts() {
        Expansion expansion = EXPORTED.expand(export("1,3A,1@08,1@12,Home", "2,3A,2@06,4@10,Home", "3,3A,4@02,,"));
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 4 Home", "2: 0 Ward 24+");
        assertThat(problems(expansion))
                .containsExactly("2,out,after_export,Censored at the export", "3,in,after_export,Patient left out");
    }

    @Test
    void aHeldBedIsReturnedToAndARowThatNobodyClosedEnds() {
        assertThat(paths(EXPORTED.expand(export(
                        "1,3A,1@08,2@08,Home",
                        "1,ICU,1@10,1@14,",
                        "2,3A,1@08,,",
                        "2,ICU,1@10,1@14,Died",
                        "3,3A,2@06,,",
                        "3,ICU,2@10,2@14,"))))
                .containsExactly(
                        "1: 0 Ward 2 ICU 6 Ward 24 Home", "2: 0 Ward 2 ICU 6 Died", "3: 0 Ward 4 ICU 8 Ward 24+");
    }

    @Test
    void aPatientBetweenTwoBedsKeepsTheFirstAndOnlyALongGapIsAFault() {
        Expansion expansion = EXPORTED.expand(export(
                "1,3A,1@08,1@09:55,Died", "1,ICU,1@10,1@14,Died", "2,3A,1@08,1@09,Home", "2,ICU,1@12,1@14,Home"));
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 2 ICU 6 Died", "2: 0 Ward 4 ICU 6 Home");
        assertThat(Fixtures.rows(expansion.problems(), "patient", "kind")).containsExactly("1,joined", "2,gap");
    }

    @Test
    void readmissionsUnderOneIdStopTheRun() {
        assertThatThrownBy(() -> EXPORTED.expand(export("1,3A,1@08,1@09,Home", "1,3A,2@20,2@22,Died")))
                .hasMessageContaining("Too many outcomes would be lost")
                .hasMessageContaining("Died");
    }

    @Test
    void aDeathOnAnotherRowThanTheLastDoesNotVanish() {
        for (String other : List.of("1,3B,1@08,2@20,Home", "1,3B,1@14,2@20,Home", "1,3B,1@14,,")) {
            assertThatThrownBy(() -> EXPORTED.expand(export("1,3A,1@10,1@14,Died", other, "2,3A,1@10,1@14,Died")))
                    .hasMessageContainingAll("Died: 1 of 2", "Further id columns");
        }
    }

    @Test
    void oneIdInTwoSitesAtOnceIsTwoPatientsButATransferIsOne() {
        Table rows = export("1,3A,1@08,2@08,Home", "1,3A,1@10,2@20,Home", "2,3A,1@08,1@10,Home", "2,ICU,1@10,1@20,Home")
                .with(Column.ofTexts("site", "A", "B", "A", "B"));
        assertThatThrownBy(() -> EXPORTED.withCohort("site").expand(rows)).hasMessageContaining("Further id columns");
        assertThatThrownBy(() -> EXPORTED.withCohort("site").expand(rows.select(new int[] {0, 1})))
                .hasMessageContainingAll("in another cohort", "Further id columns");
        assertThat(paths(lenient(EXPORTED).withCohort("site").expand(rows))).containsExactly("2: 0 Ward 2 ICU 12 Home");
    }

    @Test
    void aDeathAfterDischargeDoesNotMakeHomeAStateThatAllDieIn() {
        Expansion expansion = EXPORTED.expand(export(
                "1,3A,1@08,1@09,Home",
                "1,Home,1@09,2@09,Died",
                "2,3A,1@08,1@10,Home",
                "3,3A,1@08,1@11,Home",
                "4,3A,1@08,1@12,Died"));
        assertThat(paths(expansion)).startsWith("1: 0 Ward 1 Home");
        assertThat(expansion.warnings())
                .anyMatch(text -> text.contains("Home was taken as a final state"))
                .anyMatch(text -> text.contains("Home -> Died (1 time)"));
    }

    @Test
    void anOutcomeWithoutATimeDoesNotFillABedForEver() {
        assertThat(paths(
                        lenient(EXPORTED).expand(export("1,3A,1@08,1@09,Home", "2,ICU,1@08,1@10,", "2,3A,1@10,,Home"))))
                .containsExactly("1: 0 Ward 1 Home", "2: 0 ICU 2 Ward");
    }

    @Test
    void thePatientsOfAUnitThatNobodyHasLeftYetAreStillIn() {
        assertThat(paths(EXPORTED.expand(export("1,3A,1@08,1@09,Home", "2,ICU,3@01,,"))))
                .containsExactly("1: 0 Ward 1 Home", "2: 0 ICU 5+");
    }

    @Test
    void withoutAnOutcomeColumnEveryoneIsDischarged() {
        assertThat(paths(Expander.inferringScheme(BedsLayout.of("id", "unit", "in", "out", Layout.NONE))
                        .withTimeUnit(TimeUnit.HOURS)
                        .expand(export("1,3A,1@08,1@09,", "2,3A,1@07,,"))))
                .containsExactly("1: 0 3A 1 Discharged", "2: 0 3A 2+");
    }

    @Test
    void unitsMatchWhateverTheirSpacesAndAnEmptyColumnIsNamed() {
        Expander spaced = BEDS.with(ExpanderOptions.STATE_VALUES, Map.of("Ward", List.of("Ward 4"), "Home", List.of()));
        assertThat(paths(spaced.expand(export("1,Ward\u00a04,1@08,1@09,Home", "2,ward  4,1@08,1@10,Home"))))
                .containsExactly("1: 0 Ward 1 Home", "2: 0 Ward 2 Home");
        assertThatThrownBy(() -> spaced.expand(export("1,,1@08,1@09,Home"))).hasMessageContaining("\"unit\" is empty");
    }

    @Test
    void everyUnmappedUnitIsListed() {
        assertThatThrownBy(() -> BEDS.expand(export("1,3A,1@08,1@09,Home", "2,4C,1@08,,", "3,Theatre,1@08,,")))
                .hasMessageContainingAll("4C", "Theatre", "State values");
    }

    @Test
    void everyLayoutWithDatesKeepsItsCalendarThroughTheExpandedTable() {
        Scheme scheme = Scheme.parse("Ward -> Home");
        Map<Expander, Table> layouts = Map.of(
                Expander.of(scheme, WideLayout.of("id").withState("Home", "out"))
                                .withOrigin("in"),
                        table("id,in,out", "1,2024-03-01T08:00,2024-03-02T08:00", "2,2024-03-02T06:00,"),
                Expander.of(scheme, Fixtures.STAYS),
                        table(
                                "id,from,to,entry,exit",
                                "1,Ward,Home,2024-03-01T08:00,2024-03-02T08:00",
                                "2,Ward,,2024-03-02T06:00,"),
                Expander.of(scheme, Fixtures.LOG),
                        table(
                                "id,state,time",
                                "1,Ward,2024-03-01T08:00",
                                "1,Home,2024-03-02T08:00",
                                "2,Ward,2024-03-02T06:00"));
        layouts.forEach((plain, rows) -> {
            Expander expander = plain.with(ExpanderOptions.EXPORTED_AT, "2024-03-04 06:00");
            Table expanded = expander.expand(rows).expanded();
            Histories histories = Histories.of(expanded);
            assertThat(expanded.spec().names())
                    .isEqualTo(expander.expandedSpec(rows.spec()).names());
            assertThat(paths(histories)).containsExactly("1: 0 Ward 1 Home", "2: 0 Ward 2+");
            assertThat(histories.covariates().columns()).isEmpty();
            assertThat(histories.calendar().orElseThrow().origin(1)).isEqualTo("2024-03-02T06:00:00");
            assertThat(histories.calendar().orElseThrow().end()).isEqualTo("2024-03-04T06:00:00");
            assertThat(paths(histories.until(LocalDateTime.parse("2024-03-01T20:00"))))
                    .containsExactly("1: 0 Ward 0.5+");
        });
    }
}
