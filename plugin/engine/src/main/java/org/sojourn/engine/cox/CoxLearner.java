package org.sojourn.engine.cox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.internal.plan.FixedTerms;
import org.sojourn.engine.cox.internal.plan.MarkovVerdicts;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * Fits one Cox model per transition, by partial likelihood with delayed entry. {@link LearnerOptions} has all options,
 * among them shared terms, case weights, clusters, further strata and effects by period.
 *
 * <pre>{@code
 * MultistateModel model = CoxLearner.defaults().with(Approach.M2).withCohort("wave").fit(histories);
 * }</pre>
 */
public final class CoxLearner implements Configurable<CoxLearner> {
    private final Options options;
    private final @Nullable Table markovResults;

    private CoxLearner(Options options, @Nullable Table markovResults) {
        this.options = options;
        this.markovResults = markovResults;
    }

    /**
     * M1 on the histories' own cohort, Efron ties, the forward clock, manual building, no covariates, no centring, no
     * penalty, model-based standard errors, 95% intervals, and likelihood ratio tests.
     */
    public static CoxLearner defaults() {
        return new CoxLearner(Options.declaredIn(LearnerOptions.class), null);
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public CoxLearner withOptions(Options changed) {
        return new CoxLearner(options.withAll(changed), markovResults);
    }

    public CoxLearner with(Approach approach) {
        return with(LearnerOptions.APPROACH, approach);
    }

    public CoxLearner with(Ties ties) {
        return with(LearnerOptions.TIES, ties);
    }

    public CoxLearner with(Clock clock) {
        return with(LearnerOptions.CLOCK, clock);
    }

    public CoxLearner with(Building building) {
        return with(LearnerOptions.BUILDING, building);
    }

    /** Applies to {@link Building#AUTO}. */
    public CoxLearner with(BuildingRules rules) {
        return with(LearnerOptions.FEW_EVENTS, rules.fewEvents())
                .with(LearnerOptions.EVENTS_PER_COEFFICIENT, rules.eventsPerCoefficient())
                .with(LearnerOptions.LEVEL, rules.level())
                .with(LearnerOptions.ENTRY_TIME_RULE, rules.entryTimeRule())
                .with(LearnerOptions.INTERACTIONS, rules.interactions());
    }

    public CoxLearner with(Firth firth) {
        return with(LearnerOptions.FIRTH, firth);
    }

    public CoxLearner withCohort(String column) {
        return with(LearnerOptions.COHORT, column);
    }

    /** Treats all patients as one cohort, even if the histories name a cohort column. */
    public CoxLearner withoutCohort() {
        return with(LearnerOptions.COHORT, Option.NONE);
    }

    /** In order of priority. Numeric columns are numbers, all others categories. The cohort is passed over. */
    public CoxLearner withCovariates(List<String> columns) {
        return with(LearnerOptions.COVARIATES, columns);
    }

    public CoxLearner withCovariates(String... columns) {
        return withCovariates(List.of(columns));
    }

    /** Covariates to read as categories although they hold numbers or dates. */
    public CoxLearner withCategorical(List<String> columns) {
        return with(LearnerOptions.CATEGORICAL, columns);
    }

    /** The reference level of a categorical covariate or of the cohort, in place of the first in natural order. */
    public CoxLearner withReference(String column, String level) {
        return withOptions(options.with(LearnerOptions.REFERENCES, column, level));
    }

    /** Whether to subtract from each numeric covariate its mean over the patients' first stays. */
    public CoxLearner withCentring(boolean centred) {
        return with(LearnerOptions.CENTRE, centred);
    }

    public CoxLearner withForm(String covariate, Form form) {
        return withOptions(options.with(LearnerOptions.FORMS, covariate, form));
    }

    /** The form that entry time takes where it enters. */
    public CoxLearner withEntryTimeForm(Form form) {
        return with(LearnerOptions.ENTRY_TIME_FORM, form);
    }

    /** Fixes terms of one transition, replacing what was fixed for it before. */
    public CoxLearner withTransition(Transition transition, TransitionTerms terms) {
        return withOptions(options.with(LearnerOptions.TRANSITIONS, transition, terms));
    }

    /**
     * Adds entry time where the table of a Markov test rejects (overall, weighted mean), under either kind of building.
     */
    public CoxLearner withMarkovResults(Table tests) {
        checkMarkovResults(tests.spec());
        return new CoxLearner(options, tests);
    }

    /** Whether standard errors are robust, clustered on the patient. */
    public CoxLearner withRobustErrors(boolean robust) {
        return with(LearnerOptions.ROBUST, robust);
    }

    /** Whether a covariate that follows from others in the whole table is flagged as aliased, instead of refused. */
    public CoxLearner withRedundantCovariates(boolean allowed) {
        return with(LearnerOptions.ALLOW_REDUNDANT, allowed);
    }

    /** Whether {@link #learn} runs the tests of {@link LearnerResult#tests}, each of which costs another fit. */
    public CoxLearner withLikelihoodRatioTests(boolean run) {
        return with(LearnerOptions.LIKELIHOOD_RATIO_TESTS, run);
    }

    /** The coverage of the intervals in {@link LearnerResult#coefficients}. */
    public CoxLearner withConfidence(double coverage) {
        return with(LearnerOptions.CONFIDENCE, coverage);
    }

    /**
     * Whether the building rules leave entry time to a Markov test whose results have not been given. The {@code building} package runs that test.
     */
    public boolean needsMarkovResults() {
        return options.get(LearnerOptions.BUILDING) == Building.AUTO
                && options.get(LearnerOptions.ENTRY_TIME_RULE) == EntryTimeRule.MARKOV_TEST
                && markovResults == null
                && options.find(LearnerOptions.WEIGHTS).orElse(Option.NONE).equals(Option.NONE)
                && options.get(LearnerOptions.MISSING) != MissingValues.IMPUTE
                && options.get(LearnerOptions.CLOCK) == Clock.FORWARD;
    }

    /** Checks the settings against an expanded table's columns, and tells what the model will be like. */
    public ModelSpec check(TableSpec expanded) {
        ExpandedTable.check(expanded);
        return new ModelSpec(plan(
                        ExpandedTable.covariates(expanded),
                        ExpandedTable.cohort(expanded),
                        ExpandedTable.person(expanded),
                        ExpandedTable.scheme(expanded))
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
        return Training.run(this, histories, false, execution).model();
    }

    /** The model with its tables: coefficients, fits, decisions and likelihood ratio tests. */
    public LearnerResult learn(Histories histories) {
        return learn(histories, Execution.defaults());
    }

    public LearnerResult learn(Histories histories, Execution execution) {
        return Training.run(this, histories, true, execution);
    }

    Plan plan(TableSpec columns, Optional<String> ownCohort, Optional<String> person, Optional<Scheme> scheme) {
        Map<Transition, FixedTerms> fixed = new LinkedHashMap<>();
        options.get(LearnerOptions.TRANSITIONS).forEach((transition, terms) -> fixed.put(transition, terms.fixed));
        return new Plan(
                options,
                fixed,
                markovResults,
                columns,
                ownCohort.orElse(null),
                person.orElse(null),
                scheme.orElse(null));
    }
}
