package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowsTest {
    private static final Rows ACTUAL = table("id,value", "900000000000000001,0.5", "2,");

    @Test
    void acceptsRoundingAndAnySubsetOfRowsAndColumns() {
        ACTUAL.assertEquals(table("id,value", "900000000000000001,0.5000001", "2,"));
        ACTUAL.assertContains(table("value", "5e-1"));
    }

    @Test
    void refusesAWrongValueAnIdOffByOneAndAMissingCell() {
        for (String row : List.of("900000000000000001,0.50001", "900000000000000002,0.5", "2,0")) {
            assertThatThrownBy(() -> ACTUAL.assertContains(table("id,value", row)))
                    .hasMessageContaining("has no row");
        }
        assertThatThrownBy(() -> ACTUAL.assertEquals(table("id,value", "2,", "900000000000000001,0.5")))
                .hasMessageContaining("Row 1");
    }

    private static Rows table(String header, String... rows) {
        return new Rows(
                "table",
                List.of(header.split(",")),
                Stream.of(rows).map(row -> List.of(row.split(",", -1))).toList());
    }
}
