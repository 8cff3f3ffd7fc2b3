package org.sojourn.nodes.census;

import static org.sojourn.nodes.census.CensusInputs.EXPANDED;
import static org.sojourn.nodes.census.CensusInputs.MODEL;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.CensusBacktester;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Bed Census Backtester. */
public final class BacktesterNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Makes the Bed Census Forecaster's forecast on each of many past days, from only what was \
            known then, and holds it against the census that followed. Give it the same stream column, \
            group column and holidays.</p>
            <p>A forecast is worth having if it beats three that need no model: no change, the mean of \
            the last 28 days, and the mean of the same weekday in the last four weeks. The plot says \
            whether it does. Days on which a group had not opened or had stopped reporting are skipped, \
            and listed in the warning.</p>""";

    public BacktesterNodeFactory() {
        super(new Declaration(
                        "Bed Census Backtester",
                        "backtester.png",
                        NodeType.Other,
                        "Shows how well the bed census would have been forecast in the past.",
                        DESCRIPTION)
                .keywords("beds", "occupancy", "validation", "accuracy", "CRPS", "rolling origin", "forecast")
                .takes(
                        "Model",
                        "From the Cox Transition Learner. It is fitted anew to each past day's data, with that Learner's settings.",
                        ModelPort.TYPE)
                .takesTable("Expanded table", CensusInputs.TABLE)
                .givesTable(
                        "Scores",
                        "By group, state, days ahead and method: mean absolute error, bias, CRPS, and how often the intervals held.")
                .givesTable("Past forecasts", "Every forecast, with the simple ones and the census that followed.")
                .givesFigure("Plot", "The verdict, the errors, and the forecasts against what followed.")
                .givesSection()
                .runs(BacktesterParameters.class, BacktesterNodeFactory::configure, BacktesterNodeFactory::execute));
    }

    private static void configure(BacktesterParameters settings, Setup setup) {
        settings.toEngine().check(setup.model(MODEL), setup.table(EXPANDED));
        setup.give(BacktestResult.scoresSpec(), BacktestResult.forecastsSpec());
    }

    private static void execute(BacktesterParameters settings, Run run) {
        CensusBacktester backtester = settings.toEngine();
        Histories histories =
                run.histories(EXPANDED, backtester.inputColumns(run.model(MODEL).spec()));
        BacktestResult result = backtester.backtest(run.model(MODEL), histories, run.execution());
        run.report().backtest(result);
        run.warn(result.warnings()).give(result.scores(), result.forecasts()).give(Figures.backtest(result));
    }
}
