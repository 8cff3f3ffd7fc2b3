package org.sojourn.engine.census;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.engine.census.CensusCurve.Range;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.NaturalOrder;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Past forecasts of the census, and their scores beside those of three simple forecasts. */
public final class BacktestResult {
    private static final TableSpec SCORES = TableSpec.of(
            ColumnSpec.text("group"),
            ColumnSpec.text("state"),
            ColumnSpec.integer("days_ahead"),
            ColumnSpec.text("method"),
            ColumnSpec.integer("forecasts"),
            ColumnSpec.number("mae"),
            ColumnSpec.number("bias"),
            ColumnSpec.number("crps"),
            ColumnSpec.number("coverage_80"),
            ColumnSpec.number("coverage_95"));
    private static final TableSpec FORECASTS = CensusForecast.spec(
            ColumnSpec.integer("observed"),
            ColumnSpec.number("expected"),
            ColumnSpec.integer("lower_80"),
            ColumnSpec.integer("upper_80"),
            ColumnSpec.integer("lower_95"),
            ColumnSpec.integer("upper_95"),
            ColumnSpec.number("crps"),
            ColumnSpec.number(Method.NO_CHANGE.key()),
            ColumnSpec.number(Method.MEAN_28_DAYS.key()),
            ColumnSpec.number(Method.SAME_WEEKDAY.key()));
    /** A gain or loss of less than this share is no difference. */
    private static final double NOTABLE_GAIN = 0.02;
    /** Outside this range, 95% intervals are called too narrow or too wide. */
    private static final double LEAST_COVERAGE = 0.9;

    private static final double MOST_COVERAGE = 0.99;
    private static final int FEW_ORIGINS = 56;

    /** The model, and the baselines that it should beat. */
    public enum Method {
        MODEL("the model"),
        /** The census at the origin. */
        NO_CHANGE("no change"),
        MEAN_28_DAYS("mean of 28 days"),
        /** The mean on the target's weekday in the last four known weeks. */
        SAME_WEEKDAY("same weekday");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        /** As tables have it. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String label() {
            return label;
        }
    }

    /**
     * A baseline has no intervals, so its coverage is NaN and its CRPS is its absolute error.
     *
     * @param bias the mean of the forecast less the census
     */
    public record Score(
            Method method, int forecasts, double mae, double bias, double crps, double coverage80, double coverage95) {}

    /** The scores of all methods on the same forecasts, in the order of {@link Method}. */
    public record Contest(String group, String state, int ahead, List<Score> scores) {
        public Score model() {
            return scores.get(0);
        }

        public Score bestBaseline() {
            return Collections.min(scores.subList(1, scores.size()), Comparator.comparingDouble(Score::mae));
        }

        /** The share by which the model's error is below the best baseline's. */
        public double gain() {
            return model().mae() == bestBaseline().mae()
                    ? 0
                    : 1 - model().mae() / bestBaseline().mae();
        }
    }

    private final List<PastForecast> forecasts;
    private final int refitEvery;
    private final List<String> warnings;
    private final List<Contest> contests;

    BacktestResult(List<PastForecast> forecasts, int refitEvery, List<String> warnings) {
        this.forecasts = forecasts;
        this.refitEvery = refitEvery;
        this.warnings = warnings;
        List<String> states =
                forecasts.stream().map(PastForecast::state).distinct().toList();
        contests = forecasts.stream()
                .collect(Collectors.groupingBy(each -> List.of(each.group(), each.state(), each.ahead())))
                .values()
                .stream()
                .map(same -> contest(same.get(0).group(), same))
                .sorted(Comparator.<Contest, Boolean>comparing(
                                contest -> !contest.group().equals(CensusForecast.ALL))
                        .thenComparing(Contest::group, NaturalOrder.TEXT)
                        .thenComparingInt(contest -> states.indexOf(contest.state()))
                        .thenComparingInt(Contest::ahead))
                .toList();
    }

    public static TableSpec scoresSpec() {
        return SCORES;
    }

    public static TableSpec forecastsSpec() {
        return FORECASTS;
    }

    /** In order of origin. */
    public List<PastForecast> pastForecasts() {
        return forecasts;
    }

    /** By group, state and days ahead. */
    public List<Contest> contests() {
        return contests;
    }

    /** Whether there are groups besides that of all. */
    public boolean hasGroups() {
        return contests.stream().anyMatch(contest -> !contest.group().equals(CensusForecast.ALL));
    }

    /** What the verdict rests on, by days ahead: the census of all states, and with groups each group's forecasts taken together. */
    public List<Contest> overall() {
        boolean grouped = hasGroups();
        return forecasts.stream()
                .filter(each ->
                        each.state().equals(CensusForecast.ALL) && each.group().equals(CensusForecast.ALL) != grouped)
                .collect(Collectors.groupingBy(PastForecast::ahead, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> contest(CensusForecast.ALL, same))
                .toList();
    }

    public int origins() {
        return (int) forecasts.stream().map(PastForecast::origin).distinct().count();
    }

    public int refitEvery() {
        return refitEvery;
    }

    /** A few plain sentences on whether the forecast is worth using. */
    public String verdict() {
        List<Contest> overall = overall();
        List<Contest> better = where(overall, contest -> contest.gain() >= NOTABLE_GAIN);
        List<Contest> worse = where(overall, contest -> contest.gain() <= -NOTABLE_GAIN);
        List<Contest> level = where(overall, contest -> Math.abs(contest.gain()) < NOTABLE_GAIN);
        List<String> clauses = new ArrayList<>();
        if (!better.isEmpty()) {
            clauses.add("beat the best simple forecast at " + days(better) + " (error lower by " + gains(better) + ")");
        }
        if (!level.isEmpty()) {
            clauses.add("was no better than the best simple forecast at " + days(level));
        }
        if (!worse.isEmpty()) {
            clauses.add(
                    "was worse than a simple forecast at " + days(worse) + " (error higher by " + gains(worse) + ")");
        }
        double coverage = overall.stream()
                .mapToDouble(contest -> contest.model().coverage95())
                .average()
                .orElseThrow();
        List<Contest> narrow = where(overall, contest -> contest.model().coverage95() < LEAST_COVERAGE);
        return "On " + Names.count(origins(), "past day") + ", the forecast of "
                + (hasGroups() ? "each group's" : "the whole") + " census " + Words.list(clauses)
                + ". Its 95% intervals held " + Math.round(100 * coverage) + "% of what followed"
                + (!narrow.isEmpty()
                        ? ", and were too narrow at " + days(narrow) + "."
                        : coverage > MOST_COVERAGE
                                ? ", so they are wider than they need be."
                                : ", about as they should.")
                + (origins() < FEW_ORIGINS ? " So few days leave much to chance." : "");
    }

    public List<String> warnings() {
        return warnings;
    }

    /** A row for each group, state, days ahead and method. */
    public Table scores() {
        TableBuilder table = Table.builder(SCORES);
        for (Contest contest : contests) {
            for (Score score : contest.scores()) {
                table.add(
                        contest.group(),
                        contest.state(),
                        contest.ahead(),
                        score.method().key(),
                        score.forecasts(),
                        score.mae(),
                        score.bias(),
                        score.crps(),
                        score.coverage80(),
                        score.coverage95());
            }
        }
        return table.build();
    }

    /** A row for each of the {@link #pastForecasts}. */
    public Table forecasts() {
        TableBuilder table = Table.builder(FORECASTS);
        for (PastForecast each : forecasts) {
            table.add(
                    each.group(),
                    Moments.millis(each.origin()),
                    each.ahead(),
                    Moments.millis(each.origin().plusDays(each.ahead())),
                    each.state(),
                    each.observed(),
                    each.expected(),
                    each.interval80().lower(),
                    each.interval80().upper(),
                    each.interval95().lower(),
                    each.interval95().upper(),
                    each.crps(),
                    each.forecast(Method.NO_CHANGE),
                    each.forecast(Method.MEAN_28_DAYS),
                    each.forecast(Method.SAME_WEEKDAY));
        }
        return table.build();
    }

    private static Contest contest(String group, List<PastForecast> same) {
        return new Contest(
                group,
                same.get(0).state(),
                same.get(0).ahead(),
                Stream.of(Method.values()).map(method -> score(method, same)).toList());
    }

    private static Score score(Method method, List<PastForecast> same) {
        double mae = mean(same, each -> Math.abs(each.forecast(method) - each.observed()));
        double bias = mean(same, each -> each.forecast(method) - each.observed());
        if (method != Method.MODEL) {
            return new Score(method, same.size(), mae, bias, mae, Double.NaN, Double.NaN);
        }
        double coverage80 = mean(same, each -> inside(each.observed(), each.interval80()));
        double coverage95 = mean(same, each -> inside(each.observed(), each.interval95()));
        return new Score(method, same.size(), mae, bias, mean(same, PastForecast::crps), coverage80, coverage95);
    }

    private static int inside(int count, Range range) {
        return count >= range.lower() && count <= range.upper() ? 1 : 0;
    }

    private static double mean(List<PastForecast> same, ToDoubleFunction<PastForecast> value) {
        return same.stream().mapToDouble(value).average().orElseThrow();
    }

    private static List<Contest> where(List<Contest> contests, Predicate<Contest> test) {
        return contests.stream().filter(test).toList();
    }

    private static String days(List<Contest> some) {
        return Words.list(some.stream()
                        .map(contest -> Integer.toString(contest.ahead()))
                        .toList()) + (some.get(some.size() - 1).ahead() == 1 ? " day" : " days") + " ahead";
    }

    private static String gains(List<Contest> some) {
        return Words.list(some.stream()
                .map(contest -> Double.isFinite(contest.gain())
                        ? Math.round(100 * Math.abs(contest.gain())) + "%"
                        : "all of it")
                .toList());
    }
}
