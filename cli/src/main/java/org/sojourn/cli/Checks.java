package org.sojourn.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.files.ModelFile;
import org.sojourn.cli.study.ComparisonSettings;
import org.sojourn.cli.study.DataSource;
import org.sojourn.cli.study.ModelColumns;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.CoxDiagnostics;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.publish.ModelPublisher;
import org.sojourn.engine.publish.PublicationResult;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.validate.AalenJohansen;
import org.sojourn.engine.validate.AalenJohansenResult;
import org.sojourn.engine.validate.Scorer;
import org.sojourn.engine.validate.ScorerResult;

/** The steps that describe a model or set it against data. Where there is a second model, it stands beside it. */
record Checks(List<MultistateModel> models, Results results) {

    void hazardRatios(HazardRatios step) throws IOException {
        HazardRatioResult result = models.size() == 1
                ? step.compute(models.get(0), results.execution())
                : step.compute(models.get(0), models.get(1), results.execution());
        results.warn(result.warnings());
        results.table("hazard_ratios", result.ratios());
        results.table("cohort_curves", result.cohortCurves());
        results.table("baseline_hazards", result.baselines());
        results.report().hazardRatios(result);
    }

    void diagnostics(CoxDiagnostics step, Histories histories) throws IOException {
        for (int index = 0; index < models.size(); index++) {
            DiagnosticsResult result = step.diagnose(models.get(index), histories, results.execution());
            String folder = Analysis.folderOfModel(index);
            results.warn(result.warnings());
            results.table(folder + "diagnostics", result.tests());
            results.table(folder + "score_processes", result.scoreProcesses());
            results.table(folder + "shapes", result.shapes());
            if (index == 0) {
                results.report().diagnostics(result);
            }
        }
    }

    void observed(AalenJohansen step, Histories histories) throws IOException {
        AalenJohansenResult result = step.estimate(histories, results.execution());
        results.warn(result.warnings());
        results.table("observed", result.probabilities());
        results.report().observed(result);
    }

    void compare(ComparisonSettings step, Histories histories) throws IOException {
        MultistateModel model = models.get(0);
        Optional<Table> population = step.population(model, results::warn);
        ComparisonResult result = population.isPresent()
                ? step.comparison().compare(model, histories, population.get(), results.execution())
                : step.comparison().compare(model, histories, results.execution());
        results.warn(result.warnings());
        results.table("standardised", result.standardised());
        results.table("contrasts", result.contrasts());
        results.table("observed_expected", result.observedExpected());
        results.table("standardised_stay", result.lengthOfStay());
        results.report().comparison(result);
        results.summary().comparison(result);
    }

    void publish(ModelPublisher step) throws IOException {
        PublicationResult result = step.publish(models.get(0), results.execution());
        results.warn(result.warnings());
        results.table("coarsened", result.changes());
        results.report().publication(result);
        results.summary().publication(result);
        ModelFile.write(result.model(), results.file("published.model"));
    }

    Histories heldOut(DataSource data) throws IOException {
        List<ColumnRequest> columns = models.stream()
                .flatMap(model -> ModelColumns.of(model).stream())
                .toList();
        DataSource.Loaded loaded = data.load(columns, true, results.execution(), results::warn);
        loaded.warnings().forEach(warning -> results.warn(Cautions.about("Held-out patients", warning)));
        Expansion expansion = loaded.expansion();
        if (expansion != null) {
            results.table("held_out_problems", expansion.problems());
        }
        return loaded.histories();
    }

    void score(Scorer step, Histories histories, boolean heldOut) throws IOException {
        ScorerResult result = models.size() == 1
                ? step.score(models.get(0), histories, results.execution())
                : step.score(models.get(0), models.get(1), histories, results.execution());
        results.warn(result.warnings());
        results.table("scores", result.scores());
        results.table("calibration", result.calibration());
        results.report().scores(result, heldOut);
    }
}
