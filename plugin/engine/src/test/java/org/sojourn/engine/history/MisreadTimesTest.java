package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.history.ExpanderOptions.MISSING_CODES;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** Times as exports write them give the right history, or stop the run. */
class MisreadTimesTest {

    private static final String HEADER = "id,admitted,ill,death";
    private static final WideLayout TIMES =
            WideLayout.of("id").withState("Ill", "ill").withState("Death", "death");
    private static final Expander EXPANDER = Expander.of(ILLNESS, TIMES).withOrigin("admitted");

    @Test
    void theStartStatesTimeIsALateEntry() {
        Expander byAge =
                Expander.of(ILLNESS, TIMES.withState("Well", "admitted").withEndOfFollowUp("end"));
        assertThat(paths(byAge.expand(table(HEADER + ",end", "1,60,,70,70", "2,50,55,,58", "3,61,40,,66", "4,0,,3,3"))))
                .containsExactly("1: 60 Well 70 Death", "2: 50 Well 55 Ill 58+", "3: 61 Ill 66+", "4: 0 Well 3 Death");
        assertThat(paths(byAge.withOrigin("born")
                        .expand(table(HEADER + ",end,born", "1,2020-01-11,,2020-01-31,,2020-01-01"))))
                .containsExactly("1: 10 Well 30 Death");
        assertThatThrownBy(() -> byAge.expand(table(HEADER + ",end", "1,60,,70,70", "2,,,55,55")))
                .hasMessageContaining("admitted is missing");
    }

    @Test
    void aStateThatIsReturnedToHasAnEntryColumnOnlyIfThatComesFirst() {
        WideLayout layout = WideLayout.of("id")
                .withState("Ward", "ward")
                .withState("ICU", "icu")
                .withState("Home", "home")
                .withState("Death", "death");
        assertThat(paths(Expander.of(WARD, layout).expand(table("id,ward,icu,home,death", "1,5,7,,9", "2,3,,8,"))))
                .containsExactly("1: 5 Ward 7 ICU 9 Death", "2: 3 Ward 8 Home");
        assertThat(paths(Expander.of(WARD, layout).expand(table("id,ward,icu,home,death", "1,5,2,9,", "2,,,8,"))))
                .containsExactly("1: 0 Ward 2 ICU 5 Ward 9 Home", "2: 0 Ward 8 Home");
    }

    @Test
    void besidePlainDatesAZonedTimeCountsOnItsLocalDay() {
        Table patients = table(
                HEADER,
                "1,2021-03-01 21:30-05:00,2021-03-05 22:00-05:00,2021-03-05",
                "2,2021-03-02 20:00-05:00,,2021-03-02");
        assertThat(paths(EXPANDER.expand(patients)))
                .containsExactly("1: 0 Well 4 Ill 4.5 Death", "2: 0 Well 0.5 Death");
    }

    @Test
    void zonedTimesKeepTheirDistanceWhenTheClocksChange() {
        assertThat(paths(EXPANDER.withTimeUnit(TimeUnit.HOURS)
                        .expand(table(HEADER, "1,2021-03-27 12:00+01:00,,2021-03-28 12:00+02:00"))))
                .containsExactly("1: 0 Well 23 Death");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20210228,20210302,20210310",
                "2021022810,2021030210,2021031010",
                "202102281030,202103021030,202103101030",
                "20210228103015,20210302103015,20210310103015"
            })
    void runsOfDigitsAreDates(String times) {
        assertThat(paths(EXPANDER.expand(table(HEADER, "1," + times)))).containsExactly("1: 0 Well 2 Ill 10 Death");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-03-01,9999-12-31,2021-03-09",
                "2021-03-01,1900-01-01,2021-03-09",
                "20210301,99991231,20210309",
                "0,999,8",
                "0,9999,8"
            })
    void placeholdersAreRefusedUntilTheyAreListed(String times) {
        Table patients = table(HEADER, "1," + times);
        String code = times.split(",")[1];
        assertThatThrownBy(() -> EXPANDER.expand(patients))
                .hasMessageContainingAll("\"ill\" has " + code, MISSING_CODES.toString());
        assertThat(paths(EXPANDER.with(MISSING_CODES, Map.of("ill", List.of(code)))
                        .expand(patients)))
                .containsExactly("1: 0 Well 8 Death");
    }

    @Test
    void day999IsATimeAmongItsLikeOrIfToldSo() {
        assertThat(paths(EXPANDER.expand(table(HEADER, "1,0,800,999")))).containsExactly("1: 0 Well 800 Ill 999 Death");
        assertThat(paths(
                        EXPANDER.with(MISSING_CODES, Map.of("death", List.of())).expand(table(HEADER, "1,0,8,999"))))
                .containsExactly("1: 0 Well 8 Ill 999 Death");
    }

    @Test
    void movesFarBeyondAllOthersArePointedOut() {
        assertThat(EXPANDER.expand(table(
                                HEADER,
                                "1,2021-03-01,,2050-01-01",
                                "2,2021-03-09,,2050-01-01",
                                "3,2021-03-01,,2021-03-09"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("The last 2 moves, into Death", MISSING_CODES.toString());
        assertThat(EXPANDER.expand(table(HEADER, "1,0,,400", "2,0,,30", "3,0,,8"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aZeroForNotReachedStopsTheRun() {
        WideLayout layout = WideLayout.of("id").withState("Home", "home").withState("Death", "death");
        assertThatThrownBy(() -> Expander.of(Scheme.parse("Ward -> Home", "Ward -> Death"), layout)
                        .expand(table("id,home,death", "1,5,0", "2,0,9")))
                .hasMessageContaining(MISSING_CODES.toString());
    }

    @Test
    void aSpreadsheetsDatesAreNotCountedFromZero() {
        Table patients = table(HEADER, "1,44256,,44260", "2,44257,44258,44270");
        assertThatThrownBy(() -> Expander.of(ILLNESS, TIMES).expand(patients))
                .hasMessageContaining("\"Origin column\"");
        assertThat(paths(EXPANDER.expand(patients))).startsWith("1: 0 Well 4 Death");
        assertThat(paths(Expander.of(ILLNESS, TIMES)
                        .with(MISSING_CODES, Map.of("death", List.of()))
                        .expand(patients)))
                .startsWith("1: 0 Well 44260 Death");
    }

    @Test
    void secondsSince1970AreNotDays() {
        assertThatThrownBy(() -> EXPANDER.withTimeUnit(TimeUnit.DAYS).expand(table(HEADER, "1,1614500000,,1615200000")))
                .hasMessageContainingAll("700000 days", "\"Time unit\"");
    }

    @Test
    void aTiedMoveNeverPassesAnotherPatientsTime() {
        assertThat(paths(EXPANDER.expand(table(HEADER, "1,0,,0", "2,0,,0.05", "3,0,,1.71"))))
                .startsWith("1: 0 Well 0.005 Death");
        Table days = Table.of(
                Column.ofTexts("id", "1", "2"),
                Column.ofNumbers("admitted", 0, 0),
                Column.ofNumbers("ill", Double.NaN, Double.NaN),
                Column.ofNumbers("death", 0, 1 / 365.25));
        assertThat(EXPANDER.expand(days).histories().exit(0)).isStrictlyBetween(0.0, 1 / 365.25);
        Expansion minutes =
                EXPANDER.withTimeUnit(TimeUnit.MINUTES).expand(table(HEADER, "1,2021-03-01T10:07,,2021-03-01T10:07"));
        assertThat(paths(minutes)).containsExactly("1: 0 Well 0.5 Death");
        assertThat(EXPANDER.expand(table(HEADER, "1,2021-03-01T10:07,,2021-03-01T10:07"))
                        .histories()
                        .exit(0))
                .isCloseTo(0.5 / 1440, within(1e-12));
    }

    @Test
    void aDeathStampedMidnightComesLastOnItsDay() {
        Map<Layout, Table> tables = Map.of(
                TIMES.withState("Well", "admitted"),
                table(
                        HEADER,
                        "1,2021-03-01T06:00,2021-03-02T12:00,2021-03-02T00:00",
                        "2,2021-03-01T06:00,,2021-03-01T00:00",
                        "3,2021-03-01T06:00,,2021-03-01T07:00"),
                STAYS,
                table(
                        "id,from,to,entry,exit",
                        "1,Well,Ill,2021-03-01T06:00,2021-03-02T12:00",
                        "1,Ill,Death,2021-03-02T12:00,2021-03-02T00:00",
                        "2,Well,Death,2021-03-01T06:00,2021-03-01T00:00",
                        "3,Well,Death,2021-03-01T06:00,2021-03-01T07:00"),
                LOG,
                table(
                        "id,state,time",
                        "1,Well,2021-03-01T06:00",
                        "1,Ill,2021-03-02T12:00",
                        "1,Death,2021-03-02T00:00",
                        "2,Well,2021-03-01T06:00",
                        "2,Death,2021-03-01T00:00",
                        "3,Well,2021-03-01T06:00",
                        "3,Death,2021-03-01T07:00"));
        tables.forEach((layout, table) -> assertThat(paths(Expander.of(ILLNESS, layout)
                        .withTimeUnit(TimeUnit.HOURS)
                        .expand(table)))
                .containsExactly("1: 0 Well 30 Ill 30.5 Death", "2: 0 Well 0.5 Death", "3: 0 Well 1 Death"));
    }
}
