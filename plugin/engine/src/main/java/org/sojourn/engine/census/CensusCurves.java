package org.sojourn.engine.census;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sojourn.engine.census.CensusCurve.Day;
import org.sojourn.engine.census.CensusCurve.Demand;
import org.sojourn.engine.census.CensusCurve.Range;
import org.sojourn.engine.census.CensusForecastOptions.Capacity;
import org.sojourn.engine.census.internal.BedRecords;
import org.sojourn.engine.census.internal.Counts;
import org.sojourn.engine.census.internal.DrawnCount;
import org.sojourn.engine.census.internal.Outlook;
import org.sojourn.engine.census.internal.PastErrors;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.SojournException;

/** Summarises a forecast's draws for each group and state. */
final class CensusCurves {
    private static final int PAST_DAYS = 28;

    private final Options options;
    private final BedRecords records;
    private final double now;
    private final Map<List<Integer>, Integer> capacities = new HashMap<>();

    /** Checks the capacities, so that a mistake shows before the work is done. */
    CensusCurves(Options options, BedRecords records, double now) {
        this.options = options;
        this.records = records;
        this.now = now;
        for (Capacity capacity : options.get(CensusForecastOptions.CAPACITY)) {
            boolean all = capacity.group().equals(CensusForecast.ALL);
            if (!all && records.groups.column == null) {
                throw new SojournException(CensusForecastOptions.CAPACITY + " names the group \"" + capacity.group()
                        + "\". Choose the " + CensusOptions.GROUP + " that has it.");
            }
            int group = all
                    ? records.groups.size()
                    : records.groups.require(capacity.group(), "under " + CensusForecastOptions.CAPACITY);
            if (capacities.put(List.of(group, bedState(records.scheme, capacity)), capacity.beds()) != null) {
                throw new SojournException(
                        CensusForecastOptions.CAPACITY + " lists " + capacity.state() + " twice. Keep one.");
            }
        }
    }

    /** The state's number, or that of all states. */
    static int bedState(Scheme scheme, Capacity capacity) {
        if (capacity.state().equalsIgnoreCase(CensusForecast.ALL)) {
            return scheme.states().size();
        }
        int state = scheme.requireState(capacity.state(), "under " + CensusForecastOptions.CAPACITY);
        if (scheme.isAbsorbing(state)) {
            throw new SojournException(CensusForecastOptions.CAPACITY + " lists " + capacity.state()
                    + ", which is a final state and holds no bed. Remove it.");
        }
        return state;
    }

    List<CensusCurve> of(Outlook.Drawn drawn, PastErrors errors) {
        int back = (int) Math.min(PAST_DAYS, now - records.start());
        Counts seen = records.census(BedRecords.after(now, -back), back);
        List<CensusCurve> curves = new ArrayList<>();
        for (int group : records.shownGroups(now)) {
            for (int state : records.shownStates()) {
                Integer beds = capacities.get(List.of(group, state));
                OptionalInt capacity = beds == null ? OptionalInt.empty() : OptionalInt.of(beds);
                curves.add(new CensusCurve(
                        records.groupName(group),
                        records.stateName(state),
                        capacity,
                        IntStream.range(0, back)
                                .mapToObj(day -> seen.recorded(group, state, day))
                                .toList(),
                        days(drawn, errors, group, state, capacity)));
            }
        }
        return List.copyOf(curves);
    }

    private List<Day> days(Outlook.Drawn drawn, PastErrors errors, int group, int state, OptionalInt capacity) {
        List<Day> days = new ArrayList<>();
        int[] highest = {};
        for (int day = 0; day <= drawn.counts().days; day++) {
            int[] draws = errors.calibrated(drawn.counts(), group, state, day);
            DrawnCount count = new DrawnCount(draws);
            for (int draw = 0; day > 1 && draw < draws.length; draw++) {
                draws[draw] = Math.max(draws[draw], highest[draw]);
            }
            highest = draws;
            double current = drawn.flows().current(group, state, day);
            days.add(new Day(
                    day,
                    records.time(BedRecords.after(now, day)),
                    current,
                    drawn.counts().mean(group, state, day) - current,
                    range(count, options.get(CensusForecastOptions.CONFIDENCE)),
                    range(count, 0.5),
                    demand(count, capacity),
                    demand(new DrawnCount(highest), capacity)));
        }
        return List.copyOf(days);
    }

    static Range range(DrawnCount count, double coverage) {
        return new Range(count.lower(coverage), count.upper(coverage));
    }

    private Demand demand(DrawnCount count, OptionalInt capacity) {
        return new Demand(
                capacity.isPresent() ? count.probabilityOver(capacity.getAsInt()) : Double.NaN,
                count.quantile(options.get(CensusForecastOptions.ASSURANCE)));
    }
}
