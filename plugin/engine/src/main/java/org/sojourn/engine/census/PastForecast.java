package org.sojourn.engine.census;

import java.time.LocalDateTime;
import java.util.List;
import org.sojourn.engine.census.CensusCurve.Range;

/**
 * One forecast of a backtest, with the census that followed.
 *
 * @param baselines the simple forecasts, in the order of {@link BacktestResult.Method} after the model
 */
public record PastForecast(
        String group,
        String state,
        LocalDateTime origin,
        int ahead,
        int observed,
        double expected,
        Range interval80,
        Range interval95,
        double crps,
        List<Double> baselines) {
    public double forecast(BacktestResult.Method method) {
        return method == BacktestResult.Method.MODEL ? expected : baselines.get(method.ordinal() - 1);
    }
}
