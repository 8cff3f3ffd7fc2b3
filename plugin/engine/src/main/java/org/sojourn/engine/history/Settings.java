package org.sojourn.engine.history;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of an {@link Expander}, which changes them only in a fresh copy. */
final class Settings {
    record FixedStay(String state, String next, double duration) {}

    final Layout layout;
    final @Nullable Scheme scheme;

    @Nullable
    String cohort;

    @Nullable
    List<String> covariates;

    @Nullable
    String origin;

    @Nullable
    String deathState;

    @Nullable
    String censoringLabel;

    TimeUnit timeUnit = TimeUnit.UNSPECIFIED;
    double resolution = Double.NaN;
    SameTimeMoves sameTimeMoves = SameTimeMoves.KEEP_ALL;
    ImpossibleHistories impossibleHistories = ImpossibleHistories.LEAVE_OUT;
    List<String> startStates = List.of();
    List<String> impliedStates = List.of();
    List<FixedStay> fixedStays = List.of();

    Settings(@Nullable Scheme scheme, Layout layout) {
        this.scheme = scheme;
        this.layout = layout;
    }

    Settings copy() {
        Settings copy = new Settings(scheme, layout);
        copy.cohort = cohort;
        copy.covariates = covariates;
        copy.origin = origin;
        copy.deathState = deathState;
        copy.censoringLabel = censoringLabel;
        copy.timeUnit = timeUnit;
        copy.resolution = resolution;
        copy.sameTimeMoves = sameTimeMoves;
        copy.impossibleHistories = impossibleHistories;
        copy.startStates = startStates;
        copy.impliedStates = impliedStates;
        copy.fixedStays = fixedStays;
        return copy;
    }

    /** The layout's columns that hold times; the origin is not among them. */
    List<String> timeColumns() {
        if (layout instanceof WideLayout wide) {
            return wide.timeColumns();
        }
        if (layout instanceof StaysLayout stays) {
            return List.of(stays.entry(), stays.exit());
        }
        LogLayout log = (LogLayout) layout;
        return Stream.concat(Stream.of(log.time()), log.endOfFollowUp().stream())
                .toList();
    }
}
