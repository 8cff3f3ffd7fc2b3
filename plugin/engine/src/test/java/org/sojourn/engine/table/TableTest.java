package org.sojourn.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TableTest {
    private static final Table TABLE = Table.builder(TableSpec.of(
                    ColumnSpec.text("name"),
                    ColumnSpec.number("x"),
                    new ColumnSpec("id", ColumnType.LONG),
                    new ColumnSpec("ill", ColumnType.BOOLEAN),
                    new ColumnSpec("day", ColumnType.DATE),
                    new ColumnSpec("moment", ColumnType.DATE_TIME)))
            .add("a", 1.5, 123_456_789_012_345_679L, true, 18_322, 90_000)
            .add(null, null, null, null, null, null)
            .add("b", 2, 3, false, 0, 0)
            .build();

    @Test
    void writesEveryTypeAsText() {
        assertThat(TABLE.columns().stream().map(column -> column.text(0)))
                .containsExactly("a", "1.5", "123456789012345679", "true", "2020-03-01", "1970-01-01T00:01:30");
        assertThat(TABLE.columns())
                .allMatch(column -> column.isMissing(1) && column.text(1).isEmpty());
    }

    @Test
    void viewsOfViewsKeepValuesAndGaps() {
        Table view = TABLE.select(new int[] {2, 1, 0}).select(new int[] {0, 0, 1, 2});
        assertThat(view.column("x").numbers(new int[] {3, 2, 1})).containsExactly(1.5, Double.NaN, 2);
        assertThat(view.where("name", "b").rowCount()).isEqualTo(2);
    }

    @Test
    void namesAMissingOrRepeatedColumn() {
        assertThatThrownBy(() -> TABLE.column("nmae", "the cohort"))
                .hasMessageStartingWith("The table has no column \"nmae\" (the cohort). Did you mean \"name\"?");
        assertThatThrownBy(() -> Table.of(TABLE.column("x"), TABLE.column("x"))).hasMessageContaining("Two columns");
    }
}
