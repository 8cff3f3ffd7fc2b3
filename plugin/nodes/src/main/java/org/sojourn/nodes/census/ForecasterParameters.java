package org.sojourn.nodes.census;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.census.CensusForecast;
import org.sojourn.engine.census.CensusForecastOptions;
import org.sojourn.engine.census.CensusForecastOptions.Capacity;
import org.sojourn.engine.census.CensusForecastOptions.Scenario;
import org.sojourn.engine.census.CensusForecaster;
import org.sojourn.engine.census.CensusOptions;
import org.sojourn.engine.option.Options;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class ForecasterParameters extends Parameters {
    @Widget(title = "Days ahead", description = "How far to forecast, from 1 to 90 days.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int days = CensusForecastOptions.DAYS.byDefault();

    @Widget(
            title = "As of",
            description =
                    "When the forecast is made, such as 2024-06-25 08:00. Each day's census is taken at this time of day, and nothing recorded later is used. If empty, the moment of the export.")
    @TextInputWidget(placeholder = "The moment of the export")
    String asOf = "";

    @Widget(title = "Stream column", description = CensusInputs.STREAMS)
    @ChoicesProvider(CensusInputs.Columns.class)
    String streamColumn = Values.NONE;

    @Widget(title = "Group column", description = CensusInputs.GROUP)
    @ChoicesProvider(CensusInputs.Columns.class)
    String groupColumn = Values.NONE;

    static final class BedCount implements NodeParameters {
        @Widget(title = "State", description = "Where the beds are.")
        @ChoicesProvider(CensusInputs.BedStates.class)
        String state = CensusForecast.ALL;

        @Widget(title = "Group", description = "A value of the group column. If empty, all groups together.")
        @TextInputWidget(placeholder = "All groups")
        String group = "";

        @Widget(title = "Beds", description = "How many patients fit.")
        @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
        int beds = 1;

        Capacity toEngine() {
            return new Capacity(
                    Values.chosen(group).orElse(CensusForecast.ALL), Values.required(state, "Capacity: State"), beds);
        }
    }

    @Widget(
            title = "Capacity",
            description =
                    "The forecast gives the chance of needing more beds than these. It does not turn patients away.")
    @ArrayWidget(addButtonText = "Add capacity", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    BedCount[] capacity = {};

    static final class WhatIf implements NodeParameters {
        @Widget(title = "Stream", description = "A value of the stream column. If empty, all arrivals.")
        @TextInputWidget(placeholder = "All")
        String stream = "";

        @Widget(title = "Factor", description = "1.3 for 30% more arrivals, and 0 for none.")
        @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
        double factor = 1;

        @Widget(title = "From", description = "The first day, such as 2024-07-01. If empty, at once.")
        @TextInputWidget(placeholder = "Now")
        String from = "";

        @Widget(title = "To", description = "The last day. If empty, to the end.")
        @TextInputWidget(placeholder = "The end")
        String to = "";

        Scenario toEngine() {
            return Scenario.of(
                    Values.chosen(stream).orElse(""),
                    factor,
                    Values.chosen(from).orElse(""),
                    Values.chosen(to).orElse(""));
        }
    }

    @Widget(
            title = "Scenarios",
            description = "Multiplies the arrivals of a stream, whether they are forecast or booked.")
    @ArrayWidget(addButtonText = "Add scenario", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    WhatIf[] scenarios = {};

    @Widget(title = "Holidays", description = CensusInputs.HOLIDAYS)
    @TextInputWidget(placeholder = "None")
    String holidays = "";

    @Widget(title = "Confidence level", description = Help.CONFIDENCE, advanced = true)
    double confidence = CensusForecastOptions.CONFIDENCE.byDefault();

    @Widget(
            title = "Chance that the beds suffice",
            description = "For the beds needed, between 0 and 1: with 0.9 they are too few one time in ten.",
            advanced = true)
    double assurance = CensusForecastOptions.ASSURANCE.byDefault();

    @Widget(
            title = "Death states",
            description =
                    "The final states that the daily flows count as deaths. With none, those with a name such as Died.",
            advanced = true)
    @ChoicesProvider(CensusInputs.FinalStates.class)
    @TwinlistWidget
    String[] deathStates = {};

    @Widget(title = "Calibrate on past errors", description = CensusInputs.CALIBRATE, advanced = true)
    boolean calibrate = CensusOptions.CALIBRATE.byDefault();

    @Widget(title = "Simulations", description = CensusInputs.SIMULATIONS, advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int simulations = CensusForecastOptions.SIMULATIONS.byDefault();

    @Widget(title = "Seed", description = Help.SEED, advanced = true)
    long seed = CensusOptions.SEED.byDefault();

    @Override
    public Options options() {
        return Fields.read(this, CensusForecaster.defaults().options())
                .with(CensusForecastOptions.CAPACITY, Values.rows(capacity, BedCount::toEngine))
                .with(CensusForecastOptions.SCENARIOS, Values.rows(scenarios, WhatIf::toEngine));
    }

    CensusForecaster toEngine() {
        return CensusForecaster.defaults().withOptions(options());
    }
}
