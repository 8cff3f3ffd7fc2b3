package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.PanelGrid;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Block;
import org.sojourn.engine.figure.internal.draw.Legend;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Paragraph;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.table.Names;

/** A panel per state for all current patients, and below them a panel per group with the states that hold a bed. */
public final class OccupancyPlot {
    private static final int MOST_STATES = 16;
    private static final int MOST_GROUPS = 8;
    private static final int MOST_MARKERS = 15;

    private final Occupancy occupancy;
    private final Scheme scheme;
    private final Chart chart = new Chart();

    public OccupancyPlot(Occupancy occupancy) {
        this.occupancy = occupancy;
        scheme = occupancy.predictor().model().scheme();
    }

    public Page page() {
        Rows all = Rows.of(occupancy.table()).having("expected");
        Rows everyone = all.where("group", Occupancy.ALL);
        List<Rows> states = occupied(everyone);
        if (states.isEmpty()) {
            return Page.empty("There is no current patient who could be predicted.");
        }
        List<Rows> groups = all.by("group").stream()
                .filter(group -> !group.text("group").equals(Occupancy.ALL))
                .toList();
        chart.note("New admissions are not included.");
        if (everyone.number("not_predicted") > 0) {
            chart.note("Left out without a prediction: "
                    + Names.count((long) everyone.number("not_predicted"), "patient") + ".");
        }

        Axis time = Axis.spanning(Words.withUnit("Time ahead", occupancy.timeUnit()), everyone.numbers("time_ahead"))
                .padded();
        chart.first(states, MOST_STATES, "states").forEach(state -> addState(state, time));
        List<Panel> byGroup = chart.first(groups, MOST_GROUPS, "groups").stream()
                .map(group -> groupPanel(group, time))
                .toList();
        chart.key("expected", Theme.MUTED, Symbol.LINE).band(occupancy.confidence(), "prediction interval");
        return chart.page(
                "How many of the current patients are expected in each state. For a final state this is the number who have"
                        + " reached it by then. Each panel has its own scale.",
                PanelGrid.columnsFor(chart.size()),
                () -> byGroup.isEmpty() ? List.of() : groupBlocks(byGroup));
    }

    private List<Block> groupBlocks(List<Panel> groups) {
        IntStream inBed = IntStream.range(0, scheme.states().size()).filter(state -> !scheme.isAbsorbing(state));
        return List.of(
                new Paragraph("Expected in each group", Text.STATE, Theme.INK),
                new Legend(Legend.ofStates(scheme, inBed, Symbol.LINE)),
                new PanelGrid(groups, Math.max(3, PanelGrid.columnsFor(groups.size()))));
    }

    private void addState(Rows curve, Axis time) {
        Panel panel = chart.panel(curve.text("state"), time, patients(curve.numbers("expected", "upper")))
                .curve(column -> Series.of(curve, "time_ahead", column), "expected", "lower", "upper", colour(curve));
        if (curve.size() <= MOST_MARKERS) {
            panel.add(Layers.markers(Series.of(curve, "time_ahead", "expected"), colour(curve), Symbol.DOT));
        }
    }

    private Panel groupPanel(Rows group, Axis time) {
        List<Rows> curves = occupied(group).stream()
                .filter(curve -> !scheme.isAbsorbing(scheme.state(curve.text("state"))))
                .toList();
        Panel panel = new Panel(
                group.text("group"),
                time,
                patients(curves.stream().flatMapToDouble(curve -> curve.numbers("expected"))));
        curves.forEach(curve -> panel.add(Layers.line(Series.of(curve, "time_ahead", "expected"), colour(curve))));
        return panel;
    }

    private static List<Rows> occupied(Rows group) {
        return group.by("state").stream()
                .filter(curve -> curve.numbers("expected").sum() > 0)
                .toList();
    }

    private static Axis patients(DoubleStream counts) {
        return Axis.fromZero("Patients", DoubleStream.concat(counts, DoubleStream.of(1)));
    }

    private Color colour(Rows curve) {
        return Theme.state(scheme, scheme.state(curve.text("state")));
    }
}
