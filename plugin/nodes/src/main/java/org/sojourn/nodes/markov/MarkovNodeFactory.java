package org.sojourn.nodes.markov;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Markov Global Test. */
public final class MarkovNodeFactory extends DefaultNodeFactory {
    private static final int MODEL = 0;
    private static final int EXPANDED = 1;
    private static final String DESCRIPTION = """
            <p>A Markov model assumes that what happens next depends on where a patient is now, and not on \
            how they got there. This node checks that for each transition, by comparing patients who were \
            in different states at earlier times, the landmarks.</p>
            <p>Read the verdict in the rows with the qualifying state "overall" and the summary \
            "weighted_mean". Where the test rejects, connect its results to a second Cox Transition \
            Learner, which adds entry time to those transitions.</p>""";

    public MarkovNodeFactory() {
        super(new Declaration(
                        "Markov Global Test",
                        "markov.png",
                        NodeType.Other,
                        "Tests whether a patient's past still matters once the current state is known.",
                        DESCRIPTION)
                .keywords("multistate", "Markov property", "log-rank", "landmark", "wild bootstrap", "assumption")
                .takesModel()
                .takesTable("Expanded table", Help.TRAINING_TABLE)
                .givesTable(
                        "Tests",
                        "The p-values and verdicts. A transition that could not be tested has a row that says why.")
                .givesTable("Traces", "The test statistic at each landmark, with the band that chance allows.")
                .givesFigure("Trace plot", "A trace that leaves its band shows when the past matters.")
                .givesSection()
                .runs(MarkovParameters.class, MarkovNodeFactory::configure, MarkovNodeFactory::execute));
    }

    private static void configure(MarkovParameters settings, Setup setup) {
        settings.toEngine().check(setup.model(MODEL), setup.table(EXPANDED));
        setup.give(MarkovTestResult.testsSpec(), MarkovTestResult.tracesSpec());
    }

    private static void execute(MarkovParameters settings, Run run) {
        MultistateModel model = run.model(MODEL);
        Histories histories = run.histories(EXPANDED, model.spec().trainingColumns());
        MarkovTestResult result = settings.toEngine().test(model, histories, run.execution());
        run.report().markovTest(result);
        run.warn(result.warnings()).give(result.tests(), result.traces()).give(Figures.markovTraces(result));
    }
}
