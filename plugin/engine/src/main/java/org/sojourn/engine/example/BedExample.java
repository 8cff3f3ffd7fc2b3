package org.sojourn.engine.example;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sojourn.engine.history.BedsLayout;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Limits;

/**
 * A simulated general hospital's bed export, to the minute. Emergencies come at all hours through the assessment unit, and planned
 * patients on weekday mornings. Patients go home between late morning and evening, and less often at weekends.
 */
final class BedExample {
    static final String NAME = "beds";

    private static final LocalDateTime EXPORTED = LocalDateTime.of(2025, 10, 13, 0, 0);
    /** A larger hospital gets a longer past first, within these days, and then more admissions a day. */
    private static final int FEWEST_DAYS = 140;

    private static final int MOST_DAYS = 730;
    private static final int USUAL_ADMISSIONS = 12;
    private static final int MINUTES = 24 * 60;
    private static final double PLANNED_SHARE = 0.25;
    /** From Monday. */
    private static final double[] EMERGENCY_WEEK = {1.12, 1.03, 1, 1, 1.05, 0.9, 0.9};

    private static final double[] PLANNED_WEEK = {1.7, 1.6, 1.5, 1.4, 0.8, 0, 0};
    private static final double[] RELEASE_CHANCE = {0.85, 0.85, 0.85, 0.85, 0.95, 0.4, 0.3};

    private static final String ASSESSMENT = "Assessment";
    private static final String MEDICINE = "Medicine";
    private static final String SURGERY = "Surgery";
    private static final String ICU = "ICU";
    private static final String HOME = "Discharged";
    private static final String DIED = "Died";
    private static final String EMERGENCY = "Emergency";
    private static final String PLANNED = "Planned";
    private static final Map<String, List<String>> UNITS = Map.ofEntries(
            Map.entry(ASSESSMENT, List.of("AMU")),
            Map.entry(MEDICINE, List.of("Ward 4", "Ward 5", "Ward 6")),
            Map.entry(SURGERY, List.of("Ward 8", "Ward 9")),
            Map.entry(ICU, List.of("ITU")),
            Map.entry(HOME, List.of("Home", "Care home")),
            Map.entry(DIED, List.of(DIED)));
    private static final Scheme SCHEME = Scheme.parse(
            "Assessment -> Medicine",
            "Assessment -> Surgery",
            "Assessment -> ICU",
            "Assessment -> Discharged",
            "Medicine -> ICU",
            "Medicine -> Discharged",
            "Medicine -> Died",
            "Surgery -> ICU",
            "Surgery -> Discharged",
            "ICU -> Medicine",
            "ICU -> Surgery",
            "ICU -> Died");
    private static final List<ColumnSpec> COVARIATES =
            List.of(ColumnSpec.text("route"), ColumnSpec.integer("age"), ColumnSpec.integer("severity"));

    private static final List<ColumnSpec> STAY = List.of(
            ColumnSpec.integer("admission"),
            ColumnSpec.text("unit"),
            new ColumnSpec("time_in", ColumnType.DATE_TIME),
            new ColumnSpec("time_out", ColumnType.DATE_TIME),
            ColumnSpec.text("outcome"));

    private record Admission(int id, double time, boolean planned, int age, int severity) {
        double frailty() {
            return (age - 68) / 30.0 + (severity - 3) / 6.0;
        }
    }

    private final TableBuilder export = Table.builder(
            new TableSpec(Stream.concat(STAY.stream(), COVARIATES.stream()).toList()));
    private final TableBuilder current = ProfileTables.builder(COVARIATES);
    private final SplittableRandom random;

    private BedExample(long seed) {
        random = new SplittableRandom(Seeds.split(seed, NAME));
    }

    /** With about the simulator's number of admissions. Times are days until the export, which is on a Monday. */
    static Example of(HospitalSimulator simulator) {
        int patients = simulator.options().get(HospitalOptions.PATIENTS);
        Limits.requireMemory(300L * patients, "Simulating " + Names.count(patients, "admission"));
        int days = Math.max(FEWEST_DAYS, Math.min(MOST_DAYS, patients / USUAL_ADMISSIONS));
        BedExample hospital = new BedExample(simulator.seed());
        hospital.admit(days, (double) patients / days);
        return new Example(
                new Example.Labels(
                        NAME,
                        "Simulated general hospital: the bed system's export",
                        "Simulated by Sojourn; no real patients."),
                hospital.export.build(),
                Expander.of(SCHEME, BedsLayout.of("admission", "unit", "time_in", "time_out", "outcome"))
                        .with(ExpanderOptions.STATE_VALUES, UNITS)
                        .with(ExpanderOptions.EXPORTED_AT, EXPORTED.toString()),
                List.of("age", "severity"),
                ProfileTables.builder(COVARIATES)
                        .add("emergency", EMERGENCY, 78, 5, ASSESSMENT, 0, 0)
                        .add("planned", PLANNED, 60, 1, SURGERY, 0, 0)
                        .add("young emergency", EMERGENCY, 40, 2, ASSESSMENT, 0, 0)
                        .add("a week on the ward", EMERGENCY, 85, 4, MEDICINE, 7, 0.5)
                        .add("in ICU after surgery", PLANNED, 70, 2, ICU, 2, 1)
                        .add("back from ICU", EMERGENCY, 65, 8, MEDICINE, 6, 5)
                        .build(),
                hospital.current.build());
    }

    private void admit(int days, double daily) {
        int id = 0;
        for (int day = -days; day < 0; day++) {
            double planned = daily * PLANNED_SHARE * PLANNED_WEEK[weekday(day)];
            double all = planned + daily * (1 - PLANNED_SHARE) * EMERGENCY_WEEK[weekday(day)];
            for (double left = all - exponential(); left > 0; left -= exponential()) {
                boolean isPlanned = random.nextDouble() * all < planned;
                double hour = isPlanned ? 7 + 4 * random.nextDouble() : (3 + 24 * bell()) % 24;
                follow(new Admission(
                        ++id, day + hour / 24, isPlanned, (int) ((isPlanned ? 25 : 35) + 66 * bell()), (int)
                                Math.min(12, (isPlanned ? 1.5 : 3.5) * stay(1))));
            }
        }
    }

    private void follow(Admission patient) {
        String state = patient.planned ? SURGERY : ASSESSMENT;
        String ward = patient.planned || random.nextDouble() < 0.2 ? SURGERY : MEDICINE;
        double time = patient.time;
        while (!SCHEME.isAbsorbing(SCHEME.state(state))) {
            String next = next(state, ward, Math.exp(patient.frailty()));
            double mean =
                    switch (state) {
                        case ASSESSMENT -> 0.5;
                        case ICU -> 3.5;
                        default -> (next.equals(HOME) ? 1 : 0.6) * (state.equals(MEDICINE) ? 6 : 3.5);
                    };
            double end = time + 0.01 + stay(mean * Math.exp(0.4 * patient.frailty()));
            end = next.equals(HOME) && !state.equals(ASSESSMENT) ? release(end) : end;
            double moved = time + (end - time) * random.nextDouble();
            boolean changesWard = state.equals(MEDICINE)
                    && moved - time > 1
                    && end - moved > 1
                    && moved < -1
                    && random.nextDouble() < 0.4;
            if (changesWard) {
                write(patient, state, time, moved, state);
            }
            write(patient, state, changesWard ? moved : time, end, next);
            if (end >= 0) {
                current.add(
                        Integer.toString(patient.id),
                        patient.planned ? PLANNED : EMERGENCY,
                        patient.age,
                        patient.severity,
                        state,
                        -patient.time,
                        time - patient.time);
                return;
            }
            state = next;
            time = end;
        }
    }

    private String next(String state, String ward, double risk) {
        double chance = random.nextDouble();
        return switch (state) {
            case ASSESSMENT -> chance < 0.06 * risk ? ICU : chance > 1 - 0.2 / (1 + risk) ? HOME : ward;
            case ICU -> chance < 0.14 * risk ? DIED : ward;
            case MEDICINE -> chance < 0.03 * risk ? DIED : chance > 0.96 ? ICU : HOME;
            default -> chance < 0.07 ? ICU : HOME;
        };
    }

    /** When a patient who is fit to leave does. */
    private double release(double fit) {
        int day = (int) Math.ceil(fit - 10.0 / 24);
        while (random.nextDouble() > RELEASE_CHANCE[weekday(day)]) {
            day++;
        }
        return day + (10 + 10 * bell()) / 24;
    }

    private void write(Admission patient, String state, double from, double to, String next) {
        export.add(
                patient.id,
                any(state),
                stamp(from),
                to < 0 ? stamp(to) : null,
                to < 0 && SCHEME.isAbsorbing(SCHEME.state(next)) ? any(next) : null,
                patient.planned ? PLANNED : EMERGENCY,
                patient.age,
                patient.severity);
    }

    private String any(String state) {
        List<String> values = UNITS.getOrDefault(state, List.of());
        return values.get((int) (values.size() * random.nextDouble() * Math.sqrt(random.nextDouble())));
    }

    private static long stamp(double time) {
        return Moments.millis(EXPORTED.plusMinutes((long) Math.floor(time * MINUTES)));
    }

    private static int weekday(int day) {
        return Math.floorMod(day, 7);
    }

    /** Gamma with shape 2, and one time in ten three times as long. */
    private double stay(double mean) {
        return mean / 2.4 * (exponential() + exponential()) * (random.nextDouble() < 0.1 ? 3 : 1);
    }

    private double bell() {
        return (random.nextDouble() + random.nextDouble()) / 2;
    }

    private double exponential() {
        return -StrictMath.log(1 - random.nextDouble());
    }
}
