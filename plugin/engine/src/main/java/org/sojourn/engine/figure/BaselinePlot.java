package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.Legend.Key;
import org.sojourn.engine.figure.Legend.Symbol;

/** A panel per transition with each cohort's baseline hazard. Of two models, one with a baseline per cohort is shown. */
final class BaselinePlot {
    /** A band may be cut off at this multiple of the highest line, so that it does not flatten the lines. */
    private static final double BAND_REACH = 1.5;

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

    static Page cumulative(HazardRatioResult result) {
        return new BaselinePlot(result)
                .page(
                        "cumulative_hazard",
                        "cumulative_",
                        "Cumulative hazard",
                        Series::steps,
                        "The cumulative hazard of each move, for the patient named above its panel. The steeper a curve, the higher the rate at that time.");
    }

    static Page smoothed(HazardRatioResult result) {
        BaselinePlot plot = new BaselinePlot(result);
        String unit = plot.model.timeUnit().isEmpty() ? "unit of time" : Words.singular(plot.model.timeUnit());
        return plot.page(
                "hazard",
                "hazard_",
                "Hazard (per " + unit + ")",
                UnaryOperator.identity(),
                "The smoothed rate of each move, for the patient named above its panel. A curve ends where too few patients are left at risk.");
    }

    private Page page(String column, String limits, String title, UnaryOperator<Series> shape, String caption) {
        Cohorts cohorts = Cohorts.of(model);
        String name = result.modelNames().get(shown);
        List<Panel> panels = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        for (Rows transition :
                Rows.of(result.baselines()).where("model", name).having(column).by("from", "to")) {
            double reach = BAND_REACH
                    * transition.numbers(column).filter(Double::isFinite).max().orElse(0);
            Axis y = Axis.fromZero(
                    title,
                    DoubleStream.concat(
                            transition.numbers(column),
                            transition.numbers(limits + "upper").map(upper -> Math.min(upper, reach))));
            Panel panel = new Panel(
                            transition.transition(), Axis.spanning(Words.clock(model), transition.numbers("time")), y)
                    .remark(transition.text("profile"), false);
            for (Rows curve : transition.by("cohort")) {
                String cohort = curve.text("cohort");
                if (cohorts.isShown(cohort)) {
                    panel.add(
                            shape.apply(curve.series("time", column)),
                            shape.apply(curve.series("time", limits + "lower")),
                            shape.apply(curve.series("time", limits + "upper")),
                            cohorts.colour(cohort));
                    keys.add(cohorts.key(cohort, Symbol.LINE));
                }
            }
            panels.add(panel);
        }
        if (panels.isEmpty()) {
            return Page.empty("No transition has enough events for a curve.");
        }
        keys.add(Legend.ofBand(Words.percent(result.confidence()) + " confidence band"));
        List<String> notes = new ArrayList<>(cohorts.notes());
        if (result.models().size() > 1) {
            notes.add("The curves are those of " + name + "; the table has both models.");
        }
        return Page.ofPanels(caption + " Each panel has its own scale.", notes, keys, panels);
    }
}
