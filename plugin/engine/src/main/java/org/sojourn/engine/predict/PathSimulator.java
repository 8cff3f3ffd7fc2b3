package org.sojourn.engine.predict;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/** Draws whole paths of patients from a fitted model, which it takes to be the truth. */
public final class PathSimulator implements Configurable<PathSimulator> {
    private final Options options;

    private PathSimulator(Options options) {
        this.options = options;
    }

    /** 1,000 paths per profile and seed 1, up to the end of the training patients' follow-up. */
    public static PathSimulator defaults() {
        return new PathSimulator(Options.declaredIn(SimulatorOptions.class, ProfileOptions.class));
    }

    /** How the Expander reads the simulated stays. */
    public static StaysLayout layout() {
        return StaysLayout.of("id", "from", "to", "entry", "exit");
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public PathSimulator withOptions(Options changed) {
        return new PathSimulator(options.withAll(changed));
    }

    /** Per profile. */
    public PathSimulator withPaths(int count) {
        return with(SimulatorOptions.PATHS, count);
    }

    public PathSimulator withSeed(long newSeed) {
        return with(SimulatorOptions.SEED, newSeed);
    }

    /** Paths are censored at this time from the origin, or at the end of follow-up if that comes first. */
    public PathSimulator withHorizon(double time) {
        return with(SimulatorOptions.HORIZON, time);
    }

    public PathSimulator withColumns(ProfileColumns profileColumns) {
        return withOptions(options.withAll(profileColumns.options())).withUnpredictable(unpredictable());
    }

    public PathSimulator withUnpredictable(UnpredictableProfiles handling) {
        return with(ProfileOptions.UNPREDICTABLE, handling);
    }

    public int paths() {
        return options.get(SimulatorOptions.PATHS);
    }

    public long seed() {
        return options.get(SimulatorOptions.SEED);
    }

    public OptionalDouble horizon() {
        return options.find(SimulatorOptions.HORIZON).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    public ProfileColumns columns() {
        return ProfileColumns.defaults().withOptions(options);
    }

    public UnpredictableProfiles unpredictable() {
        return options.get(ProfileOptions.UNPREDICTABLE);
    }

    /** Checks the settings against a model and the columns of a table of profiles. */
    public void check(ModelSpec model, TableSpec profiles) {
        model.checkInput(profiles);
        columns().layout().check(model, profiles);
        SimulationRun.checkNames(model);
    }

    /** The columns of the profiles that are read. */
    public List<String> inputColumns(ModelSpec model, TableSpec profiles) {
        return columns().layout().inputColumns(model, profiles);
    }

    public TableSpec staysSpec(ModelSpec model, TableSpec profiles) {
        return SimulationRun.spec(model, profiles, columns());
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
