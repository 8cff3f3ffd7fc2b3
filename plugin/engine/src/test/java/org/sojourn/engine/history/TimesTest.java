package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.problems;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Table;

class TimesTest {
    private static final String HEADER = "id,admitted,ill,death";
    private static final WideLayout LAYOUT =
            WideLayout.of("id").withState("Ill", "ill").withState("Death", "death");
    private static final Expander EXPANDER = Expander.of(ILLNESS, LAYOUT).withOrigin("admitted");

    @Test
    void countsDatesFromTheOriginAndSpacesTiesWithinTheirDay() {
        Table patients = table(HEADER, "1,2020-02-22,2020-03-07,2020-03-07");
        assertThat(paths(EXPANDER.expand(patients))).containsExactly("1: 0 Well 14 Ill 14.5 Death");
        assertThat(EXPANDER.expand(patients).histories().timeUnit()).isEqualTo("days");
        assertThat(paths(EXPANDER.withTimeUnit(TimeUnit.HOURS).expand(patients)))
                .containsExactly("1: 0 Well 336 Ill 348 Death");
        assertThat(paths(EXPANDER.withTimeUnit(TimeUnit.WEEKS).expand(patients)))
                .containsExactly("1: 0 Well 2 Ill 2.071429 Death");
    }

    @Test
    void keepsTimesOfDayUnlessSomeEventHasOnlyADate() {
        assertThat(paths(EXPANDER.expand(table(HEADER, "1,2020-03-01T18:00,2020-03-02T00:00,2020-03-03T06:00"))))
                .containsExactly("1: 0 Well 0.25 Ill 1.5 Death");
        Expansion mixed = EXPANDER.expand(table(HEADER, "1,2020-03-01T18:00,2020-03-03T09:00,2020-03-03"));
        assertThat(paths(mixed)).containsExactly("1: 0 Well 2 Ill 2.5 Death");
        assertThat(mixed.warnings()).anyMatch(warning -> warning.contains("times of day"));
    }

    @Test
    void equalSpansOfDecimalsStayTied() {
        Histories histories =
                EXPANDER.expand(table(HEADER, "1,0.1,,0.4", "2,2.2,,2.5")).histories();
        assertThat(histories.exit(0)).isEqualTo(histories.exit(1)).isEqualTo(0.3);
    }

    @Test
    void datesNeedAnOriginUnlessTheTableShowsOne() {
        Table patients = table(HEADER, "1,2020-03-01,,2020-03-04");
        assertThatThrownBy(() -> Expander.of(ILLNESS, LAYOUT).check(patients.spec()))
                .hasMessageContaining("\"Origin column\"");
        assertThat(paths(Expander.of(ILLNESS, LAYOUT.withState("Well", "admitted"))
                        .expand(patients)))
                .containsExactly("1: 0 Well 3 Death");
        assertThat(paths(Expander.of(ILLNESS, LOG)
                        .expand(table("id,state,time", "1,Death,2020-03-04", "1,Well,2020-03-01"))))
                .containsExactly("1: 0 Well 3 Death");
    }

    @Test
    void refusesNumbersBesideDates() {
        assertThatThrownBy(() -> EXPANDER.expand(table(HEADER, "1,2020-03-01,2,4")))
                .hasMessageStartingWith("Column \"ill\" holds numbers and \"admitted\" holds dates.");
    }

    @Test
    void leavesOutAPatientWithoutOneOrigin() {
        Expansion expansion = lenient(Expander.of(ILLNESS, LOG))
                .withOrigin("origin")
                .expand(table(
                        "id,state,time,origin",
                        "1,Well,12,10",
                        "1,Death,15,",
                        "2,Well,12,10",
                        "2,Death,15,11",
                        "3,Well,12,"));
        assertThat(paths(expansion)).containsExactly("1: 2 Well 5 Death");
        assertThat(problems(expansion))
                .containsExactly(
                        "2,origin,conflicting_origins,Patient left out", "3,origin,missing_value,Patient left out");
    }

    @Test
    void listsAFewStrayCellsOfATextColumnAndRefusesMany() {
        List<String> lines = new ArrayList<>(List.of(HEADER, "0,2020-03-01,2020-02-30,2020-03-09"));
        IntStream.rangeClosed(1, 5).forEach(id -> lines.add(id + ",2020-03-01, 2020-03-03 ,2020-03-09"));
        lines.add("6,2020-03-01,NA,2020-03-09");
        Expansion expansion = EXPANDER.expand(table(lines.toArray(String[]::new)));
        assertThat(paths(expansion)).contains("0: 0 Well 8 Death", "1: 0 Well 2 Ill 8 Death", "6: 0 Well 8 Death");
        assertThat(rows(expansion.problems(), "patient", "cause")).containsExactly("0,ill (2020-02-30) is not a time");
        assertThatThrownBy(() -> EXPANDER.expand(table(HEADER, "1,2020-03-01,03/04/2020,2020-05-01")))
                .hasMessageStartingWith("Column \"ill\" should hold times, but has text such as \"03/04/2020\".");
    }
}
