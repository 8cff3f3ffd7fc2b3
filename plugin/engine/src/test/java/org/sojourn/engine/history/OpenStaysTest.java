package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.table.Table;

/** Patients who have left must not be counted as in until the export. */
class OpenStaysTest {
    private static final LocalDateTime EXPORT = LocalDateTime.of(2024, 6, 25, 6, 0);
    private static final Expander BEDS = Expander.inferringScheme(BedsLayout.of("id", "unit", "in", "out", "outcome"));

    /** Half a year of ten admissions a day, who stay for the given mean number of days. */
    private static Table export(long seed, double meanDays, String... more) {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>(List.of("id,unit,in,out,outcome"));
        for (int id = 1; id <= 1800; id++) {
            LocalDateTime in = EXPORT.minusMinutes(1 + random.nextInt(180 * 1440));
            LocalDateTime out = in.plusMinutes(30 + (long) (-meanDays * 1440 * Math.log(random.nextDouble())));
            rows.add(id + ",Ward," + in + (out.isBefore(EXPORT) ? "," + out + ",Home" : ",,"));
        }
        rows.addAll(List.of(more));
        return table(rows.toArray(String[]::new));
    }

    @Test
    void soundExportsPassInSilence() {
        for (int seed = 0; seed < 6; seed++) {
            assertThat(BEDS.expand(export(seed, 1 << seed)).warnings()).isEmpty();
        }
    }

    @Test
    void aWrongYearDoesNotMoveTheExport() {
        Table rows = export(1, 5, "9001,Ward,2024-06-01T08:00,2025-06-03T10:00,Home");
        assertThatThrownBy(() -> BEDS.expand(rows))
                .hasMessageContainingAll("Patient 9001", "out (2025-06-03T10:00)", "Exported at");
        assertThat(BEDS.with(ExpanderOptions.EXPORTED_AT, EXPORT.toString())
                        .expand(rows)
                        .histories()
                        .warnings())
                .isEmpty();
    }

    @Test
    void anExportTimeLongAfterTheLastRecordIsPointedOut() {
        Expansion expansion =
                BEDS.with(ExpanderOptions.EXPORTED_AT, "2024-07-25 06:00").expand(export(1, 5));
        assertThat(expansion.histories().warnings()).singleElement().asString().contains("Important", "Exported at");
    }

    @Test
    void rowsThatNobodyClosedArePointedOut() {
        Expansion expansion = BEDS.expand(export(1, 5, "9001,Ward,2024-01-01T08:00,,", "9002,Ward,2024-02-01T08:00,,"));
        assertThat(expansion.histories().warnings())
                .singleElement()
                .asString()
                .contains("Important", "2 stays")
                .doesNotContain("9001");
        assertThat(expansion.warnings()).last().asString().contains("those of 9001, 9002.");
    }

    @Test
    void anOpenRowInASmallUnitIsJudgedByAllStays() {
        Table rows = export(1, 5, "9001,ICU,2024-01-01T08:00,,", "9002,ICU,2024-02-01T08:00,2024-02-02T08:00,Home");
        assertThat(BEDS.expand(rows).histories().warnings()).anyMatch(warning -> warning.contains("1 stay."));
    }

    @Test
    void anOpenRowIsJudgedByItsOwnState() {
        List<String> rows = new ArrayList<>(List.of("9001,ED," + EXPORT.minusDays(9) + ",,"));
        for (int id = 2001; id <= 2300; id++) {
            LocalDateTime in = EXPORT.minusHours(5 + 10L * (id - 2000));
            rows.add(id + ",ED," + in + "," + in.plusHours(1 + id % 4) + ",Home");
        }
        assertThat(BEDS.expand(export(1, 5, rows.toArray(String[]::new)))
                        .histories()
                        .warnings())
                .singleElement()
                .asString()
                .contains("1 stay.");
    }

    @Test
    void inALogADischargeWithoutATimeDoesNotKeepThePatientIn() {
        Table rows = table(
                "id,state,time",
                "1,Ward,2024-03-01",
                "1,ICU,2024-03-02",
                "1,Home,",
                "2,Ward,2024-03-01",
                "2,ICU,2024-03-03",
                "2,Home,2024-03-04",
                "3,Ward,2024-03-29");
        Expander expander = lenient(Expander.of(Scheme.parse("Ward -> ICU", "ICU -> Home"), LOG))
                .with(ExpanderOptions.EXPORTED_AT, "2024-03-31 00:00");
        assertThat(paths(expander.expand(rows)))
                .containsExactly("1: 0 Ward 1 ICU", "2: 0 Ward 2 ICU 3 Home", "3: 0 Ward 2+");
    }
}
