package org.sojourn.engine.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.sojourn.engine.cox.internal.model.Alias;
import org.sojourn.engine.cox.internal.model.Blanks;
import org.sojourn.engine.cox.internal.model.Coefficients;
import org.sojourn.engine.cox.internal.model.Gap;
import org.sojourn.engine.cox.internal.model.StrataCode;

/** Which comparisons and which patients the training data of one transition speak for. */
public final class Evidence {
    /** Of a sum's size: terms count as aliased a little before they follow from others exactly. */
    private static final double TOLERANCE = 1e-4;

    private final List<? extends Term> terms;
    private final StrataCode strata;
    private final List<Alias> aliases;
    private final List<Gap> gaps;
    private final int eventsLeftOut;

    /** A model of format 1 knows only which terms are aliased, and not with what. */
    Evidence(Coefficients coefficients, Optional<Blanks> blanks, StrataCode strata) {
        this.strata = strata;
        terms = coefficients.terms();
        gaps = blanks.map(Blanks::gaps).orElse(List.of());
        eventsLeftOut = blanks.map(Blanks::eventsLeftOut).orElse(0);
        aliases = new ArrayList<>(blanks.map(Blanks::aliases).orElse(List.of()));
        for (int index = 0; index < terms.size(); index++) {
            int term = index;
            Set<Flag> flags = coefficients.flags().get(term);
            if ((flags.contains(Flag.ALIASED) || flags.contains(Flag.NO_EVENTS))
                    && aliases.stream().allMatch(alias -> alias.weights()[term] == 0)) {
                double[] weights = new double[terms.size()];
                weights[term] = 1;
                aliases.add(new Alias(weights, new double[0], new double[0]));
            }
        }
    }

    /** Whether the data give the ratio of the hazards of two patients whose terms differ by this much. */
    public boolean compares(double[] differences) {
        return aliases.stream().allMatch(alias -> isWithin(alias, differences, 0, 0));
    }

    /** False for a patient like none who was at risk, whose hazard is therefore that of other patients. */
    public boolean covers(Profile profile, double entryTime) {
        if (gap(profile, Gap.Cause.ABSENT).isPresent()
                || gap(profile, Gap.Cause.LEFT_OUT).isPresent()) {
            return false;
        }
        int stratum = aliases.isEmpty() ? -1 : strata.of(profile.cohort(), profile::value);
        if (stratum < 0) {
            return true;
        }
        double[] values = terms.stream()
                .mapToDouble(term -> term.value(profile, entryTime))
                .toArray();
        return aliases.stream()
                .filter(alias -> stratum < alias.least().length && !Double.isNaN(alias.least()[stratum]))
                .allMatch(alias -> isWithin(alias, values, alias.least()[stratum], alias.greatest()[stratum]));
    }

    /** Whether the fit used any stay with this level of a covariate. */
    public boolean hasLevel(int covariate, int level) {
        return gaps.stream().noneMatch(gap -> gap.variable() == covariate && gap.level() == level && gap.stays() == 0);
    }

    /** Whether missing values cost a level all its events. The covariate -1 is the cohort. */
    public boolean isLeftOut(int covariate, int level) {
        return gaps.stream()
                .anyMatch(gap ->
                        gap.variable() == covariate && gap.level() == level && gap.cause() == Gap.Cause.LEFT_OUT);
    }

    public boolean hasCohort(int cohort) {
        return hasLevel(Gap.COHORT, cohort);
    }

    /** If the patient is of a cohort or level that never made the move, the stays of the smallest such group. */
    public OptionalInt staysWithoutEvent(Profile profile) {
        return gaps.stream()
                .filter(gap -> gap.covers(profile))
                .mapToInt(Gap::stays)
                .min();
    }

    /** The events that were left out with their stays, for a missing value. */
    public int eventsLeftOut() {
        return eventsLeftOut;
    }

    Optional<Gap> gap(Profile profile, Gap.Cause cause) {
        for (Gap gap : gaps) {
            if (gap.cause() == cause && gap.covers(profile)) {
                return Optional.of(gap);
            }
        }
        return Optional.empty();
    }

    private static boolean isWithin(Alias alias, double[] values, double least, double greatest) {
        double sum = 0;
        double size = 0;
        for (int term = 0; term < values.length; term++) {
            double weight = alias.weights()[term];
            if (weight != 0) {
                sum += weight * values[term];
                size += Math.abs(weight * values[term]);
            }
        }
        // A weighted mean of zeros need not be exactly 0 after centring.
        double margin = TOLERANCE * size + (least == 0 && greatest == 0 ? 0 : TOLERANCE * TOLERANCE);
        return sum >= least - margin && sum <= greatest + margin;
    }
}
