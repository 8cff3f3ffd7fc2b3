package org.sojourn.engine.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;

/** Hazard ratios for chosen increments, cohorts against the reference, and baseline hazards. */
record RatiosPart(HazardRatioResult result) implements Part {
    static final String MEANING = "A hazard ratio compares the rate of a move between patients who are otherwise alike:"
            + " 2 is twice the rate, and 0.5 half. It is an association, and not the risk of ever making the move,"
            + " which also depends on the competing moves.";

    private static final int MOST_QUOTED = 3;

    /** Of the ratios whose interval excludes 1, those most standard errors away from it. P-values may underflow. */
    static void quoteClearest(Html html, Map<Rows, String> labels, double confidence) {
        List<String> quoted = labels.keySet().stream()
                .filter(row -> !row.has("flag") && (row.number("lower") > 1 || row.number("upper") < 1))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(
                        Math.log(row.number("hazard_ratio")) / Math.log(row.number("upper") / row.number("lower")))))
                .limit(MOST_QUOTED)
                .map(row -> labels.get(row) + " on " + row.transition() + ", " + Part.ratio(row, "hazard_ratio"))
                .toList();
        if (!quoted.isEmpty()) {
            html.finding("The clearest effects, as hazard ratios with " + Words.level(confidence) + " intervals: "
                    + String.join("; ", quoted) + ".");
        }
    }

    static HtmlTable table(String file, String label, double confidence) {
        return new HtmlTable(file, "Transition")
                .text(label)
                .numbers("Hazard ratio (" + Words.level(confidence) + " CI)", "p")
                .text("Caution");
    }

    static void addRow(HtmlTable table, Rows row, String label) {
        table.row(
                row.transition(),
                label,
                Part.ratio(row, "hazard_ratio"),
                Words.p(row.number("p_value")),
                row.text("flag"));
    }

    private String label(Rows row) {
        String column = result.models()
                .get(result.modelNames().indexOf(row.text("model")))
                .spec()
                .cohort()
                .orElse("");
        return row.text("label")
                + (row.text("cohort").equals(Coding.ALL) ? "" : " in " + Words.cohort(column, row.text("cohort")))
                + (result.models().size() > 1 ? " (" + row.text("model") + ")" : "");
    }

    @Override
    public void write(Html html) {
        Rows ratios = Rows.of(result.ratios());
        Map<Rows, String> quotable = new LinkedHashMap<>();
        ratios.where("model", result.modelNames().get(0))
                .filter(row -> !row.text("variable").equals(HazardRatioResult.TIME_IN_STATE))
                .each()
                .forEach(row -> quotable.put(row, label(row)));
        quoteClearest(html, quotable, result.confidence());
        Figure forest = Figures.hazardRatios(result);
        html.paragraph(forest.isEmpty() ? forest.caption() : MEANING);
        html.figure(forest);
        if (!forest.isEmpty()) {
            HtmlTable table = table("hazard_ratios.csv", "Change", result.confidence());
            ratios.by("from", "to").forEach(rows -> rows.each().forEach(row -> addRow(table, row, label(row))));
            html.folded("The hazard ratios as a table, with p-values", table);
        }
        Figure cohorts = Figures.cohortCurves(result);
        if (!cohorts.isEmpty()) {
            html.heading("How the cohorts differ");
            html.figure(cohorts);
        }
        Figure cumulative = Figures.cumulativeBaselines(result);
        if (!cumulative.isEmpty()) {
            html.heading("How the rates change over time");
            html.figure(Figures.smoothedBaselines(result));
            html.figure(cumulative);
            html.note("The curves are in baseline_hazards.csv.");
        }
    }
}
