package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Cautions;

class SlipsAfterExpandingTest {
    private static final Table EXPANDED = ExpandedTable.guarded(HospitalSimulator.expander()
            .expand(HospitalSimulator.defaults().simulate())
            .histories());

    private static Table kept(Table table, IntPredicate row) {
        return table.select(IntStream.range(0, table.rowCount()).filter(row).toArray());
    }

    private static Column asText(Column column, String name) {
        return Column.ofTexts(
                name, IntStream.range(0, column.size()).mapToObj(column::text).toArray(String[]::new));
    }

    @Test
    void aCohortThatIsConvertedToTextStaysTheCohort() {
        Histories histories = Histories.of(EXPANDED.with(asText(EXPANDED.column("wave"), "wave")));
        assertThat(histories.cohort()).contains("wave");
        assertThat(histories.warnings()).isEmpty();
    }

    @Test
    void aCohortThatIsGoneIsACaution() {
        Table renamed = Table.of(EXPANDED.columns().stream()
                .map(column -> column.name().equals("wave") ? asText(column, "period") : column)
                .toList());
        assertThat(Histories.of(renamed).warnings())
                .singleElement()
                .matches(Cautions::is)
                .asString()
                .contains("lost its column \"wave\"");
    }

    @Test
    void aFilterOnExitStops() {
        assertThatThrownBy(() -> Histories.of(
                        kept(EXPANDED, row -> EXPANDED.column("exit").number(row) <= 30)))
                .hasMessageContaining("as after a filter on exit");
    }

    @Test
    void withoutTheExpandersRecordItIsACaution() {
        Table plain = ExpandedTable.of(Histories.of(EXPANDED));
        assertThat(Histories.of(kept(plain, row -> plain.column("exit").number(row) <= 30))
                        .warnings())
                .anyMatch(warning -> Cautions.is(warning) && warning.contains("filter on exit"));
    }

    @Test
    void oneCutHistoryIsACaution() {
        int later = IntStream.range(0, EXPANDED.rowCount())
                .filter(row -> EXPANDED.column("entry").number(row) > 0)
                .findFirst()
                .orElseThrow();
        Table cut = kept(
                EXPANDED,
                row -> EXPANDED.column("entry").number(row) == 0
                        || !EXPANDED.column("id")
                                .text(row)
                                .equals(EXPANDED.column("id").text(later)));
        assertThat(Histories.of(cut).warnings())
                .singleElement()
                .matches(Cautions::is)
                .asString()
                .contains("1 patient end");
    }

    @Test
    void aFilterOnExitThatRemovesWholePatientsIsACaution() {
        String[] rows = Stream.concat(
                        Stream.of("id,from,to,entry,exit"),
                        IntStream.rangeClosed(1, 400).mapToObj(id -> id + ",Alive,Death,0," + id))
                .toArray(String[]::new);
        Table expanded = ExpandedTable.guarded(Expander.inferringScheme(Fixtures.STAYS)
                .expand(Fixtures.table(rows))
                .histories());
        assertThat(Histories.of(kept(expanded, row -> expanded.column("exit").number(row) <= 300))
                        .warnings())
                .singleElement()
                .matches(Cautions::is)
                .asString()
                .contains("At least 20%");
    }

    @Test
    void choosingPatientsIsNoSlip() {
        for (int every : new int[] {1, 2, 7, 50}) {
            assertThat(Histories.of(kept(
                                    EXPANDED,
                                    row -> EXPANDED.column("id").text(row).hashCode() % every == 0))
                            .warnings())
                    .noneMatch(Cautions::is);
        }
        assertThat(Histories.of(EXPANDED.where("wave", "2")).warnings()).noneMatch(Cautions::is);
    }
}
