package org.sojourn.engine.markov;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Transition;

/** One transition's lines of the result tables. A statistic is NaN where there is no test, and the note says why. */
record TestedTransition(Transition transition, List<Test> tests, List<Point> points) {
    record Test(
            String state,
            Summary summary,
            double statistic,
            double pValue,
            @Nullable String note) {}

    record Point(
            double landmark, String state, double statistic, double lower, double upper, double weight, int patients) {}

    static TestedTransition skipped(Transition transition, String reason) {
        Test none = new Test(MarkovTestResult.OVERALL, Summary.WEIGHTED_MEAN, Double.NaN, Double.NaN, reason);
        return new TestedTransition(transition, List.of(none), List.of());
    }

    /** The test that decides. */
    Test overall() {
        return tests.stream()
                .filter(test -> test.state.equals(MarkovTestResult.OVERALL) && test.summary == Summary.WEIGHTED_MEAN)
                .findFirst()
                .orElseThrow();
    }
}
