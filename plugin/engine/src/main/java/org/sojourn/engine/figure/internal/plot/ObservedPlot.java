package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.function.Function;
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
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.validate.AalenJohansenResult;

/** A panel per state with each cohort's Aalen-Johansen curve. */
public final class ObservedPlot {
    /** Steps between fewer times than this would claim that nothing happened in between. */
    private static final int FEWEST_STEPS = 13;

    /** A few very long stays would squeeze the rest of the curves against the axis. */
    private static final double TAIL = 0.02;

    private ObservedPlot() {}

    public static Page of(AalenJohansenResult result) {
        Table table = result.probabilities();
        Rows estimated = Rows.of(table).having("probability");
        if (estimated.isEmpty()) {
            return Page.empty("No patient is under observation at these times.");
        }
        CohortKeys cohorts =
                CohortKeys.of(result.cohort(), Factor.of(table.column("cohort")).levels());
        boolean sparse = estimated.by("time").size() < FEWEST_STEPS;
        Rows known =
                sparse ? estimated : estimated.untilLast(row -> row.number("at_risk") >= TAIL * row.number("patients"));
        Axis time = Axis.spanning(Words.withUnit("Time since the origin", result.timeUnit()), known.numbers("time"));
        Chart chart = new Chart();
        String start = known.text("start_state");
        boolean anyState = start.equals(AalenJohansenResult.ANY);
        if (!anyState || known.number("start_time") != 0) {
            chart.note("Starting " + (anyState ? "" : "in " + start + " ") + "at time "
                    + Words.brief(known.number("start_time")) + (result.isLandmark() ? " (landmark estimate)." : "."));
        }
        for (Rows state : known.by("state")) {
            if (state.numbers("probability").allMatch(probability -> probability == 0)) {
                continue;
            }
            Panel panel = chart.panel(
                    state.text("state"),
                    sparse ? time.padded() : time,
                    Axis.percent("Probability of being in the state", state.numbers("probability", "upper")));
            for (Rows curve : chart.byCohort(state, cohorts)) {
                Color colour = cohorts.colour(curve.text("cohort"));
                Function<String, Series> points = column -> Series.of(curve, "time", column);
                panel.curve(sparse ? points : points.andThen(Series::steps), "probability", "lower", "upper", colour);
                if (sparse) {
                    panel.add(Layers.markers(points.apply("probability"), colour, Symbol.DOT));
                }
                chart.key(cohorts.label(curve.text("cohort")), colour, Symbol.LINE);
            }
        }
        if (known.size() < estimated.size()) {
            chart.note("The axis ends where fewer than " + Words.level(TAIL) + " of each cohort are still followed.");
        }
        return chart.band(result.confidence(), "confidence band")
                .page("The share of patients in each state over time, estimated without a model and allowing for"
                        + " censoring. Each panel has its own scale.");
    }
}
