package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.HeadCount;
import org.sojourn.engine.predict.internal.summary.Interval;
import org.sojourn.engine.predict.internal.summary.SharedError;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** Adds up the predictions of current patients. The last group is that of all patients. */
final class OccupancyRun {
    static final String GROUP_ROLE = "the " + OccupancyOptions.GROUP;
    static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("group"),
            ColumnSpec.number("time_ahead"),
            ColumnSpec.text("state"),
            ColumnSpec.number("expected"),
            ColumnSpec.integer("lower"),
            ColumnSpec.integer("upper"),
            ColumnSpec.integer("patients"),
            ColumnSpec.integer("not_predicted"));

    private static final int BYTES_PER_COUNT = 2_500;

    private final Predictor predictor;
    private final PreparedModel model;
    private final PredictionSettings settings;
    private final Times times;
    private final double[] ahead;
    private final ForecastRun forecast;
    private final Execution execution;
    private final @Nullable Factor factor;
    private final List<String> groups = new ArrayList<>();
    /** By group: the patients that could be predicted. */
    private final List<List<Start>> members = new ArrayList<>();

    private final int[] notPredicted;
    /** By group, time and state. */
    private final HeadCount[][][] counts;

    private int added;

    OccupancyRun(Predictor predictor, Table patients, Times asked, Execution execution) {
        this.predictor = predictor;
        model = predictor.prepared;
        settings = predictor.settings();
        this.execution = execution;
        times = asked.ahead();
        ahead = asked.listed;
        if (ahead.length == 0) {
            throw new SojournException("Occupancy needs the same times ahead of every patient, and event times are not."
                    + " Give " + PredictionOptions.TIMES + " as a list or a grid.");
        }
        factor = settings.group()
                .map(name -> Factor.of(MissingWords.USUAL.apply(patients.column(name, GROUP_ROLE))))
                .orElse(null);
        forecast = ForecastRun.forCounts(predictor, patients, times, execution.part(0, countingShare()));
        nameGroups(patients.rowCount());
        notPredicted = new int[groups.size()];
        long cells = (long) groups.size() * ahead.length * model.states;
        Limits.requireMemory(BYTES_PER_COUNT * cells, "An occupancy of " + Names.count(cells, "row"));
        counts = new HeadCount[groups.size()][ahead.length][model.states];
        for (HeadCount[][] ofGroup : counts) {
            members.add(new ArrayList<>());
            for (HeadCount[] atTime : ofGroup) {
                Arrays.setAll(atTime, state -> new HeadCount());
            }
        }
    }

    private double countingShare() {
        return settings.intervals() ? 0.1 : 1;
    }

    private void nameGroups(int rows) {
        if (factor != null) {
            // A ward that happens to be called "all" must not pass for the total.
            factor.levels().forEach(level -> groups.add(level.equals(Occupancy.ALL) ? level + " (group)" : level));
            if (IntStream.range(0, rows).map(factor::code).anyMatch(code -> code < 0)) {
                groups.add("(missing)");
            }
        }
        groups.add(Occupancy.ALL);
    }

    private int[] groupsOf(int row) {
        int all = groups.size() - 1;
        return factor == null ? new int[] {all} : new int[] {factor.code(row) < 0 ? all - 1 : factor.code(row), all};
    }

    Occupancy run() {
        List<String> warnings = forecast.stream(chunk -> chunk.curves().forEach(this::add));
        Execution inTask = execution.inTask();
        // The total's error is the sum of the groups', if there are any.
        List<SharedError> errors = members.subList(0, Math.max(1, groups.size() - 1)).stream()
                .map(starts -> new SharedError(model, settings.intervals() ? starts : List.of(), settings.entryTime()))
                .toList();
        List<Interval[][]> intervals =
                execution.part(countingShare(), 1).map(ahead.length, time -> intervals(time, errors, inTask));
        TableBuilder table = Table.builder(SPEC);
        for (int group = 0; group < groups.size(); group++) {
            for (int time = 0; time < ahead.length; time++) {
                for (int state = 0; state < model.states; state++) {
                    Interval interval = intervals.get(time)[group][state];
                    table.add(
                            groups.get(group),
                            ahead[time],
                            model.scheme.states().get(state),
                            counts[group][time][state].mean(),
                            interval.lower(),
                            interval.upper(),
                            members.get(group).size(),
                            notPredicted[group]);
                }
            }
        }
        return new Occupancy(predictor, table.build(), warnings);
    }

    private void add(Curve curve) {
        execution.checkCancelled();
        for (int group : groupsOf(added++)) {
            if (curve.problem().isPresent()) {
                notPredicted[group]++;
                continue;
            }
            members.get(group).add(curve.row.start());
            for (int time = 0; time < ahead.length; time++) {
                for (int state = 0; state < model.states; state++) {
                    counts[group][time][state].add(curve.probability(time, state));
                }
            }
        }
    }

    /** By group and state. */
    private Interval[][] intervals(int time, List<SharedError> errors, Execution inTask) {
        Interval[][] intervals = new Interval[groups.size()][model.states];
        Gradient[] total =
                Stream.generate(() -> new Gradient(model)).limit(model.states).toArray(Gradient[]::new);
        for (int group = 0; group < groups.size(); group++) {
            HeadCount[] byState = counts[group][time];
            SharedError.ByState error = group < errors.size()
                    ? errors.get(group)
                            .at(
                                    start -> times.fromOrigin(ahead[time], start.time()),
                                    byState,
                                    settings.confidence(),
                                    inTask)
                    : SharedError.ByState.of(total);
            for (int state = 0; state < model.states; state++) {
                intervals[group][state] = byState[state].interval(settings.confidence(), error.variances()[state]);
                if (group < groups.size() - 1) {
                    total[state].add(error.gradients()[state], 1);
                }
            }
        }
        return intervals;
    }
}
