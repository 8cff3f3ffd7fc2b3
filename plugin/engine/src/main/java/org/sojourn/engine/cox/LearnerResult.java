package org.sojourn.engine.cox;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.List;
import java.util.function.Predicate;
import org.sojourn.engine.cox.internal.select.Decision;
import org.sojourn.engine.cox.internal.select.TermTests;
import org.sojourn.engine.cox.internal.select.TransitionTrainer.Outcome;
import org.sojourn.engine.cox.internal.text.ModelTables;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;

/** A fitted model, with the tables that say how it was built and how well it fits. */
public final class LearnerResult {
    private static final TableSpec DECISIONS = TableSpec.of(
            text("from"),
            text("to"),
            text("topic"),
            text("term"),
            text("decision"),
            text("reason"),
            number("p_value"),
            number("holm_p_value"));

    private static final TableSpec TESTS = TableSpec.of(
            text("from"),
            text("to"),
            text("test"),
            text("term"),
            new ColumnSpec("in_model", ColumnType.BOOLEAN),
            number("statistic"),
            integer("df"),
            number("p_value"));

    private final MultistateModel model;
    private final List<Outcome> outcomes;
    private final double confidence;
    private final List<String> warnings;

    LearnerResult(MultistateModel model, List<Outcome> outcomes, double confidence, List<String> warnings) {
        this.model = model;
        this.outcomes = outcomes;
        this.confidence = confidence;
        this.warnings = Cautions.first(warnings);
    }

    public static TableSpec coefficientsSpec() {
        return ModelTables.COEFFICIENTS;
    }

    public static TableSpec fitsSpec() {
        return ModelTables.FITS;
    }

    public static TableSpec decisionsSpec() {
        return DECISIONS;
    }

    public static TableSpec testsSpec() {
        return TESTS;
    }

    public MultistateModel model() {
        return model;
    }

    /** One row per term, with Wald intervals for the hazard ratio. A coefficient without a finite maximum has none. */
    public Table coefficients() {
        return model.tables().coefficients(confidence);
    }

    /** The coverage of those intervals. */
    public double confidence() {
        return confidence;
    }

    /** One row per transition. */
    public Table fits() {
        return model.tables()
                .fits(outcomes.stream().mapToDouble(Outcome::concordance).toArray());
    }

    /** How often a transition's model ranks two stays in the order in which they moved. */
    public double concordance(Transition transition) {
        return outcomes.get(model.scheme().requireTransition(transition)).concordance();
    }

    /** What each transition got and why, with the p-value of every candidate that was tested. */
    public Table decisions() {
        return decisions(decision -> true);
    }

    /** Those that gave a transition more or less than the chosen covariates and the cohort. */
    public Table notableDecisions() {
        return decisions(Decision::isNotable);
    }

    private Table decisions(Predicate<Decision> wanted) {
        TableBuilder table = Table.builder(DECISIONS);
        for (Outcome outcome : outcomes) {
            Transition transition = outcome.transition();
            for (Decision decision : outcome.decisions().stream().filter(wanted).toList()) {
                table.add(
                        transition.from(),
                        transition.to(),
                        decision.topic(),
                        decision.term(),
                        decision.outcome(),
                        decision.reason(),
                        decision.pValue(),
                        decision.holmPValue());
            }
        }
        return table.build();
    }

    /** Likelihood ratio tests of entry time, interactions, the cohort, curves, periods and shared terms. With case weights, clusters or recurrent events they are robust Wald tests, and say so. */
    public Table tests() {
        TableBuilder table = Table.builder(TESTS);
        for (Outcome outcome : outcomes) {
            Transition transition = outcome.transition();
            for (TermTests.Test test : outcome.tests()) {
                table.add(
                        transition.from(),
                        transition.to(),
                        test.test(),
                        test.term(),
                        test.inModel(),
                        test.result().statistic(),
                        test.result().degreesOfFreedom(),
                        test.result().pValue());
            }
        }
        return table.build();
    }

    public List<String> warnings() {
        return warnings;
    }
}
