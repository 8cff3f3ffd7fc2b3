package org.sojourn.engine.report;

import java.util.List;
import java.util.function.Function;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.BacktestResult.Contest;
import org.sojourn.engine.census.BacktestResult.Score;
import org.sojourn.engine.census.CensusCurve;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** How the census forecast has done. */
record BacktestPart(BacktestResult result) implements Part {
    @Override
    public void write(Html html) {
        html.heading("How such forecasts have done");
        html.finding(result.verdict());
        html.figure(Figures.backtest(result));
        html.paragraph(
                "Mean absolute errors in beds, of the model and of three simple forecasts. Bias is the forecast less the census. The model was fitted anew every "
                        + Names.count(result.refitEvery(), "day") + ".");
        table(result.overall(), contest -> result.hasGroups() ? "Each group" : "All beds")
                .write(html);
        html.folded(
                "By group and state",
                table(result.contests(), contest -> CensusCurve.name(contest.group(), contest.state())));
    }

    private static HtmlTable table(List<Contest> contests, Function<Contest, String> name) {
        HtmlTable table = new HtmlTable("backtest_scores.csv", "Census")
                .numbers("Days ahead", "Forecasts")
                .numbers("Model", "No change", "Mean of 28 days", "Same weekday")
                .numbers("Bias", "CRPS", "In 80%", "In 95%");
        for (Contest contest : contests) {
            Score model = contest.model();
            table.row(name.apply(contest), Words.count(contest.ahead()), Words.count(model.forecasts()));
            contest.scores().forEach(score -> table.cell(Words.fixed(score.mae(), 2)));
            table.cell(Words.fixed(model.bias(), 2))
                    .cell(Words.fixed(model.crps(), 2))
                    .cell(Words.percent(model.coverage80()))
                    .cell(Words.percent(model.coverage95()))
                    .finding(3, contest.gain() < 0);
        }
        return table;
    }
}
