package org.sojourn.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.sojourn.cli.csv.CsvTableWriter;
import org.sojourn.cli.study.ForecastSettings.Prediction;
import org.sojourn.cli.study.ForecastSettings.Simulation;
import org.sojourn.cli.study.ProfileFile;
import org.sojourn.cli.study.Study;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.predict.PathSimulator;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.table.Table;

/** The steps that apply a model to profiles. Their rows go to the files as they come, in bounded memory. */
record Forecasts(MultistateModel model, Results results) {

    void run(Study study) throws IOException {
        results.step("predict", study.predict(), this::predict);
        results.step("occupancy", study.occupancy(), this::occupancy);
        results.step("simulate", study.simulate(), this::simulate);
    }

    private void predict(Prediction step) throws IOException {
        ProfileFile.Loaded profiles = step.profiles().load(model, results::warn);
        PredictionSettings settings = step.settings().withColumns(profiles.columns());
        Table table = profiles.table();
        Predictor predictor = Predictor.of(model, settings);
        settings.check(model.spec(), table.spec());
        try (CsvTableWriter probabilities =
                        results.open("probabilities", settings.probabilitiesSpec(model.spec(), table.spec()));
                CsvTableWriter stays = settings.lengthOfStay()
                        ? results.open("length_of_stay", settings.lengthOfStaySpec(table.spec()))
                        : null) {
            results.warn(predictor.stream(table, step.times(), results.execution(), part -> {
                append(probabilities, part.probabilities());
                if (stays != null) {
                    append(stays, part.lengthOfStay());
                }
                results.report().forecast(part, table.rowCount());
                results.summary().forecast(part, table.rowCount());
            }));
        }
    }

    private void occupancy(Prediction step) throws IOException {
        ProfileFile.Loaded patients = step.profiles().load(model, results::warn);
        Occupancy occupancy = Predictor.of(model, step.settings().withColumns(patients.columns()))
                .occupancy(patients.table(), step.times(), results.execution());
        results.warn(occupancy.warnings());
        results.table("occupancy", occupancy.table());
        results.report().occupancy(occupancy);
        results.summary().occupancy(occupancy);
    }

    private void simulate(Simulation step) throws IOException {
        ProfileFile.Loaded profiles = step.profiles().load(model, results::warn);
        PathSimulator simulator = step.simulator().withColumns(profiles.columns());
        Table table = profiles.table();
        try (CsvTableWriter stays = results.open("simulated_stays", simulator.staysSpec(model.spec(), table.spec()))) {
            results.warn(simulator.stream(model, table, results.execution(), part -> append(stays, part)));
        }
    }

    private static void append(CsvTableWriter writer, Table part) {
        try {
            writer.append(part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
