package org.sojourn.engine.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.task.Cautions;

/** The final fit, and the Markov test that led to it. */
public final class BuildingResult {
    private final LearnerResult learned;
    private final @Nullable MarkovTestResult markovTest;

    BuildingResult(LearnerResult learned, @Nullable MarkovTestResult markovTest) {
        this.learned = learned;
        this.markovTest = markovTest;
    }

    public MultistateModel model() {
        return learned.model();
    }

    public LearnerResult learned() {
        return learned;
    }

    /** The test of the first fit; empty if none ran. */
    public Optional<MarkovTestResult> markovTest() {
        return Optional.ofNullable(markovTest);
    }

    /** Those of the test and of the final fit. */
    public List<String> warnings() {
        return Cautions.first(Stream.concat(
                        markovTest().stream().flatMap(test -> test.warnings().stream()), learned.warnings().stream())
                .toList());
    }
}
