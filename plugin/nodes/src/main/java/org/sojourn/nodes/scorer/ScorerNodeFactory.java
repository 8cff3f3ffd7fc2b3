package org.sojourn.nodes.scorer;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.validate.Scorer;
import org.sojourn.engine.validate.ScorerResult;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Multistate Scorer. */
public final class ScorerNodeFactory extends DefaultNodeFactory {
    private static final int MODEL = 0;
    private static final int EXPANDED = 1;
    private static final int SECOND_MODEL = 2;
    private static final String DESCRIPTION = """
            <p>The Brier score is the mean squared error of the predicted probabilities: lower is better. \
            The skill is the share by which the model beats one without covariates. Calibration shows \
            whether, of the patients given a 20% risk, about 20% had the outcome.</p>
            <p>A model looks too good on its own patients, so score it on others. Split the table of \
            patients before the Expander, so that nobody is in both parts.</p>""";

    public ScorerNodeFactory() {
        super(new Declaration(
                        "Multistate Scorer",
                        "scorer.png",
                        NodeType.Other,
                        "Measures how well a model's predictions match what happened to patients.",
                        DESCRIPTION)
                .keywords("Brier score", "calibration", "validation", "accuracy", "prediction error", "survival")
                .takesModel()
                .takesTable("Expanded table", "The patients to score on, from the Multistate Expander.")
                .takes(
                        "Second model",
                        "Optional. Another model to compare it with on the same patients.",
                        ModelPort.TYPE_OPTIONAL)
                .givesTable("Scores", "The Brier score by time and state, and the difference between two models.")
                .givesTable("Calibration", "Predicted against observed, by time, state and risk group.")
                .givesFigure("Calibration plot", "Points on the diagonal are well calibrated.")
                .givesFigure("Brier score plot", "The scores over time, beside those without covariates.")
                .givesSection()
                .runs(ScorerParameters.class, ScorerNodeFactory::configure, ScorerNodeFactory::execute));
    }

    private static void configure(ScorerParameters settings, Setup setup) {
        if (setup.isConnected(SECOND_MODEL)) {
            settings.toEngine().check(setup.model(MODEL), setup.model(SECOND_MODEL), setup.table(EXPANDED));
        } else {
            settings.toEngine().check(setup.model(MODEL), setup.table(EXPANDED));
        }
        setup.give(ScorerResult.scoresSpec(), ScorerResult.calibrationSpec());
    }

    private static void execute(ScorerParameters settings, Run run) {
        Scorer scorer = settings.toEngine();
        List<String> covariates = Stream.of(MODEL, SECOND_MODEL)
                .filter(run::isConnected)
                .flatMap(port -> run.model(port).spec().inputColumns().stream())
                .toList();
        Histories histories = run.histories(EXPANDED, covariates);
        ScorerResult result = run.isConnected(SECOND_MODEL)
                ? scorer.score(run.model(MODEL), run.model(SECOND_MODEL), histories, run.execution())
                : scorer.score(run.model(MODEL), histories, run.execution());
        run.report().scores(result);
        run.warn(result.warnings())
                .give(result.scores(), result.calibration())
                .give(Figures.calibration(result))
                .give(Figures.brierScores(result));
    }
}
