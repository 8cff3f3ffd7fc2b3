package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Firth;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.fit.ClusterScores;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.cox.internal.fit.FitReader;
import org.sojourn.engine.cox.internal.fit.Influences;
import org.sojourn.engine.cox.internal.fit.JointCovariance;
import org.sojourn.engine.cox.internal.fit.Rubin;
import org.sojourn.engine.cox.internal.fit.Shrinkage;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.cox.internal.plan.MarkovVerdicts;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.plan.Structure;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/**
 * Builds, fits and tests the model of one transition, or of several that share terms. Unless it is reported, concordance
 * and likelihood ratio tests are left out.
 */
public record TransitionTrainer(
        Plan plan, TrainingData data, @Nullable MarkovVerdicts markov, boolean reported, Execution execution) {
    /** What is kept of one transition's training. */
    public record Outcome(
            Transition transition,
            TransitionFit fit,
            List<Decision> decisions,
            List<TermTests.Test> tests,
            double concordance,
            boolean untested) {}

    /** A group's outcomes, in its order, and its part in the joint covariance. */
    public record Trained(List<Outcome> outcomes, JointCovariance.Part errors) {}

    public Trained train(Structure.Group group) {
        List<ModelBuilder> members = group.transitions().stream()
                .map(transition -> new ModelBuilder(plan, data, transition, markov, execution))
                .toList();
        GroupDesign design = new GroupDesign(group, members, plan.options.get(LearnerOptions.TIES), execution);
        Fitted fitted = data.completions().count() > 0 ? fitPooled(design) : fit(design);
        boolean tested = reported && plan.options.get(LearnerOptions.LIKELIHOOD_RATIO_TESTS);
        List<Outcome> outcomes = new ArrayList<>();
        for (ModelBuilder member : members) {
            outcomes.add(new Outcome(
                    data.histories().scheme().transitions().get(member.transition),
                    fitted.fits.get(outcomes.size()),
                    member.decisions,
                    tested ? TermTests.of(plan, design, member) : List.of(),
                    fitted.concordance,
                    member.untested));
        }
        return new Trained(outcomes, fitted.errors);
    }

    /** What outlasts a fit's large arrays, which are let go before the tests need theirs. */
    private record Fitted(
            List<TransitionFit> fits, double concordance, JointCovariance.Part errors, int rank, boolean regular) {}

    /** Without Firth's penalty. */
    private CoxFit firstFit(GroupDesign design, List<DesignTerm> terms) {
        TransitionRows rows = design.fits.rows();
        if (!data.coding().isShrunken()
                || !design.members.get(0).formula.cohortTerms()
                || rows.riskSets().eventCount() == 0) {
            return design.fits.fit(terms);
        }
        Ties ties = plan.options.get(LearnerOptions.TIES);
        return plan.options
                .find(LearnerOptions.COHORT_VARIANCE)
                .map(variance -> CoxFit.shrunken(rows, terms, ties, variance, execution))
                .orElseGet(() -> Shrinkage.fit(rows, terms, ties, execution));
    }

    private Fitted fit(GroupDesign design) {
        List<DesignTerm> terms = design.terms();
        CoxFit fit = firstFit(design, terms);
        boolean penalised = penalises(design, fit.rank(), fit.isRegular());
        if (penalised) {
            fit = new CoxFit(design.fits.rows(), terms, plan.options.get(LearnerOptions.TIES), true, execution);
        }
        return read(design, terms, fit, penalised);
    }

    /** Imputation takes no joint fits, so the group is one transition. All its fits are penalised, or none. */
    private Fitted fitPooled(GroupDesign design) {
        List<DesignTerm> terms = design.terms();
        Ties ties = plan.options.get(LearnerOptions.TIES);
        Function<Boolean, List<Fitted>> fitEach = penalised -> design.fits
                .rows()
                .imputed(terms)
                .map(rows -> read(design, terms, new CoxFit(rows, terms, ties, penalised, execution), penalised))
                .toList();
        List<Fitted> each = fitEach.apply(false);
        if (penalises(design, each.get(0).rank, each.stream().allMatch(Fitted::regular))) {
            each = fitEach.apply(true);
        }
        Fitted first = each.get(0);
        return each.size() == 1
                ? first
                : new Fitted(
                        List.of(Rubin.pool(
                                each.stream().map(fitted -> fitted.fits.get(0)).toList())),
                        each.stream().mapToDouble(Fitted::concordance).average().orElseThrow(),
                        first.errors,
                        first.rank,
                        first.regular);
    }

    /** Decides on Firth's penalty, and records why it is used. */
    private boolean penalises(GroupDesign design, int rank, boolean regular) {
        boolean needed = plan.options.get(LearnerOptions.FIRTH) == Firth.WHEN_NEEDED && !regular;
        if (rank == 0 || !(needed || plan.options.get(LearnerOptions.FIRTH) == Firth.ALWAYS)) {
            return false;
        }
        Limits.require(rank, Limits.PENALISED_TERMS, "terms for " + LearnerOptions.FIRTH + " in one transition");
        String reason = needed ? "Without it the fit has no finite maximum." : "Chosen for all transitions.";
        design.members.forEach(member -> member.decisions.add(Decision.of("penalty", "Firth", true, reason)));
        return true;
    }

    private Fitted read(GroupDesign design, List<DesignTerm> terms, CoxFit fit, boolean penalised) {
        ClusterScores scores = data.needsSandwich() || plan.options.get(LearnerOptions.ROBUST)
                ? new ClusterScores(fit, execution)
                : null;
        double[][] covariance = scores == null ? fit.covariance() : scores.covariance();
        if (scores != null && !Double.isNaN(fit.cohortVariance())) {
            Shrinkage.addOwnError(covariance, fit, terms);
        }
        Influences influences = scores != null && data.needsSandwich()
                ? new Influences(fit, scores, JointCovariance.spansPerBaseline(data), execution)
                : null;
        FitReader.Read read = new FitReader(fit, terms, covariance, penalised)
                .read(
                        design.members.stream()
                                .map(member -> new FitReader.Member(
                                        member.rows, design.termsOf(member, member.formula), member.baselineOnly))
                                .toList(),
                        design.group.baseline(),
                        influences);
        return new Fitted(
                read.fits(),
                reported ? fit.concordance(execution) : Double.NaN,
                read.errors(),
                fit.rank(),
                fit.isRegular());
    }
}
