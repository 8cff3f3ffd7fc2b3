package org.sojourn.engine.cox.internal.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.task.Limits;

/**
 * Numbers the baselines: by cohort under M2, and within that by the levels of each further stratum.
 *
 * @param cohorts how many have baselines of their own; 1 if they are pooled
 * @param covariates the positions of the further strata in the coding
 */
public record StrataCode(Coding coding, int cohorts, List<Integer> covariates) {
    public static StrataCode of(Coding coding, Approach approach, List<Integer> covariates) {
        return new StrataCode(coding, approach == Approach.M2 ? coding.cohorts().size() : 1, covariates);
    }

    public int count() {
        long count = cohorts;
        for (int covariate : covariates) {
            count *= levels(covariate).size();
            Limits.require(count, Limits.STRATA, "baselines for one transition");
        }
        return (int) count;
    }

    /** The stratum, or -1 if a value that it needs is missing. */
    public int of(int cohort, IntToDoubleFunction levelOfCovariate) {
        if (cohorts > 1 && cohort < 0) {
            return -1;
        }
        int stratum = cohorts > 1 ? cohort : 0;
        for (int covariate : covariates) {
            double level = levelOfCovariate.applyAsDouble(covariate);
            if (Double.isNaN(level)) {
                return -1;
            }
            stratum = stratum * levels(covariate).size() + (int) level;
        }
        return stratum;
    }

    /** The profile, moved into a stratum. */
    public Profile into(int stratum, Profile profile) {
        Profile moved = profile;
        int rest = stratum;
        for (int index = covariates.size() - 1; index >= 0; index--) {
            int levels = levels(covariates.get(index)).size();
            moved = moved.withValue(covariates.get(index), rest % levels);
            rest /= levels;
        }
        return cohorts > 1 ? moved.withCohort(rest) : moved;
    }

    /** A cohort's name with the further strata's values, such as "2, site=North", or those alone for all cohorts. */
    public String label(String cohort, Profile profile) {
        Stream<String> values = covariates.stream()
                .map(covariate -> coding.covariates().get(covariate).name() + "="
                        + levels(covariate).get((int) profile.value(covariate)));
        return Stream.concat(Stream.of(cohort).filter(name -> covariates.isEmpty() || !name.equals(Coding.ALL)), values)
                .collect(Collectors.joining(", "));
    }

    private List<String> levels(int covariate) {
        return coding.covariates().get(covariate).levels();
    }
}
