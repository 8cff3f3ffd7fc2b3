package org.sojourn.engine.figure;

import java.util.Locale;
import java.util.function.Supplier;
import org.sojourn.engine.census.BacktestResult;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.compare.ComparisonResult;
import org.sojourn.engine.cox.LearnerResult;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.effect.HazardRatioResult;
import org.sojourn.engine.effect.HazardRatios;
import org.sojourn.engine.figure.internal.diagram.Flow;
import org.sojourn.engine.figure.internal.diagram.StateDiagram;
import org.sojourn.engine.figure.internal.draw.Canvas;
import org.sojourn.engine.figure.internal.draw.Page;
import org.sojourn.engine.figure.internal.draw.Png;
import org.sojourn.engine.figure.internal.draw.Support;
import org.sojourn.engine.figure.internal.draw.Symbol;
import org.sojourn.engine.figure.internal.draw.Text;
import org.sojourn.engine.figure.internal.draw.Theme;
import org.sojourn.engine.figure.internal.plot.BaselinePlot;
import org.sojourn.engine.figure.internal.plot.CensusPlots;
import org.sojourn.engine.figure.internal.plot.CohortPlot;
import org.sojourn.engine.figure.internal.plot.DiagnosticPlots;
import org.sojourn.engine.figure.internal.plot.EntryTimePlot;
import org.sojourn.engine.figure.internal.plot.ForestPlots;
import org.sojourn.engine.figure.internal.plot.FunnelPlot;
import org.sojourn.engine.figure.internal.plot.MarkovPlot;
import org.sojourn.engine.figure.internal.plot.ObservedPlot;
import org.sojourn.engine.figure.internal.plot.OccupancyPlot;
import org.sojourn.engine.figure.internal.plot.ProbabilityPlot;
import org.sojourn.engine.figure.internal.plot.ScorePlots;
import org.sojourn.engine.figure.internal.plot.StandardisedPlot;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.predict.Forecast;
import org.sojourn.engine.predict.Occupancy;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.validate.AalenJohansenResult;
import org.sojourn.engine.validate.ScorerResult;

/** The figure of each kind of result. These calls are cheap: the work is done when a {@link Figure} is first used. */
public final class Figures {
    private Figures() {}

    /** Loads the fonts and the renderer, which the first figure would otherwise wait for. Worth a spare thread. */
    public static void prepare() {
        if (Support.problem().isEmpty()) {
            Canvas canvas = new Canvas(Text.HEADING.height());
            canvas.text("0", Text.HEADING, Theme.INK, 0, 0, Canvas.LEFT);
            canvas.stroke(Symbol.DOT.marker(0, 0), Theme.INK, Theme.solid(1));
            Png.encode(canvas);
        }
    }

    /** The colour that a state has in every figure, as CSS writes it. */
    public static String stateColour(Scheme scheme, int state) {
        return String.format(Locale.ROOT, "#%06x", Theme.state(scheme, state).getRGB() & 0xFFFFFF);
    }

    /** The states, with the number of moves in each cohort on the arrows. */
    public static Figure stateDiagram(Histories histories) {
        return new Figure("state-diagram", "Observed moves between states", () -> StateDiagram.of(Flow.of(histories)));
    }

    /** The hazard ratio of every term of a fitted model. */
    public static Figure forest(LearnerResult result) {
        return forest(() -> ForestPlots.ofCoefficients(result.model(), result.coefficients(), result.confidence()));
    }

    /** The same for a saved model, with 95% intervals. */
    public static Figure forest(MultistateModel model) {
        return forest(() -> ForestPlots.ofCoefficients(model, model.coefficients(), HazardRatios.DEFAULT_CONFIDENCE));
    }

    private static Figure forest(Supplier<Page> page) {
        return new Figure("forest", "Hazard ratios of the model's terms", page);
    }

    /** The observed traces against their bootstrap bands. */
    public static Figure markovTraces(MarkovTestResult result) {
        return new Figure(
                "markov-traces", "Markov test: traces against the bootstrap band", () -> new MarkovPlot(result).page());
    }

    /** The hazard ratios of one model, or of two side by side. */
    public static Figure hazardRatios(HazardRatioResult result) {
        return new Figure("hazard-ratios", "Hazard ratios", () -> ForestPlots.ofRatios(result));
    }

    /** Each cohort against the reference: across the interacting covariate under M1, and over time under M2. */
    public static Figure cohortCurves(HazardRatioResult result) {
        return new Figure(
                "cohort-curves", "Each cohort against the reference cohort", () -> new CohortPlot(result).page());
    }

    public static Figure cumulativeBaselines(HazardRatioResult result) {
        return new Figure("cumulative-baselines", "Cumulative baseline hazards", () -> BaselinePlot.cumulative(result));
    }

    public static Figure smoothedBaselines(HazardRatioResult result) {
        return new Figure("smoothed-baselines", "Smoothed baseline hazards", () -> BaselinePlot.smoothed(result));
    }

    /** The observed score processes over simulated ones. */
    public static Figure scoreProcesses(DiagnosticsResult result) {
        return new Figure(
                "score-processes",
                "Proportional hazards: score processes",
                () -> DiagnosticPlots.scoreProcesses(result));
    }

    /** The spline of each numeric variable against its line. */
    public static Figure shapes(DiagnosticsResult result) {
        return new Figure("shapes", "Log-linearity: fitted shapes", () -> DiagnosticPlots.shapes(result));
    }

    /** The Aalen-Johansen curves of each state, by cohort. */
    public static Figure observed(AalenJohansenResult result) {
        return new Figure("observed", "Observed state probabilities (Aalen-Johansen)", () -> ObservedPlot.of(result));
    }

    /** Each cohort's final states and length of stay with the same patients, beside its crude ones. */
    public static Figure standardised(ComparisonResult result) {
        return new Figure("standardised", "With the same patients", () -> StandardisedPlot.of(result));
    }

    public static Figure funnel(ComparisonResult result) {
        return new Figure("funnel", "Funnel plot: observed over expected", () -> FunnelPlot.of(result));
    }

    public static Figure calibration(ScorerResult result) {
        return new Figure(
                "calibration", "Calibration: observed against predicted", () -> ScorePlots.calibration(result));
    }

    public static Figure brierScores(ScorerResult result) {
        return new Figure("brier-scores", "Prediction error: Brier scores", () -> ScorePlots.brierScores(result));
    }

    /** The stacked state probabilities of the first profiles. Few times are filled in from the same predictor. */
    public static Figure probabilities(Forecast forecast) {
        return probabilities(forecast, Execution.defaults());
    }

    /** The execution can cancel that filling in. */
    public static Figure probabilities(Forecast forecast, Execution execution) {
        return new Figure(
                "probabilities",
                forecast.predictor().model().scheme().hasRecurrentEvents()
                        ? "Predicted states and events"
                        : "Predicted state probabilities",
                () -> new ProbabilityPlot(forecast, execution).page());
    }

    /** One of the forecast's profiles, predicted anew as if it had entered its state at several times. */
    public static Figure entryTimes(Forecast forecast) {
        return entryTimes(forecast, Execution.defaults());
    }

    /** The execution can cancel those predictions. */
    public static Figure entryTimes(Forecast forecast, Execution execution) {
        return new Figure(
                "entry-times",
                "The same patient entering at several times",
                () -> EntryTimePlot.of(forecast, execution));
    }

    public static Figure occupancy(Occupancy occupancy) {
        return new Figure("occupancy", "Occupancy forecast", () -> new OccupancyPlot(occupancy).page());
    }

    /** The recent census, and its forecast against the capacity. */
    public static Figure census(CensusForecast forecast) {
        return new Figure("census", "Bed census forecast", () -> CensusPlots.forecast(forecast));
    }

    public static Figure backtest(BacktestResult result) {
        return new Figure(
                "backtest", "Past census forecasts against what followed", () -> CensusPlots.backtest(result));
    }
}
