package org.sojourn.engine.cox;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.engine.cox.internal.plan.LearnerOptions;
import org.sojourn.engine.cox.internal.plan.MarkovVerdicts;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * Fits one Cox model per transition, by partial likelihood with delayed entry.
 *
 * <pre>{@code
 * MultistateModel model = CoxLearner.defaults().with(Approach.M2).withCohort("wave").fit(histories);
 * }</pre>
 */
public final class CoxLearner {
    private final LearnerOptions options;

    private CoxLearner(LearnerOptions options) {
        this.options = options;
    }

    /**
     * M1 on the histories' own cohort, Efron ties, the forward clock, manual building, no covariates, no centring, no
     * penalty, model-based standard errors, 95% intervals, and likelihood ratio tests.
     */
    public static CoxLearner defaults() {
        return new CoxLearner(new LearnerOptions());
    }

    public CoxLearner with(Approach approach) {
        return change(copy -> copy.approach = approach);
    }

    public CoxLearner with(Ties ties) {
        return change(copy -> copy.ties = ties);
    }

    public CoxLearner with(Clock clock) {
        return change(copy -> copy.clock = clock);
    }

    public CoxLearner with(Building building) {
        return change(copy -> copy.building = building);
    }

    /** Applies to {@link Building#AUTO}. */
    public CoxLearner with(BuildingRules rules) {
        return change(copy -> copy.rules = rules);
    }

    public CoxLearner with(Firth firth) {
        return change(copy -> copy.firth = firth);
    }

    public CoxLearner withCohort(String column) {
        return change(copy -> {
            copy.cohort = column;
            copy.ignoresCohort = false;
        });
    }

    /** Treats all patients as one cohort, even if the histories name a cohort column. */
    public CoxLearner withoutCohort() {
        return change(copy -> copy.ignoresCohort = true);
    }

    /** In order of priority. Numeric columns are numbers, all others categories. The cohort is passed over. */
    public CoxLearner withCovariates(List<String> columns) {
        return change(copy -> copy.covariates = List.copyOf(columns));
    }

    public CoxLearner withCovariates(String... columns) {
        return withCovariates(List.of(columns));
    }

    /** Covariates to read as categories although they hold numbers or dates. */
    public CoxLearner withCategorical(List<String> columns) {
        return change(copy -> copy.categorical = List.copyOf(columns));
    }

    /** The reference level of a categorical covariate or of the cohort, in place of the first in natural order. */
    public CoxLearner withReference(String column, String level) {
        return change(copy -> copy.references.put(column, level));
    }

    /** Whether to subtract from each numeric covariate its mean over the patients' first stays. */
    public CoxLearner withCentring(boolean centred) {
        return change(copy -> copy.centred = centred);
    }

    public CoxLearner withForm(String covariate, Form form) {
        return change(copy -> copy.forms.put(covariate, form));
    }

    /** The form that entry time takes where it enters. */
    public CoxLearner withEntryTimeForm(Form form) {
        return change(copy -> copy.entryTimeForm = form);
    }

    /** Fixes terms of one transition, replacing what was fixed for it before. */
    public CoxLearner withTransition(Transition transition, TransitionTerms terms) {
        return change(copy -> copy.fixed.put(transition, terms.fixed));
    }

    /**
     * Adds entry time where the table of a Markov test rejects (overall, weighted mean), under either kind of building.
     */
    public CoxLearner withMarkovResults(Table tests) {
        checkMarkovResults(tests.spec());
        return change(copy -> copy.markovResults = tests);
    }

    /** Whether standard errors are robust, clustered on the patient. */
    public CoxLearner withRobustErrors(boolean robust) {
        return change(copy -> copy.robust = robust);
    }

    /** Whether a covariate that follows from others in the whole table is flagged as aliased, instead of refused. */
    public CoxLearner withRedundantCovariates(boolean allowed) {
        return change(copy -> copy.redundancyAllowed = allowed);
    }

    /** Whether {@link #learn} runs the tests of {@link LearnerResult#tests}, each of which costs another fit. */
    public CoxLearner withLikelihoodRatioTests(boolean run) {
        return change(copy -> copy.likelihoodRatioTests = run);
    }

    /** The coverage of the intervals in {@link LearnerResult#coefficients}. */
    public CoxLearner withConfidence(double coverage) {
        Ranges.requireShare(coverage, "Confidence level");
        return change(copy -> copy.confidence = coverage);
    }

    /**
     * Whether the building rules leave entry time to a Markov test whose results have not been given. The {@code building} package runs that test.
     */
    public boolean needsMarkovResults() {
        return options.lacksMarkovResults() && options.clock == Clock.FORWARD;
    }

    /** Checks the settings against an expanded table's columns, and tells what the model will be like. */
    public ModelSpec check(TableSpec expanded) {
        ExpandedTable.check(expanded);
        return new ModelSpec(new Plan(
                        options,
                        ExpandedTable.covariates(expanded),
                        ExpandedTable.cohort(expanded).orElse(null),
                        ExpandedTable.scheme(expanded).orElse(null))
                .spec());
    }

    /** Checks that a table has the columns that {@link #withMarkovResults} reads. */
    public static void checkMarkovResults(TableSpec tests) {
        MarkovVerdicts.check(tests);
    }

    /** The model alone, which is the quickest. */
    public MultistateModel fit(Histories histories) {
        return fit(histories, Execution.defaults());
    }

    public MultistateModel fit(Histories histories, Execution execution) {
        return Training.run(options, histories, false, execution).model();
    }

    /** The model with its tables: coefficients, fits, decisions and likelihood ratio tests. */
    public LearnerResult learn(Histories histories) {
        return learn(histories, Execution.defaults());
    }

    public LearnerResult learn(Histories histories, Execution execution) {
        return Training.run(options, histories, true, execution);
    }

    private CoxLearner change(Consumer<LearnerOptions> edit) {
        LearnerOptions copy = options.copy();
        edit.accept(copy);
        return new CoxLearner(copy);
    }
}
