package org.sojourn.engine.cox;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.internal.fit.JointCovariance;
import org.sojourn.engine.cox.internal.impute.Imputer;
import org.sojourn.engine.cox.internal.model.CovariateCode;
import org.sojourn.engine.cox.internal.model.Headcounts;
import org.sojourn.engine.cox.internal.model.Imputed;
import org.sojourn.engine.cox.internal.model.JointErrors;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Provenance;
import org.sojourn.engine.cox.internal.model.Sampling;
import org.sojourn.engine.cox.internal.model.StrataCode;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.cox.internal.plan.CodingLearner;
import org.sojourn.engine.cox.internal.plan.MarkovVerdicts;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.plan.Redundancy;
import org.sojourn.engine.cox.internal.plan.Structure;
import org.sojourn.engine.cox.internal.risk.Completions;
import org.sojourn.engine.cox.internal.risk.Headcounter;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.cox.internal.select.TransitionTrainer;
import org.sojourn.engine.cox.internal.select.TransitionTrainer.Outcome;
import org.sojourn.engine.cox.internal.select.TransitionTrainer.Trained;
import org.sojourn.engine.cox.internal.text.TrainingWarnings;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** One run of the Learner over all transitions. */
final class Training {
    private Training() {}

    static LearnerResult run(CoxLearner learner, Histories histories, boolean reported, Execution execution) {
        Options options = learner.options();
        if (histories.stayCount() == 0) {
            throw new SojournException("The expanded table has no rows, so there is nothing to fit.");
        }
        Scheme scheme = histories.scheme();
        // The histories explain best why a column is not to be had.
        options.get(LearnerOptions.COVARIATES).forEach(name -> histories.requireCovariate(name, "a covariate"));
        Plan plan = learner.plan(
                histories.covariates().spec(),
                histories.cohort(),
                histories.persons().map(Column::name),
                Optional.of(scheme));
        MarkovVerdicts markov = plan.markovResults == null
                ? null
                : new MarkovVerdicts(plan.markovResults, scheme, options.get(LearnerOptions.LEVEL));
        CodingLearner codingLearner = new CodingLearner(plan, histories);
        List<CovariateCode> codes = codingLearner.learn(execution.part(0, 0.05));
        List<CovariateCode> covariates = codes.subList(0, plan.covariates.size());
        List<CovariateCode> cohort = codes.subList(covariates.size(), codes.size());
        Coding coding = new Coding(covariates, cohort);
        TrainingData recorded = new TrainingData(
                histories,
                StrataCode.of(coding, options.get(LearnerOptions.APPROACH), plan.strata),
                new Sampling(plan.weights, plan.cluster, 0, plan.needsSandwich()),
                options.get(LearnerOptions.CLOCK),
                codingLearner::factor);
        TrainingData data = plan.imputes() ? Imputer.complete(plan, recorded, execution.part(0.05, 0.05)) : recorded;
        data.prepare(
                Sorting.identity(scheme.transitions().size()), likelyTerms(plan, coding), execution.part(0.05, 0.25));
        TransitionTrainer trainer = new TransitionTrainer(plan, data, markov, reported, execution.inTask());
        List<Trained> trained = trainLargestFirst(plan, trainer, data, execution.part(0.25, 1));
        List<Outcome> outcomes = trained.stream()
                .flatMap(group -> group.outcomes().stream())
                .sorted(Comparator.comparingInt(outcome -> scheme.requireTransition(outcome.transition())))
                .toList();
        Optional<JointErrors> jointErrors = jointErrors(plan, trained, data, execution);

        List<TransitionFit> fits = outcomes.stream().map(Outcome::fit).toList();
        Headcounts headcounts = Headcounter.of(recorded, fits, execution.part(1, 1));
        Provenance provenance = Provenance.of(
                histories,
                options.get(LearnerOptions.APPROACH),
                options.get(LearnerOptions.TIES),
                options.get(LearnerOptions.CLOCK),
                options.get(LearnerOptions.ROBUST) || plan.needsSandwich());
        Function<List<String>, MultistateModel> assemble = cautions -> new MultistateModel(new ModelContent(
                provenance,
                scheme,
                covariates,
                cohort,
                fits,
                List.copyOf(plan.strata),
                plan.needsSandwich()
                        ? Optional.of(new Sampling(
                                plan.weights, plan.cluster, data.clusters().count(), true))
                        : Optional.empty(),
                jointErrors,
                cautions,
                Optional.of(Recipes.of(options, markov != null)),
                Optional.of(headcounts),
                imputed(plan, data.completions())));
        List<String> warnings = TrainingWarnings.of(plan, histories, assemble.apply(List.of()), outcomes);
        MultistateModel model =
                assemble.apply(warnings.stream().filter(Cautions::is).toList());
        if (!options.get(LearnerOptions.ALLOW_REDUNDANT)) {
            Redundancy.refuse(data, model, execution);
        }
        return new LearnerResult(
                model,
                outcomes,
                options.get(LearnerOptions.CONFIDENCE),
                Stream.concat(model.warnings().stream(), warnings.stream()).toList());
    }

    private static Optional<JointErrors> jointErrors(
            Plan plan, List<Trained> trained, TrainingData data, Execution execution) {
        if (!plan.needsSandwich()
                && trained.stream().allMatch(group -> group.outcomes().size() == 1)) {
            return Optional.empty();
        }
        return Optional.of(JointCovariance.of(
                trained.stream().map(Trained::errors).toList(), data.strata().count(), execution));
    }

    private static Optional<Imputed> imputed(Plan plan, Completions completions) {
        return Optional.of(completions)
                .filter(any -> any.count() > 0)
                .map(any -> new Imputed(
                        any.covariates().stream()
                                .map(plan.covariates::get)
                                .map(ColumnSpec::name)
                                .toList(),
                        any.count()));
    }

    /** So that no thread is left alone with a long fit at the end. */
    private static List<Trained> trainLargestFirst(
            Plan plan, TransitionTrainer trainer, TrainingData data, Execution execution) {
        Scheme scheme = data.histories().scheme();
        int[] stays = data.stayCounts();
        List<Structure.Group> groups = IntStream.range(0, scheme.transitions().size())
                .mapToObj(plan.structure::group)
                .distinct()
                .sorted(Comparator.comparingLong(group -> -group.transitions().stream()
                        .mapToLong(transition -> stays[scheme.from(transition)])
                        .sum()))
                .toList();
        return execution.map(groups.size(), task -> trainer.train(groups.get(task)));
    }

    private static int likelyTerms(Plan plan, Coding coding) {
        int terms = plan.options.get(LearnerOptions.APPROACH) == Approach.M1
                ? coding.cohorts().size()
                : 1;
        for (int covariate = 0; covariate < plan.covariates.size(); covariate++) {
            int levels = coding.covariates().get(covariate).levels().size();
            terms += Math.max(levels - 1, plan.form(covariate).degreesOfFreedom());
        }
        return terms;
    }
}
