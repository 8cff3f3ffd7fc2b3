package org.sojourn.nodes.observed;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.AalenJohansenResult;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.step.Ports;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;
import org.sojourn.nodes.step.Steps;

/** The Aalen-Johansen Estimator. */
public final class AalenJohansenNodeFactory extends DefaultNodeFactory {
    private static final int EXPANDED = 0;

    public AalenJohansenNodeFactory() {
        super(DefaultNode.create()
                .name("Aalen-Johansen Estimator")
                .icon("observed.png")
                .shortDescription("Shows what share of patients was in each state over time, without a model.")
                .fullDescription("""
                        <p>The Kaplan-Meier curve for more than two states. It describes what happened in each cohort, \
                        and allows for patients whose follow-up ended early or began late.</p>
                        <p>Use it to describe the data, and to hold a model's predictions against. It does not adjust \
                        for differences between the cohorts' patients.</p>""")
                .sinceVersion(5, 8, 0)
                .dynamicPorts(Ports.withSection(ports -> ports.addInputTable("Expanded table", Help.EXPANDED_TABLE)
                        .addOutputTable(
                                "Observed probabilities",
                                "One row per cohort, time and state, with standard errors and intervals.")
                        .addOutputPort("Plot", "The observed probabilities by cohort.", ImagePortObject.TYPE)))
                .model(Steps.model(
                        AalenJohansenParameters.class,
                        AalenJohansenNodeFactory::configure,
                        AalenJohansenNodeFactory::execute))
                .nodeType(NodeType.Other)
                .keywords(
                        "Sojourn",
                        "multistate",
                        "Kaplan-Meier",
                        "cumulative incidence",
                        "competing risks",
                        "landmark",
                        "survival"));
    }

    private static void configure(AalenJohansenParameters settings, Setup setup) {
        settings.toEngine().check(setup.table(EXPANDED));
        setup.give(AalenJohansenResult.probabilitiesSpec()).giveFigure();
    }

    private static void execute(AalenJohansenParameters settings, Run run) {
        AalenJohansen estimator = settings.toEngine();
        Histories histories = run.histories(EXPANDED, estimator.inputColumns(run.spec(EXPANDED)));
        AalenJohansenResult result = estimator.estimate(histories, run.execution());
        run.report().observed(result);
        run.warn(result.warnings()).give(result.probabilities()).give(Figures.observed(result));
    }
}
