package org.sojourn.engine.cox;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.internal.model.CovariateCode;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The cohort and covariates of a model, with what it learned of them in training. */
public final class Coding {
    /** The name of the only cohort of a model that has no cohort column. */
    public static final String ALL = "all";

    /** Under {@link CohortEffects#SHRUNKEN}, the last of the cohorts: it has no patients, and stands for any unseen one. */
    public static final String NEW = "(new)";

    private final List<Covariate> covariates;
    private final boolean shrunken;
    private final @Nullable Covariate cohort;

    Coding(List<CovariateCode> covariates, List<CovariateCode> cohort) {
        this.covariates = covariates.stream().map(Covariate::new).toList();
        shrunken = cohort.stream().anyMatch(CovariateCode::open);
        this.cohort = cohort.isEmpty() ? null : new Covariate(cohort.get(0));
    }

    public List<Covariate> covariates() {
        return covariates;
    }

    /** The position of the named covariate, or an error that lists them. */
    public int requireCovariate(String name) {
        List<String> names = covariates.stream().map(Covariate::name).toList();
        int index = Names.find(name, names);
        if (index < 0) {
            throw new SojournException(
                    "The model has no covariate \"" + name + "\". " + Names.hint(name, names, "Its covariates are"));
        }
        return index;
    }

    public Optional<Covariate> cohort() {
        return Optional.ofNullable(cohort);
    }

    /** The cohorts' names, which cohort numbers refer to; {@link #ALL} alone without a cohort column. */
    public List<String> cohorts() {
        return cohort == null ? List.of(ALL) : cohort.levels();
    }

    /** Whether the cohort effects are {@link CohortEffects#SHRUNKEN}. */
    public boolean isShrunken() {
        return shrunken;
    }

    /** The position of the cohort {@link #NEW}, or -1 if the model cannot predict for an unseen cohort. */
    public int newCohort() {
        return shrunken ? cohorts().size() - 1 : -1;
    }

    /** The cohorts of the training patients: all but {@link #NEW}. */
    public List<String> seenCohorts() {
        return shrunken ? cohorts().subList(0, newCohort()) : cohorts();
    }

    public int referenceCohort() {
        return cohort == null ? 0 : cohort.reference();
    }

    /** A patient of the reference cohort, with mean values and reference levels. */
    public Profile typical() {
        double[] values = covariates.stream()
                .mapToDouble(covariate -> covariate.isNumeric() ? covariate.mean() : covariate.reference())
                .toArray();
        return new Profile(values, referenceCohort());
    }
}
