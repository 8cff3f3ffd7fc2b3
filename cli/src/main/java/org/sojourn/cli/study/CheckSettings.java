package org.sojourn.cli.study;

import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.Multipliers;

/** The sections that examine a model. */
final class CheckSettings {
    private CheckSettings() {}

    static MarkovTest markovTest(Setting setting, @Nullable Scheme scheme) {
        return setting.section(
                        "resamples", "seed", "multipliers", "level", "landmarkCount", "groupEvents", "transitions")
                .configure(MarkovTest.defaults())
                .with("resamples", (test, value) -> test.withResamples(value.count()))
                .with("seed", (test, value) -> test.withSeed(value.whole()))
                .with("multipliers", (test, value) -> test.with(value.choice(Multipliers.class)))
                .with("level", (test, value) -> test.withLevel(value.number()))
                .with("landmarkCount", (test, value) -> test.withLandmarkCount(value.count()))
                .with("groupEvents", (test, value) -> test.withGroupEvents(value.number()))
                .withEachTransition(
                        "transitions",
                        scheme,
                        (test, transition, own) -> test.withTransition(
                                transition,
                                own.section("landmarks")
                                        .find("landmarks")
                                        .map(Setting::numbers)
                                        .orElse(new double[0])))
                .get();
    }
}
