package org.sojourn.engine.figure.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.DotRows;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** A row per cohort and per value of a what-if: the final states at the last time, and the length of stay. */
public final class StandardisedPlot {
    private static final int MOST_STATES = 3;

    private StandardisedPlot() {}

    public static Page of(ComparisonResult result) {
        if (Double.isNaN(result.lastTime())) {
            return Page.empty("All times lie past the end of follow-up.");
        }
        Chart chart = new Chart()
                .key(
                        "with the same patients, and " + Words.level(result.confidence()) + " confidence interval",
                        Theme.ACCENT,
                        Symbol.DOT)
                .key("crude, with its own patients", Theme.FAINT, Symbol.SQUARE)
                .key("reference", Theme.MUTED, Symbol.DASHES);
        List<String> states = chart.first(result.outcomes(), MOST_STATES, "outcomes");
        List<List<Rows>> comparisons = Rows.of(result.standardised())
                .filter(row -> row.number("time") == result.lastTime())
                .by("compared")
                .stream()
                .map(rows -> chart.first(rows.by("cohort"), DotRows.MOST_ROWS, "cohorts"))
                .toList();
        return chart.note(result.adjustment())
                .page(
                        "How the same " + Names.count(result.population(), "patient")
                                + " would have fared in each row, by the model. " + result.adjustment(),
                        1,
                        () -> comparisons.stream()
                                .<Block>map(cohorts -> block(result, cohorts, states))
                                .toList());
    }

    private static DotRows block(ComparisonResult result, List<Rows> cohorts, List<String> states) {
        String compared = cohorts.get(0).text("compared");
        String unit = result.model().timeUnit();
        Rows stays = Rows.of(result.lengthOfStay()).where("compared", compared);
        String reference = stays.text("reference");
        List<DotRows.Strip> strips = new ArrayList<>();
        for (String state : states) {
            List<Rows> rows =
                    cohorts.stream().map(cohort -> cohort.where("state", state)).toList();
            strips.add(strip(result.describe(state), rows, "probability", reference));
        }
        Rows whole = stays.where("state", ComparisonResult.ALL_STATES);
        if (!whole.having("expected_time").isEmpty()) {
            List<Rows> rows = cohorts.stream()
                    .map(cohort -> whole.where("cohort", cohort.text("cohort")))
                    .toList();
            strips.add(strip(
                    "Mean stay up to " + Words.time(whole.number("horizon"), unit), rows, "expected_time", reference));
        }
        return new DotRows(
                cohorts.stream()
                        .map(cohort -> Words.cohort(compared, cohort.text("cohort")))
                        .toList(),
                strips,
                "crude");
    }

    private static DotRows.Strip strip(String heading, List<Rows> rows, String value, String reference) {
        DoubleStream extent = rows.stream().flatMapToDouble(row -> row.numbers(value, "lower", "upper", "crude"));
        return new DotRows.Strip(
                heading,
                (value.equals("probability") ? Axis.spanningPercent("", extent) : Axis.spanning("", extent)).padded(),
                rows.stream()
                        .map(row -> new DotRows.Dot(
                                row.number(value), row.number("lower"), row.number("upper"), row.number("crude")))
                        .toList(),
                rows.stream()
                        .filter(row -> row.text("cohort").equals(reference))
                        .mapToDouble(row -> row.number(value))
                        .findFirst()
                        .orElse(Double.NaN));
    }
}
