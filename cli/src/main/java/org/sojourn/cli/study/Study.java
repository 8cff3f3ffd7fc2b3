package org.sojourn.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.files.TextFile;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.publish.ModelPublisher;

/** A study file, checked as far as it can be without reading any data. A step that it does not ask for is empty. */
public final class Study {
    private static final int FORMAT = 1;
    private static final List<String> OWN_KEYS =
            List.of("format", "title", "note", "simulated", "data", "csv", "start.state", "stateValues", "output");

    private final Path file;
    private final String text;
    private final Section top;
    private final List<Path> inputs = new ArrayList<>();
    private final Shared shared;
    private final Optional<DataSource> data;
    private final List<ModelSource> models = new ArrayList<>();
    private final Optional<MarkovTest> markovTest;
    private final Optional<HazardRatios> hazardRatios;
    private final Optional<ComparisonSettings> compare;
    private final Optional<ModelPublisher> publish;
    private final Optional<CoxDiagnostics> diagnostics;
    private final Optional<ForecastSettings.Prediction> predict;
    private final Optional<ForecastSettings.Prediction> occupancy;
    private final Optional<ForecastSettings.Simulation> simulate;
    private final Optional<CheckSettings.Observing> aalenJohansen;
    private final Optional<CheckSettings.Scoring> score;
    private final Optional<CensusSettings.Forecasting> census;
    private final Optional<CensusSettings.Testing> backtest;
    private final Outputs outputs;

    private enum Need {
        DATA,
        MODEL
    }

    /** Which of the larger outputs to write, and how to spell numbers. */
    public record Outputs(
            boolean expanded, boolean baselines, boolean figures, boolean report, CsvOptions.Decimal decimal) {}

    private Study(Path file, String text) {
        this.file = file;
        this.text = text;
        inputs.add(file);
        Setting root = StudyYaml.parse(file, text);
        requireKnownFormat(root);
        Stream<String> steps =
                StudyKeys.sections().stream().map(Map.Entry::getKey).filter(key -> !key.isEmpty());
        top = root.section(
                DataSettings.OPTIONS, Stream.concat(OWN_KEYS.stream(), steps).toArray(String[]::new));
        CsvOptions csv = CsvSettings.read(top, CsvOptions.DETECT);
        DataSettings layout = new DataSettings(top, inputs);
        shared = new Shared(
                top.find("id").map(id -> id.list().get(0).text()).orElse("id"),
                csv,
                layout.scheme(),
                inputs,
                new HashMap<>());
        data = top.find("data").map(path -> new DataSource(shared.input(path), csv, layout.recipe(shared)));
        readModels();
        markovTest = step("markovTest", keys -> CheckSettings.markovTest(keys, shared), Need.DATA, Need.MODEL);
        hazardRatios = step("hazardRatios", keys -> CheckSettings.hazardRatios(keys, shared), Need.MODEL);
        compare = step("compare", keys -> new ComparisonSettings(keys, shared), Need.DATA, Need.MODEL);
        publish = step(
                "publish",
                keys -> OptionReader.of(keys, ModelPublisher.defaults().options(), shared)
                        .configure(ModelPublisher.defaults()),
                Need.MODEL);
        diagnostics = step("diagnostics", keys -> CheckSettings.diagnostics(keys, shared), Need.DATA, Need.MODEL);
        predict = step("predict", keys -> ForecastSettings.predict(keys, shared), Need.MODEL);
        occupancy = step("occupancy", keys -> ForecastSettings.occupancy(keys, shared), Need.MODEL);
        simulate = step("simulate", keys -> ForecastSettings.simulate(keys, shared), Need.MODEL);
        aalenJohansen = step("aalenJohansen", keys -> CheckSettings.aalenJohansen(keys, shared), Need.DATA);
        score = step("score", keys -> CheckSettings.score(keys, data.orElseThrow(), shared), Need.DATA, Need.MODEL);
        census = step("census", keys -> CensusSettings.census(keys, shared), Need.DATA, Need.MODEL);
        backtest = step("backtest", keys -> CensusSettings.backtest(keys, census, shared), Need.DATA, Need.MODEL);
        Section output = top.section("output", "expanded", "baselines", "figures", "report", "decimal");
        outputs = new Outputs(
                output.flag("expanded", true),
                output.flag("baselines", true),
                output.flag("figures", true),
                output.flag("report", true),
                output.find("decimal").map(CsvSettings::decimal).orElse(CsvOptions.Decimal.POINT));
    }

    public static Study read(Path file) throws IOException {
        Study study = new Study(file, StudyYaml.read(file));
        for (Path input : study.inputs) {
            TextFile.requireFile(input);
        }
        return study;
    }

    /** The file as written. */
    public String text() {
        return text;
    }

    public String title() {
        return top.text("title").orElse(file.getFileName().toString());
    }

    /** Where the data come from. */
    public Optional<String> note() {
        return top.text("note");
    }

    public boolean isSimulated() {
        return top.flag("simulated", false);
    }

    /** The study file and every file that it names. */
    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** Each section's options as read, by the keys of {@link StudyKeys#sections}. */
    public Map<String, Options> options() {
        return Map.copyOf(shared.options());
    }

    public Optional<DataSource> data() {
        return data;
    }

    /** None, the model, or the model and the second model. */
    public List<ModelSource> models() {
        return List.copyOf(models);
    }

    public Optional<MarkovTest> markovTest() {
        return markovTest;
    }

    /** True if the file says {@code markovTest: false}, which also holds for automatic building. */
    public boolean declinesMarkovTest() {
        return markovTest.isEmpty() && top.has("markovTest");
    }

    public Optional<HazardRatios> hazardRatios() {
        return hazardRatios;
    }

    public Optional<ComparisonSettings> compare() {
        return compare;
    }

    public Optional<ModelPublisher> publish() {
        return publish;
    }

    public Optional<CoxDiagnostics> diagnostics() {
        return diagnostics;
    }

    public Optional<ForecastSettings.Prediction> predict() {
        return predict;
    }

    public Optional<ForecastSettings.Prediction> occupancy() {
        return occupancy;
    }

    public Optional<ForecastSettings.Simulation> simulate() {
        return simulate;
    }

    public Optional<CheckSettings.Observing> aalenJohansen() {
        return aalenJohansen;
    }

    public Optional<CheckSettings.Scoring> score() {
        return score;
    }

    public Optional<CensusSettings.Forecasting> census() {
        return census;
    }

    public Optional<CensusSettings.Testing> backtest() {
        return backtest;
    }

    public Outputs outputs() {
        return outputs;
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

    private void readModels() {
        Optional<Section> first = step("model", ModelSettings::section);
        Optional<Section> second =
                step("secondModel", setting -> ModelSettings.second(setting, first.orElseThrow()), Need.MODEL);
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
    }

    private <T> Optional<T> step(String key, Function<Setting, T> read, Need... needs) {
        return top.step(key).map(setting -> {
            if (List.of(needs).contains(Need.DATA) && data.isEmpty()) {
                throw setting.error("This step needs patients. Add the key \"data\" with its layout.");
            }
            if (List.of(needs).contains(Need.MODEL) && top.step("model").isEmpty()) {
                throw setting.error("This step needs a model. Add the key \"model\".");
            }
            return read.apply(setting);
        });
    }
}
