package org.sojourn.engine.predict;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.BareProbabilities;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/**
 * Predicts where patients will be, from any state, time and entry time. Safe for use by many threads.
 *
 * <pre>{@code
 * Forecast forecast = Predictor.of(model).predict(profiles, Times.of(5, 10, 30));
 * }</pre>
 */
public final class Predictor {
    final PreparedModel prepared;
    private final PredictionSettings settings;

    private Predictor(MultistateModel model, PredictionSettings settings) {
        prepared = new PreparedModel(model);
        this.settings = settings;
    }

    public static Predictor of(MultistateModel model) {
        return of(model, PredictionSettings.defaults());
    }

    public static Predictor of(MultistateModel model, PredictionSettings settings) {
        return new Predictor(model, settings);
    }

    public MultistateModel model() {
        return prepared.model;
    }

    public PredictionSettings settings() {
        return settings;
    }

    public Forecast predict(Table profiles, Times times) {
        return predict(profiles, times, Execution.defaults());
    }

    /** Times before a profile's current time give no row. */
    public Forecast predict(Table profiles, Times times, Execution execution) {
        return new ForecastRun(this, profiles, times, execution).all();
    }

    /**
     * As {@link #predict}, in bounded memory. The chunks, one at least, come in the profiles' order and on the calling
     * thread.
     *
     * @return the warnings
     */
    public List<String> stream(Table profiles, Times times, Execution execution, Consumer<Forecast> chunks) {
        return new ForecastRun(this, profiles, times, execution).stream(chunks);
    }

    public Occupancy occupancy(Table patients, Times ahead) {
        return occupancy(patients, ahead, Execution.defaults());
    }

    /** How many of these patients will be in each state. The times always count from each patient's current time. */
    public Occupancy occupancy(Table patients, Times ahead, Execution execution) {
        return new OccupancyRun(this, patients, ahead, execution).run();
    }

    /** The transitions whose covariates a patient in this state must have. */
    public List<TransitionModel> transitionsFrom(int state) {
        return prepared.transitionsFrom(state);
    }

    /** Bare probabilities by time and state. The times ascend from the current time on. */
    public double[][] probabilities(Profile profile, int state, double time, double entryTime, double[] times) {
        return bare().of(new Start(profile, state, time, entryTime), times, Execution.defaults());
    }

    /** Bare probabilities by start, time and state. Equal starts are computed once, and share their array. */
    public double[][][] probabilities(List<Start> starts, double[] times, Execution execution) {
        return bare().of(starts, times, execution);
    }

    private BareProbabilities bare() {
        return new BareProbabilities(prepared, settings.entryTime(), false);
    }
}
