package org.sojourn.nodes.predictor;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.ProfileParameters;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Setup;

/** The Transition Probability Predictor. */
public final class PredictorNodeFactory extends DefaultNodeFactory {
    static final int MODEL = 0;
    private static final String DESCRIPTION = """
            <p>For each patient, gives the probability of being in each state at later times, starting \
            from where the patient is now. It can also give the expected length of stay, and add up the \
            patients of a ward to a forecast of its occupancy.</p>
            <p>Read the note column. It says why a row could not be predicted, and flags predictions that \
            go beyond the data that the model has seen.</p>""";

    public PredictorNodeFactory() {
        super(new Declaration(
                        "Transition Probability Predictor",
                        "predictor.png",
                        NodeType.Predictor,
                        "Predicts where patients will be, for how long, and how full a ward will be.",
                        DESCRIPTION)
                .keywords("multistate", "forecast", "probtrans", "length of stay", "occupancy", "beds", "survival")
                .takesModel()
                .takesTable("Profiles", Help.PROFILES)
                .givesTable("Probabilities", "One row per profile, time and state. The states add up to 1.")
                .givesTable(
                        "Length of stay",
                        "The expected time in each state, and the probability of ever reaching it. Empty unless switched on.")
                .givesTable(
                        "Occupancy",
                        "The expected number of patients in each state, with the range to plan for. Empty unless switched on.")
                .givesFigure("Plot", "The first profiles' probabilities, or the occupancy.")
                .givesSection()
                .runs(PredictorParameters.class, PredictorNodeFactory::configure, Prediction::execute));
    }

    private static void configure(PredictorParameters settings, Setup setup) {
        PredictionSettings options = settings.toEngine();
        TableSpec profiles = setup.patients(ProfileParameters.PORT);
        options.check(setup.model(MODEL), profiles);
        // Refuses impossible times before anything runs.
        settings.chosenTimes();
        setup.give(
                options.probabilitiesSpec(setup.model(MODEL), profiles),
                options.lengthOfStaySpec(profiles),
                options.occupancySpec());
    }
}
