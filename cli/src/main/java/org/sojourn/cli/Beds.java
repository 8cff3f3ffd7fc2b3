package org.sojourn.cli;

import java.io.IOException;
import org.sojourn.cli.study.CensusSettings;
import org.sojourn.cli.study.Study;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.task.Cautions;

/** The steps that forecast the bed census and test that forecast. */
record Beds(Study study, MultistateModel model, Results results) {

    void census(CensusSettings.Forecasting step, Histories histories) throws IOException {
        CensusForecast forecast = step.load(model, results::warn).forecast(model, histories, results.execution());
        results.warn(forecast.warnings());
        results.table("census", forecast.census());
        results.table("census_flows", forecast.flows());
        results.report().census(forecast);
        if (study.outputs().report()) {
            sheet(forecast);
        }
        results.summary().census(forecast);
    }

    /** The bed manager's one page. Of the other steps' warnings it has the important ones. */
    private void sheet(CensusForecast forecast) throws IOException {
        Report sheet = study.newReport()
                .census(forecast)
                .warnings(results.warnings().stream().filter(Cautions::is).toList())
                .warnings(forecast.warnings().stream()
                        .filter(warning -> !Cautions.is(warning))
                        .toList());
        results.write("census.html", sheet);
    }

    void backtest(CensusSettings.Testing step, Histories histories) throws IOException {
        BacktestResult result = step.backtester().backtest(model, histories, results.execution());
        results.warn(result.warnings());
        results.table("backtest_scores", result.scores());
        results.table("backtest_forecasts", result.forecasts());
        results.report().backtest(result);
        results.summary().backtest(result);
    }
}
