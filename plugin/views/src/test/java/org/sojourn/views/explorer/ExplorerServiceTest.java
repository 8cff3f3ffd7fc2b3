package org.sojourn.views.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.views.explorer.ExplorerService.Outlook;
import org.sojourn.views.explorer.ExplorerService.Patient;

class ExplorerServiceTest {
    private static final Histories HOSPITAL = Examples.hospital()
            .expander()
            .expand(Examples.hospital().patients())
            .histories();
    private static final CoxLearner LEARNER = CoxLearner.defaults()
            .withCovariates("sex", "age")
            .withTransition(
                    new Transition("SP", "IMV"), TransitionTerms.defaults().withEntryTime(true));
    private static final MultistateModel MODEL = LEARNER.fit(HOSPITAL);

    private byte[] content = bytes(MODEL);
    private final ExplorerService service = new ExplorerService(() -> content);

    @Test
    void theNumbersAreThePredictors() throws IOException {
        Outlook outlook = service.predict(new Patient("A", List.of("2", "Male", "71.5"), "SP", 5, 3), 12.5);
        Table profile = Table.of(
                Column.ofTexts("wave", "2"),
                Column.ofTexts("sex", "Male"),
                Column.ofNumbers("age", 71.5),
                Column.ofTexts("state", "SP"),
                Column.ofNumbers("time", 5),
                Column.ofNumbers("entry_time", 3));
        Curve curve = Predictor.of(MODEL, PredictionSettings.defaults().withIntervals(true))
                .predict(profile, Times.of(17.5))
                .curves()
                .get(0);

        int last = outlook.ahead().size() - 1;
        assertThat(outlook.ahead()).startsWith(0.0, 0.5).endsWith(12.0, 12.5);
        for (int state = 0; state < 7; state++) {
            assertThat(outlook.probability().get(state).get(last))
                    .isCloseTo(curve.probability(0, state), within(1e-12));
            assertThat(outlook.lower().get(state).get(last)).isCloseTo(curve.lower(0, state), within(1e-12));
            assertThat(outlook.upper().get(state).get(last)).isCloseTo(curve.upper(0, state), within(1e-12));
        }
        assertThat(curve.lower(0, 6)).isPositive().isLessThan(curve.upper(0, 6));
    }

    @Test
    void aPatientWhoCannotBePredictedGetsTheCauseAndNoNumbers() throws IOException {
        assertRefused(new Patient("A", List.of("2", "Male", ""), "SP", 5, 3), 10, "age");
        assertRefused(new Patient("A", List.of("2", "Male", "70"), "SP", 3, 5), 10, "entry");
        assertRefused(new Patient("A", List.of("2", "Male", "70"), "SP", 5, 3), 0, "Look ahead");
    }

    @Test
    void aValueBeyondTheTrainingPatientsIsFlagged() throws IOException {
        assertThat(service.predict(new Patient("B", List.of("2", "Male", "170"), "SP", 0, 0), 10)
                        .warnings())
                .anyMatch(warning -> warning.contains("outside the range"));
    }

    @Test
    void theFormStartsFromAUsualPatientAndFollowsTheNodesLatestModel() throws IOException {
        ExplorerService.Form form = service.form();
        assertThat(form.inputs()).extracting(ExplorerService.Input::usual).containsExactly("1", "Female", "61");
        assertThat(form.states().get(form.start()).name()).isEqualTo("NSP");
        assertThat(form.needsEntry()).isTrue();

        content = bytes(CoxLearner.defaults().with(Approach.M2).fit(HOSPITAL));
        assertThat(service.form().summary()).startsWith("M2");
        assertThat(service.form().needsEntry()).isFalse();
    }

    private void assertRefused(Patient patient, double horizon, String cause) throws IOException {
        Outlook outlook = service.predict(patient, horizon);
        assertThat(outlook.problem()).contains(cause);
        assertThat(outlook.probability()).isEmpty();
    }

    private static byte[] bytes(MultistateModel model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            model.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
