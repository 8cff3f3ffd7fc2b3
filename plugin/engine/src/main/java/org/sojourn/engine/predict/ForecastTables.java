package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.predict.internal.summary.Interval;
import org.sojourn.engine.predict.internal.summary.LengthOfStay;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnBuilder;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Lays curves out as tables. */
record ForecastTables(List<Curve> curves, Column ids, List<String> states, boolean intervals, boolean recurrences) {
    static final String ID = "id";
    private static final String EVENTS = "expected_events";

    static TableSpec probabilitiesSpec(ColumnSpec id, boolean intervals, boolean recurrences) {
        List<ColumnSpec> columns = new ArrayList<>(spec(
                        id,
                        List.of("time", "time_ahead"),
                        intervals ? List.of("probability", "std_error", "lower", "upper") : List.of("probability"))
                .columns());
        if (recurrences) {
            List<String> names = intervals ? List.of(EVENTS, EVENTS + "_lower", EVENTS + "_upper") : List.of(EVENTS);
            names.forEach(name -> columns.add(ColumnSpec.number(name)));
        }
        return new TableSpec(columns);
    }

    static TableSpec lengthOfStaySpec(ColumnSpec id, boolean intervals) {
        List<String> values = new ArrayList<>();
        for (String name : List.of("expected_time", "probability_ever")) {
            values.addAll(intervals ? List.of(name, name + "_lower", name + "_upper") : List.of(name));
        }
        return spec(id, List.of("horizon"), values);
    }

    private static TableSpec spec(ColumnSpec id, List<String> times, List<String> values) {
        List<ColumnSpec> columns = new ArrayList<>(List.of(id, ColumnSpec.text("cohort")));
        times.forEach(name -> columns.add(ColumnSpec.number(name)));
        columns.add(ColumnSpec.text("state"));
        values.forEach(name -> columns.add(ColumnSpec.number(name)));
        columns.add(ColumnSpec.text("note"));
        return new TableSpec(columns);
    }

    /** What a time's rows share is stored once, and repeated by a view. */
    Table probabilities() {
        int points = curves.stream().mapToInt(Curve::size).sum();
        int rows = points * states.size();
        int[] profileOfRow = new int[rows];
        int[] pointOfRow = new int[rows];
        int[] stateOfRow = new int[rows];
        double[] times = new double[points];
        double[] ahead = new double[points];
        double[] probabilities = new double[rows];
        double[] errors = new double[intervals ? rows : 0];
        double[] lower = new double[errors.length];
        double[] upper = new double[errors.length];
        ColumnBuilder cohorts = new ColumnBuilder(ColumnSpec.text("cohort"), curves.size());
        ColumnBuilder notes = new ColumnBuilder(ColumnSpec.text("note"), points);
        int point = 0;
        int row = 0;
        for (int profile = 0; profile < curves.size(); profile++) {
            Curve curve = curves.get(profile);
            cohorts.addText(cohort(curve));
            for (int index = 0; index < curve.size(); index++, point++) {
                times[point] = curve.time(index);
                ahead[point] = Times.add(times[point], -curve.time());
                notes.addText(curve.note(times[point]));
                for (int state = 0; state < states.size(); state++, row++) {
                    profileOfRow[row] = profile;
                    pointOfRow[row] = point;
                    stateOfRow[row] = state;
                    probabilities[row] = curve.probability(index, state);
                    if (intervals) {
                        Interval interval = curve.interval(index, state);
                        errors[row] = curve.standardError(index, state);
                        lower[row] = interval.lower();
                        upper[row] = interval.upper();
                    }
                }
            }
        }
        List<Column> columns = new ArrayList<>(List.of(
                ids.select(profileOfRow),
                cohorts.build().select(profileOfRow),
                Column.ofNumbers("time", times).select(pointOfRow),
                Column.ofNumbers("time_ahead", ahead).select(pointOfRow),
                Column.ofCodes("state", stateOfRow, states),
                Column.ofNumbers("probability", probabilities)));
        if (intervals) {
            columns.add(Column.ofNumbers("std_error", errors));
            columns.add(Column.ofNumbers("lower", lower));
            columns.add(Column.ofNumbers("upper", upper));
        }
        columns.add(notes.build().select(pointOfRow));
        if (recurrences) {
            columns.add(column(EVENTS, Curve::expectedEvents));
            if (intervals) {
                columns.add(column(EVENTS + "_lower", Curve::expectedEventsLower));
                columns.add(column(EVENTS + "_upper", Curve::expectedEventsUpper));
            }
        }
        return Table.of(columns);
    }

    private interface Value {
        double of(Curve curve, int index, int state);
    }

    private Column column(String name, Value value) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Curve curve : curves) {
            for (int index = 0; index < curve.size(); index++) {
                for (int state = 0; state < states.size(); state++) {
                    values.add(value.of(curve, index, state));
                }
            }
        }
        return Column.ofNumbers(name, values.build().toArray());
    }

    Table lengthOfStay() {
        TableBuilder table = Table.builder(lengthOfStaySpec(ColumnSpec.integer(ID), true));
        IntStream.Builder profileOfRow = IntStream.builder();
        for (int profile = 0; profile < curves.size(); profile++) {
            Curve curve = curves.get(profile);
            LengthOfStay stay = curve.lengthOfStay;
            for (int state = 0; stay != null && state < states.size(); state++) {
                double span = stay.horizon - curve.time();
                Interval time = stay.expectedInterval(state, span);
                Interval ever = stay.everInterval(state);
                profileOfRow.add(profile);
                table.add(
                        profile,
                        cohort(curve),
                        stay.horizon,
                        states.get(state),
                        stay.expected[state],
                        time.lower(),
                        time.upper(),
                        stay.ever[state],
                        ever.lower(),
                        ever.upper(),
                        curve.note(stay.horizon));
            }
        }
        Table all = table.build().with(ids.select(profileOfRow.build().toArray()));
        return Table.of(lengthOfStaySpec(ids.spec(), intervals).names().stream()
                .map(all::column)
                .toList());
    }

    private static @Nullable String cohort(Curve curve) {
        return curve.cohort().isEmpty() ? null : curve.cohort();
    }
}
