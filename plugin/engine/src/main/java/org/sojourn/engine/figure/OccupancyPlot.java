package org.sojourn.engine.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.engine.figure.Legend.Key;
import org.sojourn.engine.figure.Legend.Symbol;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.table.Names;

/** A panel per state for all current patients, and then for each group a panel per state that holds a bed. */
final class OccupancyPlot {
    private static final int MOST_MARKERS = 15;

    private OccupancyPlot() {}

    static Page of(Occupancy occupancy) {
        Scheme scheme = occupancy.predictor().model().scheme();
        List<Rows> groups =
                new ArrayList<>(Rows.of(occupancy.table()).having("expected").by("group"));
        if (groups.isEmpty()
                || groups.get(groups.size() - 1).numbers("expected").sum() == 0) {
            return Page.empty("There is no current patient who could be predicted.");
        }
        Rows everyone = groups.remove(groups.size() - 1);
        Axis time = Axis.spanning(Words.withUnit("Time ahead", occupancy.timeUnit()), everyone.numbers("time_ahead"))
                .padded();
        List<Panel> panels = new ArrayList<>();
        groups.add(0, everyone);
        for (Rows group : groups) {
            String name = group.text("group");
            for (Rows curve : group.by("state")) {
                int state = scheme.state(curve.text("state"));
                if (curve.numbers("expected").sum() > 0 && (name.equals(Occupancy.ALL) || !scheme.isAbsorbing(state))) {
                    String remark = groups.size() == 1 ? "" : name.equals(Occupancy.ALL) ? "all groups" : name;
                    panels.add(panel(curve, time, Theme.state(scheme, state)).remark(remark, false));
                }
            }
        }
        long unpredicted = (long) everyone.number("not_predicted");
        return Page.ofPanels(
                "How many of the current patients are expected in each state. For a final state this is the number who have"
                        + " reached it by then. Each panel has its own scale.",
                List.of("New admissions are not included."
                        + (unpredicted == 0
                                ? ""
                                : " Left out without a prediction: " + Names.count(unpredicted, "patient") + ".")),
                List.of(
                        new Key("expected", Theme.MUTED, Symbol.LINE),
                        Legend.ofBand(Words.percent(occupancy.confidence()) + " prediction interval")),
                panels);
    }

    private static Panel panel(Rows curve, Axis time, Color colour) {
        Series expected = curve.series("time_ahead", "expected");
        Axis patients =
                Axis.fromZero("Patients", DoubleStream.concat(curve.numbers("expected", "upper"), DoubleStream.of(1)));
        Panel panel = new Panel(curve.text("state"), time, patients)
                .add(expected, curve.series("time_ahead", "lower"), curve.series("time_ahead", "upper"), colour);
        return expected.size() <= MOST_MARKERS ? panel.add(Layers.markers(expected, colour, Symbol.DOT)) : panel;
    }
}
