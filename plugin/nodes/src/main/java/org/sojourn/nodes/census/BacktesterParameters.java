package org.sojourn.nodes.census;

import java.util.stream.Collectors;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.sojourn.engine.census.BacktestOptions;
import org.sojourn.engine.census.CensusBacktester;
import org.sojourn.engine.census.CensusOptions;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.nodes.dialog.Help;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;
import org.sojourn.nodes.step.Parameters;

@LoadDefaultsForAbsentFields
final class BacktesterParameters extends Parameters {
    @Widget(
            title = "First origin",
            description =
                    "The first day to forecast from, such as 2024-02-05. With a time of day, every census is taken then, and otherwise at midnight. If empty, 13 weeks before the last.")
    @TextInputWidget(placeholder = "13 weeks before the last")
    String from = "";

    @Widget(
            title = "Last origin",
            description = "The last day to forecast from. If empty, the last whose forecasts have all come due.")
    @TextInputWidget(placeholder = "As late as possible")
    String to = "";

    @Widget(title = "Days ahead to score", description = "Whole numbers from 1 to 90, such as 1, 3, 7, 14.")
    String daysAhead =
            BacktestOptions.DAYS_AHEAD.byDefault().stream().map(Names::number).collect(Collectors.joining(", "));

    @Widget(title = "Stream column", description = CensusInputs.STREAMS)
    @ChoicesProvider(CensusInputs.Columns.class)
    String streamColumn = Values.NONE;

    @Widget(title = "Group column", description = CensusInputs.GROUP)
    @ChoicesProvider(CensusInputs.Columns.class)
    String groupColumn = Values.NONE;

    @Widget(title = "Holidays", description = CensusInputs.HOLIDAYS)
    @TextInputWidget(placeholder = "None")
    String holidays = "";

    @Widget(
            title = "Days between refits",
            description =
                    "How often the model is fitted anew, with its Learner's settings. Today's patients and the arrivals are taken anew at every origin.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int refitEvery = BacktestOptions.REFIT_EVERY.byDefault();

    @Widget(title = "Calibrate on past errors", description = CensusInputs.CALIBRATE, advanced = true)
    boolean calibrate = CensusOptions.CALIBRATE.byDefault();

    @Widget(title = "Simulations", description = CensusInputs.SIMULATIONS, advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    int simulations = BacktestOptions.SIMULATIONS.byDefault();

    @Widget(title = "Seed", description = Help.SEED, advanced = true)
    long seed = CensusOptions.SEED.byDefault();

    @Override
    public Options options() {
        return Fields.read(this, CensusBacktester.defaults().options());
    }

    CensusBacktester toEngine() {
        return CensusBacktester.defaults().withOptions(options());
    }
}
