package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Key;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.task.Execution;

/** One profile's prospects after entering its state at several times: a panel per state, and a line per entry time. */
public final class EntryTimePlot {
    /** From the earliest entry to the latest, ever darker. */
    private static final Color[] COLOURS = {
        new Color(0xE8A33D), new Color(0xC9563C), new Color(0x7E2F6B), new Color(0x1B1B4B)
    };

    private static final double[] QUANTILES = {0.25, 0.5, 0.75};

    private EntryTimePlot() {}

    public static Page of(Forecast forecast, Execution execution) {
        MultistateModel model = forecast.predictor().model();
        Scheme scheme = model.scheme();
        Set<String> byEntry = scheme.states().stream()
                .filter(state -> exitByEntryTime(model, state).isPresent())
                .collect(Collectors.toSet());
        Optional<Curve> found = forecast.curves().stream()
                .filter(curve -> ProbabilityPlot.isPredicted(curve) && byEntry.contains(curve.state()))
                .findFirst();
        if (found.isEmpty()) {
            return Page.empty("No profile is in a state whose exits depend on the entry time.");
        }
        Curve curve = found.get();
        double[] entries = entries(model, curve);
        double[] ahead = ProbabilityPlot.grid(0, ProbabilityPlot.end(curve) - curve.time());
        List<double[][]> courses = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        for (double entry : entries) {
            Start start = new Start(curve.profile(), scheme.state(curve.state()), entry, entry);
            double[] times = DoubleStream.of(ahead).map(time -> entry + time).toArray();
            courses.add(forecast.predictor().probabilities(List.of(start), times, execution.inTask())[0]);
            Color colour = COLOURS[keys.size() * (COLOURS.length - 1) / Math.max(1, entries.length - 1)];
            keys.add(new Key("enters at " + Words.time(entry, model.timeUnit()), colour, Symbol.LINE));
        }
        Axis time = Axis.spanning(
                Words.withUnit("Time since entering " + curve.state(), model.timeUnit()), DoubleStream.of(ahead));
        Chart chart = new Chart().keys(keys).note("Profile \"" + curve.id() + "\", entering " + curve.state() + ".");
        IntStream.range(0, scheme.states().size()).forEach(state -> {
            List<Series> lines = courses.stream()
                    .map(course -> Series.of(ahead.length, point -> ahead[point], point -> course[point][state])
                            .steps())
                    .toList();
            if (lines.stream().flatMapToDouble(Series::ys).anyMatch(probability -> probability > 0)) {
                Axis y = Axis.percent(
                        "Probability of being in the state", lines.stream().flatMapToDouble(Series::ys));
                Panel panel = chart.panel(scheme.states().get(state), time, y);
                for (int line = 0; line < lines.size(); line++) {
                    panel.add(Layers.line(lines.get(line), keys.get(line).colour()));
                }
            }
        });
        return chart.page(
                "What happens to one patient after entering a state early or late. Each panel has its own scale.");
    }

    private static Optional<TransitionModel> exitByEntryTime(MultistateModel model, String state) {
        return IntStream.of(model.scheme().exits(model.scheme().state(state)))
                .mapToObj(model.transitions()::get)
                .filter(exit -> exit.usesEntryTime() && exit.events() > 0)
                .findFirst();
    }

    /** The earliest entry seen, and round times by which a quarter, half and three quarters had moved into the state. */
    private static double[] entries(MultistateModel model, Curve curve) {
        TransitionModel exit = exitByEntryTime(model, curve.state()).orElseThrow();
        Scheme scheme = model.scheme();
        int state = scheme.state(curve.state());
        Optional<Baseline> arrivals = IntStream.range(0, scheme.transitions().size())
                .filter(transition -> scheme.to(transition) == state && model.clock() == Clock.FORWARD)
                .mapToObj(transition -> model.transitions()
                        .get(transition)
                        .periods()
                        .get(0)
                        .baselineOfStratum(Math.max(0, model.stratum(curve.profile()))))
                .filter(baseline -> baseline.size() > 0)
                .findFirst();
        // A reset clock keeps no arrival times. Entries crowd towards the origin, so early ones stand in.
        DoubleStream later = DoubleStream.of(QUANTILES)
                .map(share -> arrivals.map(baseline -> quantile(baseline, share))
                        .orElse(exit.earliestEntry()
                                + share * share * (exit.latestEntry() - exit.earliestEntry()) / 2));
        return DoubleStream.concat(DoubleStream.of(exit.earliestEntry()), later)
                .map(time -> new BigDecimal(time).round(new MathContext(2)).doubleValue())
                .distinct()
                .sorted()
                .toArray();
    }

    private static double quantile(Baseline baseline, double share) {
        double left = share
                * IntStream.range(0, baseline.size())
                        .mapToDouble(baseline::events)
                        .sum();
        int step = 0;
        while (left > baseline.events(step)) {
            left -= baseline.events(step++);
        }
        return baseline.time(step);
    }
}
