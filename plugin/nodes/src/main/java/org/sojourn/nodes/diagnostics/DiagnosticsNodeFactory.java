package org.sojourn.nodes.diagnostics;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Cox Transition Diagnostics. */
public final class DiagnosticsNodeFactory extends DefaultNodeFactory {
    private static final int MODEL = 0;
    private static final int EXPANDED = 1;
    private static final String DESCRIPTION = """
            <p>A Cox model assumes that a hazard ratio stays the same over time (proportional hazards), \
            and that each step of a numeric covariate has the same effect (log-linearity). This node \
            tests both for every transition.</p>
            <p>If the cohort's effect changes over time, use the approach M2. If an effect is not \
            straight, list it under "Curved effects" in the Learner. Among many tests, about one in twenty \
            rejects by chance.</p>""";

    public DiagnosticsNodeFactory() {
        super(new Declaration(
                        "Cox Transition Diagnostics",
                        "diagnostics.png",
                        NodeType.Other,
                        "Checks that each effect is constant over time, and straight where it is a number.",
                        DESCRIPTION)
                .keywords("multistate", "proportional hazards", "Schoenfeld", "cox.zph", "residuals", "linearity")
                .takesModel()
                .takesTable("Expanded table", Help.TRAINING_TABLE)
                .givesTable("Tests", "The supremum, Schoenfeld and linearity tests, each with a verdict.")
                .givesTable("Score processes", "The observed path of each term, as path 0, and simulated ones.")
                .givesTable("Shapes", "The fitted curve of each numeric variable, and its straight line.")
                .givesFigure(
                        "Score process plot",
                        "An observed path that strays from the simulated ones marks an effect that changes over time.")
                .givesFigure("Shape plot", "A line that leaves the curve's band marks an effect that is not straight.")
                .givesSection()
                .runs(DiagnosticsParameters.class, DiagnosticsNodeFactory::configure, DiagnosticsNodeFactory::execute));
    }

    private static void configure(DiagnosticsParameters settings, Setup setup) {
        settings.toEngine().check(setup.model(MODEL), setup.table(EXPANDED));
        setup.give(
                DiagnosticsResult.testsSpec(), DiagnosticsResult.scoreProcessesSpec(), DiagnosticsResult.shapesSpec());
    }

    private static void execute(DiagnosticsParameters settings, Run run) {
        MultistateModel model = run.model(MODEL);
        Histories histories = run.histories(EXPANDED, model.spec().trainingColumns());
        DiagnosticsResult result = settings.toEngine().diagnose(model, histories, run.execution());
        run.report().diagnostics(result);
        run.warn(result.warnings())
                .give(result.tests(), result.scoreProcesses(), result.shapes())
                .give(Figures.scoreProcesses(result))
                .give(Figures.shapes(result));
    }
}
