package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** Adds up the predictions of current patients. The last group is that of all patients. */
final class OccupancyRun {
    static final String GROUP_ROLE = "the \"Group column\"";
    static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("group"),
            ColumnSpec.number("time_ahead"),
            ColumnSpec.text("state"),
            ColumnSpec.number("expected"),
            ColumnSpec.integer("lower"),
            ColumnSpec.integer("upper"),
            ColumnSpec.integer("patients"),
            ColumnSpec.integer("not_predicted"));

    private static final int VALUES_PER_CHUNK = 500_000;
    private static final int BYTES_PER_COUNT = 2_500;

    private final Predictor predictor;
    private final PreparedModel model;
    private final PredictionSettings settings;
    private final Times times;
    private final double[] ahead;
    private final ProfileReader reader;
    private final Warnings warnings;
    private final Execution execution;
    private final @Nullable Factor factor;
    private final List<String> groups = new ArrayList<>();
    /** By group: the rows that could be predicted. */
    private final List<List<Integer>> members = new ArrayList<>();

    private final int[] notPredicted;
    /** By group, time and state. */
    private final HeadCount[][][] counts;

    OccupancyRun(Predictor predictor, Table patients, Times asked, Execution execution) {
        this.predictor = predictor;
        model = predictor.prepared();
        settings = predictor.settings();
        this.execution = execution;
        times = asked.ahead();
        ahead = asked.listed();
        if (ahead.length == 0) {
            throw new SojournException("Occupancy needs the same times ahead of every patient, and event times are not."
                    + " Give \"Times\" as a list or a grid.");
        }
        reader = new ProfileReader(model, patients, settings.columns(), settings.entryTime());
        factor = settings.group()
                .map(name -> Factor.of(patients.column(name, GROUP_ROLE)))
                .orElse(null);
        reader.requirePredictable(reader::read, settings.unpredictable(), execution);
        warnings = new Warnings(
                model, reader, "the occupancy is too low: the column not_predicted counts those that it leaves out");
        warnings.addSettings(model, settings);
        nameGroups();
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

    private void nameGroups() {
        if (factor != null) {
            // A ward that happens to be called "all" must not pass for the total.
            factor.levels().forEach(level -> groups.add(level.equals(Occupancy.ALL) ? level + " (group)" : level));
            for (int row = 0; row < reader.size(); row++) {
                if (factor.code(row) < 0) {
                    groups.add("(missing)");
                    break;
                }
            }
        }
        groups.add(Occupancy.ALL);
    }

    private int[] groupsOf(int row) {
        int all = groups.size() - 1;
        return factor == null ? new int[] {all} : new int[] {factor.code(row) < 0 ? all - 1 : factor.code(row), all};
    }

    Occupancy run() {
        double share = settings.intervals() ? 0.1 : 1;
        count(execution.part(0, share));
        Execution inTask = execution.inTask();
        List<Interval[][]> intervals = execution.part(share, 1).map(ahead.length, time -> intervals(time, inTask));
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
        return new Occupancy(predictor, table.build(), warnings.list());
    }

    private void count(Execution part) {
        int chunk = Math.max(part.threads(), VALUES_PER_CHUNK / (ahead.length * model.states));
        Execution inTask = part.inTask();
        for (int first = 0; first < reader.size(); first += chunk) {
            int from = first;
            int size = Math.min(chunk, reader.size() - from);
            List<Curve> curves = part.part((double) from / reader.size(), (double) (from + size) / reader.size())
                    .map(size, index -> curve(reader.read(from + index), inTask));
            for (int index = 0; index < size; index++) {
                part.checkCancelled();
                add(from + index, curves.get(index));
            }
        }
    }

    private Curve curve(ProfileRow row, Execution inTask) {
        double[] at = times.listedFrom(row.start().time());
        double[][] none = {};
        if (row.problem() != null) {
            return new Curve(row, at, none, none, 0, new Caveats(), null);
        }
        Subject subject = new Subject(model, row.start(), settings.entryTime(), inTask);
        Caveats caveats = Caveats.of(subject);
        return new Curve(row, at, subject.course().probabilities(at, caveats), none, 0, caveats, null);
    }

    private void add(int row, Curve curve) {
        if (curve.row.problem() != null) {
            warnings.addProblem(curve.row);
            Arrays.stream(groupsOf(row)).forEach(group -> notPredicted[group]++);
            return;
        }
        warnings.add(curve.id(), curve.caveats, curve.time(ahead.length - 1));
        for (int group : groupsOf(row)) {
            members.get(group).add(row);
            for (int time = 0; time < ahead.length; time++) {
                for (int state = 0; state < model.states; state++) {
                    counts[group][time][state].add(curve.probability(time, state));
                }
            }
        }
    }

    /** By group and state. */
    private Interval[][] intervals(int time, Execution inTask) {
        int all = groups.size() - 1;
        Interval[][] intervals = new Interval[groups.size()][model.states];
        Gradient[] total = gradients(factor == null ? members.get(all) : List.of(), time, inTask);
        for (int group = 0; group <= all; group++) {
            Gradient[] own = group == all ? total : gradients(members.get(group), time, inTask);
            for (int state = 0; state < model.states; state++) {
                intervals[group][state] =
                        counts[group][time][state].interval(settings.confidence(), own[state].variance());
                if (group < all) {
                    total[state].add(own[state]);
                }
            }
        }
        return intervals;
    }

    /** Of the expected counts, by state. All patients share one model, so its errors do not average out. */
    private Gradient[] gradients(List<Integer> rows, int time, Execution inTask) {
        Gradient[] gradients = new Gradient[model.states];
        Arrays.setAll(gradients, state -> new Gradient(model));
        for (int row : settings.intervals() ? rows : List.<Integer>of()) {
            inTask.checkCancelled();
            Start start = reader.read(row).start();
            Subject subject = new Subject(model, start, settings.entryTime(), inTask);
            double at = times.fromOrigin(ahead[time], start.time());
            Course.Sensitivity sensitivity = subject.course().sensitivity(at);
            for (int state = 0; state < model.states; state++) {
                if (state == start.state() || subject.mayEnter(state)) {
                    sensitivity.addTo(gradients[state], new Outcome(state, at, false));
                }
            }
        }
        return gradients;
    }
}
