package org.sojourn.engine.report;

import java.util.Comparator;
import java.util.List;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.compare.internal.Funnel;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** How the cohorts would have fared with the same patients, and which stand out from what their own let expect. */
record ComparisonPart(ComparisonResult result) implements Part {
    private static final int MOST_NAMED = 5;

    @Override
    public void write(Html html) {
        html.heading("With the same patients");
        html.paragraph("The model predicts the same " + Names.count(result.population(), "patient")
                + " as if they had all been in each cohort. " + result.adjustment());
        html.figure(Figures.standardised(result));
        if (Double.isNaN(result.lastTime())) {
            html.paragraph("All times lie past the end of follow-up.");
            return;
        }
        Rows standardised = atLastTime(result.standardised());
        standardised
                .where("state", result.outcomes().get(0))
                .having("probability")
                .by("compared")
                .forEach(rows -> html.finding(finding(rows)));
        outcomes(standardised).write(html);
        stays().write(html);
        html.note("Intervals are " + Words.level(result.confidence())
                + " confidence intervals. Differences are in percentage points, or in "
                + (unit().isEmpty() ? "time units" : unit())
                + ". Every time and state is in standardised.csv and contrasts.csv.");
        Rows ratios = atLastTime(result.observedExpected()).having("ratio");
        if (!ratios.isEmpty()) {
            html.heading("Observed against expected");
            html.figure(Figures.funnel(result));
            funnel(html, ratios);
        }
    }

    private Rows atLastTime(Table table) {
        return Rows.of(table).filter(row -> row.number("time") == result.lastTime());
    }

    private String finding(Rows rows) {
        List<Rows> ordered = rows.each().stream()
                .sorted(Comparator.comparingDouble(row -> row.number("probability")))
                .toList();
        String values = rows.size() <= MOST_NAMED
                ? "be "
                        + Words.list(
                                rows.each().stream().map(ComparisonPart::share).toList())
                : "range from " + share(ordered.get(0)) + " to " + share(ordered.get(ordered.size() - 1));
        return "With the same patients, as far as the model's covariates tell, " + result.describe(rows.text("state"))
                + " would " + values + ".";
    }

    private static String share(Rows row) {
        return Words.percent(row.number("probability")) + " for " + name(row);
    }

    private HtmlTable outcomes(Rows standardised) {
        HtmlTable table = new HtmlTable("standardised.csv", "Outcome")
                .text("Cohort")
                .numbers("Crude", "Standardised", "Difference", "Ratio", "p");
        Rows contrasts = atLastTime(result.contrasts());
        for (String state : result.outcomes()) {
            for (Rows row : standardised.where("state", state).each()) {
                Rows own = contrasts
                        .where("state", state)
                        .where("compared", row.text("compared"))
                        .where("cohort", row.text("cohort"));
                Rows difference = own.where("measure", "difference");

                table.row(
                                result.describe(state),
                                name(row),
                                Words.percent(row.number("crude")),
                                interval(row, "probability", "", 100, "%"),
                                own.isEmpty() ? "reference" : interval(difference, "estimate", "", 100, ""),
                                own.isEmpty() ? "" : Part.ratio(own.where("measure", "ratio"), "estimate"),
                                Words.p(difference.number("p_value")))
                        .finding(4, difference.number("p_value") < 1 - result.confidence());
            }
        }
        return table;
    }

    private HtmlTable stays() {
        HtmlTable table = new HtmlTable("standardised_stay.csv", "Length of stay")
                .text("Cohort")
                .numbers("Crude", "Standardised", "Difference", "p");
        for (Rows row : Rows.of(result.lengthOfStay())
                .where("state", ComparisonResult.ALL_STATES)
                .having("expected_time")
                .each()) {
            table.row(
                            "Up to " + Words.time(row.number("horizon"), unit()),
                            name(row),
                            Words.fixed(row.number("crude"), 1),
                            interval(row, "expected_time", "", 1, ""),
                            row.text("cohort").equals(row.text("reference"))
                                    ? "reference"
                                    : interval(row, "difference", "difference_", 1, ""),
                            Words.p(row.number("p_value")))
                    .finding(4, row.number("p_value") < 1 - result.confidence());
        }
        return table;
    }

    private void funnel(Html html, Rows ratios) {
        String column = result.model().coding().cohort().orElseThrow().name();
        HtmlTable table = new HtmlTable("observed_expected.csv", "Outcome")
                .text("Cohort")
                .numbers("Patients", "Observed", "Expected", "Ratio")
                .text("Outside the limits");
        for (String state : result.outcomes()) {
            for (Rows row : ratios.where("state", state).each()) {
                table.row(
                                result.describe(state),
                                Words.cohort(column, row.text("cohort")),
                                Words.count(row.number("patients")),
                                Words.percent(row.number("observed")),
                                Words.percent(row.number("expected")),
                                Part.ratio(row, "ratio"),
                                row.text("outside"))
                        .finding(6, true);
            }
        }
        table.write(html);
        Rows main = ratios.where("state", result.outcomes().get(0));
        List<String> outside = main.filter(row -> row.number("p_value") < 1 - Funnel.OUTER).each().stream()
                .map(row -> Words.cohort(column, row.text("cohort")) + " (" + Words.fixed(row.number("ratio"), 2)
                        + " times the expected)")
                .toList();
        if (!main.isEmpty()) {
            html.finding("For " + result.describe(main.text("state")) + ", the funnel's 99.8% limits "
                    + (outside.isEmpty() ? "hold every " + column : "leave out " + Words.list(outside)) + ".");
        }
    }

    private static String interval(Rows row, String value, String prefix, double factor, String suffix) {
        String text = row.has(value) ? Words.fixed(factor * row.number(value), 1) + suffix : "";
        return row.has(prefix + "lower")
                ? text + " (" + Words.fixed(factor * row.number(prefix + "lower"), 1) + " to "
                        + Words.fixed(factor * row.number(prefix + "upper"), 1) + ")"
                : text;
    }

    private static String name(Rows row) {
        return Words.cohort(row.text("compared"), row.text("cohort"));
    }

    private String unit() {
        return result.model().timeUnit();
    }
}
