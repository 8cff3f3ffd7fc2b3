package org.sojourn.cli.study;

import java.util.List;
import java.util.Optional;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.diagnostics.DiagnosticsOptions;
import org.sojourn.engine.effect.EffectOptions;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.markov.MarkovOptions;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.publish.ModelPublisher;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.Scorer;
import org.sojourn.engine.validate.ScorerOptions;

/** The sections that examine a model. */
public final class CheckSettings {
    /** Without held-out patients, the study's own are scored. */
    public record Scoring(Scorer scorer, Optional<DataSource> heldOut) {}

    /** Its columns are read along with the models'. */
    public record Observing(AalenJohansen estimator, List<ColumnRequest> columns) {}

    private CheckSettings() {}

    static MarkovTest markovTest(Setting setting, Shared shared) {
        return OptionReader.of(setting, MarkovTest.defaults().options(), shared)
                .readTransitions(
                        MarkovOptions.TRANSITIONS,
                        own -> own.section("landmarks")
                                .find("landmarks")
                                .map(Setting::numbers)
                                .orElse(List.of()))
                .configure(MarkovTest.defaults());
    }

    static HazardRatios hazardRatios(Setting setting, Shared shared) {
        return OptionReader.of(setting, HazardRatios.defaults().options(), shared)
                .readEach(EffectOptions.INCREMENTS, Setting::number)
                .readEach(EffectOptions.AT_VALUES, Setting::number)
                .read(EffectOptions.MODEL_NAMES, Setting::texts)
                .configure(HazardRatios.defaults());
    }

    static CoxDiagnostics diagnostics(Setting setting, Shared shared) {
        return OptionReader.of(setting, CoxDiagnostics.defaults().options(), shared)
                .read(DiagnosticsOptions.TRANSITIONS, list -> list.each(item -> item.transition(shared.scheme())))
                .configure(CoxDiagnostics.defaults());
    }

    static ModelPublisher publish(Setting setting, Shared shared) {
        return OptionReader.of(setting, ModelPublisher.defaults().options(), shared)
                .configure(ModelPublisher.defaults());
    }

    static Observing aalenJohansen(Setting setting, Shared shared) {
        OptionReader step = OptionReader.of(setting, AalenJohansen.defaults().options(), shared);
        return new Observing(step.configure(AalenJohansen.defaults()), step.columns());
    }

    static Scoring score(Setting setting, DataSource training, Shared shared) {
        OptionReader reader = OptionReader.of(setting, Scorer.defaults().options(), shared, "data", "csv")
                .read(ScorerOptions.MODEL_NAMES, Setting::texts);
        Section step = reader.section();
        if (!step.has("data")) {
            step.forbid("without score.data", "csv");
        }
        CsvOptions csv = CsvSettings.read(step, shared.csv());
        return new Scoring(
                reader.configure(Scorer.defaults()),
                step.find("data").map(file -> new DataSource(shared.input(file), csv, training.recipe())));
    }
}
