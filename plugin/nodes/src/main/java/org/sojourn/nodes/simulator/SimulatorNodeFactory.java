package org.sojourn.nodes.simulator;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.ProfileParameters;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;
import org.sojourn.nodes.table.TableWriter;

/** The Multistate Path Simulator. */
public final class SimulatorNodeFactory extends DefaultNodeFactory {
    private static final int MODEL = 0;
    private static final String DESCRIPTION = """
            <p>Use it for questions that probabilities do not answer, such as how often a patient needs \
            both kinds of ventilation, or how long the longest stays are.</p>
            <p>The paths vary by chance alone: they take the model to be true. For the probability of \
            being in a state, the Transition Probability Predictor is exact and faster.</p>""";

    public SimulatorNodeFactory() {
        super(new Declaration(
                        "Multistate Path Simulator",
                        "simulator.png",
                        NodeType.Predictor,
                        "Draws possible whole paths of patients from a model.",
                        DESCRIPTION)
                .keywords("Monte Carlo", "microsimulation", "trajectories", "mssample", "synthetic patients")
                .takesModel()
                .takesTable("Profiles", Help.PROFILES)
                .givesTable(
                        "Simulated stays",
                        "One row per stay, with one id per path. The Multistate Expander reads them in its Stays layout.")
                .runs(SimulatorParameters.class, SimulatorNodeFactory::configure, SimulatorNodeFactory::execute));
    }

    private static void configure(SimulatorParameters settings, Setup setup) {
        PathSimulator simulator = settings.toEngine();
        TableSpec profiles = setup.patients(ProfileParameters.PORT);
        simulator.check(setup.model(MODEL), profiles);
        setup.give(simulator.staysSpec(setup.model(MODEL), profiles));
    }

    private static void execute(SimulatorParameters settings, Run run) {
        PathSimulator simulator = settings.toEngine();
        MultistateModel model = run.model(MODEL);
        Table profiles = run.read(
                ProfileParameters.PORT, simulator.inputColumns(model.spec(), run.spec(ProfileParameters.PORT)));
        Execution execution = run.execution();
        try (TableWriter stays = run.writer(simulator.staysSpec(model.spec(), profiles.spec()))) {
            run.warn(simulator.stream(model, profiles, execution, chunk -> stays.append(chunk, execution.inTask())))
                    .give(stays);
        }
    }
}
