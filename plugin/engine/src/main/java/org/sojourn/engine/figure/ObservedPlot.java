package org.sojourn.engine.figure;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.figure.Legend.Symbol;
import org.sojourn.engine.validate.AalenJohansenResult;

/** A panel per state with each cohort's Aalen-Johansen curve. */
final class ObservedPlot {
    /** Steps between fewer times than this would claim that nothing happened in between. */
    private static final int FEWEST_STEPS = 13;

    /** A few very long stays would squeeze the rest of the curves against the axis. */
    private static final double TAIL = 0.02;

    private ObservedPlot() {}

    static Page of(AalenJohansenResult result) {
        Rows all = Rows.of(result.probabilities());
        Rows estimated = all.having("probability");
        if (estimated.isEmpty()) {
            return Page.empty("No patient is under observation at these times.");
        }
        Cohorts cohorts = result.cohort()
                .map(column -> new Cohorts(
                        column,
                        all.by("cohort").stream()
                                .map(rows -> rows.text("cohort"))
                                .toList()))
                .orElse(Cohorts.NONE);
        boolean sparse = estimated.by("time").size() < FEWEST_STEPS;
        Rows known =
                sparse ? estimated : estimated.untilLast(row -> row.number("at_risk") >= TAIL * row.number("patients"));
        Axis time = Axis.spanning(Words.withUnit("Time since the origin", result.timeUnit()), known.numbers("time"));
        List<Panel> panels = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        for (Rows state : known.by("state")) {
            if (state.numbers("probability").allMatch(probability -> probability == 0)) {
                continue;
            }
            Panel panel = new Panel(
                    state.text("state"),
                    sparse ? time.padded() : time,
                    Axis.percent("Probability of being in the state", state.numbers("probability", "upper")));
            for (Rows curve : state.by("cohort")) {
                String cohort = curve.text("cohort");
                if (cohorts.isShown(cohort)) {
                    panel.add(
                            series(curve, "probability", sparse),
                            series(curve, "lower", sparse),
                            series(curve, "upper", sparse),
                            cohorts.colour(cohort));
                    if (sparse) {
                        panel.add(Layers.markers(
                                curve.series("time", "probability"), cohorts.colour(cohort), Symbol.DOT));
                    }
                    keys.add(cohorts.key(cohort, Symbol.LINE));
                }
            }
            panels.add(panel);
        }
        keys.add(Legend.ofBand(Words.percent(result.confidence()) + " confidence band"));
        List<String> notes = new ArrayList<>(cohorts.notes());
        if (known.size() < estimated.size()) {
            notes.add("The axis ends where fewer than " + Words.percent(TAIL) + " of each cohort are still followed.");
        }
        String start = known.text("start_state");
        boolean anyState = start.equals(AalenJohansenResult.ANY);
        if (!anyState || known.number("start_time") != 0) {
            notes.add(
                    0,
                    "Starting " + (anyState ? "" : "in " + start + " ") + "at time "
                            + Words.brief(known.number("start_time"))
                            + (result.isLandmark() ? " (landmark estimate)." : "."));
        }
        return Page.ofPanels(
                "The share of patients in each state over time, estimated without a model and allowing for"
                        + " censoring. Each panel has its own scale.",
                notes,
                keys,
                panels);
    }

    private static Series series(Rows curve, String column, boolean sparse) {
        return sparse
                ? curve.series("time", column)
                : curve.series("time", column).steps();
    }
}
