package org.sojourn.engine.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.Legend.Symbol;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.table.Names;

/** A panel per state for all current patients, and below them a panel per group with the states that hold a bed. */
final class OccupancyPlot {
    private static final int MOST_STATES = 16;
    private static final int MOST_GROUPS = 8;
    private static final int MOST_MARKERS = 15;

    private final Occupancy occupancy;
    private final Scheme scheme;

    private OccupancyPlot(Occupancy occupancy) {
        this.occupancy = occupancy;
        scheme = occupancy.predictor().model().scheme();
    }

    static Page of(Occupancy occupancy) {
        return new OccupancyPlot(occupancy).page();
    }

    private Page page() {
        Rows all = Rows.of(occupancy.table()).having("expected");
        Rows everyone = all.where("group", Occupancy.ALL);
        List<Rows> states = occupied(everyone);
        if (states.isEmpty()) {
            return Page.empty("There is no current patient who could be predicted.");
        }
        List<Rows> groups = all.by("group").stream()
                .filter(group -> !group.text("group").equals(Occupancy.ALL))
                .toList();
        List<String> notes = new ArrayList<>(List.of("New admissions are not included."));
        if (everyone.number("not_predicted") > 0) {
            notes.add("Left out without a prediction: "
                    + Names.count((long) everyone.number("not_predicted"), "patient") + ".");
        }
        if (states.size() > MOST_STATES) {
            notes.add(Words.first(MOST_STATES, states.size(), "states"));
        }
        if (groups.size() > MOST_GROUPS) {
            notes.add(Words.first(MOST_GROUPS, groups.size(), "groups"));
        }
        Axis time = Axis.spanning(Words.withUnit("Time ahead", occupancy.timeUnit()), everyone.numbers("time_ahead"))
                .padded();
        return Page.of(
                "How many of the current patients are expected in each state. For a final state this is the number who have"
                        + " reached it by then. Each panel has its own scale.",
                notes,
                () -> blocks(
                        states.stream()
                                .limit(MOST_STATES)
                                .map(state -> statePanel(state, time))
                                .toList(),
                        groups.stream()
                                .limit(MOST_GROUPS)
                                .map(group -> groupPanel(group, time))
                                .toList()));
    }

    private List<Block> blocks(List<Panel> states, List<Panel> groups) {
        Key band = Legend.ofBand(Words.percent(occupancy.confidence()) + " prediction interval");
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Legend(List.of(new Key("expected", Theme.MUTED, Symbol.LINE), band)));
        blocks.add(new Grid(states));
        if (!groups.isEmpty()) {
            blocks.add(new Paragraph("Expected in each group", Text.STATE, Theme.INK));
            blocks.add(new Legend(Legend.ofStates(
                    scheme,
                    IntStream.range(0, scheme.states().size()).filter(state -> !scheme.isAbsorbing(state)),
                    Symbol.LINE)));
            blocks.add(new Grid(groups, Math.max(3, Grid.columnsFor(groups.size()))));
        }
        return blocks;
    }

    private Panel statePanel(Rows curve, Axis time) {
        Series expected = curve.series("time_ahead", "expected");
        Panel panel = new Panel(curve.text("state"), time, patients(curve.numbers("expected", "upper")))
                .add(expected, curve.series("time_ahead", "lower"), curve.series("time_ahead", "upper"), colour(curve));
        return expected.size() <= MOST_MARKERS ? panel.add(Layers.markers(expected, colour(curve), Symbol.DOT)) : panel;
    }

    private Panel groupPanel(Rows group, Axis time) {
        List<Rows> curves = occupied(group).stream()
                .filter(curve -> !scheme.isAbsorbing(scheme.state(curve.text("state"))))
                .toList();
        Panel panel = new Panel(
                group.text("group"),
                time,
                patients(curves.stream().flatMapToDouble(curve -> curve.numbers("expected"))));
        curves.forEach(curve -> panel.add(Layers.line(curve.series("time_ahead", "expected"), colour(curve))));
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
