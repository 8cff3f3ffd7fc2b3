package org.sojourn.engine.cox.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.CohortEffects;
import org.sojourn.engine.cox.Firth;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MissingValues;
import org.sojourn.engine.cox.SharedTerms;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.Sampling;
import org.sojourn.engine.cox.internal.model.SpecContent;
import org.sojourn.engine.cox.internal.risk.StayWeights;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** A Learner's settings checked against the columns at hand, with every name resolved. It looks at no row. */
public final class Plan {
    public final Options options;
    public final @Nullable Table markovResults;
    public final @Nullable String cohort;
    /** All that any transition may use, typed NUMBER or TEXT. */
    public final List<ColumnSpec> covariates = new ArrayList<>();
    /** The positions of the covariates that transitions get unless they have their own. */
    final List<Integer> common;

    /** The positions of the further strata, which are among the covariates but get no terms. */
    public final List<Integer> strata = new ArrayList<>();

    public final Structure structure;

    /** The columns of the case weights and of the clusters; empty if there is none. */
    public final String weights;

    public final String cluster;

    private final TableSpec columns;
    private final @Nullable Scheme scheme;
    private final Map<String, String> references = new HashMap<>();
    private final Map<Integer, Form> forms = new HashMap<>();
    private final Map<Integer, FixedTerms> fixed = new HashMap<>();

    public Plan(
            Options options,
            Map<Transition, FixedTerms> fixedTerms,
            @Nullable Table markovResults,
            TableSpec columns,
            @Nullable String ownCohort,
            @Nullable String person,
            @Nullable Scheme scheme) {
        this.options = options;
        this.markovResults = markovResults;
        this.columns = columns;
        this.scheme = scheme;
        String named = options.find(LearnerOptions.COHORT).orElse(ownCohort);
        cohort = named == null || named.equals(Option.NONE)
                ? null
                : columns.require(named, "the cohort").name();
        options.get(LearnerOptions.CATEGORICAL).forEach(name -> columns.require(name, "a categorical covariate"));
        options.get(LearnerOptions.STRATA).forEach(this::addStratum);
        common = addCovariates(options.get(LearnerOptions.COVARIATES));
        fixedTerms.forEach(this::addFixed);
        for (SharedTerms shared : options.get(LearnerOptions.SHARED)) {
            addCovariates(shared.covariates().stream()
                    .filter(name -> !name.equalsIgnoreCase(Term.ENTRY_TIME))
                    .toList());
        }
        Limits.require(covariates.size(), Limits.TERMS, "covariates");
        options.get(LearnerOptions.REFERENCES).forEach(this::addReference);
        options.get(LearnerOptions.FORMS).forEach(this::addForm);
        structure = new Structure(this, scheme);
        weights = options.find(LearnerOptions.WEIGHTS)
                .filter(name -> !name.equals(Option.NONE))
                .map(name -> columns.require(name, "the case weights"))
                .map(Plan::numericName)
                .orElse("");
        cluster = options.find(LearnerOptions.CLUSTER)
                .or(() -> Optional.ofNullable(person))
                .filter(name -> !name.equals(Option.NONE))
                .map(name -> person != null && Names.find(name, List.of(person)) == 0
                        ? person
                        : name.equals("id")
                                ? name
                                : columns.require(name, "the cluster").name())
                .orElse("");
        if (isCohort(cluster) && options.get(LearnerOptions.APPROACH) == Approach.M1) {
            throw new SojournException(
                    "The cohort, " + cohort + ", is also the " + LearnerOptions.CLUSTER
                            + ". Its coefficients would each rest on one cluster, and seem to have no error. Use M2, or no cohort.");
        }
        if (options.get(LearnerOptions.COHORT_EFFECTS) == CohortEffects.SHRUNKEN) {
            checkShrinkage(fixedTerms.values());
        }
        requireImputable();
        Form ofEntryTime = options.get(LearnerOptions.ENTRY_TIME_FORM);
        if (ofEntryTime.isLog()
                || fixedTerms.values().stream().anyMatch(terms -> Form.log().equals(terms.entryTimeForm()))) {
            throw new SojournException("Entry time can be 0, which has no logarithm. Give it a spline instead.");
        }
    }

    private void checkShrinkage(Collection<FixedTerms> fixedTerms) {
        Map<String, Boolean> obstacles = new LinkedHashMap<>();
        obstacles.put("there is no cohort. Choose a " + LearnerOptions.COHORT, cohort == null);
        obstacles.put(
                "under M2 cohorts have baselines and no effects. Set " + LearnerOptions.APPROACH + " to M1",
                options.get(LearnerOptions.APPROACH) == Approach.M2);
        obstacles.put(
                "a fit takes one penalty. Switch off " + LearnerOptions.FIRTH,
                options.get(LearnerOptions.FIRTH) != Firth.NEVER);
        obstacles.put(
                "their variance is estimated for each transition alone. Remove the " + LearnerOptions.SHARED,
                !options.get(LearnerOptions.SHARED).isEmpty());
        obstacles.put(
                "a new cohort would have no slope of its own. Remove the interactions under "
                        + LearnerOptions.TRANSITIONS,
                fixedTerms.stream().anyMatch(FixedTerms::hasInteraction));
        obstacles.forEach((obstacle, present) -> {
            if (present) {
                throw new SojournException(LearnerOptions.COHORT_EFFECTS + " is \"Shrunken\", but " + obstacle + ".");
            }
        });
    }

    public boolean imputes() {
        return options.get(LearnerOptions.MISSING) == MissingValues.IMPUTE;
    }

    /** Only fits of one transition at a time, with errors of their own, are pooled. */
    private void requireImputable() {
        String other = !weights.isEmpty()
                ? LearnerOptions.WEIGHTS.toString()
                : !cluster.isEmpty()
                        ? "errors clustered on " + cluster + " (" + LearnerOptions.CLUSTER + ")"
                        : !options.get(LearnerOptions.SHARED).isEmpty()
                                ? LearnerOptions.SHARED.toString()
                                : options.get(LearnerOptions.COHORT_EFFECTS)
                                                != LearnerOptions.COHORT_EFFECTS.byDefault()
                                        ? "shrunken " + LearnerOptions.COHORT_EFFECTS
                                        : needsSandwich() ? "recurrent events" : "";
        if (imputes() && !other.isEmpty()) {
            throw new SojournException("Imputation cannot be combined with " + other
                    + ": the imputed values and their errors would not allow for that. Set " + LearnerOptions.MISSING
                    + " to \"Leave out\", or do without the other.");
        }
    }

    private static String numericName(ColumnSpec weights) {
        StayWeights.requireNumeric(weights);
        return weights.name();
    }

    /** Whether stays are weighted or depend on each other, so that tests and baselines need robust errors too. */
    public boolean needsSandwich() {
        return !weights.isEmpty()
                || !cluster.isEmpty()
                || (scheme != null && scheme.hasRecurrentEvents())
                || (options.get(LearnerOptions.ROBUST)
                        && !options.get(LearnerOptions.SHARED).isEmpty());
    }

    boolean isCohort(String name) {
        return cohort != null && Names.find(name, List.of(cohort)) == 0;
    }

    private void addStratum(String name) {
        ColumnSpec column =
                ColumnSpec.text(columns.require(name, "a further stratum").name());
        if (isCohort(column.name())) {
            throw new SojournException(LearnerOptions.STRATA + " names the cohort, " + name + ". Set "
                    + LearnerOptions.APPROACH + " to M2 instead.");
        }
        if (!covariates.contains(column)) {
            strata.add(covariates.size());
            covariates.add(column);
        }
    }

    public SpecContent spec() {
        return new SpecContent(
                Optional.ofNullable(scheme),
                options.get(LearnerOptions.APPROACH),
                options.get(LearnerOptions.CLOCK),
                Optional.ofNullable(cohort),
                List.of(),
                List.copyOf(covariates),
                new Sampling(weights, cluster, 0, false).columns());
    }

    public FixedTerms fixed(int transition) {
        return fixed.getOrDefault(transition, FixedTerms.NONE);
    }

    public String name(Structure.Pair pair) {
        return covariates.get(pair.first()).name() + ":"
                + covariates.get(pair.second()).name();
    }

    public Form form(int covariate) {
        return forms.getOrDefault(covariate, Form.linear());
    }

    @Nullable
    String reference(String column) {
        return references.get(column);
    }

    /** The position of a covariate, or -1. */
    public int position(String name) {
        return Names.find(name, covariates.stream().map(ColumnSpec::name).toList());
    }

    /** The positions of a transition's own covariates, or else of the common ones. */
    public List<Integer> candidates(FixedTerms terms) {
        return terms.covariates() == null
                ? common
                : terms.covariates().stream()
                        .map(name ->
                                position(columns.require(name, "a covariate").name()))
                        .filter(position -> position >= 0 && !strata.contains(position))
                        .distinct()
                        .toList();
    }

    private List<Integer> addCovariates(List<String> names) {
        List<Integer> positions = new ArrayList<>();
        for (String name : names) {
            ColumnSpec column = columns.require(name, "a covariate");
            if (!column.name().equals(cohort)
                    && strata.stream()
                            .noneMatch(stratum -> covariates.get(stratum).name().equals(column.name()))) {
                ColumnSpec typed = typed(column);
                if (!covariates.contains(typed)) {
                    covariates.add(typed);
                }
                positions.add(covariates.indexOf(typed));
            }
        }
        return positions.stream().distinct().toList();
    }

    private ColumnSpec typed(ColumnSpec column) {
        boolean categorical = Names.find(column.name(), options.get(LearnerOptions.CATEGORICAL)) >= 0;
        if (column.name().equalsIgnoreCase(Term.ENTRY_TIME)) {
            throw new SojournException("A covariate cannot be named " + Term.ENTRY_TIME
                    + ", which is the model's own term. Rename the column.");
        }
        if (column.type().isTemporal() && !categorical) {
            throw new SojournException("Column \"" + column.name() + "\" holds dates, which cannot be a covariate."
                    + " Derive a number from it, such as the year.");
        }
        return column.type().isNumeric() && !categorical
                ? ColumnSpec.number(column.name())
                : ColumnSpec.text(column.name());
    }

    private void addFixed(Transition transition, FixedTerms terms) {
        if (scheme != null && fixed.put(scheme.requireTransition(transition), terms) != null) {
            throw new SojournException("The terms of " + transition + " are set twice. Remove one of the two.");
        }
        if (Boolean.TRUE.equals(terms.baselineOnly()) && terms.asksForTerms()) {
            throw new SojournException(
                    transition + " is baseline only, and yet is given terms. Choose one of the two.");
        }
        if (terms.covariates() != null) {
            addCovariates(terms.covariates());
        }
        if (terms.interaction() != null && terms.hasInteraction()) {
            if (cohort == null) {
                throw new SojournException(transition + " has a cohort interaction, but the model has no cohort."
                        + " Choose a " + LearnerOptions.COHORT + ", or remove the interaction.");
            }
            if (!candidates(terms).contains(position(terms.interaction()))) {
                List<String> names = candidates(terms).stream()
                        .map(covariate -> covariates.get(covariate).name())
                        .toList();
                throw new SojournException("The interaction of " + transition + " is with \"" + terms.interaction()
                        + "\", which is not among its covariates. "
                        + Names.hint(terms.interaction(), names, "They are"));
            }
        }
    }

    private void addReference(String name, String level) {
        String column = columns.require(name, "given a reference level").name();
        int covariate = position(column);
        if (covariate >= 0 && covariates.get(covariate).type() == ColumnType.NUMBER) {
            throw new SojournException("\"" + column + "\" is given a reference level, but is read as a number. List it"
                    + " under " + LearnerOptions.CATEGORICAL + ", or remove the reference level.");
        }
        references.put(column, level);
    }

    private void addForm(String name, Form form) {
        int covariate = position(name);
        if (covariate < 0 || covariates.get(covariate).type() != ColumnType.NUMBER) {
            List<String> numeric = covariates.stream()
                    .filter(column -> column.type() == ColumnType.NUMBER)
                    .map(ColumnSpec::name)
                    .toList();
            throw new SojournException("\"" + name + "\" is given the form " + form
                    + ", but is not among the numeric covariates. " + Names.hint(name, numeric, "They are"));
        }
        forms.put(covariate, form);
    }
}
