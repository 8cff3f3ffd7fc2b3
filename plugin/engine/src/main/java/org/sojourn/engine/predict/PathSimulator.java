package org.sojourn.engine.predict;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** Draws whole paths of patients from a fitted model, which it takes to be the truth. */
public final class PathSimulator {
    private static final int MOST_PATHS = 100_000_000;

    private final int paths;
    private final long seed;
    private final OptionalDouble horizon;
    private final ProfileColumns columns;
    private final UnpredictableProfiles unpredictable;

    private PathSimulator(
            int paths, long seed, OptionalDouble horizon, ProfileColumns columns, UnpredictableProfiles unpredictable) {
        this.paths = paths;
        this.seed = seed;
        this.horizon = horizon;
        this.columns = columns;
        this.unpredictable = unpredictable;
    }

    /** 1,000 paths per profile and seed 1, up to the end of the training patients' follow-up. */
    public static PathSimulator defaults() {
        return new PathSimulator(
                1_000, 1, OptionalDouble.empty(), ProfileColumns.defaults(), UnpredictableProfiles.GIVE_REASON);
    }

    /** How the Expander reads the simulated stays. */
    public static StaysLayout layout() {
        return StaysLayout.of("id", "from", "to", "entry", "exit");
    }

    /** Per profile. */
    public PathSimulator withPaths(int count) {
        if (count < 1) {
            throw new SojournException("\"Paths per profile\" must be at least 1, not " + count + ".");
        }
        Limits.require(count, MOST_PATHS, "paths per profile");
        return new PathSimulator(count, seed, horizon, columns, unpredictable);
    }

    public PathSimulator withSeed(long newSeed) {
        return new PathSimulator(paths, newSeed, horizon, columns, unpredictable);
    }

    /** Paths are censored at this time from the origin, or at the end of follow-up if that comes first. */
    public PathSimulator withHorizon(double time) {
        return new PathSimulator(
                paths, seed, OptionalDouble.of(Ranges.requireTime(time, "Horizon")), columns, unpredictable);
    }

    public PathSimulator withColumns(ProfileColumns profileColumns) {
        return new PathSimulator(paths, seed, horizon, profileColumns, unpredictable);
    }

    public PathSimulator withUnpredictable(UnpredictableProfiles handling) {
        return new PathSimulator(paths, seed, horizon, columns, handling);
    }

    public int paths() {
        return paths;
    }

    public long seed() {
        return seed;
    }

    public OptionalDouble horizon() {
        return horizon;
    }

    public ProfileColumns columns() {
        return columns;
    }

    public UnpredictableProfiles unpredictable() {
        return unpredictable;
    }

    /** Checks the settings against a model and the columns of a table of profiles. */
    public void check(ModelSpec model, TableSpec profiles) {
        model.checkInput(profiles);
        columns.layout.check(model, profiles);
        SimulationRun.checkNames(model);
    }

    /** The columns of the profiles that are read. */
    public List<String> inputColumns(ModelSpec model, TableSpec profiles) {
        return columns.layout.inputColumns(model, profiles);
    }

    public TableSpec staysSpec(ModelSpec model, TableSpec profiles) {
        return SimulationRun.spec(model, profiles, columns);
    }

    public Simulation simulate(MultistateModel model, Table profiles) {
        return simulate(model, profiles, Execution.defaults());
    }

    public Simulation simulate(MultistateModel model, Table profiles, Execution execution) {
        return new SimulationRun(this, model, profiles, execution).all();
    }

    /**
     * As {@link #simulate}, in bounded memory. The chunks of stays, one at least, come in order and on the calling
     * thread.
     *
     * @return the warnings
     */
    public List<String> stream(MultistateModel model, Table profiles, Execution execution, Consumer<Table> chunks) {
        return new SimulationRun(this, model, profiles, execution).stream(chunks);
    }
}
