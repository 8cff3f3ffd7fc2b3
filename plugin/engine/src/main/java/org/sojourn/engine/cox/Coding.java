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

    private final List<Covariate> covariates;
    private final @Nullable Covariate cohort;

    Coding(List<CovariateCode> covariates, List<CovariateCode> cohort) {
        this.covariates = covariates.stream().map(Covariate::new).toList();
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
