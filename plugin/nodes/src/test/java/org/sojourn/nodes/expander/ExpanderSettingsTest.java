package org.sojourn.nodes.expander;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.nodes.dialog.Values;

class ExpanderSettingsTest {
    private static ExpanderParameters guessed(List<String> states, String... columns) {
        ExpanderParameters settings = new ExpanderParameters();
        new Guesser(new TableSpec(Stream.of(columns).map(ColumnSpec::text).toList()), start -> states, settings)
                .guess();
        return settings;
    }

    @Test
    void fromAndToMeanStays() {
        ExpanderParameters settings = guessed(List.of(), "Patient", "from", "to", "Tstart", "Tstop", "wave");
        Expander expander = new ExpanderBinding(settings).expander();
        assertThat(expander.layout()).isInstanceOf(StaysLayout.class);
        assertThat(expander.layout().columns()).containsExactly("Patient", "from", "to", "Tstart", "Tstop");
        assertThat(expander.cohort()).contains("wave");
        assertThat(expander.scheme()).isEmpty();
    }

    @Test
    void aStateAndATimeMeanALog() {
        ExpanderParameters settings = guessed(List.of(), "id", "ward", "timestamp", "last_seen");
        assertThat(settings.layout).isEqualTo(TableLayout.LOG);
        assertThat(new ExpanderBinding(settings).expander().layout().columns())
                .containsExactly("id", "ward", "timestamp", "last_seen");
    }

    @Test
    void aWideTablesStatesComeFromItsTimeColumns() {
        ExpanderParameters settings =
                guessed(List.of("Ward", "ICU"), "id", "icu_day", "icu_status", "icu_end_day", "Death_day");
        assertThat(settings.states)
                .extracting(state -> state.name, state -> state.timeColumn, state -> state.statusColumn)
                .containsExactly(
                        tuple("Ward", Values.NONE, Values.NONE),
                        tuple("ICU", "icu_day", "icu_status"),
                        tuple("Death", "Death_day", Values.NONE));
    }

    @Test
    void guessedNamesAreWrittenAlike() {
        String[] columns = {"sp_time", "nimv_time", "imv_time", "step_down_time", "death_time"};
        assertThat(guessed(List.of("NSP", "SP"), columns).states)
                .extracting(state -> state.name)
                .containsExactly("NSP", "SP", "NIMV", "IMV", "Step down", "Death");
        assertThat(guessed(List.of("ward"), columns).states)
                .extracting(state -> state.name)
                .containsExactly("ward", "sp", "nimv", "imv", "step down", "death");
    }

    @Test
    void theAdmissionIsTheOriginAndBirthIsNoState() {
        ExpanderParameters settings =
                guessed(List.of(), "id", "birth_date", "admission_date", "icu_date", "last_seen_date");
        assertThat(settings.originColumn).isEqualTo("admission_date");
        assertThat(settings.endOfFollowUpColumn).isEqualTo("last_seen_date");
        assertThat(new ExpanderBinding(settings)
                        .expander()
                        .options()
                        .get(ExpanderOptions.STATE_VALUES)
                        .keySet())
                .containsExactly("Start", "ICU");
    }

    @Test
    void hiddenFieldsAreNotUsed() {
        ExpanderParameters settings = guessed(List.of(), "id", "from", "to", "entry", "exit", "last_seen");
        settings.covariates = new String[] {"age"};
        assertThat(settings.endOfFollowUpColumn).isEqualTo("last_seen");
        assertThat(settings.options().find(LayoutOptions.END_OF_FOLLOW_UP)).isEmpty();
        assertThat(settings.options().find(ExpanderOptions.COVARIATES)).isEmpty();
    }

    @Test
    void aBlankColumnIsAskedFor() {
        ExpanderParameters settings = guessed(List.of(), "id", "from", "to", "entry");
        assertThatThrownBy(settings::options).hasMessageContaining("\"Exit column\" is not set");
    }
}
