package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.history.ExpanderOptions.FURTHER_IDS;
import static org.sojourn.engine.history.ExpanderOptions.PERSON;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.shuffled;
import static org.sojourn.engine.history.Fixtures.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;

/** One id with several dated origins is a person with several admissions. */
class ReadmissionsTest {
    private static final String HEADER = "id,admitted,icu,home,death";
    private static final Expander WIDE = Expander.of(
                    WARD,
                    WideLayout.of("id")
                            .withState("ICU", "icu")
                            .withState("Home", "home")
                            .withState("Death", "death"))
            .withOrigin("admitted");
    private static final Table READMITTED = table(
            HEADER, "1,2020-03-09,2020-03-11,,2020-03-13", "2,2020-03-02,,2020-03-12,", "1,2020-03-01,,2020-03-09,");
    private static final List<String> PATHS =
            List.of("1: 0 Ward 8 Home", "1: 0 Ward 2 ICU 4 Death", "2: 0 Ward 10 Home");

    @Test
    void eachOriginBeginsAHistoryInEveryLayout() {
        Table stays = table(
                "id,admitted,from,to,entry,exit",
                "1,2020-03-01,Ward,Home,2020-03-01,2020-03-09",
                "1,2020-03-09,Ward,ICU,2020-03-09,2020-03-11",
                "1,2020-03-09,ICU,Death,2020-03-11,2020-03-13",
                "2,2020-03-02,Ward,Home,2020-03-02,2020-03-12");
        Table log = table(
                "id,admitted,state,time",
                "1,2020-03-01,Ward,2020-03-01",
                "1,2020-03-01,Home,2020-03-09",
                "1,2020-03-09,Ward,2020-03-09",
                "1,2020-03-09,ICU,2020-03-11",
                "1,2020-03-09,Death,2020-03-13",
                "2,2020-03-02,Ward,2020-03-02",
                "2,2020-03-02,Home,2020-03-12");
        for (Expansion expansion : List.of(
                WIDE.expand(READMITTED),
                Expander.of(WARD, STAYS).withOrigin("admitted").expand(shuffled(stays, 1)),
                Expander.inferringScheme(LOG).withOrigin("admitted").expand(shuffled(log, 1)))) {
            assertThat(paths(expansion)).isEqualTo(PATHS);
            assertThat(expansion.histories().personNumbers()).containsExactly(0, 0, 1);
            assertThat(expansion.warnings()).anyMatch(text -> text.contains("3 admissions under 2 ids"));
        }
    }

    @Test
    void theExpandedTableHasTheColumnsThatWerePromisedAndIsReadBack() {
        Table expanded = WIDE.expand(READMITTED).expanded();
        assertThat(expanded.spec()).isEqualTo(WIDE.expandedSpec(READMITTED.spec()));
        Column origins = expanded.column(ExpandedTable.ORIGIN_TIME);
        long[] days = new long[origins.size()];
        Arrays.setAll(days, row -> origins.whole(row) / 86_400_000);
        Column text =
                Column.ofTexts(origins.name(), rows(expanded, origins.name()).toArray(String[]::new));
        for (Column column : List.of(origins, Column.ofWholes(origins.name(), ColumnType.DATE, days), text)) {
            Histories back = Histories.of(shuffled(expanded.with(column), 2));
            assertThat(paths(back)).isEqualTo(PATHS);
            assertThat(back.personNumbers()).containsExactly(0, 0, 1);
            assertThat(back.calendar().orElseThrow().origin(1)).isEqualTo("2020-03-09T00:00");
            assertThat(back.warnings()).isEmpty();
        }
    }

    @Test
    void anAdmissionThatIsNotOverOrNotSurvivedIsImpossible() {
        Table overlapping = table(HEADER, "1,2020-03-01,,2020-03-09,", "1,2020-03-08,,2020-03-20,");
        Table risen = table(HEADER, "1,2020-03-01,,,2020-03-09", "1,2020-04-08,,2020-04-20,");
        assertThatThrownBy(() -> WIDE.expand(overlapping))
                .hasMessageContainingAll("Home: 1 of 2", "begins before this one ends", FURTHER_IDS.toString());
        assertThatThrownBy(() -> WIDE.expand(risen)).hasMessageContainingAll("Death: 1 of 1", "ends in Death");
        Expansion kept = lenient(WIDE).expand(overlapping);
        assertThat(paths(kept)).containsExactly("1: 0 Ward 12 Home");
        assertThat(Fixtures.problems(kept)).containsExactly("1,admitted,conflicting_origins,Patient left out");
        assertThat(kept.histories().persons()).isEmpty();
    }

    @Test
    void aMistypedOriginWithinAHistoryIsNoReadmission() {
        Table stays = table(
                "id,admitted,from,to,entry,exit",
                "1,2020-03-01,Ward,ICU,2020-03-01,2020-03-09",
                "1,2020-02-01,ICU,Death,2020-03-09,2020-03-11",
                "2,2020-03-02,Ward,Home,2020-03-02,2020-03-12");
        assertThat(paths(
                        lenient(Expander.of(WARD, STAYS).withOrigin("admitted")).expand(stays)))
                .containsExactly("2: 0 Ward 10 Home");
    }

    @Test
    void joinedTablesWhoseIdsCollideAreCautionedOf() {
        Table expanded = WIDE.expand(READMITTED).expanded();
        Column ones = Column.ofNumbers("id", new double[expanded.rowCount()]);
        assertThat(Histories.of(expanded.with(ones)).warnings())
                .anyMatch(text -> text.contains("overlaps 2 admissions"));
    }

    @Test
    void errorsAreClusteredOnTheIdAsOnANamedPerson() {
        Random random = new Random(3);
        List<String> lines = new ArrayList<>(List.of(HEADER + ",x,family"));
        for (int row = 0; row < 120; row++) {
            LocalDate admitted = LocalDate.of(2020, 1 + 3 * (row % 3), 1);
            int id = row / 3;
            lines.add(id + "," + admitted + ",," + admitted.plusDays(1 + id % 7 * 3 + random.nextInt(4)) + ",," + id % 2
                    + "," + id / 2);
        }
        Table table = table(lines.toArray(String[]::new));
        CoxLearner learner = CoxLearner.defaults().withCovariates(List.of("x"));
        MultistateModel implied = learner.fit(Histories.of(WIDE.expand(table).expanded()));
        Histories named = WIDE.with(FURTHER_IDS, List.of("admitted"))
                .with(PERSON, "id")
                .expand(table)
                .histories();
        assertThat(implied.cluster()).contains("id");
        assertThat(error(implied)).isCloseTo(error(learner.fit(named)), within(1e-12));
        assertThat(error(implied))
                .isGreaterThan(1.3
                        * error(learner.with(LearnerOptions.CLUSTER, Layout.NONE)
                                .fit(named)));
        assertThat(learner.fit(WIDE.with(PERSON, "family").expand(table).histories())
                        .cluster())
                .contains("family");
        Histories firstOnly =
                WIDE.expand(Fixtures.filtered(table, row -> row % 3 == 0)).histories();
        assertThat(learner.with(LearnerOptions.CLUSTER, "id").fit(firstOnly).cluster())
                .contains("id");
    }

    private static double error(MultistateModel model) {
        return Math.sqrt(model.transitions().get(1).covariance(0, 0));
    }
}
