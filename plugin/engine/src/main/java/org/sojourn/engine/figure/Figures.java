package org.sojourn.engine.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.markov.MarkovTestResult;

/** The figure of each kind of result. These calls are cheap: the work is done when a {@link Figure} is first used. */
public final class Figures {
    private Figures() {}

    /** Loads fonts and chart classes, which the first figure would otherwise wait for. Worth a spare thread. */
    public static void prepare() {
        Axis axis = Axis.spanning("x", DoubleStream.of(0, 1));
        Series series = Series.of(2, point -> point, point -> point);
        Panel panel = new Panel("x", axis, axis)
                .add(Layers.band(series, series, Theme.INK))
                .add(Layers.line(series, Theme.INK));
        new Figure("", "x", () -> Page.ofPanels("", List.of(), List.of(), List.of(panel))).png();
    }

    /** The states, with the number of moves in each cohort on the arrows. */
    public static Figure stateDiagram(Histories histories) {
        return new Figure("state-diagram", "Observed moves between states", () -> StateDiagram.of(Flow.of(histories)));
    }

    /** The hazard ratio of every term of a fitted model. */
    public static Figure forest(LearnerResult result) {
        return new Figure("forest", "Hazard ratios of the model's terms", () -> ForestPlots.ofCoefficients(result));
    }

    /** The observed traces against their bootstrap bands. */
    public static Figure markovTraces(MarkovTestResult result) {
        return new Figure(
                "markov-traces", "Markov test: traces against the bootstrap band", () -> MarkovPlot.of(result));
    }
}
