package org.sojourn.engine.census;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.census.internal.BedRecords;
import org.sojourn.engine.census.internal.Learnt;
import org.sojourn.engine.census.internal.PastErrors;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** The options that a {@link CensusForecaster} and a {@link CensusBacktester} share. */
public final class CensusOptions {
    /** Each of its values gets a forecast of its own. A patient counts where they were admitted. */
    public static final Option<String> GROUP = Option.text("group", "Group column", Role.LABEL_COLUMN);
    /** Tells apart arrivals with a rhythm of their own, such as emergency and elective. */
    public static final Option<String> STREAMS = Option.text("streams", "Stream column", Role.LABEL_COLUMN);
    /** Dates such as 2024-12-25, past and future. */
    public static final Option<List<String>> HOLIDAYS = Option.texts("holidays", "Holidays", Role.PLAIN)
            .checkedBy(dates -> dates.stream()
                    .flatMap(typed -> Stream.of(typed.split(",", -1)))
                    .filter(date -> !date.isBlank())
                    .map(date -> Moments.date(date, "\"Holidays\"").toString())
                    .toList())
            .orElse(List.of());
    /** Whether the errors of earlier forecasts widen or narrow the intervals. */
    public static final Option<Boolean> CALIBRATE = Option.flag("calibrate", "Calibrate on past errors", true);

    public static final Option<Long> SEED = Option.seed();

    private CensusOptions() {}

    static Option<Integer> simulations(int byDefault) {
        return Option.count("simulations", "Simulations", 100, 100_000).orElse(byDefault);
    }

    static void check(Options options, ModelSpec model, TableSpec expanded) {
        ExpandedTable.check(expanded);
        if (ExpandedTable.origins(expanded).isEmpty()) {
            throw BedRecords.noCalendar();
        }
        model.checkInput(expanded);
        options.find(GROUP).ifPresent(name -> ExpandedTable.covariates(expanded).require(name, "the group"));
        options.find(STREAMS)
                .ifPresent(name -> ExpandedTable.covariates(expanded).require(name, "the stream"));
    }

    static List<String> inputColumns(Options options, ModelSpec model) {
        return Stream.of(model.trainingColumns().stream(), options.find(GROUP).stream(), options.find(STREAMS).stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    static BedRecords records(Options options, MultistateModel model, Histories histories) {
        if (!model.timeUnit().isEmpty()
                && !histories.timeUnit().isEmpty()
                && !model.timeUnit().equals(histories.timeUnit())) {
            throw new SojournException("The model counts time in " + model.timeUnit() + ", and the expanded table in "
                    + histories.timeUnit() + ". Expand the table with the model's " + ExpanderOptions.TIME_UNIT + ".");
        }
        if (model.scheme().hasRecurrentEvents()) {
            throw new SojournException(
                    "A census cannot be forecast from a model with recurrent events, which move nobody to another bed. Leave the transition from a state to itself out of the scheme.");
        }
        for (TransitionModel transition : model.transitions()) {
            if (transition.periods().size() > 1) {
                throw new SojournException(
                        "A census cannot be forecast from a model with " + LearnerOptions.PERIODS + ", as "
                                + transition.transition()
                                + " has. Fit one without them: the forecast learns by itself how each stream's hazards change during a stay.");
            }
        }
        BedRecords records = new BedRecords(
                histories.onScheme(model.scheme()),
                options.find(GROUP).orElse(null),
                options.find(STREAMS).orElse(null));
        if (records.scheme.state(CensusForecast.ALL) >= 0
                || (records.groups.column != null && records.groups.names.contains(CensusForecast.ALL))) {
            throw new SojournException("A state or a group is called \"" + CensusForecast.ALL
                    + "\", which the results use for the sum of all. Rename it.");
        }
        return records;
    }

    static Learnt learn(Options options, MultistateModel model, BedRecords records, double now, Execution execution) {
        return new Learnt(
                model,
                records,
                options.get(HOLIDAYS).stream().map(LocalDate::parse).toList(),
                options.get(SEED),
                now,
                execution);
    }

    static PastErrors pastErrors(Options options, Learnt learnt, double now, Execution execution) {
        return options.get(CALIBRATE) ? PastErrors.of(learnt, now, execution) : PastErrors.none();
    }
}
