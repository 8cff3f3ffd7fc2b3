package org.sojourn.engine.figure.internal.plot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Legend;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.validate.ScorerResult;

/** How well one or two models predicted. */
public final class ScorePlots {
    private static final int MOST_CALIBRATION_PANELS = 16;
    private static final int MOST_TIMES = 4;
    private static final int MOST_MARKERS = 25;
    private static final String NOTHING = "No time could be scored. The note column of the scores says why.";

    private ScorePlots() {}

    /** A row of panels per state if there is room for several times, and otherwise the middle time alone. */
    public static Page calibration(ScorerResult result) {
        Rows groups = Rows.of(result.calibration()).having("observed");
        if (groups.isEmpty()) {
            return Page.empty(NOTHING);
        }
        List<Rows> times = groups.by("time");
        List<String> states = result.scheme().states();
        int count = Math.min(times.size(), states.size() * MOST_TIMES > MOST_CALIBRATION_PANELS ? 1 : MOST_TIMES);
        Chart chart = new Chart()
                .keys(Legend.ofModels(result.modelNames()))
                .key("perfect calibration", Theme.MUTED, Symbol.DASHES);
        for (String state : states) {
            for (int column = 0; column < count; column++) {
                Rows points =
                        times.get((2 * column + 1) * times.size() / (2 * count)).where("state", state);
                if (!points.isEmpty()) {
                    addCalibration(chart, result, points);
                }
            }
        }

        String caption =
                "Patients are grouped by their predicted probability of being in a state. Each point sets a group's"
                        + " observed share, with its " + Words.level(result.confidence())
                        + " confidence interval, against its mean"
                        + " prediction. Points above the diagonal were predicted too low.";
        if (count < times.size()) {
            chart.note("The table has all " + times.size() + " times.");
        }
        boolean inRows = count > 1 && chart.size() == count * states.size();
        return inRows ? chart.page(caption, count, List::of) : chart.page(caption);
    }

    private static void addCalibration(Chart chart, ScorerResult result, Rows points) {
        double[] extent = points.numbers("predicted", "observed", "upper").toArray();
        Axis x = Axis.percent("Predicted probability", DoubleStream.of(extent));
        Axis y = Axis.percent("Observed share", DoubleStream.of(extent));
        Panel panel = chart.panel(points.text("state"), x.padded(), y.padded())
                .remark("at " + Words.time(points.number("time"), result.timeUnit()), false)
                .add(Layers.segment(0, 0, 1, 1, Theme.MUTED, Theme.dashed(0.8)));
        for (Rows point : points.each()) {
            int model = result.modelNames().indexOf(point.text("model"));
            panel.add(Layers.errorBar(
                    point.number("predicted"), point, "observed", Theme.model(model), Symbol.ofModel(model)));
        }
    }

    public static Page brierScores(ScorerResult result) {
        Rows scores = Rows.of(result.scores()).having("brier");
        if (scores.isEmpty()) {
            return Page.empty(NOTHING);
        }
        Axis time = Axis.spanning(Words.withUnit("Time since the origin", result.timeUnit()), scores.numbers("time"))
                .padded();
        Chart chart = new Chart()
                .keys(Legend.ofModels(result.modelNames()))
                .key("without covariates", Theme.MUTED, Symbol.DASHES);
        scores.by("state").stream()
                .sorted(Comparator.comparing(state -> !isOverall(state)))
                .forEachOrdered(state -> addScores(chart, result, state, time));
        return chart.page(
                "The mean squared error of the predicted probabilities; lower is better. The gap to the dashed"
                        + " line is what the covariates add. Each panel has its own scale.");
    }

    private static void addScores(Chart chart, ScorerResult result, Rows state, Axis time) {
        List<Rows> models = state.by("model");
        Series without = Series.of(models.get(0), "time", "null_brier");
        Axis y = Axis.fromZero("Brier score", state.numbers("brier", "null_brier"));
        Panel panel = chart.panel(isOverall(state) ? "All states" : state.text("state"), time, y);
        panel.add(
                without.size() == 1
                        ? Layers.level(state.number("null_brier"))
                        : Layers.line(without, Theme.MUTED, Theme.dashed(1.2)));
        for (Rows curve : models) {
            int model = result.modelNames().indexOf(curve.text("model"));
            Series scores = Series.of(curve, "time", "brier");
            // Two models often score alike. The first is drawn wider, so that the second cannot hide it.
            double width = models.size() == 1 ? Layers.LINE_WIDTH : model == 0 ? 3 : 1.2;
            panel.add(Layers.line(scores, Theme.model(model), Theme.solid(width)));
            panel.read(curve.text("model"), scores);
            if (scores.size() <= MOST_MARKERS) {
                panel.add(Layers.markers(scores, Theme.model(model), Symbol.ofModel(model)));
            }
        }
        panel.read("without covariates", without);
    }

    private static boolean isOverall(Rows state) {
        return state.text("state").equals(ScorerResult.OVERALL);
    }
}
