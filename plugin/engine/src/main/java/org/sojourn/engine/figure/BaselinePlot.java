package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.Legend.Symbol;

/** A panel per transition with each cohort's baseline hazard. Of two models, one with a baseline per cohort is shown. */
final class BaselinePlot {
    /** A band may be cut off at this multiple of the highest line, so that it does not flatten the lines. */
    private static final double BAND_REACH = 1.5;

    /** With fewer at risk, single events make steps that dwarf the rest of a curve. */
    private static final int FEWEST_AT_RISK = 5;

    private static final Pattern ENTRY_TIME = Pattern.compile("(?:^|, )(entry time [^ ]+)$");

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
                        "The cumulative hazard of each move. The steeper a curve, the higher the rate at that time.");
    }

    static Page smoothed(HazardRatioResult result) {
        BaselinePlot plot = new BaselinePlot(result);
        String unit = plot.model.timeUnit().isEmpty() ? "unit of time" : Words.singular(plot.model.timeUnit());
        return plot.page(
                "hazard",
                "hazard_",
                "Hazard (per " + unit + ")",
                UnaryOperator.identity(),
                "The smoothed rate of each move.");
    }

    private Page page(String column, String limits, String title, UnaryOperator<Series> shape, String caption) {
        Cohorts cohorts = Cohorts.of(model);
        String name = result.modelNames().get(shown);
        List<Panel> panels = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        Rows all = Rows.of(result.baselines()).where("model", name).having(column);
        for (Rows transition : all.by("from", "to")) {
            List<Rows> curves = transition.by("cohort").stream()
                    .filter(curve -> cohorts.isShown(curve.text("cohort")))
                    .map(BaselinePlot::withoutThinTail)
                    .toList();
            double reach = BAND_REACH
                    * numbers(curves, column).filter(Double::isFinite).max().orElse(0);
            Axis y = Axis.fromZero(
                    title,
                    DoubleStream.concat(
                            numbers(curves, column),
                            numbers(curves, limits + "upper").map(upper -> Math.min(upper, reach))));
            Matcher entry = ENTRY_TIME.matcher(transition.text("profile"));
            Panel panel = new Panel(
                            transition.transition(), Axis.spanning(Words.clock(model), numbers(curves, "time")), y)
                    .remark(entry.find() ? entry.group(1) : "", false);
            for (Rows curve : curves) {
                String cohort = curve.text("cohort");
                panel.add(
                        shape.apply(curve.series("time", column)),
                        shape.apply(curve.series("time", limits + "lower")),
                        shape.apply(curve.series("time", limits + "upper")),
                        cohorts.colour(cohort));
                keys.add(cohorts.key(cohort, Symbol.LINE));
            }
            panels.add(panel);
        }
        if (panels.isEmpty()) {
            return Page.empty("No transition has enough events for a curve.");
        }
        keys.add(Legend.ofBand(Words.percent(result.confidence()) + " confidence band"));
        List<String> notes = new ArrayList<>(cohorts.notes());
        String patient = patient(all);
        if (!patient.isEmpty()) {
            notes.add(0, "For a patient with " + patient + ".");
        }
        if (result.models().size() > 1) {
            notes.add("The curves are those of " + name + "; the table has both models.");
        }
        return Page.ofPanels(
                caption + " A curve ends where too few patients are left at risk. Each panel has its own scale.",
                notes,
                keys,
                panels);
    }

    /** The number at risk is known up to the last event. If it is still large there, the whole curve is kept. */
    private static Rows withoutThinTail(Rows curve) {
        double last = curve.having("at_risk").numbers("at_risk").reduce(FEWEST_AT_RISK, (earlier, later) -> later);
        return last >= FEWEST_AT_RISK ? curve : curve.untilLast(row -> row.number("at_risk") >= FEWEST_AT_RISK);
    }

    /** Each transition's profile names only the covariates that it uses, and its own entry time. */
    private static String patient(Rows baselines) {
        return baselines.by("profile").stream()
                .map(rows -> ENTRY_TIME.matcher(rows.text("profile")).replaceFirst(""))
                .filter(profile -> !profile.isEmpty() && !profile.equals("any patient"))
                .flatMap(Pattern.compile(", ")::splitAsStream)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static DoubleStream numbers(List<Rows> curves, String column) {
        return curves.stream().flatMapToDouble(curve -> curve.numbers(column));
    }
}
