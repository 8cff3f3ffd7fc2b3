package org.sojourn.engine.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Distributions;

/** What the checks of one transition found. */
final class Findings {
    final Transition transition;
    final List<Test> tests = new ArrayList<>();

    /** Rows of the result's tables. */
    final List<Object[]> paths = new ArrayList<>();

    final List<Object[]> shapes = new ArrayList<>();
    /** Said of each test that has no note of its own. */
    @Nullable
    String caveat;

    Findings(Transition transition) {
        this.transition = transition;
    }

    enum Kind {
        SUPREMUM("proportional"),
        SCHOENFELD("proportional"),
        LINEARITY("linear");

        /** What the test's null hypothesis says of an effect. */
        final String property;

        Kind(String property) {
            this.property = property;
        }
    }

    /** The degrees of freedom are 0 where there are none. */
    record Test(
            Kind kind,
            @Nullable String term,
            double statistic,
            int degrees,
            double pValue,
            @Nullable String note) {
        static Test skipped(Kind kind, @Nullable String term, String reason) {
            return new Test(kind, term, Double.NaN, 0, Double.NaN, reason);
        }

        static Test chiSquared(Kind kind, String term, double statistic, int degrees, @Nullable String note) {
            return new Test(kind, term, statistic, degrees, Distributions.chiSquaredP(statistic, degrees), note);
        }
    }

    /** A row that starts with the transition. */
    Object[] row(Object... cells) {
        return Stream.concat(Stream.of(transition.from(), transition.to()), Stream.of(cells))
                .toArray();
    }

    void skipAll(String reason) {
        for (Kind kind : Kind.values()) {
            tests.add(Test.skipped(kind, null, reason));
        }
    }
}
