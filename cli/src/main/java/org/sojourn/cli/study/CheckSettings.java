package org.sojourn.cli.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.diagnostics.TimeTransform;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.Multipliers;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.Scorer;

/** The sections that examine a model. */
public final class CheckSettings {
    /** Without held-out patients, the study's own are scored. */
    public record Scoring(Scorer scorer, Optional<DataSource> heldOut) {}

    /** Its columns are read along with the models'. */
    public record Observing(AalenJohansen estimator, List<ColumnRequest> columns) {}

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

    static HazardRatios hazardRatios(Setting setting) {
        return setting.section("increments", "at", "confidence", "bandwidth", "modelNames")
                .configure(HazardRatios.defaults())
                .withEach("increments", (options, name, value) -> options.withIncrement(name.text(), value.number()))
                .withEach("at", (options, name, value) -> options.withValue(name.text(), value.number()))
                .with("confidence", (options, value) -> options.withConfidence(value.number()))
                .with("bandwidth", (options, value) -> options.withBandwidth(value.number()))
                .with("modelNames", (options, value) -> options.withModelNames(name(value, 0), name(value, 1)))
                .get();
    }

    static CoxDiagnostics diagnostics(Setting setting, @Nullable Scheme scheme) {
        return setting.section("resamples", "seed", "level", "timeTransform", "splineDf", "paths", "transitions")
                .configure(CoxDiagnostics.defaults())
                .with("resamples", (options, value) -> options.withResamples(value.count()))
                .with("seed", (options, value) -> options.withSeed(value.whole()))
                .with("level", (options, value) -> options.withLevel(value.number()))
                .with("timeTransform", (options, value) -> options.with(value.choice(TimeTransform.class)))
                .with("splineDf", (options, value) -> options.withSplineDegreesOfFreedom(value.count()))
                .with("paths", (options, value) -> options.withPaths(value.count()))
                .with(
                        "transitions",
                        (options, value) -> options.withTransitions(value.items().stream()
                                .map(item -> item.transition(scheme))
                                .toList()))
                .get();
    }

    static Observing aalenJohansen(Setting setting, @Nullable Scheme scheme) {
        Section step = setting.section("cohort", "startTime", "startState", "landmark", "times", "confidence");
        AalenJohansen estimator = step.configure(AalenJohansen.defaults())
                .with(
                        "cohort",
                        (options, value) -> value.isNone() ? options.withoutCohort() : options.withCohort(value.text()))
                .with("startTime", (options, value) -> options.withStartTime(value.number()))
                .with("startState", (options, value) -> options.withStartState(value.state(scheme)))
                .with("landmark", (options, value) -> options.withLandmark(value.flag()))
                .with("times", (options, value) -> options.withTimes(value.numbers()))
                .with("confidence", (options, value) -> options.withConfidence(value.number()))
                .get();
        List<ColumnRequest> columns = step.find("cohort").filter(cohort -> !cohort.isNone()).stream()
                .map(cohort -> ColumnRequest.of(cohort.text(), ColumnRequest.Kind.LABEL, "aalenJohansen.cohort"))
                .toList();
        return new Observing(estimator, columns);
    }

    static Scoring score(Setting setting, DataSource training, Shared shared) {
        Section step = setting.section(
                "data", "csv", "startTime", "times", "groups", "censoringByCohort", "confidence", "modelNames");
        if (!step.has("data")) {
            step.forbid("without score.data", "csv");
        }
        Scorer scorer = step.configure(Scorer.defaults())
                .with("startTime", (options, value) -> options.withStartTime(value.number()))
                .with("times", (options, value) -> options.withTimes(value.numbers()))
                .with("groups", (options, value) -> options.withGroups(value.count()))
                .with("censoringByCohort", (options, value) -> options.withCensoringByCohort(value.flag()))
                .with("confidence", (options, value) -> options.withConfidence(value.number()))
                .with("modelNames", (options, value) -> options.withModelNames(name(value, 0), name(value, 1)))
                .get();
        CsvOptions csv = CsvSettings.read(step, shared.csv());
        return new Scoring(scorer, step.find("data").map(file -> training.withFile(shared.input(file), csv)));
    }

    private static String name(Setting names, int model) {
        if (names.texts().size() != 2) {
            throw names.error("Give two names, as in [Simple, Full].");
        }
        return names.texts().get(model);
    }
}
