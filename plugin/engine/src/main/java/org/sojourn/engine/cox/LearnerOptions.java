package org.sojourn.engine.cox;

import java.util.List;
import java.util.Map;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;

/** The options of a {@link CoxLearner}. Its {@code with} methods say what they mean. */
public final class LearnerOptions {
    public static final Option<String> COHORT =
            Option.text("cohort", "Cohort column", Role.LABEL_COLUMN).orNone();
    public static final Option<List<String>> CATEGORICAL = Option.texts(
                    "categorical", "Categorical covariates", Role.LABEL_COLUMN)
            .orElse(List.of());
    public static final Option<List<String>> COVARIATES =
            Option.texts("covariates", "Covariates", Role.COVARIATE_COLUMN).orElse(List.of());
    public static final Option<Approach> APPROACH = Option.choice("approach", "Approach", Approach.M1);
    public static final Option<CohortEffects> COHORT_EFFECTS =
            Option.choice("cohortEffects", "Cohort effects", CohortEffects.FIXED);

    /** Of the shrunken log hazard ratios. Unless it is set, it is estimated for each transition. */
    public static final Option<Double> COHORT_VARIANCE = Option.positive("cohortVariance", "Variance of cohort effects")
            .onlyIf(COHORT_EFFECTS, List.of(CohortEffects.SHRUNKEN));

    public static final Option<Building> BUILDING = Option.choice("build", "Model building", Building.MANUAL);
    public static final Option<Map<Transition, TransitionTerms>> TRANSITIONS = Option.map("transitions", "Transitions");
    public static final Option<Boolean> CENTRE = Option.flag("center", "Centre numeric covariates", false);
    public static final Option<Map<String, String>> REFERENCES = Option.map("reference", "Reference levels");
    public static final Option<Map<String, Form>> FORMS = Option.map("forms", "Curved effects");
    public static final Option<Form> ENTRY_TIME_FORM =
            Option.<Form>compound("entryTimeForm", "Curved effects").orElse(Form.linear());
    public static final Option<List<CovariatePair>> PAIRS = list("interactions", "Interactions between covariates");
    public static final Option<List<PeriodEffect>> PERIODS = list("periods", "Effects by period");
    public static final Option<List<SharedTerms>> SHARED = list("shared", "Shared terms");

    /** Columns whose every combination of values has baselines of its own. They are passed over as covariates. */
    public static final Option<List<String>> STRATA =
            Option.texts("strata", "Further strata", Role.LABEL_COLUMN).orElse(List.of());

    /** Makes errors robust. A stay whose weight is 0 or missing is left out. */
    public static final Option<String> WEIGHTS =
            Option.text("weights", "Case weights", Role.NUMBER_COLUMN).orNone();

    /** Makes errors robust. Unless it is set, the histories' person is the cluster, if they name one. */
    public static final Option<String> CLUSTER =
            Option.text("cluster", "Cluster column", Role.ID_COLUMN).orNone();

    public static final Option<MissingValues> MISSING =
            Option.choice("missing", "Missing covariates", MissingValues.LEAVE_OUT);

    /** Fewer than 10 would leave the variance between them too uncertain for intervals from the normal distribution. */
    public static final Option<Integer> IMPUTATIONS = Option.count("imputations", "Imputations", 10, 1000)
            .orElse(20)
            .onlyIf(MISSING, List.of(MissingValues.IMPUTE));

    public static final Option<Long> SEED = Option.seed().onlyIf(MISSING, List.of(MissingValues.IMPUTE));

    public static final Option<Clock> CLOCK = Option.choice("clock", "Clock", Clock.FORWARD);
    public static final Option<Ties> TIES = Option.choice("ties", "Ties", Ties.EFRON);
    public static final Option<Firth> FIRTH = Option.choice("firth", "Firth's penalty", Firth.NEVER);
    public static final Option<Boolean> ROBUST = Option.flag("robust", "Robust standard errors", false);
    public static final Option<Boolean> ALLOW_REDUNDANT =
            Option.flag("allowRedundant", "Allow redundant covariates", false);
    public static final Option<Boolean> LIKELIHOOD_RATIO_TESTS =
            Option.flag("likelihoodRatioTests", "Likelihood ratio tests", true);
    public static final Option<Double> CONFIDENCE = Option.confidence();
    public static final Option<Integer> FEW_EVENTS =
            rule(Option.count("rules.fewEvents", "Baseline only up to", 0, Integer.MAX_VALUE)
                    .orElse(5));

    /** With this many events in all, a cohort with few costs only its own terms, and the covariates stay. */
    public static final Option<Integer> ENOUGH_EVENTS =
            rule(Option.count("rules.enoughEvents", "Keep covariates from", 0, Integer.MAX_VALUE)
                    .orElse(50));

    public static final Option<Double> EVENTS_PER_COEFFICIENT =
            rule(Option.nonNegative("rules.eventsPerCoefficient", "Events per coefficient")
                    .orElse(5.0));
    public static final Option<EntryTimeRule> ENTRY_TIME_RULE =
            rule(Option.choice("rules.entryTime", "Entry time decided by", EntryTimeRule.MARKOV_TEST));
    public static final Option<Boolean> INTERACTIONS =
            rule(Option.flag("rules.interactions", "Look for interactions", true));

    /** Whether an interaction must pass with its p-value adjusted, by Holm's method, for the others tried in its transition. */
    public static final Option<Boolean> HOLM =
            rule(Option.flag("rules.holm", "Adjust for trying several interactions", false));

    /** Also that of Markov results which do not state their own. */
    public static final Option<Double> LEVEL = rule(Option.level("rules.level"));

    /** Whether {@code ModelBuilding} runs the Markov test that the rules ask for. */
    public static final Option<Boolean> RUNS_MARKOV_TEST =
            rule(Option.flag("rules.markovTest", "Run the Markov test", true));

    private LearnerOptions() {}

    private static <T> Option<List<T>> list(String key, String label) {
        return Option.<List<T>>compound(key, label).checkedBy(List::copyOf).orElse(List.of());
    }

    private static <T> Option<T> rule(Option<T> option) {
        return option.onlyIf(BUILDING, List.of(Building.AUTO));
    }
}
