package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Cautions;

class TravellingCautionsTest {
    /** Of 100 patients, the first ones have a stay that ends before it begins. */
    private static Expansion expand(int impossible) {
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int id = 0; id < 100; id++) {
            stays.add(
                    "MRN77" + id,
                    "Well",
                    id % 2 == 0 || id < impossible ? null : "Dead",
                    id < impossible ? 4321.5 : 0,
                    1 + id % 9,
                    "s",
                    98765.25 + id,
                    "a");
        }
        return Expander.of(Scheme.parse("Well -> Dead"), StaysLayout.of("id", "from", "to", "entry", "exit"))
                .expand(stays.build());
    }

    @Test
    void aCautionGoesThroughTheTableAndTheModelWithoutAnyPatientsData() throws IOException {
        Expansion expansion = expand(10);
        String caution = expansion.warnings().get(0);
        assertThat(caution).startsWith("Important: Kept 90 of 100 patients.");

        Histories read = Histories.of(expansion.expanded());
        assertThat(read.warnings()).containsExactly(caution);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CoxLearner.defaults().fit(read).write(bytes);
        assertThat(bytes.toString(StandardCharsets.ISO_8859_1))
                .contains("Kept 90")
                .doesNotContain("MRN77", "4321", "98765");

        MultistateModel model = MultistateModel.read(new ByteArrayInputStream(bytes.toByteArray()));
        List<String> later = Predictor.of(model)
                .predict(Table.of(Column.ofTexts("id", "new")), Times.of(3))
                .warnings();
        assertThat(later.get(0)).isEqualTo(Cautions.about("Training data", caution));
        assertThat(Cautions.first(List.of(later.get(0), caution))).containsExactly(caution);
    }

    @Test
    void aRoutineWarningStaysWithTheExpander() {
        Expansion expansion = expand(1);
        assertThat(expansion.warnings()).singleElement().asString().startsWith("Kept 99");
        assertThat(CoxLearner.defaults().fit(Histories.of(expansion.expanded())).warnings())
                .isEmpty();
    }
}
