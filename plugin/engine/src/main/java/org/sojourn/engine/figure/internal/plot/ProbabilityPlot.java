package org.sojourn.engine.figure.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.PanelGrid;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.figure.internal.draw.Legend;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;

/** A stack of state probabilities per profile, with a column per cohort where the profiles allow it. */
public final class ProbabilityPlot {
    static final int INTERVALS = 120;

    private static final int MOST_PROFILES = 16;
    private static final int MOST_COLUMNS = 4;
    /** A curve with fewer times than this is computed again on a finer grid. */
    private static final int FEWEST_TIMES = 40;

    private final Forecast forecast;
    private final Execution execution;
    private final MultistateModel model;
    /** From the bottom up. The last absorbing state, often death, lies on the axis, where it is easiest to read. */
    private final int[] order;

    public ProbabilityPlot(Forecast forecast, Execution execution) {
        this.execution = execution;
        this.forecast = forecast;
        model = forecast.predictor().model();
        Scheme scheme = model.scheme();
        int states = scheme.states().size();
        int bottom =
                IntStream.range(0, states).filter(scheme::isAbsorbing).max().orElse(-1);
        order = IntStream.range(0, states)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                state -> state == bottom ? 0 : scheme.isAbsorbing(state) ? 2 : 1)
                        .thenComparing(Comparator.reverseOrder()))
                .mapToInt(state -> state)
                .toArray();
    }

    /** Whether it was predicted for some time after its start. */
    static boolean isPredicted(Curve curve) {
        return curve.problem().isEmpty() && end(curve) > curve.time();
    }

    static double end(Curve curve) {
        return curve.size() == 0 ? Double.NaN : curve.time(curve.size() - 1);
    }

    static double[] grid(double from, double to) {
        return IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(step -> step == INTERVALS ? to : from + (to - from) * step / INTERVALS)
                .toArray();
    }

    public Page page() {
        List<Curve> predicted =
                forecast.curves().stream().filter(ProbabilityPlot::isPredicted).toList();
        if (predicted.isEmpty()) {
            return Page.empty(
                    "No profile has a prediction for a later time. The note column of the probabilities says why.");
        }
        List<Curve> shown = predicted.stream().limit(MOST_PROFILES).toList();
        Map<Integer, List<Curve>> byCohort = shown.stream()
                .collect(Collectors.groupingBy(curve -> curve.profile().cohort(), TreeMap::new, Collectors.toList()));
        boolean inColumns = byCohort.size() > 1
                && byCohort.size() <= MOST_COLUMNS
                && byCohort.values().stream().map(List::size).distinct().count() == 1;
        List<Curve> arranged = !inColumns
                ? shown
                : IntStream.range(0, shown.size() / byCohort.size())
                        .boxed()
                        .flatMap(row -> byCohort.values().stream().map(column -> column.get(row)))
                        .toList();
        Axis time = Axis.spanning(
                Words.withUnit("Time since the origin", model.timeUnit()),
                shown.stream().flatMapToDouble(curve -> DoubleStream.of(curve.time(), end(curve))));
        Chart chart = new Chart().keys(Legend.ofStates(model.scheme(), IntStream.range(0, order.length), Symbol.AREA));
        if (shown.size() < predicted.size()) {
            chart.note("The first " + shown.size() + " profiles are shown; the table has all.");
        }
        if (predicted.size() < forecast.curves().size()) {
            chart.note("Left out without a prediction: "
                    + Names.count(forecast.curves().size() - predicted.size(), "profile") + ".");
        }
        int columns = inColumns ? byCohort.size() : PanelGrid.columnsFor(shown.size());
        // The panels predict, so they are made when the figure is drawn, beside the other figures.
        String caption =
                "The probability of being in each state, stacked to 100%, for each profile from its current state and time.";
        if (!model.scheme().hasRecurrentEvents()) {
            return chart.page(caption, columns, () -> List.of(stacks(arranged, time, columns)));
        }
        PanelGrid events = EventPanels.of(model.scheme(), arranged, time, columns);
        String counted = "The expected number of recurrent events from each profile's current time on.";
        if (forecast.predictor().settings().intervals()) {
            chart.band(forecast.predictor().settings().confidence(), "confidence interval");
        }
        return order.length == 1
                ? chart.page(counted, columns, () -> List.of(events))
                : chart.page(caption + " " + counted, columns, () -> List.of(stacks(arranged, time, columns), events));
    }

    private PanelGrid stacks(List<Curve> curves, Axis time, int columns) {
        return new PanelGrid(curves.stream().map(curve -> panel(curve, time)).toList(), columns);
    }

    /** Each area reaches down to 0 under the next, which leaves no seams between them. */
    private Panel panel(Curve curve, Axis time) {
        boolean dense = curve.size() >= FEWEST_TIMES && curve.time(0) == curve.time();
        double[] times = dense
                ? IntStream.range(0, curve.size()).mapToDouble(curve::time).toArray()
                : grid(curve.time(), end(curve));
        Start start = new Start(curve.profile(), model.scheme().state(curve.state()), curve.time(), curve.entryTime());
        double[][] values = new double[order.length][times.length];
        double[][] computed = dense
                ? new double[0][]
                : forecast.predictor().probabilities(List.of(start), times, execution.inTask())[0];
        double[] sums = new double[times.length];
        List<Layers.Layer> areas = new ArrayList<>();
        for (int state : order) {
            for (int point = 0; point < sums.length; point++) {
                values[state][point] = dense ? curve.probability(point, state) : computed[point][state];
                sums[point] += values[state][point];
            }
            areas.add(0, Layers.area(Series.of(times, sums).steps(), Theme.state(model.scheme(), state)));
        }
        Panel panel = new Panel(curve.id(), time, Axis.percent("Probability", DoubleStream.of(1)))
                .remark(remark(curve), false);
        areas.forEach(panel::add);
        for (int index = order.length - 1; index >= 0; index--) {
            panel.read(model.scheme().states().get(order[index]), Series.of(times, values[order[index]]));
        }
        return panel;
    }

    private String remark(Curve curve) {
        CohortKeys cohorts = CohortKeys.of(model);
        return (cohorts.levels().contains(curve.cohort()) ? cohorts.label(curve.cohort()) + ", " : "") + "in "
                + curve.state()
                + (curve.entryTime() < curve.time()
                        ? " since " + Words.time(curve.entryTime(), model.timeUnit())
                        : " at " + Words.time(curve.time(), model.timeUnit()));
    }
}
