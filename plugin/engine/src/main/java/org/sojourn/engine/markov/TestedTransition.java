package org.sojourn.engine.markov;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Transition;

/** One transition's lines of the table of tests. A statistic is NaN where there is no test, and the note says why. */
record TestedTransition(Transition transition, List<Test> tests) {
    record Test(
            String state,
            Summary summary,
            double statistic,
            double pValue,
            @Nullable String note) {}

    static TestedTransition skipped(Transition transition, String reason) {
        Test none = new Test(MarkovTestResult.OVERALL, Summary.WEIGHTED_MEAN, Double.NaN, Double.NaN, reason);
        return new TestedTransition(transition, List.of(none));
    }

    /** The test of all states together. A skipped transition has only that of the weighted mean, which decides. */
    Optional<Test> overall(Summary summary) {
        return tests.stream()
                .filter(test -> test.state.equals(MarkovTestResult.OVERALL) && test.summary == summary)
                .findFirst();
    }
}
