package org.sojourn.nodes.census;

import static org.sojourn.nodes.census.CensusInputs.EXPANDED;
import static org.sojourn.nodes.census.CensusInputs.MODEL;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.census.CensusForecaster;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.nodes.step.Declaration;
import org.sojourn.nodes.step.Run;
import org.sojourn.nodes.step.Setup;

/** The Bed Census Forecaster. */
public final class ForecasterNodeFactory extends DefaultNodeFactory {
    private static final int BOOKED = 2;
    private static final int ARRIVALS = 3;
    private static final String DESCRIPTION = """
            <p>How many beds will next week need? The node finds today's patients in the expanded table, \
            learns from recent months who arrives when, and follows them all through the model. Moves \
            and arrivals keep to the weekday, the time of day and your holidays.</p>
            <p>The intervals allow for chance and for what is not known about the hazards and the \
            arrivals. No forecast sees a wave that has not begun: give it as a scenario or as expected \
            arrivals. Use the Bed Census Backtester to see how well this works in your hospital.</p>""";

    public ForecasterNodeFactory() {
        super(new Declaration(
                        "Bed Census Forecaster",
                        "forecaster.png",
                        NodeType.Predictor,
                        "Forecasts the beds in use on each of the coming days, new admissions included.",
                        DESCRIPTION)
                .keywords("beds", "occupancy", "capacity", "admissions", "hospital", "ICU", "forecast")
                .takesModel()
                .takesTable("Expanded table", CensusInputs.TABLE)
                .takesOptionalTable(
                        "Booked admissions",
                        "One row per admission, with its date and the stream and group columns, and perhaps its state and covariates. They replace the forecast of their stream on their days.")
                .takesOptionalTable(
                        "Expected arrivals",
                        "The columns date and arrivals, as from an epidemic model, and perhaps the stream and group columns. They replace the forecast on their days.")
                .givesTable(
                        "Census",
                        "By group, state and day: the expected census with its interval, the chance of exceeding the capacity, and the beds needed.")
                .givesTable(
                        "Daily flows",
                        "By group, state and day: expected admissions, transfers, discharges and deaths.")
                .givesFigure("Plot", "Recent weeks, the forecast and the capacity.")
                .givesSection()
                .runs(ForecasterParameters.class, ForecasterNodeFactory::configure, ForecasterNodeFactory::execute));
    }

    private static void configure(ForecasterParameters settings, Setup setup) {
        CensusForecaster forecaster = settings.toEngine();
        forecaster.check(setup.model(MODEL), setup.table(EXPANDED));
        if (setup.isConnected(BOOKED)) {
            forecaster.checkBooked(setup.table(BOOKED));
        }
        if (setup.isConnected(ARRIVALS)) {
            CensusForecaster.checkExpectedArrivals(setup.table(ARRIVALS));
        }
        setup.give(CensusForecast.censusSpec(), CensusForecast.flowsSpec());
    }

    private static void execute(ForecasterParameters settings, Run run) {
        CensusForecaster forecaster = settings.toEngine();
        if (run.isConnected(BOOKED)) {
            forecaster = forecaster.withBooked(run.read(BOOKED));
        }
        if (run.isConnected(ARRIVALS)) {
            forecaster = forecaster.withExpectedArrivals(run.read(ARRIVALS));
        }
        Histories histories =
                run.histories(EXPANDED, forecaster.inputColumns(run.model(MODEL).spec()));
        CensusForecast forecast = forecaster.forecast(run.model(MODEL), histories, run.execution());
        run.report().census(forecast);
        run.warn(forecast.warnings()).give(forecast.census(), forecast.flows()).give(Figures.census(forecast));
    }
}
