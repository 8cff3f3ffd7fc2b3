package org.sojourn.nodes.comparison;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.compare.CohortComparison;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Multistate Cohort Comparison. */
public final class ComparisonNodeFactory extends DefaultNodeFactory {
    static final int MODEL = 0;
    static final int EXPANDED = 1;
    static final int POPULATION = 2;
    private static final String DESCRIPTION = """
            <p>With the same patients, how many would have died here, and how long would they have \
            stayed? The model predicts one standard population as if it had been in each cohort in turn. A \
            what-if does the same for a covariate, such as everyone vaccinated against nobody.</p>
            <p>The funnel plot asks the other way round: did a cohort's own patients fare as expected?</p>
            <p><b>Both adjust for the model's covariates only.</b> Any other difference between the \
            patients can explain a gap, so none proves a cause.</p>""";

    public ComparisonNodeFactory() {
        super(new Declaration(
                        "Multistate Cohort Comparison",
                        "comparison.png",
                        NodeType.Other,
                        "Compares waves or hospitals as if they had treated the same patients.",
                        DESCRIPTION)
                .keywords(
                        "multistate",
                        "standardisation",
                        "standardization",
                        "case mix",
                        "funnel plot",
                        "benchmarking",
                        "what if")
                .takesModel()
                .takesTable("Expanded table", Help.TRAINING_TABLE)
                .takesOptionalTable(
                        "Standard population",
                        "A row per patient with the model's covariates, or an expanded table. Without it, all training patients.")
                .givesTable("Standardised probabilities", "By cohort, time and state, beside the crude ones.")
                .givesTable("Contrasts", "Their differences and ratios against the reference, with intervals.")
                .givesTable("Observed over expected", "By cohort, time and state, with the funnel's limits.")
                .givesTable(
                        "Length of stay",
                        "The standardised time in each state up to the last time, with differences and ratios.")
                .givesFigure("Standardised plot", "The final states and the length of stay of each cohort.")
                .givesFigure("Funnel plot", "Observed over expected, with 95% and 99.8% limits.")
                .givesSection()
                .runs(ComparisonParameters.class, ComparisonNodeFactory::configure, ComparisonNodeFactory::execute));
    }

    private static void configure(ComparisonParameters settings, Setup setup) {
        CohortComparison comparison = settings.toEngine();
        comparison.check(setup.model(MODEL), setup.table(EXPANDED));
        if (setup.isConnected(POPULATION)) {
            comparison.populationColumns(setup.model(MODEL), setup.table(POPULATION));
        }
        setup.give(
                ComparisonResult.standardisedSpec(),
                ComparisonResult.contrastsSpec(),
                ComparisonResult.observedExpectedSpec(),
                ComparisonResult.lengthOfStaySpec());
    }

    private static void execute(ComparisonParameters settings, Run run) {
        CohortComparison comparison = settings.toEngine();
        MultistateModel model = run.model(MODEL);
        Histories histories = run.histories(EXPANDED, model.spec().inputColumns());
        ComparisonResult result = run.isConnected(POPULATION)
                ? comparison.compare(
                        model,
                        histories,
                        run.read(POPULATION, comparison.populationColumns(model.spec(), run.spec(POPULATION))),
                        run.execution())
                : comparison.compare(model, histories, run.execution());
        run.report().comparison(result);
        run.warn(result.warnings())
                .give(result.standardised(), result.contrasts(), result.observedExpected(), result.lengthOfStay())
                .give(Figures.standardised(result))
                .give(Figures.funnel(result));
    }
}
