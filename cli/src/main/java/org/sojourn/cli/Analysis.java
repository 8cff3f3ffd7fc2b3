package org.sojourn.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.files.ModelFile;
import org.sojourn.cli.study.DataSource;
import org.sojourn.cli.study.ModelColumns;
import org.sojourn.cli.study.ModelSource;
import org.sojourn.cli.study.Study;
import org.sojourn.engine.building.BuildingResult;
import org.sojourn.engine.building.ModelBuilding;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.SchemeTable;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.ObservedOptions;

/** Runs a study's steps in order, and hands each result to the files and the summary. */
final class Analysis {
    private final Study study;
    private final Results results;
    private final Execution execution;
    private final Summary summary;
    private final @Nullable MultistateModel[] models;
    private @Nullable Histories histories;

    Analysis(Study study, Results results) {
        this.study = study;
        this.results = results;
        execution = results.execution();
        summary = results.summary();
        models = new MultistateModel[study.models().size()];
    }

    /** Where a model's own files go, as the start of their names. */
    static String folderOfModel(int index) {
        return index == 0 ? "" : "second/";
    }

    void run() throws IOException {
        List<ColumnRequest> columns = new ArrayList<>();
        for (int index = 0; index < models.length; index++) {
            if (study.models().get(index) instanceof ModelSource.Saved saved) {
                MultistateModel model = ModelFile.read(saved.file());
                models[index] = model;
                columns.addAll(ModelColumns.of(model));
                columns.addAll(ModelColumns.ofSampling(model));
            } else if (study.models().get(index) instanceof ModelSource.Fitted fitted) {
                columns.addAll(fitted.columns());
            }
        }
        study.aalenJohansen().ifPresent(step -> columns.addAll(step.columns()));
        study.census().ifPresent(step -> columns.addAll(step.columns()));
        study.backtest().ifPresent(step -> columns.addAll(step.columns()));
        results.step("", study.data(), data -> expand(data, columns));
        for (int index = 0; index < models.length; index++) {
            model(index);
        }
        use(Stream.of(models).map(Objects::requireNonNull).toList());
    }

    /** Prediction comes first, so that a mistake in its files shows before the longer steps have run. */
    private void use(List<MultistateModel> fitted) throws IOException {
        if (!fitted.isEmpty()) {
            results.report().model(fitted.get(0));
            new Forecasts(fitted.get(0), results).run(study);
            Beds beds = new Beds(study, fitted.get(0), results);
            results.step("census", study.census(), step -> beds.census(step, histories()));
            results.step("backtest", study.backtest(), step -> beds.backtest(step, histories()));
        }
        Checks checks = new Checks(fitted, results);
        results.step("hazardRatios", study.hazardRatios(), checks::hazardRatios);
        results.step(
                "aalenJohansen",
                study.aalenJohansen(),
                step -> checks.observed(weighted(step.estimator(), fitted), histories()));
        results.step("score", study.score(), step -> {
            Optional<DataSource> heldOut = step.heldOut();
            checks.score(
                    step.scorer(),
                    heldOut.isPresent() ? checks.heldOut(heldOut.get()) : histories(),
                    heldOut.isPresent());
        });
        results.step("compare", study.compare(), step -> checks.compare(step, histories()));
        results.step("publish", study.publish(), checks::publish);
        results.step("diagnostics", study.diagnostics(), step -> checks.diagnostics(step, histories()));
    }

    /** A study's weights are named once, for its model, unless the estimator has its own. */
    private static AalenJohansen weighted(AalenJohansen estimator, List<MultistateModel> fitted) {
        return estimator
                .options()
                .find(ObservedOptions.WEIGHTS)
                .or(() -> fitted.stream().findFirst().flatMap(MultistateModel::weights))
                .map(column -> estimator.with(ObservedOptions.WEIGHTS, column))
                .orElse(estimator);
    }

    private void expand(DataSource data, List<ColumnRequest> columns) throws IOException {
        DataSource.Loaded loaded = data.load(columns, models.length > 0, execution, results::warn);
        Histories read = loaded.histories();
        histories = read;
        results.warn(loaded.warnings());
        Expansion expansion = loaded.expansion();
        if (expansion != null) {
            if (study.outputs().expanded()) {
                results.table("expanded", expansion.expanded());
            }
            results.table("problems", expansion.problems());
            results.report().expansion(expansion);
        }
        results.table("counts", read.counts());
        results.table("scheme", SchemeTable.counted(read));
        Characteristics characteristics = Characteristics.describing(read);
        results.table("characteristics", characteristics.table());
        results.report().histories(read, characteristics);
        summary.data(read);
    }

    private void model(int index) throws IOException {
        boolean first = index == 0;
        String folder = folderOfModel(index);
        String key = first ? "model" : "secondModel";
        MarkovTestResult markov = null;
        if (study.models().get(index) instanceof ModelSource.Fitted fitted) {
            CoxLearner learner = study.declinesMarkovTest()
                    ? fitted.learner().with(LearnerOptions.RUNS_MARKOV_TEST, false)
                    : fitted.learner();
            ModelBuilding building =
                    ModelBuilding.of(learner).with(study.markovTest().orElseGet(MarkovTest::defaults));
            BuildingResult built = results.compute(key, () -> learn(building, index));
            models[index] = built.model();
            markov = built.markovTest().orElse(null);
        }
        MultistateModel model = Objects.requireNonNull(models[index]);
        results.warn(model.warnings());
        summary.model(first ? "Model" : "Second model", model);
        if (markov == null && study.markovTest().isPresent()) {
            markov =
                    results.compute("markovTest", () -> study.markovTest().get().test(model, histories(), execution));
        }
        results.step("markovTest", Optional.ofNullable(markov), result -> {
            results.warn(result.warnings());
            results.table(folder + "markov_tests", result.tests());
            results.table(folder + "markov_traces", result.traces());
            if (first) {
                summary.markovTest(result);
                results.report().markovTest(result);
            }
        });
    }

    private BuildingResult learn(ModelBuilding building, int index) throws IOException {
        String folder = folderOfModel(index);
        BuildingResult built = building.build(histories(), execution);
        LearnerResult result = built.learned();
        results.warn(result.warnings());
        results.table(folder + "coefficients", result.coefficients());
        results.table(folder + "fits", result.fits());
        results.table(folder + "decisions", result.decisions());
        results.table(folder + "likelihood_ratio_tests", result.tests());
        if (study.outputs().baselines()) {
            results.table(folder + "baselines", result.model().baselines());
        }
        if (index == 0) {
            results.report().learner(result);
        }
        ModelFile.write(result.model(), results.file(folder + "multistate.model"));
        return built;
    }

    /** The study file was refused if a step lacks its data. */
    private Histories histories() {
        return Objects.requireNonNull(histories);
    }
}
