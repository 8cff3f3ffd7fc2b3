package org.sojourn.engine.census;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.census.internal.BedRecords;
import org.sojourn.engine.census.internal.Flows;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.SojournException;

/** Sorts a forecast's moves into admissions, transfers, discharges and deaths. */
final class DailyFlows {
    private DailyFlows() {}

    static int[] deaths(Options options, Scheme scheme) {
        List<String> named = options.get(CensusForecastOptions.DEATH_STATES);
        if (named.isEmpty()) {
            return IntStream.range(0, scheme.states().size())
                    .filter(state -> scheme.isAbsorbing(state)
                            && StateRules.isDeath(
                                    scheme.states().get(state), Options.declaredIn(ExpanderOptions.class)))
                    .toArray();
        }
        int[] deaths = named.stream()
                .mapToInt(name -> scheme.requireState(name, "under " + CensusForecastOptions.DEATH_STATES))
                .distinct()
                .toArray();
        if (!IntStream.of(deaths).allMatch(scheme::isAbsorbing)) {
            throw new SojournException(
                    CensusForecastOptions.DEATH_STATES + " must be final states. Remove those that patients leave.");
        }
        return deaths;
    }

    static List<CensusForecast.DayFlow> of(Options options, BedRecords records, double now, Flows flows) {
        int[] outside = {Flows.OUTSIDE};
        int[] deaths = deaths(options, records.scheme);
        int[] discharges = IntStream.range(
                        Flows.OUTSIDE, records.scheme.states().size())
                .filter(state -> (state < 0 || records.scheme.isAbsorbing(state))
                        && IntStream.of(deaths).noneMatch(death -> death == state))
                .toArray();
        List<CensusForecast.DayFlow> rows = new ArrayList<>();
        for (int group : records.shownGroups(now)) {
            for (int state : records.shownStates()) {
                int[] own = records.statesOf(state);
                int[] others = IntStream.of(records.bedStates)
                        .filter(other -> IntStream.of(own).noneMatch(each -> each == other))
                        .toArray();
                for (int day = 1; day <= options.get(CensusForecastOptions.DAYS); day++) {
                    rows.add(new CensusForecast.DayFlow(
                            records.groupName(group),
                            records.stateName(state),
                            day,
                            flows.moves(group, day, outside, own),
                            flows.moves(group, day, others, own),
                            flows.moves(group, day, own, others),
                            flows.moves(group, day, own, discharges),
                            deaths.length == 0 ? Double.NaN : flows.moves(group, day, own, deaths)));
                }
            }
        }
        return List.copyOf(rows);
    }
}
