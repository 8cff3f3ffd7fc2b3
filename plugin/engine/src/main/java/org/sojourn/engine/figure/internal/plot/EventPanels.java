package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.PanelGrid;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.predict.Curve;

/** A panel per profile with its expected number of recurrent events, all on one scale. */
final class EventPanels {
    private static final int MOST_MARKERS = 12;

    private EventPanels() {}

    static PanelGrid of(Scheme scheme, List<Curve> curves, Axis time, int columns) {
        List<Integer> states = scheme.recurringStates();
        Axis events = Axis.fromZero(
                "Expected events",
                curves.stream()
                        .flatMapToDouble(curve -> states.stream()
                                .flatMapToDouble(state -> DoubleStream.of(
                                        curve.expectedEvents(curve.size() - 1, state),
                                        curve.expectedEventsUpper(curve.size() - 1, state)))));
        List<Panel> panels = new ArrayList<>();
        for (Curve curve : curves) {
            Panel panel = new Panel(curve.id(), time.padded(), events);
            states.forEach(state -> draw(panel, curve, state, Theme.state(scheme, state)));
            panels.add(panel);
        }
        return new PanelGrid(panels, columns);
    }

    private static void draw(Panel panel, Curve curve, int state, Color colour) {
        Series expected = Series.of(curve.size(), curve::time, point -> curve.expectedEvents(point, state));
        panel.add(Layers.band(
                Series.of(curve.size(), curve::time, point -> curve.expectedEventsLower(point, state)),
                Series.of(curve.size(), curve::time, point -> curve.expectedEventsUpper(point, state)),
                colour));
        panel.add(Layers.line(expected, colour));
        if (curve.size() <= MOST_MARKERS) {
            panel.add(Layers.markers(expected, colour, Symbol.DOT));
        }
    }
}
