package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.csv.CsvTableReader;
import org.sojourn.engine.census.CensusBacktester;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.census.CensusForecastOptions;
import org.sojourn.engine.census.CensusForecastOptions.Capacity;
import org.sojourn.engine.census.CensusForecastOptions.Scenario;
import org.sojourn.engine.census.CensusForecaster;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.table.Table;

/** The sections that forecast the bed census and test that forecast. */
public final class CensusSettings {
    /** Its columns are read along with the models'. */
    public record Forecasting(
            CensusForecaster forecaster,
            List<ColumnRequest> columns,
            Optional<Path> booked,
            Optional<Path> arrivals,
            CsvOptions csv) {
        /** The forecaster with the tables that the study names. */
        public CensusForecaster load(MultistateModel model, Consumer<String> warnings) throws IOException {
            CensusForecaster loaded = forecaster;
            if (booked.isPresent()) {
                List<ColumnRequest> own = new ArrayList<>(ModelColumns.of(model));
                own.add(ColumnRequest.of("state", Kind.LABEL, "the first state"));
                loaded = loaded.withBooked(read(booked.get(), own.stream(), warnings));
            }
            if (arrivals.isPresent()) {
                ColumnRequest count = ColumnRequest.of("arrivals", Kind.NUMBER, "the number of arrivals");
                loaded = loaded.withExpectedArrivals(read(arrivals.get(), Stream.of(count), warnings));
            }
            return loaded;
        }

        /** The engine says which of the columns it cannot do without. */
        private Table read(Path file, Stream<ColumnRequest> own, Consumer<String> warnings) throws IOException {
            List<ColumnRequest> requests = Stream.concat(
                            Stream.of(ColumnRequest.of("date", Kind.TIME, "the day of arrival")),
                            Stream.concat(own, columns.stream()).map(ColumnRequest::optional))
                    .toList();
            return CsvTableReader.open(file, csv, requests, warnings).read(requests);
        }
    }

    public record Testing(CensusBacktester backtester, List<ColumnRequest> columns) {}

    private CensusSettings() {}

    static Forecasting census(Setting setting, Shared shared) {
        OptionReader reader = OptionReader.of(
                        setting, CensusForecaster.defaults().options(), shared, "booked", "arrivals", "csv")
                .read(CensusForecastOptions.CAPACITY, CensusSettings::capacities)
                .read(CensusForecastOptions.SCENARIOS, list -> list.each(CensusSettings::scenario));
        Section step = reader.section();
        return new Forecasting(
                reader.configure(CensusForecaster.defaults()),
                reader.columns(),
                step.find("booked").map(shared::input),
                step.find("arrivals").map(shared::input),
                CsvSettings.read(step, shared.csv()));
    }

    /** It tests the study's forecast, so it has that section's groups, streams and holidays unless it gives its own. */
    static Testing backtest(Setting setting, Optional<Forecasting> census, Shared shared) {
        CensusBacktester inherited = census.map(step -> CensusBacktester.defaults()
                        .withOptions(step.forecaster().options()))
                .orElseGet(CensusBacktester::defaults);
        OptionReader reader = OptionReader.of(setting, inherited.options(), shared);
        return new Testing(reader.configure(inherited), reader.columns());
    }

    /** By state, a number of beds, or one for each group. */
    private static List<Capacity> capacities(Setting setting) {
        List<Capacity> capacities = new ArrayList<>();
        for (Setting.Entry state : setting.entries()) {
            String name = state.name().text();
            if (state.value().isSection()) {
                for (Setting.Entry group : state.value().entries()) {
                    capacities.add(new Capacity(
                            group.name().text(), name, group.value().count()));
                }
            } else {
                capacities.add(
                        new Capacity(CensusForecast.ALL, name, state.value().count()));
            }
        }
        return capacities;
    }

    private static Scenario scenario(Setting item) {
        Section keys = item.section("stream", "factor", "from", "to");
        return item.locate(() -> Scenario.of(
                keys.text("stream").orElse(""),
                keys.require("factor", "what the arrivals are multiplied by, such as 1.3")
                        .number(),
                keys.text("from").orElse(""),
                keys.text("to").orElse("")));
    }
}
