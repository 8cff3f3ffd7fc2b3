package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Workspace.Outcome;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.census.CensusForecastOptions;
import org.sojourn.engine.census.CensusForecastOptions.Capacity;
import org.sojourn.engine.census.CensusForecastOptions.Scenario;
import org.sojourn.engine.census.CensusForecaster;
import org.sojourn.engine.census.CensusOptions;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

class BedsTest {
    @TempDir
    Path folder;

    @Test
    void theDemoForecastsAndBacktestsAndItsKeysReachTheEngine() throws IOException {
        Workspace work = new Workspace(folder);
        Outcome demo = Workspace.command("demo", "--example", "beds", "--patients", "500", "--out", folder.toString());
        assertThat(demo.exitCode()).as(demo.err()).isZero();
        assertThat(folder.resolve("results/report.html"))
                .content()
                .contains("Bed census", "beds suffice for all 14 days", "Its 95% intervals held");
        assertThat(folder.resolve("results/census.html"))
                .content()
                .contains("class=\"sheet\"", "beds suffice for all 14 days", "No patient is real")
                .doesNotContain("Hazard ratios");
        assertThat(demo.out())
                .contains(
                        "Ended in: Discharged 444, Died 25, no final state 17",
                        "more than 8 beds on some day: under 1%");
        assertThat(work.column("results/backtest_scores.csv", "method"))
                .containsOnly("model", "no_change", "mean_28_days", "same_weekday");

        work.write("booked.csv", "date,route,age\n2025-10-14 08:00,Planned,70\n2025-10-14 09:00,Planned,\n");
        work.write("arrivals.csv", "date,arrivals\n2025-10-16,30\n");
        work.run(Files.readString(folder.resolve("study.yaml")).replaceFirst("(?s)\ncensus:.*", """

                census: {days: 5, streams: route, group: route, simulations: 100, holidays: [2025-10-15], booked: booked.csv,
                  arrivals: arrivals.csv, capacity: {all: 30, ICU: {Planned: 1}}, scenarios: [{stream: Planned, factor: 2, to: 2025-10-14}]}"""), "out");

        Example example = Examples.beds(HospitalSimulator.defaults().withPatients(500));
        Histories histories = Expander.inferringScheme(example.expander().layout())
                .withOptions(example.expander().options().without(ExpanderOptions.TRANSITIONS))
                .expand(example.patients())
                .histories();
        MultistateModel model = CoxLearner.defaults()
                .with(Clock.RESET)
                .withCovariates(example.covariates())
                .fit(histories);
        CensusForecast forecast = CensusForecaster.defaults()
                .with(CensusForecastOptions.DAYS, 5)
                .with(CensusOptions.STREAMS, "route")
                .with(CensusOptions.GROUP, "route")
                .with(CensusForecastOptions.SIMULATIONS, 100)
                .with(CensusOptions.HOLIDAYS, List.of("2025-10-15"))
                .with(
                        CensusForecastOptions.CAPACITY,
                        List.of(new Capacity("all", "all", 30), new Capacity("Planned", "ICU", 1)))
                .with(CensusForecastOptions.SCENARIOS, List.of(Scenario.of("Planned", 2, "", "2025-10-14")))
                .withBooked(Table.of(
                        Column.ofTexts("date", "2025-10-14 08:00", "2025-10-14 09:00"),
                        Column.ofTexts("route", "Planned", "Planned"),
                        Column.ofNumbers("age", 70, Double.NaN)))
                .withExpectedArrivals(Table.of(Column.ofTexts("date", "2025-10-16"), Column.ofNumbers("arrivals", 30)))
                .forecast(model, histories);
        work.assertHolds("out/census.csv", forecast.census());
        work.assertHolds("out/census_flows.csv", forecast.flows());
    }

    /** Each table of the page is followed by its study keys. */
    @Test
    void theManualsOmopAndMimicExamplesRunAsWritten() throws IOException {
        Workspace work = new Workspace(folder);
        Path page = Stream.iterate(Path.of("").toAbsolutePath(), Path::getParent)
                .map(parent -> parent.resolve("docs/bed-exports.md"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        Matcher example = Pattern.compile("((?:\\|.*\n)+)\n```yaml\n([^`]*)```").matcher(Files.readString(page));
        List<List<String>> events = new ArrayList<>();
        while (example.find()) {
            work.write(
                    "export.csv",
                    example.group(1)
                            .replaceAll("(?m)^\\|-.*\n|^\\| | ?\\|$", "")
                            .replaceAll(" ?\\| ?", ","));
            work.run("data: export.csv\n" + example.group(2), "out");
            assertThat(work.column("out/problems.csv", "kind")).isEmpty();
            events.add(work.column("out/counts.csv", "events"));
        }
        assertThat(events).containsExactly(List.of("1", "1"), List.of("1", "1", "1"));
    }
}
