package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.diagnostics.TermTest;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;

/** The curves behind the tests of a model's assumptions. Of many, those with the smallest p-values are shown. */
public final class DiagnosticPlots {
    private static final int MOST_PANELS = 16;
    private static final int MOST_SIMULATED = 30;
    private static final double SETTLED = 0.05;
    private static final Color SIMULATED = Theme.tint(Theme.FAINT, 0.85);

    private DiagnosticPlots() {}

    public static Page scoreProcesses(DiagnosticsResult result) {
        List<Rows> all = Rows.of(result.scoreProcesses()).by("from", "to", "term");
        if (all.isEmpty()) {
            return Page.empty("No term could be tested for proportional hazards.");
        }
        Function<Rows, Optional<TermTest>> test = tests(result.supremumTests(), "term");
        Chart chart = new Chart()
                .key("observed", Theme.INK, Symbol.LINE)
                .key("simulated under proportional hazards", SIMULATED, Symbol.LINE);
        for (Rows term : chart.mostSignificant(all, MOST_PANELS, curve -> pValue(test.apply(curve)), "terms")) {

            List<Series> paths = term.by("path").stream()
                    .sorted(Comparator.comparingDouble(path -> path.number("path")))
                    .limit(1 + MOST_SIMULATED)
                    .map(path -> Series.of(path, "time", "score").steps())
                    .toList();
            Panel panel = chart.panel(
                    term.transition(),
                    Axis.spanning(Axis.clock(result.model()), untilSettled(paths)),
                    Axis.fromZero("Standardised score", paths.stream().flatMapToDouble(Series::ys)));
            remark(panel, term.text("term"), test.apply(term));
            paths.stream().skip(1).forEach(path -> panel.add(Layers.line(path, SIMULATED, Theme.solid(0.6))));
            panel.add(Layers.level(0)).add(Layers.line(paths.get(0), Theme.INK));
        }
        return chart.page(
                "Each term's cumulative score process, over processes simulated under proportional hazards. An observed path"
                        + " that strays from the grey ones is an effect that changes over time. The p-value is the supremum test's.");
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

    public static Page shapes(DiagnosticsResult result) {
        List<Rows> all = Rows.of(result.shapes()).by("from", "to", "variable");
        if (all.isEmpty()) {
            return Page.empty("No numeric variable could be tested for log-linearity.");
        }
        Function<Rows, Optional<TermTest>> test = tests(result.linearityTests(), "variable");
        CohortKeys cohorts = CohortKeys.of(result.model());
        Chart chart = new Chart();
        for (Rows shape : chart.mostSignificant(all, MOST_PANELS, curve -> pValue(test.apply(curve)), "shapes")) {

            String variable = shape.text("variable");
            String title = variable.equals(Term.ENTRY_TIME)
                    ? Words.withUnit("Entry time", result.model().timeUnit())
                    : variable;
            Axis y = Axis.ratios(
                    "Hazard ratio against the median, log scale",
                    shape.numbers("log_hazard_ratio", "linear").map(Math::exp).toArray(),
                    shape.numbers("lower", "upper").map(Math::exp));
            Panel panel = chart.panel(shape.transition(), Axis.spanning(title, shape.numbers("value")), y);
            remark(panel, variable, test.apply(shape));
            for (Rows curve : chart.byCohort(shape, cohorts)) {
                Color colour = cohorts.colour(curve.text("cohort"));
                Function<String, Series> ratios =
                        logarithms -> Series.of(curve, "value", logarithms).map(Math::exp);
                panel.curve(ratios, "log_hazard_ratio", "lower", "upper", colour)
                        .add(Layers.line(ratios.apply("linear"), colour, Theme.dashed(1.1)));
                chart.key("spline, " + cohorts.label(curve.text("cohort")), colour, Symbol.LINE);
            }
        }
        chart.key("straight line", Theme.MUTED, Symbol.DASHES).band(1 - result.level(), "confidence band");
        return chart.page(
                "The effect of each numeric variable as a spline, beside the straight line. A line that leaves the band"
                        + " misses the effect's shape. The p-value tests the spline against the line.");
    }

    private static Function<Rows, Optional<TermTest>> tests(List<TermTest> tests, String termColumn) {
        return curve -> tests.stream()
                .filter(test -> test.transition().equals(new Transition(curve.text("from"), curve.text("to")))
                        && test.term().equals(curve.text(termColumn)))
                .findFirst();
    }

    private static double pValue(Optional<TermTest> test) {
        return test.map(TermTest::pValue).orElse(Double.NaN);
    }

    private static void remark(Panel panel, String term, Optional<TermTest> test) {
        panel.remark(
                test.isEmpty() ? term : Words.pEquals(pValue(test)) + " for " + term,
                test.filter(TermTest::rejects).isPresent());
    }
}
