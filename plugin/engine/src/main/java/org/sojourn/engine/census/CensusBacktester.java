package org.sojourn.engine.census;

import java.util.List;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * Repeats a {@link CensusForecaster}'s forecast on past days, each from what was known then, and scores it beside three simple
 * forecasts. The model gives only its settings: it is fitted anew as the origins go by.
 */
public final class CensusBacktester implements Configurable<CensusBacktester> {
    private final Options options;

    private CensusBacktester(Options options) {
        this.options = options;
    }

    /** The last 13 weeks, at 1, 3, 7 and 14 days ahead. See {@link CensusOptions} and {@link BacktestOptions}. */
    public static CensusBacktester defaults() {
        return new CensusBacktester(Options.declaredIn(CensusOptions.class, BacktestOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    /** Given a forecaster's options, it takes over those that both have. */
    @Override
    public CensusBacktester withOptions(Options changed) {
        return new CensusBacktester(options.withAll(changed));
    }

    /** Throws what {@link #backtest} would, as far as that shows without rows. */
    public void check(ModelSpec model, TableSpec expanded) {
        CensusOptions.check(options, model, expanded);
    }

    /** The columns that are read besides those of every expanded table. */
    public List<String> inputColumns(ModelSpec model) {
        return CensusOptions.inputColumns(options, model);
    }

    public BacktestResult backtest(MultistateModel model, Histories histories) {
        return backtest(model, histories, Execution.defaults());
    }

    public BacktestResult backtest(MultistateModel model, Histories histories, Execution execution) {
        return new BacktestRun(options, model, CensusOptions.records(options, model, histories)).run(execution);
    }
}
