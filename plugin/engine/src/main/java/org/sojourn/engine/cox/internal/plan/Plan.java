package org.sojourn.engine.cox.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.SpecContent;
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
        common = addCovariates(options.get(LearnerOptions.COVARIATES));
        fixedTerms.forEach(this::addFixed);
        Limits.require(covariates.size(), Limits.TERMS, "covariates");
        options.get(LearnerOptions.REFERENCES).forEach(this::addReference);
        options.get(LearnerOptions.FORMS).forEach(this::addForm);
    }

    public SpecContent spec() {
        return new SpecContent(
                Optional.ofNullable(scheme),
                options.get(LearnerOptions.APPROACH),
                options.get(LearnerOptions.CLOCK),
                Optional.ofNullable(cohort),
                List.of(),
                List.copyOf(covariates));
    }

    public FixedTerms fixed(int transition) {
        return fixed.getOrDefault(transition, FixedTerms.NONE);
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
                        .filter(position -> position >= 0)
                        .distinct()
                        .toList();
    }

    private List<Integer> addCovariates(List<String> names) {
        List<Integer> positions = new ArrayList<>();
        for (String name : names) {
            ColumnSpec column = columns.require(name, "a covariate");
            if (!column.name().equals(cohort)) {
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
