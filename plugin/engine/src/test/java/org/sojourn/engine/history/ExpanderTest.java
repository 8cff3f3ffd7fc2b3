package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Monitor;
import org.sojourn.engine.task.SojournException;

class ExpanderTest {
    private static final WideLayout LAYOUT =
            WideLayout.of("id").withState("Ill", "ill").withState("Death", "death");
    private static final Expander EXPANDER = Expander.of(ILLNESS, LAYOUT);
    private static final Table PATIENTS =
            table("ID,ill,death,Wave,age,status", "1,2,4,1,60,single", "2,,3,,70,married");

    @Test
    void carriesUnusedColumnsAndRenamesOneThatClashes() {
        Expander expander = EXPANDER.withCohort("wave");
        Expansion expansion = expander.expand(PATIENTS);
        assertThat(expansion.expanded().spec()).isEqualTo(expander.expandedSpec(PATIENTS.spec()));
        assertThat(expansion.histories().covariates().spec().names())
                .containsExactly("Wave", "age", "status_covariate");
        assertThat(rows(expansion.counts(), "cohort", "events")).containsExactly("1,1", ",0", "1,0", ",1", "1,1", ",0");
        assertThat(expansion.warnings())
                .hasSize(3)
                .anyMatch(warning -> warning.contains("\"status\" is now \"status_covariate\""))
                .anyMatch(warning -> warning.contains("no value in the cohort column"));
    }

    @Test
    void listsMissingCovariatesExceptInSparseColumnsThatNobodyChose() {
        Table patients = table("id,ill,death,age,note", "1,1,2,,", "2,,2,60,", "3,,2,61,", "4,,2,62,", "5,,2,63,x");
        Expansion expansion =
                EXPANDER.withImpossibleHistories(ImpossibleHistories.STOP).expand(patients);
        assertThat(expansion.histories().patientCount()).isEqualTo(5);
        assertThat(rows(expansion.problems(), "patient", "column", "kind")).containsExactly("1,age,missing_covariate");
        assertThat(EXPANDER.withCovariates(List.of("note"))
                        .expand(patients)
                        .problems()
                        .rowCount())
                .isEqualTo(4);
    }

    @Test
    void readsOnlyTheColumnsInUse() {
        assertThat(EXPANDER.withCohort("wave").withCovariates(List.of()).inputColumns(PATIENTS.spec()))
                .containsExactly("ID", "ill", "death", "Wave");
    }

    @Test
    void checksSettingsOnTheSpecAlone() {
        Map<Expander, String> refused = Map.of(
                EXPANDER.withCovariates(List.of("status")), "cannot be a covariate",
                EXPANDER.withCohort("wabe"), "Did you mean \"Wave\"?",
                EXPANDER.withStartStates(List.of("Death")), "no transition leaves it",
                EXPANDER.withDeathState("Ill"), "has transitions out of it",
                EXPANDER.withFixedStay("Ill", "Well", 1), "needs the transition Ill -> Well",
                Expander.of(ILLNESS, WideLayout.of("id").withState("Ill", "ill")), "Death has no time column",
                Expander.of(ILLNESS, LAYOUT.withState("Il", "ill")), "Did you mean \"Ill\"?",
                Expander.of(ILLNESS, LAYOUT.withState("Ill", "day")), "(the time of Ill)",
                Expander.of(ILLNESS, LogLayout.of("id", "ill", "ill")), "two different parts");
        refused.forEach((expander, message) -> assertThatThrownBy(() -> expander.check(PATIENTS.spec()))
                .isInstanceOf(SojournException.class)
                .hasMessageContaining(message));
    }

    @Test
    void refusesTablesThatLeaveNobody() {
        assertThatThrownBy(() -> EXPANDER.expand(PATIENTS.select(new int[0]))).hasMessageContaining("no rows");
        assertThatThrownBy(() -> EXPANDER.expand(table("id,ill,death", "1,,")))
                .hasMessageContaining("No patient has a valid history (1 patient without follow-up)");
        assertThatThrownBy(() -> EXPANDER.expand(table("id,ill,death", ",1,2")))
                .hasMessageStartingWith("Row 1 has no id.");
    }

    @Test
    void keepsLongIdsApartAndRefusesThemAsFloatingPoint() {
        long id = 123_456_789_012_345_678L;
        assertThat(paths(EXPANDER.expand(PATIENTS.with(Column.ofWholes("ID", ColumnType.LONG, id + 1, id)))))
                .containsExactly(id + ": 0 Well 3 Death", (id + 1) + ": 0 Well 2 Ill 4 Death");
        assertThatThrownBy(() -> EXPANDER.expand(PATIENTS.with(Column.ofNumbers("ID", id + 1, id))))
                .hasMessageContaining("Read it as text");
    }

    @Test
    void pointsOutNumbersThatStrayTextMakesCategories() {
        Table patients = table(Stream.concat(
                        Stream.of("id,ill,death,age", "0,,1,unknown"),
                        IntStream.range(40, 60).mapToObj(age -> age + ",,1," + age))
                .toArray(String[]::new));
        assertThat(EXPANDER.expand(patients).warnings())
                .singleElement()
                .asString()
                .contains("age (\"unknown\")");
    }

    @Test
    void givesTheSameOnAnyNumberOfThreadsAndCanBeCancelled() {
        Table patients = HospitalSimulator.defaults().withPatients(40_000).simulate();
        Expander expander = HospitalSimulator.expander();
        assertThat(paths(expander.expand(patients, Execution.defaults().withThreads(4))))
                .hasSize(40_000)
                .isEqualTo(paths(expander.expand(patients, Execution.defaults().withThreads(1))));
        Execution cancelled = Execution.defaults().withMonitor(new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertThatThrownBy(() -> expander.expand(patients, cancelled)).isInstanceOf(CancellationException.class);
    }
}
