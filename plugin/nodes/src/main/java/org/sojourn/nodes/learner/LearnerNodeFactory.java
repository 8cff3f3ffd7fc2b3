package org.sojourn.nodes.learner;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.building.BuildingResult;
import org.sojourn.engine.building.ModelBuilding;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Cox Transition Learner. */
public final class LearnerNodeFactory extends DefaultNodeFactory {
    static final int EXPANDED = 0;
    private static final int MARKOV_RESULTS = 1;
    private static final String DESCRIPTION = """
            <p>Learns how fast patients make each move, and how that depends on their characteristics and \
            cohort. A hazard ratio of 2 means that, among patients still in the state, the move happens at \
            twice the rate.</p>
            <p>Automatic model building also tests the Markov property, and adds the time of entry into the \
            state wherever the patient's past was found to matter. To choose that test's settings or see its \
            traces, use the Markov Global Test and connect its results to a second Learner.</p>
            <p>A coefficient that cannot be trusted is flagged in its row, and the other transitions are \
            still fitted.</p>
            <p><b>The model is patient data.</b> It holds no ids, but single patients' covariates and the \
            times of their moves can be worked out from it.</p>""";

    public LearnerNodeFactory() {
        super(new Declaration(
                        "Cox Transition Learner",
                        "learner.png",
                        NodeType.Learner,
                        "Fits a Cox model for each move between states, and compares cohorts.",
                        DESCRIPTION)
                .keywords("multistate", "survival", "coxph", "proportional hazards", "regression", "semi-Markov")
                .takesTable("Expanded table", Help.EXPANDED_TABLE)
                .takesOptionalTable(
                        "Markov test results",
                        "The first output of the Markov Global Test. Entry time is added where it rejects.")
                .givesModel("Model", "For the other multistate nodes, or for Model Writer.")
                .givesTable("Coefficients", "Each term's estimate, hazard ratio, interval and p-value.")
                .givesTable("Fits", "Each transition's stays, events, likelihood, AIC and concordance.")
                .givesTable("Decisions", "What each transition got and why, in words.")
                .givesTable(
                        "Likelihood ratio tests",
                        "Whether entry time, the interaction, the cohort and each curved effect improve the fit.")
                .givesFigure("Forest plot", "The hazard ratios with their intervals.")
                .givesSection()
                .runs(LearnerParameters.class, LearnerNodeFactory::configure, LearnerNodeFactory::execute));
    }

    private static void configure(LearnerParameters settings, Setup setup) {
        if (setup.isConnected(MARKOV_RESULTS)) {
            CoxLearner.checkMarkovResults(setup.table(MARKOV_RESULTS));
        }
        setup.give(ModelBuilding.of(settings.toEngine()).check(setup.table(EXPANDED)))
                .give(
                        LearnerResult.coefficientsSpec(),
                        LearnerResult.fitsSpec(),
                        LearnerResult.decisionsSpec(),
                        LearnerResult.testsSpec());
    }

    private static void execute(LearnerParameters settings, Run run) {
        CoxLearner learner = settings.toEngine();
        if (run.isConnected(MARKOV_RESULTS)) {
            learner = learner.withMarkovResults(run.read(MARKOV_RESULTS));
        }
        Histories histories =
                run.histories(EXPANDED, learner.check(run.spec(EXPANDED)).trainingColumns());
        BuildingResult built = ModelBuilding.of(learner).build(histories, run.execution());
        LearnerResult result = built.learned();
        run.report().learner(result);
        built.markovTest().ifPresent(run.report()::markovTest);
        run.warn(built.warnings())
                .give(result.model())
                .give(result.coefficients(), result.fits(), result.decisions(), result.tests())
                .give(Figures.forest(result));
    }
}
