package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.ExpanderOptions.FURTHER_IDS;
import static org.sojourn.engine.history.ExpanderOptions.PERSON;
import static org.sojourn.engine.history.ExpanderOptions.TOLERANCE;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;
import static org.sojourn.engine.history.Layout.NONE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** Two people never become one, and one is not torn apart by records that nearly meet. */
class ConfusedPatientsTest {

    private static final Table TWO_SITES = table(
            "id,site,state,time",
            "1,A,Ward,0",
            "1,A,ICU,2",
            "1,A,Death,9",
            "1,B,Ward,0",
            "1,B,Home,5",
            "2,A,Ward,0",
            "2,A,Home,6");
    private static final Table READMITTED = table(
            "id,admitted,icu,home,death",
            "1,2020-03-01,,2020-03-09,",
            "1,2020-10-01,2020-10-03,,2020-10-05",
            "2,2020-03-02,,2020-03-12,");
    private static final Expander ADMISSIONS = Expander.of(
                    WARD,
                    WideLayout.of("id")
                            .withState("ICU", "icu")
                            .withState("Home", "home")
                            .withState("Death", "death")
                            .withState("Ward", "admitted"))
            .withOrigin("admitted");

    @Test
    void idsThatStartAgainStopTheRunUntilTheSiteIsPartOfThem() {
        for (Expander expander : List.of(
                Expander.of(WARD, LOG),
                Expander.of(WARD, LOG).withCohort("site"),
                Expander.inferringScheme(LOG).withCohort("site"))) {
            assertThatThrownBy(() -> expander.expand(TWO_SITES)).hasMessageContaining(FURTHER_IDS.toString());
            Expansion apart = expander.with(FURTHER_IDS, List.of("site")).expand(TWO_SITES);
            assertThat(paths(apart))
                    .containsExactly("1/A: 0 Ward 2 ICU 9 Death", "1/B: 0 Ward 5 Home", "2/A: 0 Ward 6 Home");
            assertThat(apart.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30})
    void idsThatStartAgainAtOtherTimesDoNotShapeAnInferredScheme(int later) {
        Table log = table(
                "id,site,state,time",
                "1,A,Ward,0",
                "1,A,Home,8",
                "1,B,Ward," + later,
                "1,B,Death," + (later + 15),
                "2,A,Ward,0",
                "2,A,Home,3",
                "2,B,Ward," + later,
                "2,B,Home," + (later + 9));
        assertThatThrownBy(
                        () -> Expander.inferringScheme(LOG).withCohort("site").expand(log))
                .hasMessageContaining(FURTHER_IDS.toString());
    }

    @Test
    void aTransferToAnotherSiteIsOneHistory() {
        Table log = table(
                "id,site,state,time",
                "1,A,Ward,0",
                "1,B,Ward,2",
                "1,B,ICU,4",
                "1,B,Death,9",
                "2,A,Ward,0",
                "2,B,ICU,1",
                "2,A,Ward,3",
                "2,A,Home,5");
        assertThat(paths(Expander.inferringScheme(LOG).withCohort("site").expand(log)))
                .containsExactly("1: 0 Ward 2+ Ward 4 ICU 9 Death", "2: 0 Ward 1 ICU 3 Ward 5 Home");
    }

    @Test
    void thePartsOfAnIdCannotRunTogether() {
        Table stays = table("id,site,from,to,entry,exit", "a/b,c,Ward,Home,0,1", "a,b/c,Ward,Home,0,2");
        assertThat(Expander.of(WARD, STAYS)
                        .with(FURTHER_IDS, List.of("site"))
                        .expand(stays)
                        .histories()
                        .patientCount())
                .isEqualTo(2);
    }

    @Test
    void readmissionsWithoutDatesStopTheRunUntilTheyAreToldApart() {
        assertThatThrownBy(() ->
                        ADMISSIONS.expand(table("id,admitted,icu,home,death", "1,1,,9,", "1,200,203,,205", "2,2,,12,")))
                .hasMessageContainingAll("2 rows that differ in admitted", FURTHER_IDS.toString(), PERSON.toString());
        assertThatThrownBy(() -> Expander.of(WARD, LOG)
                        .expand(table("id,state,time", "1,Ward,0", "1,Home,3", "1,Ward,50", "1,Home,55")))
                .hasMessageContainingAll("Home: 1 of 2", PERSON.toString());
    }

    @Test
    void thePersonTravelsWithTheExpandedTable() {
        Expander expander = ADMISSIONS.with(FURTHER_IDS, List.of("admitted")).with(PERSON, "id");
        Expansion expansion = expander.expand(READMITTED);
        assertThat(paths(expansion))
                .containsExactly(
                        "1/2020-03-01: 0 Ward 8 Home",
                        "1/2020-10-01: 0 Ward 2 ICU 4 Death",
                        "2/2020-03-02: 0 Ward 10 Home");
        assertThat(expansion.expanded().spec()).isEqualTo(expander.expandedSpec(READMITTED.spec()));
        assertThat(ExpandedTable.person(expansion.expanded().spec())).contains("person");
        for (Histories histories :
                List.of(expansion.histories(), Histories.of(Fixtures.shuffled(expansion.expanded(), 1)))) {
            assertThat(histories.personNumbers()).containsExactly(0, 0, 1);
            assertThat(histories.covariates().columns()).isEmpty();
        }
    }

    @Test
    void anAdmissionWithoutAPersonIsItsOwnAndOneWithTwoIsRefused() {
        Expander expander = Expander.of(WARD, LOG).with(PERSON, "who");
        assertThat(expander.expand(table(
                                "id,state,time,who",
                                "1,Ward,0,",
                                "1,Home,1,",
                                "2,Ward,0,",
                                "2,Home,1,P",
                                "3,Ward,0,P",
                                "3,Home,1,",
                                "4,Ward,0,",
                                "4,Home,1,"))
                        .histories()
                        .personNumbers())
                .containsExactly(1, 0, 0, 2);
        assertThatThrownBy(() -> expander.expand(table("id,state,time,who", "1,Ward,0,P", "1,Home,1,Q")))
                .hasMessageContaining("shared by who (P) and who (Q)");
    }

    @Test
    void bedRecordsMayMissEachOtherWithinTheTolerance() {
        Table stays = table(
                "id,from,to,entry,exit",
                "1,Ward,ICU,2021-03-01T08:00,2021-03-03T08:00",
                "1,ICU,Death,2021-03-03T08:15,2021-03-09T08:00",
                "2,Ward,ICU,2021-03-01T08:00,2021-03-03T08:00",
                "2,ICU,Death,2021-03-03T07:55,2021-03-08T08:00");
        Expansion expansion = Expander.of(WARD, STAYS).expand(stays);
        assertThat(paths(expansion)).containsExactly("1: 0 Ward 2 ICU 8 Death", "2: 0 Ward 2 ICU 7 Death");
        assertThat(rows(expansion.problems(), "kind")).containsExactly("joined", "joined");
        assertThatThrownBy(() -> Expander.of(WARD, STAYS).with(TOLERANCE, 14.0).expand(stays))
                .hasMessageContainingAll("Death: 1 of 2", TOLERANCE.toString());
    }

    @Test
    void roundingNoiseIsNeitherAGapNorAnOverlapNorAfterTheEnd() {
        Table stays = table(
                        "id,from,to,entry,exit",
                        "1,Ward,ICU,0,0",
                        "1,ICU,Death,0,0",
                        "2,Ward,ICU,0,0",
                        "2,ICU,Death,0,0",
                        "3,Ward,ICU,0,0",
                        "3,ICU,Death,0,0")
                .with(Column.ofNumbers("entry", 0, 0.3, 0, 0.8, 0, (float) (1 / 3.0)))
                .with(Column.ofNumbers("exit", 0.1 + 0.2, 2, 0.1 + 0.7, 3, 1 / 3.0, 4));
        Expansion expansion = Expander.of(WARD, STAYS).expand(stays);
        assertThat(paths(expansion))
                .containsExactly(
                        "1: 0 Ward 0.3 ICU 2 Death", "2: 0 Ward 0.8 ICU 3 Death", "3: 0 Ward 0.333333 ICU 4 Death");
        assertThat(expansion.histories().exit(0)).isEqualTo(0.3);
        assertThat(expansion.warnings()).isEmpty();
        Table wide = Table.of(Column.ofNumbers("death", (float) (1 / 3.0)), Column.ofNumbers("end", 1 / 3.0));
        assertThat(paths(Expander.of(
                                Scheme.parse("Well -> Death"),
                                WideLayout.of(NONE).withState("Death", "death").withEndOfFollowUp("end"))
                        .expand(wide)))
                .containsExactly("1: 0 Well 0.333333 Death");
    }
}
