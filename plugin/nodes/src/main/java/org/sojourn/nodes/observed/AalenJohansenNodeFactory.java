package org.sojourn.nodes.observed;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.AalenJohansenResult;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Aalen-Johansen Estimator. */
public final class AalenJohansenNodeFactory extends DefaultNodeFactory {
    private static final int EXPANDED = 0;
    private static final String DESCRIPTION = """
            <p>The Kaplan-Meier curve for more than two states. It describes what happened in each cohort, \
            and allows for patients whose follow-up ended early or began late.</p>
            <p>Use it to describe the data, and to hold a model's predictions against. It does not adjust \
            for differences between the cohorts' patients.</p>""";

    public AalenJohansenNodeFactory() {
        super(new Declaration(
                        "Aalen-Johansen Estimator",
                        "observed.png",
                        NodeType.Other,
                        "Shows what share of patients was in each state over time, without a model.",
                        DESCRIPTION)
                .keywords(
                        "multistate", "Kaplan-Meier", "cumulative incidence", "competing risks", "landmark", "survival")
                .takesTable("Expanded table", Help.EXPANDED_TABLE)
                .givesTable(
                        "Observed probabilities",
                        "One row per cohort, time and state, with standard errors and intervals.")
                .givesFigure("Plot", "The observed probabilities by cohort.")
                .givesSection()
                .runs(
                        AalenJohansenParameters.class,
                        AalenJohansenNodeFactory::configure,
                        AalenJohansenNodeFactory::execute));
    }

    private static void configure(AalenJohansenParameters settings, Setup setup) {
        settings.toEngine().check(setup.table(EXPANDED));
        setup.give(AalenJohansenResult.probabilitiesSpec());
    }

    private static void execute(AalenJohansenParameters settings, Run run) {
        AalenJohansen estimator = settings.toEngine();
        Histories histories = run.histories(EXPANDED, estimator.inputColumns(run.spec(EXPANDED)));
        AalenJohansenResult result = estimator.estimate(histories, run.execution());
        run.report().observed(result);
        run.warn(result.warnings()).give(result.probabilities()).give(Figures.observed(result));
    }
}
