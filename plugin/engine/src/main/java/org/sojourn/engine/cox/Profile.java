package org.sojourn.engine.cox;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One patient's covariates and cohort, numbered as in a model's {@link Coding}. */
public final class Profile {
    private final double[] values;
    private final int cohort;

    Profile(double[] values, int cohort) {
        this.values = values;
        this.cohort = cohort;
    }

    /** The raw number or the position of the level; NaN if missing or not usable. */
    public double value(int covariate) {
        return values[covariate];
    }

    /** The cohort's position, or -1 if missing or never seen. */
    public int cohort() {
        return cohort;
    }

    public Profile withValue(int covariate, double value) {
        double[] changed = values.clone();
        changed[covariate] = value;
        return new Profile(changed, cohort);
    }

    public Profile withCohort(int other) {
        return new Profile(values, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile profile && cohort == profile.cohort && Arrays.equals(values, profile.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + cohort;
    }
}
