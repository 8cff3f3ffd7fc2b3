package org.sojourn.engine.cox.internal.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Firth;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.cox.internal.fit.FitReader;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.cox.internal.plan.MarkovVerdicts;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** Builds, fits and tests one transition's model. */
public final class TransitionTrainer {
    private final Plan plan;
    private final TrainingData data;
    private final @Nullable MarkovVerdicts markov;
    private final boolean reported;
    private final Execution execution;

    /** What is kept of one transition's training. */
    public record Outcome(
            Transition transition,
            TransitionFit fit,
            List<Decision> decisions,
            List<Test> tests,
            double concordance,
            boolean untested) {}

    /** One line of the tests table. */
    public record Test(String test, String term, boolean inModel, LikelihoodRatio result) {}

    private record Fitted(TransitionFit fit, double concordance) {}

    /** Unless reported, concordance and likelihood ratio tests are left out. */
    public TransitionTrainer(
            Plan plan, TrainingData data, @Nullable MarkovVerdicts markov, boolean reported, Execution execution) {
        this.plan = plan;
        this.data = data;
        this.markov = markov;
        this.reported = reported;
        this.execution = execution;
    }

    public Outcome train(int transition) {
        ModelBuilder builder = new ModelBuilder(plan, data, transition, markov, execution);
        Fitted fitted = fit(builder);
        boolean tested = reported
                && plan.options.get(LearnerOptions.LIKELIHOOD_RATIO_TESTS)
                && !builder.baselineOnly
                && builder.fits.rows().riskSets().eventCount() > 0;
        return new Outcome(
                data.histories().scheme().transitions().get(transition),
                fitted.fit,
                builder.decisions,
                tested ? tests(builder) : List.of(),
                fitted.concordance,
                builder.untested);
    }

    private Fitted fit(ModelBuilder builder) {
        TransitionRows rows = builder.fits.rows();
        List<DesignTerm> terms = builder.formula.terms(rows);
        CoxFit fit = builder.fits.fit(builder.formula);
        boolean needed = plan.options.get(LearnerOptions.FIRTH) == Firth.WHEN_NEEDED && !fit.isRegular();
        boolean penalised = fit.rank() > 0 && (needed || plan.options.get(LearnerOptions.FIRTH) == Firth.ALWAYS);
        if (penalised) {
            Limits.require(
                    fit.rank(), Limits.PENALISED_TERMS, "terms for " + LearnerOptions.FIRTH + " in one transition");
            fit = new CoxFit(rows, terms, plan.options.get(LearnerOptions.TIES), true, execution);
            String reason = needed ? "Without it the fit has no finite maximum." : "Chosen for all transitions.";
            builder.decisions.add(Decision.of("penalty", "Firth", true, reason));
        }
        FitReader reader = new FitReader(fit, terms);
        TransitionFit model = new TransitionFit(
                reader.coefficients(
                        plan.options.get(LearnerOptions.ROBUST),
                        data.histories().patientCount(),
                        execution),
                reader.summary(penalised, builder.baselineOnly),
                reader.baselines());
        return new Fitted(model, reported ? fit.concordance(execution) : Double.NaN);
    }

    private List<Test> tests(ModelBuilder builder) {
        Formula model = builder.formula;
        NestedFits fits = builder.fits;
        List<Test> tests = new ArrayList<>();
        Form entryTime = model.entryTime();
        if (entryTime != null || builder.canHaveEntryTime()) {
            LikelihoodRatio result = fits.test(model.withEntryTime(builder.entryTimeForm()), model.withEntryTime(null));
            tests.add(new Test("entry time", Term.ENTRY_TIME, entryTime != null, result));
        }
        if (model.interaction() != Formula.NONE) {
            LikelihoodRatio result = fits.test(model, model.withInteraction(Formula.NONE));
            tests.add(new Test("interaction", builder.interactionName(model.interaction()), true, result));
        }
        if (model.cohortTerms() && plan.cohort != null) {
            tests.add(new Test("cohort", plan.cohort, true, fits.test(model, model.withoutCohort())));
        }
        for (Formula.Effect effect : model.effects()) {
            if (!effect.form().isLinear()) {
                String name = plan.covariates.get(effect.covariate()).name();
                tests.add(new Test("linearity", name, true, fits.test(model, model.withLinear(effect.covariate()))));
            }
        }
        if (entryTime != null && !entryTime.isLinear()) {
            LikelihoodRatio result = fits.test(model, model.withEntryTime(Form.linear()));
            tests.add(new Test("linearity", Term.ENTRY_TIME, true, result));
        }
        return tests;
    }
}
