package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;

/** Each cohort's hazard over the reference cohort's, along a covariate or over time. */
public final class CohortPlot {
    private static final String RATIO = "hazard_ratio";
    private static final int MOST_LEVELS = 6;
    private static final int WIDEST_BAND = 30;

    private final HazardRatioResult result;
    private final Chart chart = new Chart();

    public CohortPlot(HazardRatioResult result) {
        this.result = result;
    }

    public Page page() {
        for (Rows curves : Rows.of(result.cohortCurves()).by("model", "from", "to")) {
            if (!curves.having(RATIO).isEmpty()) {
                addTransition(result.models().get(result.modelNames().indexOf(curves.text("model"))), curves);
            }
        }
        if (chart.size() == 0) {
            return Page.empty(
                    "No cohort's hazard ratio varies: that takes a cohort interaction under M1, or a baseline per cohort, with enough events, under M2.");
        }
        return chart.band(result.confidence(), "confidence band")
                .page(
                        "The rate of each move in a cohort, over that of a like patient in the reference cohort. Under M1 the ratio"
                                + " varies with the covariate that interacts with the cohort. Under M2 it varies over time, with the smoothed baseline hazards.");
    }

    private void addTransition(MultistateModel model, Rows curves) {
        if (!curves.having("time").isEmpty()) {
            chart.note("A ratio over time is drawn only where its band is less than " + WIDEST_BAND + "-fold wide.");
            for (Rows level : curves.by("level")) {
                if (level.filter(CohortPlot::isInformative).isEmpty()) {
                    continue;
                }
                String value =
                        level.having("value").isEmpty() ? level.text("level") : Words.brief(level.number("value"));
                String remark = value.isEmpty() ? "" : "at " + level.text("covariate") + " " + value;
                addCurves(model, level, "time", Axis.clock(model), remark);
            }
        } else if (curves.having("level").isEmpty()) {
            addCurves(model, curves, "value", curves.text("covariate"), "");
        } else {
            addLevels(model, curves);
        }
    }

    private void addCurves(MultistateModel model, Rows curves, String along, String title, String remark) {
        CohortKeys cohorts = CohortKeys.of(model);
        Predicate<Rows> drawn =
                along.equals("time") ? CohortPlot::isInformative : row -> !Double.isNaN(row.number(RATIO));
        Rows known = curves.filter(drawn);
        Panel panel = panel(known, Axis.spanning(title, known.numbers(along)), remark);
        for (Rows curve : shown(cohorts, curves)) {
            List<Rows> points = curve.each();
            Function<String, Series> withGaps = column -> Series.of(
                    points.size(),
                    point -> points.get(point).number(along),
                    point -> drawn.test(points.get(point)) ? points.get(point).number(column) : Double.NaN);
            panel.curve(withGaps, RATIO, "lower", "upper", cohorts.colour(curve.text("cohort")));
        }
    }

    private void addLevels(MultistateModel model, Rows curves) {
        CohortKeys cohorts = CohortKeys.of(model);
        List<String> all =
                curves.by("level").stream().map(level -> level.text("level")).toList();
        List<String> levels = chart.first(all, MOST_LEVELS, "levels of " + curves.text("covariate"));
        Panel panel = panel(curves, Axis.categories(curves.text("covariate"), levels), "");
        List<Rows> shown = shown(cohorts, curves);
        for (int cohort = 0; cohort < shown.size(); cohort++) {
            double aside = 0.6 * ((cohort + 0.5) / shown.size() - 0.5);
            for (int level = 0; level < levels.size(); level++) {
                Rows row = shown.get(cohort).where("level", levels.get(level));
                Color colour = cohorts.colour(shown.get(cohort).text("cohort"));
                panel.add(Layers.errorBar(level + aside, row, RATIO, colour, Symbol.DOT));
            }
        }
    }

    private Panel panel(Rows curves, Axis x, String remark) {
        String model = result.models().size() > 1 ? curves.text("model") + (remark.isEmpty() ? "" : ", ") : "";
        Axis y = Axis.ratios(
                "Hazard ratio, log scale", curves.numbers(RATIO).toArray(), curves.numbers("lower", "upper"));
        return chart.panel(curves.transition(), x, y)
                .remark(model + remark, false)
                .add(Layers.level(1));
    }

    /** The cohorts that get a colour, which also get their keys here. */
    private List<Rows> shown(CohortKeys cohorts, Rows curves) {
        List<Rows> shown = chart.byCohort(curves, cohorts);
        for (Rows curve : shown) {
            String cohort = curve.text("cohort");
            String label = cohorts.label(cohort) + " vs " + cohorts.label(curve.text("reference"));
            chart.key(label, cohorts.colour(cohort), Symbol.LINE);
        }
        return shown;
    }

    /** Where a cohort has had no event for a while, its smoothed ratio plunges and means nothing. */
    private static boolean isInformative(Rows point) {
        return point.number("upper") < WIDEST_BAND * point.number("lower");
    }
}
