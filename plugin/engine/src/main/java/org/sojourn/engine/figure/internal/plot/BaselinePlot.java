package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;

/** A panel per transition with each cohort's baseline hazard. Of two models, one with a baseline per cohort is shown. */
public final class BaselinePlot {
    /** A band may be cut off at this multiple of the highest line, so that it does not flatten the lines. */
    private static final double BAND_REACH = 1.5;

    /** With fewer at risk, single events make steps that dwarf the rest of a curve. */
    private static final int FEWEST_AT_RISK = 5;

    private final HazardRatioResult result;
    private final int shown;
    private final MultistateModel model;

    private BaselinePlot(HazardRatioResult result) {
        this.result = result;
        shown = IntStream.range(0, result.models().size())
                .filter(index -> result.models().get(index).approach() == Approach.M2)
                .findFirst()
                .orElse(0);
        model = result.models().get(shown);
    }

    public static Page cumulative(HazardRatioResult result) {
        String caption = "The cumulative hazard of each move. The steeper a curve, the higher the rate at that time.";
        return new BaselinePlot(result)
                .page("cumulative_hazard", "cumulative_", "Cumulative hazard", Series::steps, caption);
    }

    public static Page smoothed(HazardRatioResult result) {
        BaselinePlot plot = new BaselinePlot(result);
        String unit = plot.model.timeUnit().isEmpty() ? "unit of time" : Words.singular(plot.model.timeUnit());
        String title = "Hazard (per " + unit + ")";
        return plot.page("hazard", "hazard_", title, UnaryOperator.identity(), "The smoothed rate of each move.");
    }

    private Page page(String column, String limits, String title, UnaryOperator<Series> shape, String caption) {
        CohortKeys cohorts = CohortKeys.of(model);
        String name = result.modelNames().get(shown);
        Chart chart = new Chart();
        if (!result.baselineCovariates(model).isEmpty()) {
            chart.note("For a patient with " + String.join(", ", result.baselineCovariates(model)) + ".");
        }
        for (Rows transition :
                Rows.of(result.baselines()).where("model", name).having(column).by("from", "to")) {
            Transition move = new Transition(transition.text("from"), transition.text("to"));
            List<Rows> curves =
                    chart.byCohort(transition.where("profile", result.baselineProfile(model, move)), cohorts).stream()
                            .map(BaselinePlot::withoutThinTail)
                            .toList();
            if (curves.isEmpty()) {
                continue;
            }
            double reach = BAND_REACH
                    * numbers(curves, column).filter(Double::isFinite).max().orElse(0);
            DoubleStream band = numbers(curves, limits + "upper").map(upper -> Math.min(upper, reach));
            Axis y = Axis.fromZero(title, DoubleStream.concat(numbers(curves, column), band));
            double entry = result.baselineEntryTime(model, move);
            Panel panel = chart.panel(
                            transition.transition(), Axis.spanning(Axis.clock(model), numbers(curves, "time")), y)
                    .remark(Double.isNaN(entry) ? "" : "entry time " + Words.brief(entry), false);
            for (Rows curve : curves) {
                Color colour = cohorts.colour(curve.text("cohort"));
                Function<String, Series> columns = values -> shape.apply(Series.of(curve, "time", values));
                panel.curve(columns, column, limits + "lower", limits + "upper", colour);
                chart.key(cohorts.label(curve.text("cohort")), colour, Symbol.LINE);
            }
        }
        if (chart.size() == 0) {
            return Page.empty("No transition has enough events for a curve.");
        }
        if (result.models().size() > 1) {
            chart.note("The curves are those of " + name + "; the table has both models.");
        }
        return chart.band(result.confidence(), "confidence band")
                .page(caption + " A curve ends where too few patients are left at risk. Each panel has its own scale.");
    }

    /** The number at risk is known up to the last event. If it is still large there, the whole curve is kept. */
    private static Rows withoutThinTail(Rows curve) {
        double last = curve.having("at_risk").numbers("at_risk").reduce(FEWEST_AT_RISK, (earlier, later) -> later);
        return last >= FEWEST_AT_RISK ? curve : curve.untilLast(row -> row.number("at_risk") >= FEWEST_AT_RISK);
    }

    private static DoubleStream numbers(List<Rows> curves, String column) {
        return curves.stream().flatMapToDouble(curve -> curve.numbers(column));
    }
}
