package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.publish.ModelPublisher;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.task.Version;

/**
 * A study file, checked as far as it can be without reading any data. A step that it does not ask for is empty.
 *
 * @param text the file as written
 * @param note where the data come from
 * @param models none, the model, or the model and the second model
 * @param declinesMarkovTest true if the file says {@code markovTest: false}, which also holds for automatic building
 * @param inputs the study file and every file that it names
 * @param options each section's options as read, by the keys of {@link StudyKeys#sections}
 */
public record Study(
        String text,
        String title,
        Optional<String> note,
        boolean isSimulated,
        Optional<DataSource> data,
        List<ModelSource> models,
        Optional<MarkovTest> markovTest,
        boolean declinesMarkovTest,
        Optional<HazardRatios> hazardRatios,
        Optional<ComparisonSettings> compare,
        Optional<ModelPublisher> publish,
        Optional<CoxDiagnostics> diagnostics,
        Optional<ForecastSettings.Prediction> predict,
        Optional<ForecastSettings.Prediction> occupancy,
        Optional<ForecastSettings.Simulation> simulate,
        Optional<CheckSettings.Observing> aalenJohansen,
        Optional<CheckSettings.Scoring> score,
        Optional<CensusSettings.Forecasting> census,
        Optional<CensusSettings.Testing> backtest,
        Outputs outputs,
        List<Path> inputs,
        Map<String, Options> options) {
    private static final int FORMAT = 1;
    private static final List<String> OWN_KEYS =
            List.of("format", "title", "note", "simulated", "data", "csv", "start.state", "stateValues", "output");

    private enum Need {
        DATA,
        MODEL
    }

    /** Which of the larger outputs to write, and how to spell numbers. */
    public record Outputs(
            boolean expanded, boolean baselines, boolean figures, boolean report, CsvOptions.Decimal decimal) {}

    /** With all that the file says about its data, and no results yet. */
    public Report newReport() {
        Report report = new Report(title, Version.current()).settings(text).dataNote(note.orElse(""));
        return isSimulated ? report.simulated() : report;
    }

    public static Study read(Path file) throws IOException {
        String text = StudyYaml.read(file);
        Setting root = StudyYaml.parse(file, text);
        requireKnownFormat(root);
        Stream<String> steps =
                StudyKeys.sections().stream().map(Map.Entry::getKey).filter(key -> !key.isEmpty());
        Section top = root.section(
                DataSettings.OPTIONS, Stream.concat(OWN_KEYS.stream(), steps).toArray(String[]::new));
        Study study = read(file, text, top);
        for (Path input : study.inputs) {
            TextFile.requireFile(input);
        }
        return study;
    }

    private static Study read(Path file, String text, Section top) {
        List<Path> inputs = new ArrayList<>(List.of(file));
        CsvOptions csv = CsvSettings.read(top, CsvOptions.DETECT);
        DataSettings layout = new DataSettings(top, inputs);
        Shared shared = new Shared(top.text("id").orElse("id"), csv, layout.scheme(), inputs, new HashMap<>());
        Optional<DataSource> data =
                top.find("data").map(path -> new DataSource(shared.input(path), csv, layout.recipe(shared)));
        List<ModelSource> models = models(top, shared);
        Optional<CensusSettings.Forecasting> census =
                step(top, "census", Need.DATA, Need.MODEL).map(keys -> CensusSettings.census(keys, shared));
        return new Study(
                text,
                top.text("title").orElse(file.getFileName().toString()),
                top.text("note"),
                top.flag("simulated", false),
                data,
                models,
                step(top, "markovTest", Need.DATA, Need.MODEL).map(keys -> CheckSettings.markovTest(keys, shared)),
                top.has("markovTest") && top.step("markovTest").isEmpty(),
                step(top, "hazardRatios", Need.MODEL).map(keys -> CheckSettings.hazardRatios(keys, shared)),
                step(top, "compare", Need.DATA, Need.MODEL).map(keys -> new ComparisonSettings(keys, shared)),
                step(top, "publish", Need.MODEL).map(keys -> CheckSettings.publish(keys, shared)),
                step(top, "diagnostics", Need.DATA, Need.MODEL).map(keys -> CheckSettings.diagnostics(keys, shared)),
                step(top, "predict", Need.MODEL).map(keys -> ForecastSettings.predict(keys, shared)),
                step(top, "occupancy", Need.MODEL).map(keys -> ForecastSettings.occupancy(keys, shared)),
                step(top, "simulate", Need.MODEL).map(keys -> ForecastSettings.simulate(keys, shared)),
                step(top, "aalenJohansen", Need.DATA).map(keys -> CheckSettings.aalenJohansen(keys, shared)),
                step(top, "score", Need.DATA, Need.MODEL)
                        .map(keys -> CheckSettings.score(keys, data.orElseThrow(), shared)),
                census,
                step(top, "backtest", Need.DATA, Need.MODEL).map(keys -> CensusSettings.backtest(keys, census, shared)),
                outputs(top.section("output", "expanded", "baselines", "figures", "report", "decimal")),
                List.copyOf(inputs),
                Map.copyOf(shared.options()));
    }

    private static Outputs outputs(Section output) {
        return new Outputs(
                output.flag("expanded", true),
                output.flag("baselines", true),
                output.flag("figures", true),
                output.flag("report", true),
                output.find("decimal").map(CsvSettings::decimal).orElse(CsvOptions.Decimal.POINT));
    }

    /** Before the keys are checked, since a later format may have others. */
    private static void requireKnownFormat(Setting root) {
        for (Setting.Entry entry : root.entries()) {
            if (entry.name().is("format") && entry.value().whole() != FORMAT) {
                throw entry.value()
                        .error("This version of Sojourn reads format " + FORMAT + ", not "
                                + entry.value().text() + ". Update Sojourn.");
            }
        }
    }

    private static List<ModelSource> models(Section top, Shared shared) {
        Optional<Section> first = top.step("model").map(ModelSettings::section);
        Optional<Section> second =
                step(top, "secondModel", Need.MODEL).map(keys -> ModelSettings.second(keys, first.orElseThrow()));
        List<ModelSource> models = new ArrayList<>();
        for (Section model : Stream.concat(first.stream(), second.stream()).toList()) {
            ModelSource source = ModelSettings.read(model, shared);
            if (source instanceof ModelSource.Fitted) {
                top.require("data", "the CSV file of patients to fit the model to");
            }
            models.add(source);
        }
        if (models.isEmpty()) {
            top.require("data", "the CSV file of patients");
        }
        return List.copyOf(models);
    }

    private static Optional<Setting> step(Section top, String key, Need... needs) {
        Optional<Setting> step = top.step(key);
        if (step.isPresent() && List.of(needs).contains(Need.DATA) && !top.has("data")) {
            throw step.get().error("This step needs patients. Add the key \"data\" with its layout.");
        }
        if (step.isPresent()
                && List.of(needs).contains(Need.MODEL)
                && top.step("model").isEmpty()) {
            throw step.get().error("This step needs a model. Add the key \"model\".");
        }
        return step;
    }
}
