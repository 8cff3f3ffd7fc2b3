package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.ILLNESS;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.WARD;
import static org.sojourn.engine.history.Fixtures.filtered;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.shuffled;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

class ExpandedTableTest {
    private static final Expansion EXPANSION = Expander.of(ILLNESS, STAYS)
            .withCohort("wave")
            .withTimeUnit(TimeUnit.MONTHS)
            .expand(table(
                    "id,from,to,entry,exit,wave,age",
                    "a,Well,Ill,0,2,1,60",
                    "a,Ill,Death,2,5,1,61",
                    "b,Well,,1,4,2,",
                    "c,Well,Death,0,3,2,80"));
    private static final Table EXPANDED = EXPANSION.expanded();
    private static final Table MSTATE = table(
            "id,from,to,trans,Tstart,Tstop,time,status,age,age.1",
            "1,1,2,1,0,2,2,1,60,60",
            "1,1,3,2,0,2,2,0,60,0",
            "1,2,3,3,2,5,3,1,60,0");

    @Test
    void hasARowPerStayAndExitAndDescribesItself() {
        assertThat(EXPANDED.spec().names())
                .containsExactly("id", "from", "to", "transition", "entry", "exit", "status", "wave", "age");
        assertThat(rows(EXPANDED))
                .startsWith("a,Well,Ill,1,0,2,1,1,60", "a,Well,Death,2,0,2,0,1,60", "a,Ill,Death,3,2,5,1,1,61")
                .hasSize(7);
        assertThat(ExpandedTable.scheme(EXPANDED.spec())).contains(ILLNESS);
        assertThat(ExpandedTable.cohort(EXPANDED.spec())).contains("wave");
        assertThat(ExpandedTable.timeUnit(EXPANDED.spec())).isEqualTo("months");
        assertThat(ExpandedTable.covariates(EXPANDED.spec()).names()).containsExactly("wave", "age");
    }

    @Test
    void keepsItsStoredFormat() {
        assertThat(EXPANDED.column("from").spec().properties())
                .isEqualTo(Map.of(
                        "sojourn.format", "1",
                        "sojourn.states", "Well -> Ill -> Death",
                        "sojourn.transitions", "0-1,0-2,1-2",
                        "sojourn.timeUnit", "months"));
        Column from = EXPANDED.column("from");
        Table newer = EXPANDED.with(from.withSpec(from.spec().withProperty("sojourn.format", "3")));
        assertThatThrownBy(() -> Histories.of(newer)).hasMessageContaining("has format 3");
    }

    @Test
    void readsBackFilteredByPatientWithItsWholeScheme() {
        Histories histories = Histories.of(shuffled(EXPANDED.where("wave", "2"), 1));
        assertThat(paths(histories)).containsExactly("b: 1 Well 4+", "c: 0 Well 3 Death");
        assertThat(histories.scheme()).isEqualTo(ILLNESS);
        assertThat(histories.cohort()).contains("wave");
        assertThat(histories.warnings()).isEmpty();
    }

    @Test
    void infersTheSameSchemeWithoutProperties() {
        Example example = Examples.hospital(HospitalSimulator.defaults().withPatients(200));
        Expansion expansion = example.expander().expand(example.patients());
        Table stripped = Table.of(expansion.expanded().columns().stream()
                .map(column -> column.withSpec(new ColumnSpec(column.name(), column.type())))
                .toList());
        Histories histories = Histories.of(shuffled(stripped, 1));
        assertThat(histories.scheme()).isEqualTo(HospitalSimulator.scheme());
        assertThat(paths(histories)).isEqualTo(paths(expansion));
        assertThat(histories.cohort()).isEmpty();
        assertThat(ExpandedTable.describe(stripped, histories.scheme(), "WAVE", TimeUnit.DAYS)
                        .spec())
                .isEqualTo(expansion.expanded().spec());
    }

    @Test
    void readsTheLongFormatOfMstate() {
        Histories histories = Histories.of(MSTATE);
        assertThat(paths(histories)).containsExactly("1: 0 1 2 2 5 3");
        assertThat(histories.covariates().spec().names()).containsExactly("age");
        assertThat(histories.warnings()).singleElement().asString().contains("age.1");
        assertThatThrownBy(() -> histories.requireCovariate("age.1", "a covariate"))
                .hasMessageContaining("differs between the rows of one stay");
        assertThat(paths(Histories.of(ExpandedTable.describe(MSTATE, ILLNESS, null, TimeUnit.UNSPECIFIED))))
                .containsExactly("1: 0 Well 2 Ill 5 Death");
    }

    @Test
    void warnsOfAFilteredTransition() {
        Histories histories = Histories.of(EXPANDED.where("to", "Death"));
        assertThat(paths(histories)).contains("a: 0 Well 2+ Ill 5 Death");
        assertThat(histories.warnings()).singleElement().asString().contains("no rows for Well -> Ill");
    }

    @Test
    void warnsOfStaysMissingWithinAHistory() {
        Table expanded = Expander.of(WARD, LOG)
                .expand(table("id,state,time", "1,Ward,0", "1,ICU,1", "1,Ward,2", "1,Home,3"))
                .expanded();
        assertThat(Histories.of(expanded.where("from", "Ward")).warnings())
                .singleElement()
                .asString()
                .contains("histories of 1 patient");
    }

    @Test
    void refusesRowsThatAreNoValidStays() {
        Map<Table, String> refused = Map.of(
                filtered(EXPANDED, row -> row != 1), "has only 1 of its 2 rows",
                EXPANDED.select(new int[] {0, 1, 1}), "two rows for Well -> Death",
                EXPANDED.with(Column.ofNumbers("entry", 0, 0, 1, 1, 1, 0, 0)), "overlaps",
                EXPANDED.with(Column.ofNumbers("entry", 0, 0, 5, 1, 1, 0, 0)), "has no length",
                EXPANDED.with(Column.ofNumbers("exit", 2, 2, Double.NaN, 4, 4, 3, 3)), "missing",
                EXPANDED.with(Column.ofNumbers("status", 1, 1, 1, 0, 0, 0, 1)), "status 1 on two rows",
                EXPANDED.with(Column.ofNumbers("status", 1, 0, Double.NaN, 0, 0, 0, 1)), "must be 0 or 1",
                EXPANDED.with(Column.ofNumbers("id", 1, 1, 1, 2, 2, 3, Double.NaN)), "Row 7",
                EXPANDED.select(new int[0]), "no rows",
                table("id,from,to,entry,exit", "1,Well,Ill,0,1"), "no column \"status\"");
        refused.forEach((table, message) -> assertThatThrownBy(() -> Histories.of(table))
                .isInstanceOf(SojournException.class)
                .hasMessageContaining(message));
    }

    @Test
    void movesOntoAnotherSchemeByName() {
        Scheme other = Scheme.parse("ill -> death", "ill -> well", "well -> death", "well -> ill");
        Histories moved = EXPANSION.histories().onScheme(other);
        assertThat(moved.scheme()).isEqualTo(other);
        assertThat(paths(moved)).containsExactly("a: 0 well 2 ill 5 death", "b: 1 well 4+", "c: 0 well 3 death");
        assertThatThrownBy(() -> EXPANSION.histories().onScheme(Scheme.parse("Well -> Ill", "Ill -> Death")))
                .hasMessageStartingWith("Patient c moves Well -> Death, which the model's scheme does not allow.");
    }
}
