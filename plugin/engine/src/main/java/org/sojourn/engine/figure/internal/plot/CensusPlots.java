package org.sojourn.engine.figure.internal.plot;

import java.awt.Color;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.BacktestResult.Contest;
import org.sojourn.engine.census.BacktestResult.Method;
import org.sojourn.engine.census.BacktestResult.Score;
import org.sojourn.engine.census.CensusCurve;
import org.sojourn.engine.census.CensusCurve.Day;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.census.PastForecast;
import org.sojourn.engine.figure.internal.chart.Axis;
import org.sojourn.engine.figure.internal.chart.Chart;
import org.sojourn.engine.figure.internal.chart.Layers;
import org.sojourn.engine.figure.internal.chart.Panel;
import org.sojourn.engine.figure.internal.chart.Series;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Paragraph;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** The census on the calendar, and how its past forecasts did. */
public final class CensusPlots {
    private static final int MOST_PANELS = 12;
    private static final int MOST_HORIZONS = 4;
    /** An axis of beds spans at least so many, so that its ticks are whole. */
    private static final int LEAST_SPAN = 5;

    private CensusPlots() {}

    public static Page forecast(CensusForecast forecast) {
        Chart chart = new Chart()
                .key("recorded", Theme.INK, Symbol.LINE)
                .key("expected", Theme.model(0), Symbol.LINE)
                .key("50% interval", Theme.tint(Theme.model(0), 2 * Theme.BAND_OPACITY), Symbol.AREA)
                .key(
                        Words.level(forecast.confidence()) + " interval",
                        Theme.tint(Theme.model(0), Theme.BAND_OPACITY),
                        Symbol.AREA);
        List<CensusCurve> curves = chart.first(forecast.distinctCurves(), MOST_PANELS, "states and groups");
        if (curves.stream().anyMatch(curve -> curve.capacity().isPresent())) {
            chart.key("capacity", Theme.ALERT, Symbol.DASHES);
        }
        curves.forEach(curve ->
                addCurve(chart, curve, (int) forecast.asOf().toLocalDate().toEpochDay()));
        forecast.assumptions().forEach(assumption -> chart.note("Assumed: " + assumption + "."));
        return chart.page(
                "Beds in use at "
                        + (forecast.hasTimesOfDay()
                                ? forecast.asOf().toLocalTime().truncatedTo(ChronoUnit.MINUTES) + " on"
                                : "the end of")
                        + " each day, forecast on " + Moments.date(forecast.asOf())
                        + ". New admissions are included. Each panel has its own scale.",
                Math.min(curves.size(), curves.size() == 4 ? 2 : 3),
                List::of);
    }

    private static void addCurve(Chart chart, CensusCurve curve, int today) {
        List<Day> days = curve.days();
        int back = curve.past().size();
        Series past = Series.of(
                back + 1,
                point -> today - back + point,
                point -> point < back ? curve.past().get(point) : days.get(0).expected());

        Series lower = Series.counting(today, days, day -> day.interval().lower());
        Series upper = Series.counting(today, days, day -> day.interval().upper());
        DoubleStream drawn = Stream.of(past, lower, upper).flatMapToDouble(Series::ys);
        Axis y = beds(DoubleStream.concat(drawn, curve.capacity().stream().asDoubleStream()));
        Panel panel = chart.panel(curve.name(), Axis.dates(today - back, today + days.size() - 1), y)
                .add(Layers.unread(Layers.band(
                        Series.counting(today, days, day -> day.likely().lower()),
                        Series.counting(today, days, day -> day.likely().upper()),
                        Theme.model(0))))
                .add(Layers.band(lower, upper, Theme.model(0)))
                .add(Layers.line(past, Theme.INK))
                .add(Layers.line(Series.counting(today, days, Day::expected), Theme.model(0)));
        curve.capacity().ifPresent(beds -> {
            double chance = curve.last().soFar().probabilityOverCapacity();
            panel.add(Layers.segment(today - back, beds, today + days.size() - 1, beds, Theme.ALERT, Theme.dashed(1.1)))
                    .remark(
                            "over " + beds + " on some day: " + Words.chance(chance),
                            chance >= CensusCurve.NOTABLE_CHANCE);
        });
    }

    /** The errors by days ahead, and then the forecasts at each against what followed. */
    public static Page backtest(BacktestResult result) {
        List<Contest> overall = result.overall();
        List<String> days = overall.stream()
                .map(contest -> Integer.toString(contest.ahead()))
                .toList();
        Axis ahead = Axis.categories("Days ahead", days);
        DoubleStream maes =
                overall.stream().flatMap(contest -> contest.scores().stream()).mapToDouble(Score::mae);
        Chart chart = new Chart();
        Panel errors = chart.panel(
                result.hasGroups() ? "Error in a group" : "Error",
                ahead,
                Axis.fromZero("Mean absolute error (beds)", maes));
        for (Method method : Method.values()) {
            Color colour = method == Method.MODEL ? Theme.model(0) : Theme.cohort(method.ordinal());
            Series series = Series.counting(
                    0,
                    overall,
                    contest -> contest.scores().get(method.ordinal()).mae());
            errors.add(Layers.line(series, colour))
                    .add(Layers.markers(series, colour, method == Method.MODEL ? Symbol.DOT : Symbol.SQUARE));
            chart.key(method.label(), colour, Symbol.LINE);
        }
        Series covered = Series.counting(0, overall, contest -> contest.model().coverage95());
        chart.panel("Within the 95% interval", ahead, Axis.percent("Share of days", DoubleStream.of(1)))
                .add(Layers.level(0.95))
                .add(Layers.line(covered, Theme.model(0)))
                .add(Layers.markers(covered, Theme.model(0), Symbol.DOT));
        chart.key("recorded", Theme.INK, Symbol.LINE)
                .key("95% interval", Theme.tint(Theme.model(0), Theme.BAND_OPACITY), Symbol.AREA);
        String group = result.contests().get(0).group();
        for (Contest contest : chart.first(overall, MOST_HORIZONS, "days ahead")) {
            addPast(
                    chart,
                    result.pastForecasts().stream()
                            .filter(each -> each.ahead() == contest.ahead()
                                    && each.group().equals(group)
                                    && each.state().equals(CensusForecast.ALL))
                            .toList());
        }
        return chart.page(
                "Forecasts made on " + Names.count(result.origins(), "past day")
                        + ", each from what was known then, against the census that followed. A lower error is better.",
                2,
                () -> List.of(new Paragraph(result.verdict(), Text.SMALL, Theme.INK)));
    }

    private static void addPast(Chart chart, List<PastForecast> forecasts) {
        if (forecasts.isEmpty()) {
            return;
        }
        PastForecast first = forecasts.get(0);
        Map<Long, PastForecast> byDay = forecasts.stream()
                .collect(Collectors.toMap(
                        each -> each.origin().toLocalDate().toEpochDay() + each.ahead(), each -> each));
        long from = Collections.min(byDay.keySet());
        long to = Collections.max(byDay.keySet());
        Function<ToDoubleFunction<PastForecast>, Series> series = value -> Series.of(
                (int) (to - from + 1),
                point -> from + point,
                point -> Optional.ofNullable(byDay.get(from + point))
                        .map(value::applyAsDouble)
                        .orElse(Double.NaN));
        Series seen = series.apply(PastForecast::observed);
        Series lower = series.apply(each -> each.interval95().lower());
        Series upper = series.apply(each -> each.interval95().upper());
        chart.panel(
                        (first.group().equals(CensusForecast.ALL) ? "All beds" : first.group()) + ", "
                                + Names.count(first.ahead(), "day") + " ahead",
                        Axis.dates(from, to),
                        beds(Stream.of(seen, lower, upper).flatMapToDouble(Series::ys)))
                .add(Layers.band(lower, upper, Theme.model(0)))
                .add(Layers.line(series.apply(PastForecast::expected), Theme.model(0)))
                .add(Layers.line(seen, Theme.INK, Theme.solid(0.9)))
                .read("recorded", seen);
    }

    private static Axis beds(DoubleStream counts) {
        var range = counts.filter(Double::isFinite).summaryStatistics();
        double room = 0.05 * (range.getMax() - range.getMin());
        double low = Math.max(0, range.getMin() - room);
        return Axis.spanning("Beds", DoubleStream.of(low, Math.max(low + LEAST_SPAN, range.getMax() + room)));
    }
}
