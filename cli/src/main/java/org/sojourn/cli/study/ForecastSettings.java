package org.sojourn.cli.study;

import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.predict.UnpredictableProfiles;

/** The sections that apply a model to a file of profiles. */
public final class ForecastSettings {
    public record Prediction(ProfileFile profiles, Times times, PredictionSettings settings) {}

    public record Simulation(ProfileFile profiles, PathSimulator simulator) {}

    private ForecastSettings() {}

    static Prediction predict(Setting setting, Shared shared) {
        Section step = section(
                setting,
                "profiles",
                "times",
                "ahead",
                "intervals",
                "confidence",
                "entryTime",
                "lengthOfStay",
                "horizon");
        if (!step.flag("lengthOfStay", true)) {
            step.forbid("with lengthOfStay: false", "horizon");
        }
        PredictionSettings settings = step.configure(common(step))
                .with("intervals", (options, value) -> options.withIntervals(value.flag()))
                .with(
                        "horizon",
                        (options, value) -> options.withLengthOfStay(true).withHorizon(value.number()))
                .with("lengthOfStay", (options, value) -> options.withLengthOfStay(value.flag()))
                .get();
        Times times = times(step);
        return new Prediction(
                file(step, "profiles", Optional.empty(), shared),
                step.flag("ahead", false) ? times.ahead() : times,
                settings);
    }

    static Prediction occupancy(Setting setting, Shared shared) {
        Section step = section(setting, "patients", "times", "group", "intervals", "confidence", "entryTime");
        PredictionSettings settings = step.configure(common(step))
                .with("intervals", (options, value) -> options.withIntervals(value.flag()))
                .with("group", (options, value) -> options.withGroup(value.text()))
                .get();
        return new Prediction(
                file(step, "patients", step.text("group"), shared), times(step).ahead(), settings);
    }

    static Simulation simulate(Setting setting, Shared shared) {
        Section step = section(setting, "profiles", "paths", "seed", "horizon");
        PathSimulator simulator = step.configure(PathSimulator.defaults())
                .with("paths", (options, value) -> options.withPaths(value.count()))
                .with("seed", (options, value) -> options.withSeed(value.whole()))
                .with("horizon", (options, value) -> options.withHorizon(value.number()))
                .with("unpredictable", (options, value) -> options.withUnpredictable(unpredictable(value)))
                .get();
        return new Simulation(file(step, "profiles", Optional.empty(), shared), simulator);
    }

    private static Section section(Setting setting, String... ownKeys) {
        return setting.section(
                Stream.concat(Stream.of(ownKeys), ProfileFile.KEYS.stream()).toArray(String[]::new));
    }

    private static ProfileFile file(Section step, String key, Optional<String> group, Shared shared) {
        return new ProfileFile(
                shared.input(step.require(key, "a CSV file with a row for each patient")), step, group, shared);
    }

    private static PredictionSettings common(Section step) {
        return step.configure(PredictionSettings.defaults())
                .with("confidence", (options, value) -> options.withConfidence(value.number()))
                .with("entryTime", (options, value) -> options.withEntryTime(value.choice(EntryTimeHandling.class)))
                .with("unpredictable", (options, value) -> options.withUnpredictable(unpredictable(value)))
                .get();
    }

    private static UnpredictableProfiles unpredictable(Setting setting) {
        return setting.choice(UnpredictableProfiles.class);
    }

    private static Times times(Section step) {
        Setting times = step.require("times", "a list such as [5, 10], a grid such as {to: 30, step: 1}, or events");
        return times.locate(() -> {
            if (times.is("events")) {
                return Times.eventTimes();
            }
            if (!times.isSection()) {
                return Times.of(times.numbers());
            }
            Section grid = times.section("from", "to", "step", "eventsUpTo");
            if (grid.has("eventsUpTo")) {
                grid.forbid("beside eventsUpTo", "from", "to", "step");
                return Times.eventTimesUpTo(grid.require("eventsUpTo", "a time").number());
            }
            return Times.grid(
                    grid.find("from").map(Setting::number).orElse(0.0),
                    grid.require("to", "the grid's last time").number(),
                    grid.find("step").map(Setting::number).orElse(1.0));
        });
    }
}
