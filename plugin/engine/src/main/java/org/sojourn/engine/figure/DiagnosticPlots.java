package org.sojourn.engine.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.figure.Legend.Symbol;

/** The curves behind the tests of a model's assumptions. Of many, those with the smallest p-values are shown. */
final class DiagnosticPlots {
    private static final int MOST_PANELS = 16;
    private static final int MOST_SIMULATED = 30;
    private static final double SETTLED = 0.05;
    private static final Color SIMULATED = Theme.tint(Theme.FAINT, 0.85);

    private DiagnosticPlots() {}

    static Page scoreProcesses(DiagnosticsResult result) {
        List<Rows> all = Rows.of(result.scoreProcesses()).by("from", "to", "term");
        if (all.isEmpty()) {
            return Page.empty("No term could be tested for proportional hazards.");
        }
        ToDoubleFunction<Rows> pValue = pValues(result, "supremum", "term");
        List<Panel> panels = new ArrayList<>();
        for (Rows term : Rows.least(all, MOST_PANELS, pValue)) {
            double p = pValue.applyAsDouble(term);
            List<Series> paths = term.by("path").stream()
                    .limit(1 + MOST_SIMULATED)
                    .map(path -> path.series("time", "score").steps())
                    .toList();
            Panel panel = new Panel(
                            term.transition(),
                            Axis.spanning(Words.clock(result.model()), untilSettled(paths)),
                            Axis.fromZero("Standardised score", paths.stream().flatMapToDouble(Series::ys)))
                    .remark(remark(term.text("term"), p), p < result.level());
            paths.stream().skip(1).forEach(path -> panel.add(Layers.line(path, SIMULATED, Theme.solid(0.6))));
            panels.add(panel.add(Layers.level(0)).add(Layers.line(paths.get(0), Theme.INK)));
        }
        return Page.ofPanels(
                "Each term's cumulative score process, over processes simulated under proportional hazards. An observed path"
                        + " that strays from the grey ones is an effect that changes over time. The p-value is the supremum test's.",
                leftOut(panels, all, "terms"),
                List.of(
                        new Key("observed", Theme.INK, Symbol.LINE),
                        new Key("simulated under proportional hazards", SIMULATED, Symbol.LINE)),
                panels);
    }

    /** The times until every path has all but returned to 0. A few late events would stretch the axis for nothing. */
    private static DoubleStream untilSettled(List<Series> paths) {
        double small = SETTLED
                * paths.stream()
                        .flatMapToDouble(Series::ys)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        return paths.stream()
                .flatMapToDouble(path -> IntStream.range(0, path.size())
                        .filter(point -> point == 0 || Math.abs(path.y[point - 1]) >= small)
                        .mapToDouble(point -> path.x[point]));
    }

    static Page shapes(DiagnosticsResult result) {
        List<Rows> all = Rows.of(result.shapes()).by("from", "to", "variable");
        if (all.isEmpty()) {
            return Page.empty("No numeric variable could be tested for log-linearity.");
        }
        ToDoubleFunction<Rows> pValue = pValues(result, "linearity", "variable");
        Cohorts cohorts = Cohorts.of(result.model());
        List<Panel> panels = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        for (Rows shape : Rows.least(all, MOST_PANELS, pValue)) {
            double p = pValue.applyAsDouble(shape);
            String variable = shape.text("variable");
            String title = variable.equals(Term.ENTRY_TIME)
                    ? Words.withUnit("Entry time", result.model().timeUnit())
                    : variable;
            Axis y = Axis.ratios(
                    "Hazard ratio against the median, log scale",
                    shape.numbers("log_hazard_ratio", "linear").map(Math::exp).toArray(),
                    shape.numbers("lower", "upper").map(Math::exp));
            Panel panel = new Panel(shape.transition(), Axis.spanning(title, shape.numbers("value")), y)
                    .remark(remark(variable, p), p < result.level());
            for (Rows curve : shape.by("cohort")) {
                String cohort = curve.text("cohort");
                if (cohorts.isShown(cohort)) {
                    panel.add(
                                    ratios(curve, "log_hazard_ratio"),
                                    ratios(curve, "lower"),
                                    ratios(curve, "upper"),
                                    cohorts.colour(cohort))
                            .add(Layers.line(ratios(curve, "linear"), cohorts.colour(cohort), Theme.dashed(1.1)));
                    keys.add(new Key("spline, " + cohorts.label(cohort), cohorts.colour(cohort), Symbol.LINE));
                }
            }
            panels.add(panel);
        }
        keys.add(new Key("straight line", Theme.MUTED, Symbol.DASHES));
        keys.add(Legend.ofBand(Words.percent(1 - result.level()) + " confidence band"));
        List<String> notes = new ArrayList<>(leftOut(panels, all, "shapes"));
        notes.addAll(cohorts.notes());
        return Page.ofPanels(
                "The effect of each numeric variable as a spline, beside the straight line. A line that leaves the band"
                        + " misses the effect's shape. The p-value tests the spline against the line.",
                notes,
                keys,
                panels);
    }

    private static Series ratios(Rows curve, String logarithms) {
        return curve.series("value", logarithms).map(Math::exp);
    }

    private static ToDoubleFunction<Rows> pValues(DiagnosticsResult result, String test, String termColumn) {
        Rows tests = Rows.of(result.tests()).where("test", test);
        return curve ->
                tests.ofTransition(curve).where("term", curve.text(termColumn)).number("p_value");
    }

    private static String remark(String term, double p) {
        return Double.isNaN(p) ? term : Words.p(p) + " for " + term;
    }

    private static List<String> leftOut(List<Panel> panels, List<Rows> all, String things) {
        return panels.size() < all.size()
                ? List.of(Words.shown("most significant", panels.size(), all.size(), things))
                : List.of();
    }
}
