package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnBuilder;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;

/** Lays curves out as tables. */
final class ForecastTables {
    static final String ID = "id";

    private final List<Curve> curves;
    private final Column ids;
    private final List<String> states;
    private final boolean intervals;

    ForecastTables(List<Curve> curves, Column ids, List<String> states, boolean intervals) {
        this.curves = curves;
        this.ids = ids;
        this.states = states;
        this.intervals = intervals;
    }

    static TableSpec probabilitiesSpec(ColumnSpec id, boolean intervals) {
        return spec(
                id,
                List.of("time", "time_ahead"),
                intervals ? List.of("probability", "std_error", "lower", "upper") : List.of("probability"));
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
        ColumnBuilder notes = new ColumnBuilder(ColumnSpec.text("note"), points);
        int point = 0;
        int row = 0;
        for (int profile = 0; profile < curves.size(); profile++) {
            Curve curve = curves.get(profile);
            for (int index = 0; index < curve.size(); index++, point++) {
                times[point] = curve.time(index);
                ahead[point] = Times.add(times[point], -curve.time());
                notes.addText(curve.note(times[point]));
                for (int state = 0; state < states.size(); state++, row++) {
                    profileOfRow[row] = profile;
                    pointOfRow[row] = point;
                    stateOfRow[row] = state;
                    probabilities[row] = curve.probability(index, state);
                }
            }
        }
        List<Column> columns = new ArrayList<>(List.of(
                ids.select(profileOfRow),
                cohorts().select(profileOfRow),
                Column.ofNumbers("time", times).select(pointOfRow),
                Column.ofNumbers("time_ahead", ahead).select(pointOfRow),
                Column.ofCodes("state", stateOfRow, states),
                Column.ofNumbers("probability", probabilities)));
        if (intervals) {
            columns.addAll(uncertainty(rows));
        }
        columns.add(notes.build().select(pointOfRow));
        return Table.of(columns);
    }

    private List<Column> uncertainty(int rows) {
        double[] errors = new double[rows];
        double[] lower = new double[rows];
        double[] upper = new double[rows];
        int row = 0;
        for (Curve curve : curves) {
            for (int index = 0; index < curve.size(); index++) {
                for (int state = 0; state < states.size(); state++, row++) {
                    Interval interval = curve.interval(index, state);
                    errors[row] = curve.standardError(index, state);
                    lower[row] = interval.lower();
                    upper[row] = interval.upper();
                }
            }
        }
        return List.of(
                Column.ofNumbers("std_error", errors),
                Column.ofNumbers("lower", lower),
                Column.ofNumbers("upper", upper));
    }

    /** One row per profile. */
    private Column cohorts() {
        ColumnBuilder cohorts = new ColumnBuilder(ColumnSpec.text("cohort"), curves.size());
        curves.forEach(curve -> cohorts.addText(curve.cohort().isEmpty() ? null : curve.cohort()));
        return cohorts.build();
    }

    Table lengthOfStay() {
        long count = curves.stream().filter(curve -> curve.lengthOfStay != null).count();
        Rows rows = new Rows(lengthOfStaySpec(ids.spec(), intervals), (int) count * states.size());
        for (int profile = 0; profile < curves.size(); profile++) {
            Curve curve = curves.get(profile);
            LengthOfStay stay = curve.lengthOfStay;
            for (int state = 0; stay != null && state < states.size(); state++) {
                rows.begin(profile).number(stay.horizon).text(states.get(state));
                rows.number(stay.expected[state]);
                if (intervals) {
                    double span = stay.horizon - curve.time();
                    rows.bounds(Interval.ofPart(stay.expected[state], stay.expectedError[state], span, curve.z));
                }
                rows.number(stay.ever[state]);
                if (intervals) {
                    rows.bounds(Interval.ofProbability(stay.ever[state], stay.everError[state], curve.z));
                }
                rows.text(curve.note(stay.horizon));
            }
        }
        return rows.build();
    }

    /** Takes a table's cells from left to right, without boxing. */
    private final class Rows {
        private final int[] profiles;
        private final List<ColumnBuilder> builders;
        private int row;
        private int column;

        Rows(TableSpec spec, int size) {
            profiles = new int[size];
            builders = spec.columns().stream()
                    .skip(2)
                    .map(each -> new ColumnBuilder(each, size))
                    .toList();
        }

        /** Gives the row its id and cohort. */
        Rows begin(int profile) {
            profiles[row++] = profile;
            column = 0;
            return this;
        }

        Rows number(double value) {
            builders.get(column++).addNumber(value);
            return this;
        }

        Rows text(@Nullable String value) {
            builders.get(column++).addText(value);
            return this;
        }

        void bounds(Interval interval) {
            number(interval.lower()).number(interval.upper());
        }

        Table build() {
            List<Column> columns =
                    new ArrayList<>(List.of(ids.select(profiles), cohorts().select(profiles)));
            builders.forEach(builder -> columns.add(builder.build()));
            return Table.of(columns);
        }
    }
}
