package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.compare.internal.Funnel;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Rows;

/** A panel per final state: each cohort's observed over expected at the last time, against its precision. */
public final class FunnelPlot {
    private static final int MOST_STATES = 4;
    private static final int POINTS_OF_LIMITS = 60;

    /** Of more cohorts, only those outside the limits are named. */
    private static final int MOST_NAMED = 12;

    private FunnelPlot() {}

    public static Page of(ComparisonResult result) {
        Rows last = Rows.of(result.observedExpected())
                .having("ratio")
                .filter(row -> row.number("time") == result.lastTime());
        Chart chart = new Chart()
                .key("95% limits", Theme.MUTED, Symbol.DASHES)
                .key("99.8% limits", Theme.INK, Symbol.LINE)
                .key("cohort", Theme.ACCENT, Symbol.DOT)
                .key("outside the 99.8% limits", Theme.ALERT, Symbol.SQUARE);
        for (String state : chart.first(result.outcomes(), MOST_STATES, "outcomes")) {
            Rows cohorts = last.where("state", state);
            if (!cohorts.isEmpty()) {
                addPanel(chart, result.describe(state), cohorts);
            }
        }
        if (chart.size() == 0) {
            return Page.empty("Observed over expected needs two cohorts that are followed until the time.");
        }
        if (last.numbers("between_variance").anyMatch(variance -> variance > 0)) {
            chart.note("The limits allow for overdispersion.");
        }
        return chart.note(result.adjustment())
                .page(
                        "Each cohort's observed share over the one expected of its own patients. By chance alone, one cohort in 20"
                                + " lies outside the dashed limits and one in 500 outside the solid ones. Larger cohorts lie further right.");
    }

    private static void addPanel(Chart chart, String heading, Rows rows) {
        List<Rows> cohorts = rows.each().stream()
                .sorted(Comparator.comparingDouble(row -> row.number("precision")))
                .toList();
        Axis precision = Axis.fromZero(
                "Precision (1 / variance of the ratio)",
                rows.numbers("precision").map(value -> 1.06 * value));
        Rows middle = cohorts.get(cohorts.size() / 4);
        Axis ratio = Axis.spanning(
                        "Observed / expected",
                        DoubleStream.concat(
                                rows.numbers("ratio"), middle.numbers("limit_998_lower", "limit_998_upper")))
                .padded()
                .padded();
        Panel panel = chart.panel(heading, precision, ratio)
                .add(Layers.segment(0, 1, precision.high(), 1, Theme.FAINT, Theme.solid(0.8)));
        double[] places = DoubleStream.concat(
                        rows.numbers("precision"),
                        IntStream.rangeClosed(1, POINTS_OF_LIMITS)
                                .mapToDouble(
                                        point -> precision.high() * Math.pow((double) point / POINTS_OF_LIMITS, 2)))
                .sorted()
                .toArray();
        for (int side : new int[] {-1, 1}) {
            panel.add(Layers.line(limits(places, cohorts, Funnel.INNER, side), Theme.MUTED, Theme.dashed(1)))
                    .add(Layers.line(limits(places, cohorts, Funnel.OUTER, side), Theme.INK, Theme.solid(1)));
        }
        // The most unusual are named first, where room is short.
        for (Rows cohort : cohorts.stream()
                .sorted(Comparator.comparingDouble(row -> row.number("p_value")))
                .toList()) {
            boolean alarm = cohort.number("p_value") < 1 - Funnel.OUTER;
            Color colour = alarm ? Theme.ALERT : Theme.ACCENT;
            double x = cohort.number("precision");
            double y = cohort.number("ratio");
            panel.add(Layers.errorBar(x, y, Double.NaN, Double.NaN, colour, alarm ? Symbol.SQUARE : Symbol.DOT));
            boolean named = cohorts.size() <= MOST_NAMED || cohort.number("p_value") < 1 - Funnel.INNER;
            panel.name(x, y, named ? cohort.text("cohort") : "", colour);
        }
    }

    /** A limit's skew depends a little on the expected share, so that is interpolated: the line meets each cohort's own. */
    private static Series limits(double[] places, List<Rows> cohorts, double coverage, int side) {
        double between = cohorts.get(0).number("between_variance");
        return Series.of(
                places.length,
                point -> places[point],
                point -> new Funnel(expectedAt(places[point], cohorts), places[point])
                        .widened(between)
                        .limit(coverage, side));
    }

    private static double expectedAt(double precision, List<Rows> cohorts) {
        Rows before = cohorts.get(0);
        for (Rows cohort : cohorts) {
            if (cohort.number("precision") >= precision) {
                double gap = cohort.number("precision") - before.number("precision");
                double share = gap > 0 ? (cohort.number("precision") - precision) / gap : 0;
                return share * before.number("expected") + (1 - share) * cohort.number("expected");
            }
            before = cohort;
        }
        return before.number("expected");
    }
}
