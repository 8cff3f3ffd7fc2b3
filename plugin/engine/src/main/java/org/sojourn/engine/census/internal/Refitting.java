package org.sojourn.engine.census.internal;

import java.util.List;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.EntryTimeRule;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Fits a model again, as it would have been fitted at an earlier moment. */
public final class Refitting {
    private Refitting() {}

    /** The building rules and the Markov test decide anew, since the model's terms were chosen with later data. */
    public static MultistateModel at(MultistateModel model, BedRecords records, double now, Execution execution) {
        Histories known = records.histories.until(records.time(now));
        CoxLearner learner = model.learner()
                .orElseGet(() -> like(model))
                .withCohort(model.coding().cohort().map(Covariate::name).orElse(Option.NONE))
                .withRedundantCovariates(true);
        try {
            if (model.restsOnMarkovTest()) {
                MultistateModel first = learner.fit(known, execution.part(0, 0.25));
                learner = learner.withMarkovResults(MarkovTest.defaults()
                        .test(first, known, execution.part(0.25, 0.75))
                        .tests());
            }
            return learner.fit(known, execution.part(0.75, 1));
        } catch (SojournException e) {
            throw new SojournException(
                    "The model cannot be fitted to what was known on " + Moments.date(records.time(now)) + ". "
                            + e.getMessage(),
                    e);
        }
    }

    public static List<String> warnings(MultistateModel model) {
        return model.learner().isPresent()
                ? List.of()
                : List.of(
                        "The model does not hold its Learner's settings. It was fitted again with its covariates, cohort, approach and clock, and with terms chosen by the default building rules.");
    }

    private static CoxLearner like(MultistateModel model) {
        List<Covariate> covariates = model.coding().covariates();
        return CoxLearner.defaults()
                .with(model.approach())
                .with(model.clock())
                .with(model.ties())
                .with(Building.AUTO)
                .with(LearnerOptions.ENTRY_TIME_RULE, EntryTimeRule.LIKELIHOOD_RATIO)
                .withCovariates(covariates.stream().map(Covariate::name).toList())
                .withCategorical(covariates.stream()
                        .filter(covariate -> !covariate.isNumeric())
                        .map(Covariate::name)
                        .toList());
    }
}
