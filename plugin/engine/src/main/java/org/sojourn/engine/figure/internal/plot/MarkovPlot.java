package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.util.List;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.PanelGrid;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Legend;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.markov.MarkovVerdict;

/** Two panels per tested transition: the overall trace, and the trace of each qualifying state. */
public final class MarkovPlot {
    private static final String STATE = "qualifying_state";

    private final MarkovTestResult result;
    private final Scheme scheme;

    private final Chart chart = new Chart();

    public MarkovPlot(MarkovTestResult result) {
        this.result = result;
        scheme = result.model().scheme();
    }

    public Page page() {
        List<Rows> all = Rows.of(result.traces()).having("statistic").by("from", "to");
        if (all.isEmpty()) {
            return Page.empty("No transition could be tested. The note column of the test results says why.");
        }
        List<Rows> shown = chart.mostSignificant(
                all, PanelGrid.MOST_PANELS / 2, traces -> verdict(traces).pValue(), "transitions");
        for (Rows traces : shown) {
            Axis landmarks = Axis.spanning(
                            Words.withUnit("Landmark time", result.model().timeUnit()), traces.numbers("landmark"))
                    .padded();
            addOverall(traces, landmarks);
            addByState(traces, landmarks);
        }
        String coverage = Words.level(1 - result.level());
        chart.band(1 - result.level(), "bootstrap band").key("all states together", Theme.INK, Symbol.LINE);
        chart.keys(Legend.ofStates(
                scheme,
                shown.stream()
                        .flatMap(traces -> states(traces).stream())
                        .mapToInt(trace -> scheme.state(trace.text(STATE)))
                        .distinct()
                        .sorted(),
                Symbol.LINE));
        return chart.page(
                "Each trace compares the later rate of a move between patients who were in different states at the"
                        + " landmark time. If the past does not matter, a trace stays within the grey band at "
                        + coverage
                        + " of the landmarks. The p-value is that of the overall trace's weighted mean.",
                shown.size() <= 2 ? 2 : 4,
                List::of);
    }

    private MarkovVerdict verdict(Rows traces) {
        return result.verdict(new Transition(traces.text("from"), traces.text("to")));
    }

    private void addOverall(Rows traces, Axis landmarks) {
        Rows trace = traces.where(STATE, MarkovTestResult.OVERALL);
        MarkovVerdict verdict = verdict(traces);
        String remark = Words.pEquals(verdict.pValue()) + (verdict.rejects() ? ", " + verdict.label() : "");
        chart.panel(traces.transition(), landmarks, Axis.fromZero("Chi-squared", trace.numbers("statistic", "upper")))
                .remark(verdict.isTested() ? remark : verdict.label(), verdict.rejects())
                .add(band(trace, Theme.MUTED))
                .add(line(trace, Theme.INK));
    }

    private void addByState(Rows traces, Axis landmarks) {
        List<Rows> states = states(traces);
        Axis z = Axis.fromZero(
                "z", states.stream().flatMapToDouble(trace -> trace.numbers("statistic", "lower", "upper")));
        Panel panel = chart.panel("", landmarks, z)
                .remark("by state at the landmark", false)
                .add(Layers.level(0));
        // The states' bands nearly coincide. Together they are as dark as one.
        Color shade = Theme.translucent(Theme.MUTED, 1.0 / Math.max(1, states.size()));
        for (Rows trace : states) {
            panel.add(band(trace, shade)).add(line(trace, Theme.state(scheme, scheme.state(trace.text(STATE)))));
        }
    }

    private static List<Rows> states(Rows traces) {
        return traces.by(STATE).stream()
                .filter(trace -> !trace.text(STATE).equals(MarkovTestResult.OVERALL))
                .toList();
    }

    private static Layers.Layer band(Rows trace, Color colour) {
        return Layers.band(Series.of(trace, "landmark", "lower"), Series.of(trace, "landmark", "upper"), colour);
    }

    private static Layers.Layer line(Rows trace, Color colour) {
        return Layers.line(Series.of(trace, "landmark", "statistic"), colour);
    }
}
