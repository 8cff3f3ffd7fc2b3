package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.profile.ProfileReader;
import org.sojourn.engine.predict.internal.profile.ProfileRow;
import org.sojourn.engine.predict.internal.profile.ProfileWarnings;
import org.sojourn.engine.predict.internal.simulate.PathSampler;
import org.sojourn.engine.predict.internal.simulate.PathSampler.SimulatedStay;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** One run of the {@link PathSimulator}. Paths are numbered through, profile after profile. */
final class SimulationRun {
    private static final List<String> OWN_COLUMNS = List.of("id", "profile", "from", "to", "entry", "exit");
    private static final int PATHS_PER_TASK = 256;
    private static final int PATHS_PER_CHUNK = 64 * PATHS_PER_TASK;

    /** In the tasks' lists, with their slack, and in the table. */
    private static final int BYTES_PER_STAY = 110;

    private final PathSimulator options;
    private final PreparedModel model;
    private final Table profiles;
    private final TableSpec spec;
    private final ProfileReader reader;
    private final Execution execution;
    private final long paths;
    private final PathSampler sampler;

    SimulationRun(PathSimulator options, MultistateModel fitted, Table profiles, Execution execution) {
        this.options = options;
        this.profiles = profiles;
        this.execution = execution;
        model = new PreparedModel(fitted);
        sampler = new PathSampler(model, options.horizon());
        reader = new ProfileReader(model, profiles, options.columns().layout(), EntryTimeHandling.TRACKED);
        spec = spec(fitted.spec(), profiles.spec(), options.columns());
        reader.requirePredictable(this::read, options.unpredictable(), execution);
        paths = (long) options.paths() * reader.size();
    }

    static void checkNames(ModelSpec model) {
        for (String name : model.inputColumns()) {
            if (OWN_COLUMNS.contains(name)) {
                throw new SojournException("The model uses a column \"" + name + "\", a name that the simulated stays"
                        + " need for themselves. Rename that column before fitting the model.");
            }
        }
    }

    static TableSpec spec(ModelSpec model, TableSpec profiles, ProfileColumns columns) {
        checkNames(model);
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                new ColumnSpec("id", ColumnType.LONG),
                columns.layout().idSpec(profiles, "profile"),
                ColumnSpec.text("from"),
                ColumnSpec.text("to"),
                ColumnSpec.number("entry"),
                ColumnSpec.number("exit")));
        for (String name : model.inputColumns()) {
            specs.add(new ColumnSpec(
                    name, profiles.require(name, "used by the model").type()));
        }
        return new TableSpec(specs);
    }

    Simulation all() {
        // A sample of paths tells how long they are.
        long stays = 0;
        int sample = (int) Math.min(paths, PATHS_PER_TASK);
        for (int index = 0; index < sample; index++) {
            long path = index * (paths / sample);
            stays += draw(path, path + 1).size();
        }
        long expected = (long) ((double) paths * stays / Math.max(1, sample));
        Limits.require(Math.max(paths, expected), Integer.MAX_VALUE / 2, "simulated stays in one table");
        Limits.requireMemory(BYTES_PER_STAY * expected, "Simulating " + Names.count(paths, "path"));
        return new Simulation(chunk(0, paths), warnings());
    }

    List<String> stream(Consumer<Table> chunks) {
        long from = 0;
        do {
            chunks.accept(chunk(from, Math.min(paths, from + PATHS_PER_CHUNK)));
            from += PATHS_PER_CHUNK;
        } while (from < paths);
        return warnings();
    }

    private List<String> warnings() {
        ProfileWarnings warnings = new ProfileWarnings(model, reader, "no paths were drawn for them");
        for (int index = 0; index < reader.size(); index++) {
            execution.checkCancelled();
            ProfileRow row = read(index);
            if (row.problem() != null) {
                warnings.addProblem(row);
            } else {
                warnings.add(
                        row.id(),
                        Caveats.of(patient(row)),
                        Math.nextUp(row.start().time()));
            }
        }
        return warnings.list();
    }

    /** A profile that would give no stay at all is one with a problem, so that it does not vanish quietly. */
    private ProfileRow read(int index) {
        ProfileRow row = reader.read(index);
        Start start = row.start();
        if (row.problem() != null) {
            return row;
        }
        if (model.scheme.isAbsorbing(start.state())) {
            return row.withProblem("nothing follows " + row.state());
        }
        double end = sampler.censoringTime(model.stratum(start.profile()), start.state(), start.entryTime());
        return start.time() < end
                ? row
                : row.withProblem("the current time (" + Names.number(start.time()) + ") is not before the "
                        + SimulatorOptions.HORIZON + " or the end of follow-up (" + Names.number(end) + ")");
    }

    private Patient patient(ProfileRow row) {
        return new Patient(model, row.start(), EntryTimeHandling.TRACKED, execution);
    }

    private Table chunk(long from, long to) {
        double size = (double) Math.max(1, paths);
        int tasks = (int) ((to - from + PATHS_PER_TASK - 1) / PATHS_PER_TASK);
        List<SimulatedStay> stays = new ArrayList<>();
        execution
                .part(from / size, to / size)
                .map(tasks, task -> {
                    long first = from + (long) task * PATHS_PER_TASK;
                    return draw(first, Math.min(to, first + PATHS_PER_TASK));
                })
                .forEach(stays::addAll);
        int[] profileOfStay = stays.stream().mapToInt(SimulatedStay::profile).toArray();
        List<String> states = model.scheme.states();
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofWholes(
                        "id",
                        ColumnType.LONG,
                        stays.stream().mapToLong(SimulatedStay::id).toArray()),
                reader.ids("profile").select(profileOfStay),
                Column.ofCodes(
                        "from", stays.stream().mapToInt(SimulatedStay::origin).toArray(), states),
                Column.ofCodes(
                        "to", stays.stream().mapToInt(SimulatedStay::target).toArray(), states),
                Column.ofNumbers(
                        "entry",
                        stays.stream().mapToDouble(SimulatedStay::entry).toArray()),
                Column.ofNumbers(
                        "exit", stays.stream().mapToDouble(SimulatedStay::exit).toArray())));
        for (ColumnSpec covariate :
                spec.columns().subList(columns.size(), spec.columns().size())) {
            columns.add(profiles.column(covariate.name()).withSpec(covariate).select(profileOfStay));
        }
        return Table.of(columns);
    }

    private List<SimulatedStay> draw(long from, long to) {
        List<SimulatedStay> stays = new ArrayList<>();
        for (int profile = (int) (from / options.paths()); (long) profile * options.paths() < to; profile++) {
            ProfileRow row = read(profile);
            if (row.problem() == null) {
                Patient patient = patient(row);
                long first = (long) profile * options.paths();
                for (long path = Math.max(from, first); path < Math.min(to, first + options.paths()); path++) {
                    execution.checkCancelled();
                    long seed = Seeds.split(Seeds.split(options.seed(), profile), path - first);
                    sampler.draw(patient, new SplittableRandom(seed), path + 1, profile, stays);
                }
            }
        }
        return stays;
    }
}
