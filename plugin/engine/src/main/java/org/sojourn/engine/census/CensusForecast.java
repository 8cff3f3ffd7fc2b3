package org.sojourn.engine.census;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.census.internal.PatientLabels;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** The beds in use on each of the coming days, and the moves between those days. */
public final class CensusForecast {
    /** The group of all groups, and the state of all states that hold a bed. */
    public static final String ALL = PatientLabels.ALL;

    private static final TableSpec CENSUS = spec(
            ColumnSpec.number("expected"),
            ColumnSpec.number("from_current"),
            ColumnSpec.number("from_arrivals"),
            ColumnSpec.integer("lower"),
            ColumnSpec.integer("upper"),
            ColumnSpec.integer("capacity"),
            ColumnSpec.number("probability_over_capacity"),
            ColumnSpec.number("probability_over_capacity_so_far"),
            ColumnSpec.integer("beds_needed"),
            ColumnSpec.integer("beds_needed_so_far"));
    private static final TableSpec FLOWS = spec(
            ColumnSpec.number("admissions"),
            ColumnSpec.number("transfers_in"),
            ColumnSpec.number("transfers_out"),
            ColumnSpec.number("discharges"),
            ColumnSpec.number("deaths"));

    /**
     * The expected moves in the 24 hours up to a day's census.
     *
     * @param deaths NaN if no final state is known to be death. All who leave are then among the discharges
     */
    public record DayFlow(
            String group,
            String state,
            int ahead,
            double admissions,
            double transfersIn,
            double transfersOut,
            double discharges,
            double deaths) {}

    private final Options options;
    private final Scheme scheme;
    private final boolean timed;
    private final List<CensusCurve> curves;
    private final List<DayFlow> flows;
    private final List<String> assumptions;
    private final List<String> warnings;

    CensusForecast(
            Options options,
            Scheme scheme,
            boolean timed,
            List<CensusCurve> curves,
            List<DayFlow> flows,
            List<String> assumptions,
            List<String> warnings) {
        this.options = options;
        this.scheme = scheme;
        this.timed = timed;
        this.curves = curves;
        this.flows = flows;
        this.assumptions = assumptions;
        this.warnings = warnings;
    }

    public static TableSpec censusSpec() {
        return CENSUS;
    }

    public static TableSpec flowsSpec() {
        return FLOWS;
    }

    public LocalDateTime asOf() {
        return total().days().get(0).time();
    }

    /** False if the table has only dates. The census of a date is then that at its end. */
    public boolean hasTimesOfDay() {
        return timed;
    }

    public Scheme scheme() {
        return scheme;
    }

    public double confidence() {
        return options.get(CensusForecastOptions.CONFIDENCE);
    }

    /** The probability with which the beds needed suffice. */
    public double assurance() {
        return options.get(CensusForecastOptions.ASSURANCE);
    }

    /** By group and then by state, {@link #ALL} first. */
    public List<CensusCurve> curves() {
        return curves;
    }

    /** All beds of all groups. */
    public CensusCurve total() {
        return curves.get(0);
    }

    /** The curves to show first: all but those that repeat another, as the only state repeats all states. */
    public List<CensusCurve> distinctCurves() {
        boolean oneState =
                curves.stream().filter(curve -> curve.group().equals(ALL)).count() == 2;
        return curves.stream()
                .filter(curve -> curve.capacity().isPresent()
                        || (oneState
                                ? !curve.state().equals(ALL)
                                : curve.group().equals(ALL) || curve.state().equals(ALL)))
                .toList();
    }

    public List<DayFlow> dayFlows() {
        return flows;
    }

    /** Where the arrivals are not those learnt from the table, a clause for each reason. */
    public List<String> assumptions() {
        return assumptions;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** A row for each group, state and day. */
    public Table census() {
        TableBuilder table = Table.builder(CENSUS);
        long asOf = Moments.millis(asOf());
        for (CensusCurve curve : curves) {
            for (CensusCurve.Day day : curve.days()) {
                table.add(
                        curve.group(),
                        asOf,
                        day.ahead(),
                        Moments.millis(day.time()),
                        curve.state(),
                        day.expected(),
                        day.fromCurrent(),
                        day.fromArrivals(),
                        day.interval().lower(),
                        day.interval().upper(),
                        curve.capacity().isPresent() ? curve.capacity().getAsInt() : null,
                        day.onDay().probabilityOverCapacity(),
                        day.soFar().probabilityOverCapacity(),
                        day.onDay().bedsNeeded(),
                        day.soFar().bedsNeeded());
            }
        }
        return table.build();
    }

    /** A row for each of the {@link #dayFlows}. */
    public Table flows() {
        TableBuilder table = Table.builder(FLOWS);
        for (DayFlow flow : flows) {
            table.add(
                    flow.group(),
                    Moments.millis(asOf()),
                    flow.ahead(),
                    Moments.millis(asOf().plusDays(flow.ahead())),
                    flow.state(),
                    flow.admissions(),
                    flow.transfersIn(),
                    flow.transfersOut(),
                    flow.discharges(),
                    flow.deaths());
        }
        return table.build();
    }

    /** The columns that every table of a census begins with, and then these. */
    static TableSpec spec(ColumnSpec... values) {
        Stream<ColumnSpec> keys = Stream.of(
                ColumnSpec.text("group"),
                new ColumnSpec("as_of", ColumnType.DATE_TIME),
                ColumnSpec.integer("days_ahead"),
                new ColumnSpec("time", ColumnType.DATE_TIME),
                ColumnSpec.text("state"));
        return new TableSpec(Stream.concat(keys, Stream.of(values)).toList());
    }
}
