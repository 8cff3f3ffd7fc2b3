package org.sojourn.engine.census;

import java.util.List;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.option.Option;

/** The options of a {@link CensusBacktester} besides {@link CensusOptions}. */
public final class BacktestOptions {
    /** The first origin, whose time of day all have. By default midnight, 13 weeks before the last. */
    public static final Option<String> FROM = Moments.option("from", "First origin");
    /** The last origin's date. By default the last whose forecasts can all be scored. */
    public static final Option<String> TO = Moments.option("to", "Last origin");

    public static final Option<List<Double>> DAYS_AHEAD = Option.numbers("daysAhead", "Days ahead to score")
            .mustBe(
                    "whole numbers from 1 to 90",
                    days -> !days.isEmpty()
                            && days.stream().allMatch(day -> day >= 1 && day <= 90 && day == Math.rint(day)))
            .checkedBy(days -> days.stream().distinct().sorted().toList())
            .orElse(List.of(1.0, 3.0, 7.0, 14.0));
    /** Today's patients and the arrivals are taken anew at every origin; the model and its calendar factors this often. */
    public static final Option<Integer> REFIT_EVERY = Option.count(
                    "refitEvery", "Days between refits", 1, Integer.MAX_VALUE)
            .orElse(14);

    public static final Option<Integer> SIMULATIONS = CensusOptions.simulations(400);

    private BacktestOptions() {}
}
