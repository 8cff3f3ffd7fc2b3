package org.sojourn.engine.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.figure.Legend.Symbol;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.markov.MarkovTestResult;

/** Two panels per tested transition: the overall trace, and the trace of each qualifying state. */
final class MarkovPlot {
    private static final String STATE = "qualifying_state";

    private final MarkovTestResult result;
    private final Scheme scheme;
    private final Rows tests;

    private MarkovPlot(MarkovTestResult result) {
        this.result = result;
        scheme = result.model().scheme();
        tests = Rows.of(result.tests()).where(STATE, MarkovTestResult.OVERALL).where("summary", "weighted_mean");
    }

    static Page of(MarkovTestResult result) {
        return new MarkovPlot(result).page();
    }

    private Page page() {
        List<Rows> all = Rows.of(result.traces()).having("statistic").by("from", "to");
        if (all.isEmpty()) {
            return Page.empty("No transition could be tested. The note column of the test results says why.");
        }
        List<Rows> shown = Rows.least(all, Grid.MOST_PANELS / 2, this::pValue);
        List<Panel> panels = new ArrayList<>();
        for (Rows traces : shown) {
            Axis landmarks = Axis.spanning(
                            Words.withUnit("Landmark time", result.model().timeUnit()), traces.numbers("landmark"))
                    .padded();
            panels.add(overall(traces, landmarks));
            panels.add(byState(traces, landmarks));
        }
        String coverage = Words.percent(1 - result.level());
        List<Key> keys = new ArrayList<>();
        keys.add(Legend.ofBand(coverage + " bootstrap band"));
        keys.add(new Key("all states together", Theme.INK, Symbol.LINE));
        keys.addAll(Legend.ofStates(
                scheme,
                shown.stream()
                        .flatMap(traces -> states(traces).stream())
                        .mapToInt(trace -> scheme.state(trace.text(STATE)))
                        .distinct()
                        .sorted(),
                Symbol.LINE));
        return Page.of(
                "Each trace compares the later rate of a move between patients who were in different states at the"
                        + " landmark time. If the past does not matter, a trace stays within the grey band at "
                        + coverage
                        + " of the landmarks. The p-value is that of the overall trace's weighted mean.",
                shown.size() < all.size()
                        ? List.of(Words.shown("most significant", shown.size(), all.size(), "transitions"))
                        : List.of(),
                () -> List.of(new Legend(keys), new Grid(panels, panels.size() <= 4 ? 2 : 4)));
    }

    private double pValue(Rows traces) {
        return tests.ofTransition(traces).number("p_value");
    }

    private Panel overall(Rows traces, Axis landmarks) {
        Rows trace = traces.where(STATE, MarkovTestResult.OVERALL);
        double p = pValue(traces);
        boolean rejected = p < result.level();
        Panel panel = new Panel(
                        traces.transition(),
                        landmarks,
                        Axis.fromZero("Chi-squared", trace.numbers("statistic", "upper")))
                .remark(Double.isNaN(p) ? "not tested" : Words.p(p) + (rejected ? ", not Markov" : ""), rejected)
                .add(Layers.band(trace.series("landmark", "lower"), trace.series("landmark", "upper"), Theme.MUTED));
        return addTrace(panel, trace, Theme.INK);
    }

    private Panel byState(Rows traces, Axis landmarks) {
        List<Rows> states = states(traces);
        Axis z = Axis.fromZero(
                "z", states.stream().flatMapToDouble(trace -> trace.numbers("statistic", "lower", "upper")));
        Panel panel = new Panel("", landmarks, z)
                .remark("by state at the landmark", false)
                .add(Layers.level(0));
        // The states' bands nearly coincide. Together they are as dark as one.
        Color shade = Theme.translucent(Theme.MUTED, 1.0 / Math.max(1, states.size()));
        for (Rows trace : states) {
            panel.add(Layers.band(trace.series("landmark", "lower"), trace.series("landmark", "upper"), shade));
            addTrace(panel, trace, Theme.state(scheme, scheme.state(trace.text(STATE))));
        }
        return panel;
    }

    private static List<Rows> states(Rows traces) {
        return traces.by(STATE).stream()
                .filter(trace -> !trace.text(STATE).equals(MarkovTestResult.OVERALL))
                .toList();
    }

    private static Panel addTrace(Panel panel, Rows trace, Color colour) {
        return panel.add(Layers.line(trace.series("landmark", "statistic"), colour));
    }
}
