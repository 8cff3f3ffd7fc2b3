package org.sojourn.nodes.predictor;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.predict.PredictionSettings;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.nodes.dialog.ProfileParameters;
import org.sojourn.nodes.predictor.PredictorParameters.Plot;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.table.TableWriter;

/** Executes the Predictor. Its rows are streamed out, so their number is not bound by memory. */
final class Prediction {
    private Prediction() {}

    static void execute(PredictorParameters settings, Run run) {
        MultistateModel model = run.model(PredictorNodeFactory.MODEL);
        PredictionSettings options = settings.toEngine();
        Table profiles =
                run.read(ProfileParameters.PORT, options.inputColumns(model.spec(), run.spec(ProfileParameters.PORT)));
        Predictor predictor = Predictor.of(model, options);
        Execution execution = run.execution();
        double streamed = settings.occupancy ? 0.5 : 1;

        AtomicReference<Figure> figure = new AtomicReference<>();
        try (TableWriter probabilities = run.writer(options.probabilitiesSpec(model.spec(), profiles.spec()));
                TableWriter lengthOfStay = run.writer(options.lengthOfStaySpec(profiles.spec()))) {
            List<String> warnings =
                    predictor.stream(profiles, settings.chosenTimes(), execution.part(0, streamed), chunk -> {
                        probabilities.append(chunk.probabilities(), execution.inTask());
                        lengthOfStay.append(chunk.lengthOfStay(), execution.inTask());
                        run.report().forecast(chunk, profiles.rowCount());
                        if (figure.get() == null) {
                            figure.set(
                                    settings.plot == Plot.ENTRY_TIMES
                                            ? Figures.entryTimes(chunk, execution.inTask())
                                            : Figures.probabilities(chunk, execution.inTask()));
                        }
                    });
            run.warn(warnings).give(probabilities).give(lengthOfStay);
        }

        if (settings.occupancy) {
            Occupancy occupancy = predictor.occupancy(profiles, settings.chosenTimes(), execution.part(streamed, 1));
            run.report().occupancy(occupancy);
            run.warn(occupancy.warnings()).give(occupancy.table());
            if (settings.plot == Plot.AUTOMATIC) {
                figure.set(Figures.occupancy(occupancy));
            }
        } else {
            run.give(Table.builder(options.occupancySpec()).build());
        }
        run.give(Objects.requireNonNull(figure.get()));
    }
}
