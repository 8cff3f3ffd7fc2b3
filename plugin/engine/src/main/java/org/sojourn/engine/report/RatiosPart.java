package org.sojourn.engine.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;

/** Hazard ratios for chosen increments, cohorts against the reference, and baseline hazards. */
final class RatiosPart implements Part {
    static final String MEANING = "A hazard ratio compares the rate of a move between patients who are otherwise alike:"
            + " 2 is twice the rate, and 0.5 half. It is an association, and not the risk of ever making the move,"
            + " which also depends on the competing moves.";

    private static final int MOST_QUOTED = 3;

    private final HazardRatioResult result;
    private final Figure forest;
    private final Figure cohorts;
    private final Figure smoothed;
    private final Figure cumulative;

    RatiosPart(HazardRatioResult result) {
        this.result = result;
        forest = Figures.hazardRatios(result);
        cohorts = Figures.cohortCurves(result);
        smoothed = Figures.smoothedBaselines(result);
        cumulative = Figures.cumulativeBaselines(result);
    }

    /** Of the ratios whose interval excludes 1, those most standard errors away from it. P-values may underflow. */
    static List<String> clearest(List<Row> ratios, Function<Row, String> label, double confidence) {
        List<String> quoted = ratios.stream()
                .filter(row -> !row.has("flag") && (row.number("lower") > 1 || row.number("upper") < 1))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(
                        Math.log(row.number("hazard_ratio")) / Math.log(row.number("upper") / row.number("lower")))))
                .limit(MOST_QUOTED)
                .map(row -> label.apply(row) + " on " + row.transition() + ", " + row.ratio())
                .toList();
        return quoted.isEmpty()
                ? List.of()
                : List.of("The clearest effects, as hazard ratios with " + Spelling.level(confidence) + " intervals: "
                        + String.join("; ", quoted) + ".");
    }

    static HtmlTable table(String file, String label, double confidence) {
        return new HtmlTable(file, "Transition")
                .text(label)
                .numbers("Hazard ratio (" + Spelling.level(confidence) + " CI)", "p")
                .text("Caution");
    }

    @Override
    public List<String> findings() {
        List<Row> first = Row.where(
                        Row.of(result.ratios()), "model", result.modelNames().get(0))
                .stream()
                .filter(row -> !row.text("variable").equals(HazardRatioResult.TIME_IN_STATE))
                .toList();
        return clearest(first, this::label, result.confidence());
    }

    private String label(Row row) {
        String column = result.models()
                .get(result.modelNames().indexOf(row.text("model")))
                .spec()
                .cohort()
                .orElse("");
        return row.text("label")
                + (row.text("cohort").equals(Coding.ALL) ? "" : " in " + Spelling.cohort(column, row.text("cohort")))
                + (result.models().size() > 1 ? " (" + row.text("model") + ")" : "");
    }

    @Override
    public List<Figure> figures() {
        return List.of(forest, cohorts, smoothed, cumulative);
    }

    @Override
    public void write(Html html) {
        html.paragraph(forest.isEmpty() ? forest.caption() : MEANING);
        html.figure(forest);
        if (!forest.isEmpty()) {
            HtmlTable table = table("hazard_ratios.csv", "Change", result.confidence());
            Row.by(Row.of(result.ratios()), Row::transition)
                    .forEach((transition, rows) -> rows.forEach(
                            row -> table.row(transition, label(row), row.ratio(), row.p(), row.text("flag"))));
            html.folded("The hazard ratios as a table, with p-values", table);
        }
        if (!cohorts.isEmpty()) {
            html.heading("How the cohorts differ");
            html.figure(cohorts);
        }
        if (!cumulative.isEmpty()) {
            html.heading("How the rates change over time");
            html.figure(smoothed);
            html.figure(cumulative);
            html.note("The curves are in baseline_hazards.csv.");
        }
    }
}
