package org.sojourn.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.Scorer;

class ReportTest {
    /** Ends every name that a user chose. */
    private static final String TAG = "<i x=\"1\">&";

    @Test
    void aReportWithoutResultsIsStillAPage() throws IOException {
        Report report = new Report("Nothing", "1.2.3");
        String page = page(report);

        assertThat(page)
                .startsWith("<!DOCTYPE html>")
                .endsWith("</html>\n")
                .contains("Sojourn 1.2.3")
                .doesNotContain("Simulated", "<table", "<img");
        assertThat(all("<h2[^>]*>(.*?)</h2>", page)).containsExactly("Summary", "Settings");
        assertThat(report.figures()).isEmpty();
    }

    @Test
    void aFullReportReadsInOrderLoadsNothingAndKeepsUsersTextAsText() throws IOException {
        Expansion expansion = wards();
        Histories histories = expansion.histories();
        CoxLearner learner =
                CoxLearner.defaults().withCovariates("age" + TAG, "sex" + TAG).with(Building.AUTO);
        LearnerResult fit = learner.learn(histories);
        MultistateModel model = fit.model();
        MultistateModel second = learner.with(Approach.M2).fit(histories);
        Table profiles = Table.of(
                Column.ofTexts("id", "Ann" + TAG, "Bo" + TAG),
                Column.ofTexts("site" + TAG, "0" + TAG, "unseen" + TAG),
                Column.ofNumbers("age" + TAG, 50, 60),
                Column.ofTexts("sex" + TAG, "F" + TAG, "F" + TAG),
                Column.ofTexts("state", "Ward" + TAG, "Ward" + TAG));
        Predictor predictor = Predictor.of(model, PredictionSettings.defaults().withLengthOfStay(true));
        Report report = new Report("Title" + TAG, "1" + TAG)
                .scores(Scorer.defaults().withModelNames("A" + TAG, "B" + TAG).score(model, second, histories), true)
                .occupancy(predictor.occupancy(profiles, Times.of(1, 2)))
                .forecast(predictor.predict(profiles, Times.of(2, 4)), 2)
                .diagnostics(CoxDiagnostics.defaults().withResamples(40).diagnose(model, histories))
                .markovTest(MarkovTest.defaults().withResamples(40).test(model, histories))
                .hazardRatios(HazardRatios.defaults().compute(model, second))
                .learner(fit)
                .observed(AalenJohansen.defaults().estimate(histories))
                .histories(histories, Characteristics.describing(histories))
                .expansion(expansion)
                .warnings(List.of("Warning" + TAG, "Warning" + TAG))
                .dataNote("Note" + TAG)
                .settings("</pre>" + TAG)
                .simulated();
        String page = page(report);
        String escaped = "&lt;i x=&quot;1&quot;&gt;&amp;";

        assertThat(all("<h2[^>]*>(.*?)</h2>", page))
                .containsExactly(
                        "Summary",
                        "Patients",
                        "Data problems",
                        "Model",
                        "Hazard ratios",
                        "Checks",
                        "Predictions",
                        "Validation",
                        "Settings");
        assertThat(page)
                .doesNotContain("<i ", "x=\"1\"", "&amp;lt;", "<script", "url(")
                .containsOnlyOnce("Warning" + escaped)
                .containsOnlyOnce("</pre>")
                .contains("Simulated data.");
        for (String name : List.of("Title", "Note", "Ward", "Death", "site", "age", "sex", "F", "Ann", "unseen", "B")) {
            assertThat(page).contains(name + escaped);
        }
        assertThat(all("(?:src|href)=\"(.{1,22})", page))
                .allMatch(link -> link.startsWith("#") || link.equals("data:image/png;base64,"));
        assertThat(all("href=\"#(.*?)\"", page)).isEqualTo(all(" id=\"(.*?)\"", page));
        assertThat(page.replaceAll("base64,[^\"]*", "")).doesNotContain("NaN", "null", "secret");
        // The coefficients' forest plot is written as a file, but the page has the hazard ratios in its place.
        assertThat(report.figures())
                .extracting(Figure::name)
                .contains("forest", "hazard-ratios")
                .doesNotHaveDuplicates();
        assertThat(all("(<img )", page)).hasSize(report.figures().size() - 1);
    }

    @Test
    void theSummaryAndTheFirstTableGiveTheKnownNumbersOfMgus2() throws IOException {
        Histories histories =
                Examples.mgus2().expander().expand(Examples.mgus2().patients()).histories();
        String page = page(new Report("", "").histories(histories, Characteristics.describing(histories)));

        assertThat(page)
                .contains(
                        "1,384 patients through 3 states: 963 (69.6%) ended in Death and 421 (30.4%) had no final state");
        assertThat(cells(page))
                .containsSequence("sex", "F", "631 (45.6%)")
                .containsSequence("MGUS\u00A0→ PCM", "115 (8.3%)");
    }

    @Test
    void predictionsStandUnderTheirStates() throws IOException {
        var example = Examples.mgus2();
        MultistateModel model = CoxLearner.defaults()
                .withCovariates("age")
                .fit(example.expander().expand(example.patients()).histories());
        Forecast forecast = Predictor.of(model).predict(example.profiles(), Times.of(100, 120));
        var curve = forecast.curves().get(0);
        String page = page(new Report("", "").model(model).forecast(forecast, 5_000));

        assertThat(page).contains("The model, fitted on 1,384 patients", "of 5,000 profiles");
        assertThat(cells(page))
                .containsSequence(
                        "Profile",
                        "Time (months)",
                        "MGUS",
                        "PCM",
                        "Death",
                        curve.id(),
                        "120",
                        Words.percent(curve.probability(1, 0)),
                        Words.percent(curve.probability(1, 1)),
                        Words.percent(curve.probability(1, 2)));
    }

    @Test
    void aLongTablePointsToItsFile() {
        List<String> columns = IntStream.range(0, 20).mapToObj(String::valueOf).toList();
        HtmlTable table = new HtmlTable("big.csv", "Row").numbers(columns.subList(1, 20));
        IntStream.range(0, 2_000).forEach(row -> table.row(columns.toArray(String[]::new)));
        Html html = new Html();
        table.write(html);

        assertThat(all("(<tr)", html.toString())).hasSize(151);
        assertThat(html.toString())
                .contains("The first 150 of 2,000 rows. All are in big.csv.", "The first 14 of 20 columns.");
    }

    @Test
    void aSmallShareNeverReadsAsNone() {
        assertThat(List.of(0.0, 0.0001, 0.126, 0.9999, 1.0, Double.NaN))
                .map(Words::percent)
                .containsExactly("0.0%", "<0.1%", "12.6%", ">99.9%", "100.0%", "");
    }

    private static Expansion wards() {
        Random random = new Random(1);
        TableBuilder stays = Table.builder(TableSpec.of(
                ColumnSpec.text("id"),
                ColumnSpec.text("from"),
                ColumnSpec.text("to"),
                ColumnSpec.number("entry"),
                ColumnSpec.number("exit"),
                ColumnSpec.text("site" + TAG),
                ColumnSpec.number("age" + TAG),
                ColumnSpec.text("sex" + TAG)));
        for (int patient = 0; patient < 300; patient++) {
            String site = patient % 2 + TAG;
            double age = 40 + random.nextInt(40);
            String sex = (random.nextBoolean() ? "F" : "M") + TAG;
            int moved = 1 + random.nextInt(8);
            boolean worsens = random.nextBoolean();
            stays.add("p" + patient, "Ward" + TAG, (worsens ? "ICU" : "Death") + TAG, 0, moved, site, age, sex);
            if (worsens) {
                stays.add(
                        "p" + patient,
                        "ICU" + TAG,
                        "Death" + TAG,
                        moved,
                        moved + 1 + random.nextInt(8),
                        site,
                        age,
                        sex);
            }
        }
        stays.add("secret", "Ward" + TAG, "Death" + TAG, -5, -1, "0" + TAG, 50, "F" + TAG);
        return Expander.inferringScheme(StaysLayout.of("id", "from", "to", "entry", "exit"))
                .withCohort("site" + TAG)
                .expand(stays.build());
    }

    private static String page(Report report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(out, Execution.defaults());
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<String> cells(String page) {
        return all("<t[hd](?: [^>]*)?>(.*?)</t[hd]>", page);
    }

    private static List<String> all(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
