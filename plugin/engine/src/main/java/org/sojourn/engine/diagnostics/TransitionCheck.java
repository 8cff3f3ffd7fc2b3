package org.sojourn.engine.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.fit.ClusterScores;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.cox.internal.fit.ScoreIncrements;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;

/** Runs the three checks on a transition, or says why it cannot. */
final class TransitionCheck {
    private static final int FEW_EVENTS_PER_COEFFICIENT = 5;

    private final Options options;
    private final MultistateModel model;
    private final TrainingData data;
    private final Execution execution;

    TransitionCheck(Options options, MultistateModel model, TrainingData data, Execution execution) {
        this.options = options;
        this.model = model;
        this.data = data;
        this.execution = execution;
    }

    Findings run(int index) {
        TransitionModel transition = model.transitions().get(index);
        Findings findings = new Findings(transition.transition());
        List<Term> terms = transition.terms().stream()
                .filter(term -> term.kind() != Term.Kind.TRANSITION)
                .toList();
        if (terms.isEmpty()) {
            findings.skipAll("The transition has a baseline only.");
            return findings;
        }
        TransitionRows rows = data.rows(index, terms);
        int events = rows.riskSets().eventCount();
        if (events == 0) {
            findings.skipAll("The transition has no events.");
            return findings;
        }
        Refit refit = testProportionality(rows, terms, findings);
        if (refit == null) {
            findings.skipAll("The fit did not converge. Use fewer terms.");
            return findings;
        }
        new Linearity(options, rows, model.ties(), execution).test(refit, findings);
        if (events < FEW_EVENTS_PER_COEFFICIENT * refit.rank) {
            findings.caveat = "Only " + Names.count(events, "event") + " for " + Names.count(refit.rank, "coefficient")
                    + ": the p-value is rough.";
        } else if (!transition.fittedWith().isEmpty()) {
            findings.caveat = "The transition is checked alone, as if it shared nothing.";
        }
        return findings;
    }

    /** Null if the fit did not converge. The fit's large arrays are let go before the splines need theirs. */
    private @Nullable Refit testProportionality(TransitionRows rows, List<Term> terms, Findings findings) {
        CoxFit fit = new CoxFit(rows, terms, model.ties(), false, execution);
        if (!fit.converged()) {
            return null;
        }
        ClusterScores clusters = data.needsSandwich() ? new ClusterScores(fit, execution) : null;
        Refit refit = new Refit(terms, fit, clusters);
        EventTimes times = new EventTimes(rows);
        ScoreIncrements increments = new ScoreIncrements(fit.likelihood());
        double[][] residuals = increments.residuals();
        ScoreProcess process = new ScoreProcess(times, residuals, execution);
        SchoenfeldTest schoenfeld =
                new SchoenfeldTest(times, options.get(DiagnosticsOptions.TIME_TRANSFORM), residuals);
        increments.forEachInformation(
                (term, other, byTime) -> {
                    process.addInformation(term, other, byTime);
                    schoenfeld.addInformation(term, other, byTime);
                },
                execution);
        if (data.isWeighted()) {
            String reason = "The supremum test takes no case weights. The Schoenfeld test does.";
            findings.tests.add(Findings.Test.skipped(Findings.Kind.SUPREMUM, null, reason));
        } else {
            String note = "This test treats the events of a cluster as independent. The Schoenfeld test does not.";
            new SupremumTest(options, process, fit.information())
                    .run(refit, clusters == null ? null : note, findings, execution);
        }
        if (clusters != null) {
            schoenfeld.makeRobust(clusters, fit.information(), execution);
        }
        schoenfeld.run(refit, fit.information(), data.coding(), findings);
        return refit;
    }
}
