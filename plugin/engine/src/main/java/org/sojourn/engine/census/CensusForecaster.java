package org.sojourn.engine.census;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.census.CensusForecastOptions.Scenario;
import org.sojourn.engine.census.internal.BedRecords;
import org.sojourn.engine.census.internal.CensusNotes;
import org.sojourn.engine.census.internal.KnownArrivals;
import org.sojourn.engine.census.internal.Learnt;
import org.sojourn.engine.census.internal.Outlook;
import org.sojourn.engine.census.internal.PastErrors;
import org.sojourn.engine.census.internal.Refitting;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;

/**
 * Forecasts the beds in use on each of the coming days, from today's patients and those yet to arrive. The model says how patients
 * move. The histories say who is in, who arrives, and how both follow the calendar.
 *
 * <pre>{@code
 * CensusForecast forecast = CensusForecaster.defaults().with(CensusOptions.STREAMS, "admission_type").forecast(model, histories);
 * }</pre>
 */
public final class CensusForecaster implements Configurable<CensusForecaster> {
    private final Options options;
    private final @Nullable Table booked;
    private final @Nullable Table expected;

    private CensusForecaster(Options options, @Nullable Table booked, @Nullable Table expected) {
        this.options = options;
        this.booked = booked;
        this.expected = expected;
    }

    /** 14 days from the export, for all patients together. See {@link CensusOptions} and {@link CensusForecastOptions}. */
    public static CensusForecaster defaults() {
        return new CensusForecaster(Options.declaredIn(CensusOptions.class, CensusForecastOptions.class), null, null);
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public CensusForecaster withOptions(Options changed) {
        return new CensusForecaster(options.withAll(changed), booked, expected);
    }

    /**
     * Admissions that replace the forecast of their stream and group on their days. A row has a {@code date}, with or without a time of
     * day, and the stream and group columns. Its {@code state} and covariates are optional.
     */
    public CensusForecaster withBooked(Table admissions) {
        return new CensusForecaster(options, admissions, expected);
    }

    /** Numbers of {@code arrivals} by {@code date}, and perhaps by stream and group, that replace the forecast. Bookings go before them. */
    public CensusForecaster withExpectedArrivals(Table arrivals) {
        return new CensusForecaster(options, booked, arrivals);
    }

    /** Throws what {@link #forecast} would, as far as that shows without rows. */
    public void check(ModelSpec model, TableSpec expanded) {
        CensusOptions.check(options, model, expanded);
        model.scheme().ifPresent(scheme -> {
            options.get(CensusForecastOptions.CAPACITY).forEach(capacity -> CensusCurves.bedState(scheme, capacity));
            DailyFlows.deaths(options, scheme);
        });
    }

    public void checkBooked(TableSpec admissions) {
        KnownArrivals.checkBooked(
                admissions,
                Stream.of(CensusOptions.GROUP, CensusOptions.STREAMS)
                        .flatMap(option -> options.find(option).stream())
                        .toList());
    }

    public static void checkExpectedArrivals(TableSpec arrivals) {
        KnownArrivals.checkExpected(arrivals);
    }

    /** The columns that are read besides those of every expanded table. */
    public List<String> inputColumns(ModelSpec model) {
        return CensusOptions.inputColumns(options, model);
    }

    public CensusForecast forecast(MultistateModel model, Histories histories) {
        return forecast(model, histories, Execution.defaults());
    }

    /** As of a moment before the table's end, a model that was fitted to this table is first fitted again to what was known then. */
    public CensusForecast forecast(MultistateModel model, Histories histories, Execution execution) {
        BedRecords records = CensusOptions.records(options, model, histories);
        double now = options.find(CensusForecastOptions.AS_OF)
                .map(LocalDateTime::parse)
                .map(records::moment)
                .orElse(records.end);
        CensusNotes.requireForecastable(records, now, CensusForecastOptions.AS_OF);
        CensusCurves curves = new CensusCurves(options, records, now);
        List<String> warnings = new ArrayList<>(histories.warnings());
        MultistateModel known = model;
        if (now < records.end && model.patients() == histories.patientCount()) {
            known = Refitting.at(model, records, now, execution.part(0, 0.2));
            warnings.addAll(Refitting.warnings(model));
        } else if (now < records.end) {
            warnings.add("The model was fitted to other patients, and is used as it is. If it saw any after "
                    + CensusForecastOptions.AS_OF + ", the forecast knows more than could be known then.");
        }
        warnings.addAll(known.warnings());
        Learnt learnt = CensusOptions.learn(options, known, records, now, execution.part(0.2, 0.35));
        Outlook outlook = new Outlook(learnt, now, options.get(CensusForecastOptions.DAYS));
        warnings.addAll(CensusNotes.ofOutlook(outlook));

        PastErrors errors = CensusOptions.pastErrors(options, learnt, now, execution.part(0.35, 0.55));
        errors.applyPull(outlook, execution.inTask());
        warnings.addAll(plan(new KnownArrivals(outlook)));
        Outlook.Drawn drawn = outlook.draw(options.get(CensusForecastOptions.SIMULATIONS), execution.part(0.55, 1));
        return new CensusForecast(
                options,
                records.scheme,
                records.timed,
                curves.of(drawn, errors),
                DailyFlows.of(options, records, now, drawn.flows()),
                assumptions(),
                Cautions.first(warnings));
    }

    private List<String> plan(KnownArrivals known) {
        if (expected != null) {
            checkExpectedArrivals(expected.spec());
            known.expect(expected);
        }
        if (booked != null) {
            checkBooked(booked.spec());
            known.book(booked);
        }
        for (Scenario scenario : options.get(CensusForecastOptions.SCENARIOS)) {
            if (!known.scale(
                    scenario.stream(),
                    scenario.factor(),
                    scenario.from().orElse(LocalDate.MIN),
                    scenario.to().orElse(LocalDate.MAX))) {
                known.warnings.add(Cautions.of("The scenario \"" + scenario.description()
                        + "\" falls on no day of the forecast, and changes nothing."));
            }
        }
        return known.warnings;
    }

    private List<String> assumptions() {
        return Stream.of(
                        Stream.ofNullable(booked)
                                .map(table -> "booked admissions replace the forecast of their streams on their days"),
                        Stream.ofNullable(expected).map(table -> "given arrivals replace the forecast on their days"),
                        options.get(CensusForecastOptions.SCENARIOS).stream().map(Scenario::description))
                .flatMap(texts -> texts)
                .toList();
    }
}
