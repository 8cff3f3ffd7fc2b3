package org.sojourn.nodes.effect;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.table.Table;
import org.sojourn.nodes.effect.HazardRatioParameters.Baselines;
import org.sojourn.nodes.port.ModelPort;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Multistate Hazard Ratios. */
public final class HazardRatioNodeFactory extends DefaultNodeFactory {
    static final int MODEL = 0;
    static final int SECOND_MODEL = 1;
    private static final String DESCRIPTION = """
            <p>Turns a model's coefficients into numbers to report. A hazard ratio of 1.5 for five years \
            of age means that, of two otherwise equal patients in the same state, the older makes the move \
            at 1.5 times the rate. An interval that includes 1 is compatible with no effect.</p>
            <p>Where an effect differs by cohort, each cohort gets its own ratio. Connect a second model \
            to see the two side by side.</p>""";

    public HazardRatioNodeFactory() {
        super(new Declaration(
                        "Multistate Hazard Ratios",
                        "effect.png",
                        NodeType.Other,
                        "Says how much each covariate and cohort speeds up or slows down each move.",
                        DESCRIPTION)
                .keywords("forest plot", "effect", "baseline hazard", "Cox", "survival", "risk factor")
                .takesModel()
                .takes(
                        "Second model",
                        "Optional. Another model to show beside it, such as M2 beside M1.",
                        ModelPort.TYPE_OPTIONAL)
                .givesTable("Hazard ratios", "One row per transition, variable and, where it differs, cohort.")
                .givesTable(
                        "Cohort curves",
                        "Each cohort against the reference cohort: across a covariate under M1, and over time under M2.")
                .givesTable("Baseline hazards", "The cumulative and the smoothed hazard by transition and cohort.")
                .givesFigure("Forest plot", "The hazard ratios with their intervals.")
                .givesFigure("Cohort plot", "The cohort curves with their bands.")
                .givesFigure("Baseline plot", "The baseline hazards by cohort.")
                .givesSection()
                .runs(HazardRatioParameters.class, HazardRatioNodeFactory::configure, HazardRatioNodeFactory::execute));
    }

    private static void configure(HazardRatioParameters settings, Setup setup) {
        if (setup.isConnected(SECOND_MODEL)) {
            settings.toEngine().check(setup.model(MODEL), setup.model(SECOND_MODEL));
        } else {
            settings.toEngine().check(setup.model(MODEL));
        }
        setup.give(
                HazardRatioResult.ratiosSpec(),
                HazardRatioResult.cohortCurvesSpec(),
                settings.storedBaselines ? MultistateModel.baselinesSpec() : HazardRatioResult.baselinesSpec());
    }

    private static void execute(HazardRatioParameters settings, Run run) {
        HazardRatios ratios = settings.toEngine();
        HazardRatioResult result = run.isConnected(SECOND_MODEL)
                ? ratios.compute(run.model(MODEL), run.model(SECOND_MODEL), run.execution())
                : ratios.compute(run.model(MODEL), run.execution());
        run.report().hazardRatios(result);
        Table baselines = settings.storedBaselines ? run.model(MODEL).baselines() : result.baselines();
        boolean smoothed = settings.baselinePlot == Baselines.SMOOTHED;
        run.warn(result.warnings())
                .give(result.ratios(), result.cohortCurves(), baselines)
                .give(Figures.hazardRatios(result))
                .give(Figures.cohortCurves(result))
                .give(smoothed ? Figures.smoothedBaselines(result) : Figures.cumulativeBaselines(result));
    }
}
