package org.sojourn.engine.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;

/** Patients whose times are dates get the prediction of the same times as numbers. */
class DatedProfilesTest {
    private static final Table COHORT =
            HospitalSimulator.defaults().withPatients(300).simulate();
    private static final MultistateModel IN_DAYS = model(TimeUnit.DAYS);
    private static final PredictionSettings COUNTED =
            PredictionSettings.defaults().with(ProfileOptions.ORIGIN, "admitted");
    private static final PredictionSettings AS_OF = COUNTED.with(ProfileOptions.AS_OF, "2024-03-02 12:00");

    private static MultistateModel model(TimeUnit unit) {
        return CoxLearner.defaults()
                .fit(Expander.of(
                                HospitalSimulator.expander().scheme().orElseThrow(),
                                HospitalSimulator.expander().layout())
                        .withTimeUnit(unit)
                        .expand(COHORT)
                        .histories());
    }

    private static Table inSp(Column... times) {
        return Table.of(times).with(Column.ofCodes("state", new int[times[0].size()], List.of("SP")));
    }

    private static Forecast forecast(MultistateModel model, PredictionSettings settings, Table profiles) {
        return Predictor.of(model, settings).predict(profiles, Times.of(3).ahead());
    }

    private static List<String> cells(Forecast forecast, String column) {
        Table rows = forecast.probabilities().where("state", "Death");
        return IntStream.range(0, rows.rowCount())
                .mapToObj(rows.column(column)::text)
                .toList();
    }

    private static void assertSame(
            MultistateModel model, PredictionSettings settings, Table dated, double time, double entry) {
        Forecast plain = forecast(
                model,
                PredictionSettings.defaults(),
                inSp(Column.ofNumbers("time", time), Column.ofNumbers("entry_time", entry)));
        for (String column : List.of("time", "probability")) {
            assertThat(cells(forecast(model, settings, dated), column))
                    .doesNotContain("")
                    .isEqualTo(cells(plain, column));
        }
    }

    @Test
    void datesAreCountedFromTheOriginInTheModelsUnit() {
        Table timed =
                inSp(Column.ofTexts("admitted", "2024-02-27 18:00"), Column.ofTexts("entry_time", "2024-02-29 06:00"));
        assertSame(IN_DAYS, AS_OF, timed, 3.75, 1.5);
        assertSame(IN_DAYS, COUNTED, timed.with(Column.ofTexts("time", "2024-03-01 06:00")), 2.5, 1.5);
        Table plainDates = inSp(Column.ofTexts("admitted", "2024-02-17"), Column.ofTexts("entry_time", "2024-02-24"));
        assertSame(IN_DAYS, AS_OF, plainDates, 14, 7);
        assertThat(forecast(IN_DAYS, AS_OF, plainDates).warnings())
                .anyMatch(warning -> warning.contains("were ignored"));
        assertThat(forecast(IN_DAYS, COUNTED.with(ProfileOptions.AS_OF, "2024-03-02"), plainDates)
                        .warnings())
                .noneMatch(warning -> warning.contains("were ignored"));
        assertSame(model(TimeUnit.WEEKS), AS_OF, plainDates, 2, 1);
        assertThat(forecast(model(TimeUnit.UNSPECIFIED), AS_OF, plainDates).warnings())
                .anyMatch(warning -> warning.contains("counted in days"));
    }

    @Test
    void aRowWithImpossibleDatesGetsItsReason() {
        Table profiles = inSp(
                Column.ofTexts("admitted", "2024-03-01", null, "2024-03-05", "2024-03-01"),
                Column.ofTexts("entry_time", "2024-03-01", "2024-03-01", "2024-03-05", "9999-12-31"));
        List<String> notes = cells(forecast(IN_DAYS, AS_OF, profiles), "note");
        assertThat(notes.get(1)).contains("admitted is missing");
        assertThat(notes.get(2)).contains("which is before admitted (2024-03-05)");
        assertThat(notes.get(3)).contains("entry_time (9999-12-31) is after the current time");
    }

    @Test
    void datesNeedAnOriginAndOneCurrentTime() {
        Table dated = inSp(
                Column.ofWholes("admitted", ColumnType.DATE, 19_780), Column.ofWholes("time", ColumnType.DATE, 19_783));
        assertThatThrownBy(() -> PredictionSettings.defaults().check(IN_DAYS.spec(), dated.spec()))
                .hasMessageContaining("Choose the \"Origin column\"");
        assertThatThrownBy(() -> AS_OF.with(ProfileOptions.TIME, "time").check(IN_DAYS.spec(), dated.spec()))
                .hasMessageContaining("Set only one");
        assertThatThrownBy(() -> COUNTED.check(
                        IN_DAYS.spec(), inSp(dated.column("admitted")).spec()))
                .hasMessageContaining("Set \"As of\"");
    }
}
