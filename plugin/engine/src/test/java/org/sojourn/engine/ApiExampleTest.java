package org.sojourn.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Table;

/** The example in docs/architecture.md. */
class ApiExampleTest {
    private final Scheme scheme = HospitalSimulator.scheme();
    private final Layout layout = HospitalSimulator.expander().layout();
    private final Table patients = Examples.hospital().patients();
    private final Table profiles = Examples.hospital().profiles();

    @Test
    void fourCallsLeadFromPatientsToProbabilities() {
        Histories histories =
                Expander.of(scheme, layout).withCohort("wave").expand(patients).histories();
        MultistateModel model = CoxLearner.defaults()
                .with(Approach.M2)
                .withCovariates("sex", "age", "safi")
                .fit(histories);
        MarkovTestResult test = MarkovTest.defaults().withSeed(1).test(model, histories);
        Forecast forecast = Predictor.of(model).predict(profiles, Times.of(5, 10, 30));

        assertThat(test.rejected()).contains(Transition.parse("SP -> NIMV"));
        Table atThirty = forecast.probabilities().where("time", "30");
        assertThat(IntStream.range(0, atThirty.rowCount())
                        .mapToDouble(atThirty.column("probability")::number)
                        .sum())
                .isCloseTo(profiles.rowCount(), within(1e-9));
    }
}
