package org.sojourn.engine.census;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.engine.census.internal.BedRecords;
import org.sojourn.engine.census.internal.CensusNotes;
import org.sojourn.engine.census.internal.Counts;
import org.sojourn.engine.census.internal.DrawnCount;
import org.sojourn.engine.census.internal.Learnt;
import org.sojourn.engine.census.internal.Outlook;
import org.sojourn.engine.census.internal.PastErrors;
import org.sojourn.engine.census.internal.Refitting;
import org.sojourn.engine.census.internal.Reporting;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** One backtest. Origins are counted in days from the first, and each refit with the origins that use it is one task. */
final class BacktestRun {
    private static final int USUAL_ORIGINS = 91;
    private static final int PAST_DAYS = Reporting.SETTLING_DAYS;
    private static final int MOST_ORIGINS = 3_660;

    private final Options options;
    private final MultistateModel model;
    private final BedRecords records;
    private final int[] aheads;
    private final double first;
    private final int origins;
    /** From the baselines' first day on. */
    private final Counts seen;

    BacktestRun(Options options, MultistateModel model, BedRecords records) {
        this.options = options;
        this.model = model;
        this.records = records;
        aheads = options.get(BacktestOptions.DAYS_AHEAD).stream()
                .mapToInt(Double::intValue)
                .toArray();
        LocalDate end = records.time(records.end).toLocalDate();
        LocalDate last = options.find(BacktestOptions.TO)
                .map(text -> LocalDateTime.parse(text).toLocalDate())
                .orElse(end.minusDays(horizon()));
        LocalDate earliest = LocalDate.ofEpochDay((long) records.start() + 2 * PAST_DAYS);
        LocalDateTime from = options.find(BacktestOptions.FROM)
                .map(LocalDateTime::parse)
                .orElse(Collections.max(List.of(earliest, last.minusDays(USUAL_ORIGINS - 1)))
                        .atStartOfDay());
        long count = ChronoUnit.DAYS.between(from.toLocalDate(), Collections.min(List.of(last, end))) + 1;
        if (count < 1) {
            throw new SojournException("No origin lies between " + Moments.date(from) + " and "
                    + Moments.date(last.atStartOfDay()) + ". " + range());
        }
        Limits.require(count, MOST_ORIGINS, "origins");
        origins = (int) count;
        first = records.moment(from);
        seen = records.census(BedRecords.after(first, -PAST_DAYS), PAST_DAYS + origins + horizon());
    }

    BacktestResult run(Execution execution) {
        int[] usable = IntStream.range(0, origins)
                .filter(origin ->
                        moment(origin) >= records.start() + PAST_DAYS - 1 && moment(origin + aheads[0]) <= records.end)
                .toArray();
        int every = options.get(BacktestOptions.REFIT_EVERY);
        List<PastForecast> forecasts = execution
                .map(
                        usable.length == 0 ? 0 : (usable.length - 1) / every + 1,
                        task -> block(
                                Arrays.copyOfRange(
                                        usable, task * every, (int) Math.min(usable.length, (task + 1L) * every)),
                                execution.inTask()))
                .stream()
                .flatMap(List::stream)
                .toList();
        if (forecasts.isEmpty()) {
            throw new SojournException("No forecast could be scored. An origin needs " + PAST_DAYS
                    + " days of admissions before it, and a census after it. " + range());
        }
        List<String> warnings = new ArrayList<>(records.histories.warnings());
        warnings.addAll(model.warnings());
        warnings.addAll(Refitting.warnings(model));
        warnings.addAll(CensusNotes.ofRecords(records, records.end));
        warnings.addAll(skipped());
        return new BacktestResult(forecasts, every, Cautions.first(warnings));
    }

    private List<PastForecast> block(int[] block, Execution execution) {
        double refit = moment(block[0]);
        Learnt learnt =
                CensusOptions.learn(options, Refitting.at(model, records, refit, execution), records, refit, execution);
        PastErrors errors = CensusOptions.pastErrors(options, learnt, refit, execution);
        List<PastForecast> forecasts = new ArrayList<>();
        for (int origin : block) {
            Outlook outlook = new Outlook(learnt, moment(origin), horizon());
            errors.applyPull(outlook, execution);
            Counts drawn = outlook.draw(options.get(BacktestOptions.SIMULATIONS), execution)
                    .counts();
            for (int group : records.shownGroups(moment(origin))) {
                for (int ahead : aheads) {
                    if (moment(origin + ahead) <= records.end
                            && obstacle(group, origin, ahead).isEmpty()) {
                        for (int state : records.shownStates()) {
                            forecasts.add(scored(drawn, errors, group, state, origin, ahead));
                        }
                    }
                }
            }
        }
        return forecasts;
    }

    private PastForecast scored(Counts drawn, PastErrors errors, int group, int state, int origin, int ahead) {
        DrawnCount count = new DrawnCount(errors.calibrated(drawn, group, state, ahead));
        int today = PAST_DAYS + origin;
        int observed = seen.recorded(group, state, today + ahead);
        return new PastForecast(
                records.groupName(group),
                records.stateName(state),
                records.time(moment(origin)),
                ahead,
                observed,
                drawn.mean(group, state, ahead),
                CensusCurves.range(count, 0.8),
                CensusCurves.range(count, 0.95),
                count.crps(observed),
                List.of(
                        (double) seen.recorded(group, state, today),
                        seen.meanUpTo(group, state, today, PAST_DAYS, 1),
                        seen.meanUpTo(group, state, today - Math.floorMod(-ahead, 7), 4, 7)));
    }

    private List<String> skipped() {
        List<String> notes = new ArrayList<>();
        for (Reporting.Obstacle obstacle : Reporting.Obstacle.values()) {
            List<String> groups = new ArrayList<>();
            for (int group : records.shownGroups(records.end)) {
                int[] days = IntStream.range(0, origins)
                        .filter(origin -> IntStream.of(aheads)
                                .anyMatch(
                                        ahead -> obstacle(group, origin, ahead).equals(Optional.of(obstacle))))
                        .toArray();
                if (days.length > 0) {
                    groups.add(records.groupName(group) + " (" + Names.count(days.length, "origin") + ", "
                            + date(days[0]) + " to " + date(days[days.length - 1]) + ")");
                }
            }
            if (!groups.isEmpty()) {
                notes.add("Skipped, since a group "
                        + (obstacle == Reporting.Obstacle.NOT_OPEN
                                ? "had not been open for " + PAST_DAYS + " days"
                                : "had stopped reporting")
                        + ": " + Words.list(groups) + ".");
            }
        }
        long late = IntStream.range(0, origins)
                .filter(origin -> moment(origin + horizon()) > records.end)
                .count();
        if (late > 0) {
            notes.add("The table ends before some forecasts of the last " + Names.count(late, "origin")
                    + " came due. Those are not scored.");
        }
        return notes;
    }

    private Optional<Reporting.Obstacle> obstacle(int group, int origin, int ahead) {
        return records.reporting.obstacle(group, moment(origin), moment(origin + ahead), records.end);
    }

    private String range() {
        return "The table runs from " + LocalDate.ofEpochDay((long) records.start()) + " to "
                + records.time(records.end).toLocalDate() + ". Choose a " + BacktestOptions.FROM + " and a "
                + BacktestOptions.TO + " within it, or export more of the past.";
    }

    private LocalDate date(int origin) {
        return records.time(moment(origin)).toLocalDate();
    }

    private double moment(int origin) {
        return BedRecords.after(first, origin);
    }

    private int horizon() {
        return aheads[aheads.length - 1];
    }
}
