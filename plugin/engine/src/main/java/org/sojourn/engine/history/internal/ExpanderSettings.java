package org.sojourn.engine.history.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ImpossibleHistories;
import org.sojourn.engine.history.SameTimeMoves;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TimeUnit;

/** The options of an Expander besides its layout. It changes them only in a fresh copy. */
public final class ExpanderSettings implements Cloneable {
    public record FixedStay(String state, String next, double duration) {}

    public @Nullable Scheme scheme;
    public @Nullable String cohort;
    public @Nullable List<String> covariates;
    public @Nullable String origin;
    public @Nullable String deathState;
    public @Nullable String censoringLabel;
    public TimeUnit timeUnit = TimeUnit.UNSPECIFIED;
    public double resolution = Double.NaN;
    public SameTimeMoves sameTimeMoves = SameTimeMoves.KEEP_ALL;
    public ImpossibleHistories impossibleHistories = ImpossibleHistories.LEAVE_OUT;
    public List<String> startStates = List.of();
    public List<String> impliedStates = List.of();
    public List<FixedStay> fixedStays = List.of();

    public ExpanderSettings copy() {
        try {
            return (ExpanderSettings) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
