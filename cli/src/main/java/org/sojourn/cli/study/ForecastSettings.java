package org.sojourn.cli.study;

import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.CurveOptions;
import org.sojourn.engine.predict.OccupancyOptions;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.engine.predict.PredictionOptions;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.ProfileOptions;
import org.sojourn.engine.predict.Times;

/** The sections that apply a model to a file of profiles. */
public final class ForecastSettings {
    static final Options PREDICT =
            Options.declaredIn(PredictionOptions.class, ProfileOptions.class, CurveOptions.class);
    static final Options OCCUPANCY =
            Options.declaredIn(PredictionOptions.class, ProfileOptions.class, OccupancyOptions.class);

    public record Prediction(ProfileFile profiles, Times times, PredictionSettings settings) {}

    public record Simulation(ProfileFile profiles, PathSimulator simulator) {}

    private ForecastSettings() {}

    static Prediction predict(Setting setting, Shared shared) {
        OptionReader reader =
                OptionReader.of(setting, PREDICT, shared, "profiles", "csv").readElsewhere(CurveOptions.AHEAD);
        Section step = reader.section();
        Prediction prediction = prediction(reader, "profiles", shared);
        if (!step.flag(CurveOptions.LENGTH_OF_STAY.key(), true)) {
            step.forbid("with lengthOfStay: false", CurveOptions.HORIZON.key());
        }
        return new Prediction(
                prediction.profiles(),
                step.flag(CurveOptions.AHEAD.key(), false) ? prediction.times().ahead() : prediction.times(),
                step.has(CurveOptions.HORIZON.key())
                        ? prediction.settings().withLengthOfStay(true)
                        : prediction.settings());
    }

    static Prediction occupancy(Setting setting, Shared shared) {
        return prediction(OptionReader.of(setting, OCCUPANCY, shared, "patients", "csv"), "patients", shared);
    }

    static Simulation simulate(Setting setting, Shared shared) {
        OptionReader step = OptionReader.of(setting, PathSimulator.defaults().options(), shared, "profiles", "csv");
        return new Simulation(new ProfileFile(step, "profiles", shared), step.configure(PathSimulator.defaults()));
    }

    private static Prediction prediction(OptionReader step, String fileKey, Shared shared) {
        PredictionSettings settings =
                step.readElsewhere(PredictionOptions.TIMES).configure(PredictionSettings.defaults());
        return new Prediction(new ProfileFile(step, fileKey, shared), times(step.section()), settings);
    }

    private static Times times(Section step) {
        Setting times = step.require(
                PredictionOptions.TIMES.key(), "a list such as [5, 10], a grid such as {to: 30, step: 1}, or events");
        return times.locate(() -> {
            if (times.is("events")) {
                return Times.eventTimes();
            }
            if (!times.isSection()) {
                return Times.of(times.numbers().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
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
