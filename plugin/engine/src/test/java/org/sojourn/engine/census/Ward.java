package org.sojourn.engine.census;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.BedsLayout;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/**
 * A ward whose truth is known in closed form: Poisson arrivals around the clock, and stays that end at a constant rate on the days
 * on which the ward is open. A tenth of them end in death. Time is in days since {@link #START}, a Monday.
 */
final class Ward {
    static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    static final double RATE = 0.25;

    record Patient(int id, String site, String route, double age, double in, double out, String outcome) {}

    final List<Patient> patients = new ArrayList<>();
    private final SplittableRandom random;
    private IntPredicate discharges = day -> true;

    Ward(long seed) {
        random = new SplittableRandom(seed);
    }

    Ward dischargingOn(IntPredicate days) {
        discharges = days;
        return this;
    }

    Ward admit(String site, String route, int from, int to, IntToDoubleFunction daily) {
        for (int day = from; day < to; day++) {
            for (double left = daily.applyAsDouble(day) - exponential(); left > 0; left -= exponential()) {
                double in = day + random.nextDouble();
                patients.add(new Patient(
                        patients.size(),
                        site,
                        route,
                        40 + random.nextInt(40),
                        in,
                        out(in),
                        random.nextInt(10) == 0 ? "Died" : "Home"));
            }
        }
        return this;
    }

    Ward admit(int days, double daily) {
        return admit("A", "Emergency", 0, days, day -> daily);
    }

    /** Turns away whoever finds so many beds in use. */
    Ward limitedTo(int beds) {
        List<Patient> came = patients.stream()
                .sorted(Comparator.comparingDouble(Patient::in))
                .toList();
        patients.clear();
        came.stream().filter(patient -> census(patient.in) < beds).forEach(patients::add);
        return this;
    }

    long census(double time) {
        return patients.stream()
                .filter(patient -> patient.in <= time && time < patient.out)
                .count();
    }

    Histories histories(double end) {
        return histories(end, ColumnType.DATE_TIME);
    }

    Histories histories(double end, ColumnType times) {
        TableBuilder rows = Table.builder(TableSpec.of(
                ColumnSpec.integer("id"),
                ColumnSpec.text("unit"),
                new ColumnSpec("in", times),
                new ColumnSpec("out", times),
                ColumnSpec.text("outcome"),
                ColumnSpec.text("site"),
                ColumnSpec.text("route"),
                ColumnSpec.number("age")));
        for (Patient patient : patients) {
            if (patient.in < end) {
                boolean left = patient.out < end;
                rows.add(
                        patient.id,
                        "Ward",
                        stamp(patient.in, times),
                        left ? stamp(patient.out, times) : null,
                        left ? patient.outcome : null,
                        patient.site,
                        patient.route,
                        patient.age);
            }
        }
        Expander expander = Expander.inferringScheme(BedsLayout.of("id", "unit", "in", "out", "outcome"));
        return (times == ColumnType.DATE ? expander : expander.with(ExpanderOptions.EXPORTED_AT, time(end)))
                .expand(rows.build())
                .histories();
    }

    static MultistateModel model(Histories histories) {
        return CoxLearner.defaults().withCovariates("age").fit(histories);
    }

    static String time(double day) {
        return START.plusSeconds(Math.round(day * 86_400)).toString();
    }

    static String date(int day) {
        return START.toLocalDate().plusDays(day).toString();
    }

    private static long stamp(double day, ColumnType type) {
        return type == ColumnType.DATE
                ? START.toLocalDate().toEpochDay() + (long) day
                : Moments.millis(START) + (long) (day * 86_400_000);
    }

    private double out(double in) {
        double left = exponential() / RATE;
        double time = in;
        while (!discharges.test((int) time) || left >= Math.floor(time) + 1 - time) {
            left -= discharges.test((int) time) ? Math.floor(time) + 1 - time : 0;
            time = Math.floor(time) + 1;
        }
        return time + left;
    }

    private double exponential() {
        return -Math.log(1 - random.nextDouble());
    }
}
