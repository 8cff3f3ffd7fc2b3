package org.sojourn.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.census.CensusForecastOptions;
import org.sojourn.engine.census.CensusForecaster;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.task.Execution;

class ReportSectionsTest {
    private static final Histories MGUS =
            Examples.mgus2().expander().expand(Examples.mgus2().patients()).histories();
    private static final LearnerResult FIT =
            CoxLearner.defaults().withCovariates("age").learn(MGUS);
    private static final HazardRatioResult RATIOS = HazardRatios.defaults().compute(FIT.model());

    @Test
    void storedSectionsGiveThePageOfTheResultsThemselves() throws IOException {
        Report direct = report().learner(FIT).hazardRatios(RATIOS).warnings(List.of("Mind this"));
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        FIT.model().write(saved);
        ReportSections ratios = stored(report().hazardRatios(RATIOS).warnings(List.of("Mind this")));
        Report assembled = report().include(ratios)
                .include(stored(report().learner(FIT)))
                .include(ratios)
                .model(MultistateModel.read(new ByteArrayInputStream(saved.toByteArray())));

        assertThat(page(assembled).equals(page(direct))).isTrue();
        assertThat(page(direct).contains("<b>Figure 3.</b>")).isTrue();
    }

    @Test
    void aSectionOnAnotherModelSaysSoAndReplacesNothing() throws IOException {
        MultistateModel other = CoxLearner.defaults().withCovariates("sex").fit(MGUS);
        String page = page(report().model(other).include(stored(report().hazardRatios(RATIOS))));

        assertThat(page.replaceAll("base64,[^\"]*", ""))
                .containsSubsequence("sex=M on", "Under another model: The clearest effects", "rests on another model");
    }

    @Test
    void onlyACensusAloneIsSetOnOneSheet() throws IOException {
        Example beds = Examples.beds(HospitalSimulator.defaults().withPatients(500));
        Histories histories = beds.expander().expand(beds.patients()).histories();
        MultistateModel model = CoxLearner.defaults().with(Clock.RESET).fit(histories);
        CensusForecast forecast = CensusForecaster.defaults()
                .with(CensusForecastOptions.SIMULATIONS, 100)
                .forecast(model, histories);
        ReportSections census = stored(report().census(forecast));

        assertThat(page(report().include(census)).contains("<body class=\"sheet\">"))
                .isTrue();
        assertThat(page(report().include(census).model(model)).contains("<body>"))
                .isTrue();
    }

    @Test
    void versionOneStaysReadableAndDamageIsRefused() throws IOException {
        byte[] bytes;
        try (InputStream in = getClass().getResourceAsStream("sections-1.bin")) {
            bytes = in.readAllBytes();
        }
        ReportSections sections = ReportSections.read(new ByteArrayInputStream(bytes));
        assertThat(page(report().include(sections))).contains("Preparing the data noted", "<li>Mind this</li>");
        assertThatThrownBy(() -> ReportSections.read(new ByteArrayInputStream(bytes, 0, bytes.length - 1)))
                .isInstanceOf(IOException.class);

        ByteArrayOutputStream newer = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(newer))) {
            out.writeUTF("Sojourn report sections");
            out.writeInt(2);
        }
        assertThatThrownBy(() -> ReportSections.read(new ByteArrayInputStream(newer.toByteArray())))
                .hasMessageContaining("Update Sojourn");
    }

    private static Report report() {
        return new Report("Title", "1");
    }

    private static ReportSections stored(Report report) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        report.sections(List.of(FIT.model()), Execution.defaults()).write(bytes);
        return ReportSections.read(new ByteArrayInputStream(bytes.toByteArray()));
    }

    private static String page(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(out, Execution.defaults());
        return out.toString(StandardCharsets.UTF_8);
    }
}
