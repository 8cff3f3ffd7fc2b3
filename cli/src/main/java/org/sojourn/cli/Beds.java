package org.sojourn.cli;

import java.io.IOException;
import org.sojourn.cli.study.CensusSettings;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;

/** The steps that forecast the bed census and test that forecast. */
record Beds(MultistateModel model, Results results) {

    void census(CensusSettings.Forecasting step, Histories histories) throws IOException {
        CensusForecast forecast = step.load(model, results::warn).forecast(model, histories, results.execution());
        results.warn(forecast.warnings());
        results.table("census", forecast.census());
        results.table("census_flows", forecast.flows());
        results.report().census(forecast);
        results.summary().census(forecast);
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
