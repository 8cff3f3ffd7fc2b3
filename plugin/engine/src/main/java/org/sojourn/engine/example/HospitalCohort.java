package org.sojourn.engine.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** Draws the patients of one simulated cohort into columns. */
final class HospitalCohort {
    private static final int BLOCK = 1 << 12;
    private static final double[] WAVES_UP_TO = {0.63, 0.815};
    private static final double[] SEVERE_ON_ADMISSION = {0.10, 0.26, 0.28};
    /** The safi of a saturation of 100% on room air. */
    private static final double BEST_SAFI = 476.2;

    private static final double TRANSFERS_PER_DAY = 0.002;
    private static final double LAST_DAY = 120;

    private final Scheme scheme = HospitalSimulator.scheme();
    private final int[][] exits = new int[scheme.states().size()][];
    private final boolean continuous;
    private final double entryTimeEffect;
    private final long[] waves;
    private final int[] sexes;
    private final long[] ages;
    private final double[] safis;
    private final int[] starts;
    /** By state; nobody moves into the first. */
    private final double[][] times = new double[exits.length][];

    private final long[][] reached = new long[exits.length][];

    HospitalCohort(int patients, boolean continuous, double entryTimeEffect) {
        this.continuous = continuous;
        this.entryTimeEffect = entryTimeEffect;
        Arrays.setAll(exits, scheme::exits);
        waves = new long[patients];
        sexes = new int[patients];
        ages = new long[patients];
        safis = new double[patients];
        starts = new int[patients];
        for (int state = 1; state < exits.length; state++) {
            times[state] = new double[patients];
            reached[state] = new long[patients];
        }
    }

    static String timeColumn(String state) {
        return state.toLowerCase(Locale.ROOT) + "_time";
    }

    static String statusColumn(String state) {
        return state.toLowerCase(Locale.ROOT) + "_status";
    }

    Table simulate(long seed, Execution execution) {
        int patients = waves.length;
        execution.forEach((patients - 1) / BLOCK + 1, block -> {
            SplittableRandom random = new SplittableRandom(Seeds.split(seed, block));
            for (int row = block * BLOCK; row < patients && row - block * BLOCK < BLOCK; row++) {
                drawPath(row, drawPatient(row, random), random);
            }
        });
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofWholes(
                        "id",
                        ColumnType.INTEGER,
                        LongStream.rangeClosed(1, patients).toArray()),
                Column.ofWholes("wave", ColumnType.INTEGER, waves),
                Column.ofCodes("sex", sexes, List.of("Female", "Male")),
                Column.ofWholes("age", ColumnType.INTEGER, ages),
                Column.ofNumbers("safi", safis),
                Column.ofCodes("start", starts, scheme.states().subList(0, 2))));
        for (int state = 1; state < exits.length; state++) {
            String name = scheme.states().get(state);
            columns.add(Column.ofNumbers(timeColumn(name), times[state]));
            columns.add(Column.ofWholes(statusColumn(name), ColumnType.INTEGER, reached[state]));
        }
        return Table.of(columns);
    }

    private HospitalSimulator.Patient drawPatient(int row, SplittableRandom random) {
        double share = random.nextDouble();
        int wave = 1 + (share < WAVES_UP_TO[0] ? 0 : 1) + (share < WAVES_UP_TO[1] ? 0 : 1);
        boolean severe = random.nextDouble() < SEVERE_ON_ADMISSION[wave - 1];
        boolean male = random.nextDouble() < (severe ? 0.70 : 0.58);
        // Three uniform numbers make a bell with bounds, and the same one on every Java.
        double bell = random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5;
        double deficit = severe ? 90 + 310 * random.nextDouble() : Math.min(300, 5 + 45 * exponential(random));
        waves[row] = wave;
        starts[row] = severe ? 1 : 0;
        sexes[row] = male ? 1 : 0;
        ages[row] = Math.round((severe ? 62 : 60) + 27 * bell);
        safis[row] = Math.rint(10 * (BEST_SAFI - deficit)) / 10;
        return new HospitalSimulator.Patient(wave, male, (double) ages[row], safis[row]);
    }

    /** Each exit draws its own time, and the earliest is taken. */
    private void drawPath(int row, HospitalSimulator.Patient patient, SplittableRandom random) {
        double censored = Math.min(LAST_DAY, exponential(random) / TRANSFERS_PER_DAY);
        double now = 0;
        double recorded = 0;
        for (int state = starts[row]; state >= 0; ) {
            if (state > 0) {
                times[state][row] = recorded;
                reached[state][row] = 1;
            }
            if (exits[state].length == 0) {
                break;
            }
            int next = -1;
            double exit = censored;
            for (int transition : exits[state]) {
                HospitalHazard hazard = HospitalHazard.ALL.get(transition);
                double time =
                        now + hazard.daysUntil(hazard.at(patient, entryTimeEffect * now, now), exponential(random));
                if (time < exit) {
                    exit = time;
                    next = scheme.to(transition);
                }
            }
            now = exit;
            recorded = continuous ? Math.max(exit, Math.nextUp(recorded)) : Math.max(Math.ceil(exit), recorded + 1);
            state = next;
        }
        for (int state = 1; state < exits.length; state++) {
            if (reached[state][row] == 0) {
                times[state][row] = recorded;
            }
        }
    }

    private static double exponential(SplittableRandom random) {
        return -Math.log(1 - random.nextDouble());
    }
}
