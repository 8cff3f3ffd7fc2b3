package org.sojourn.benchmarks;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/**
 * Hospitals whose patients move in steps of time, with chances that are known. Each has a case mix and a length of
 * follow-up of its own, and a log hazard ratio for each transition.
 */
final class SimulatedHospitals {
    static final Scheme SCHEME =
            Scheme.parse("Ward -> ICU", "Ward -> Home", "Ward -> Dead", "ICU -> Home", "ICU -> Dead");

    private static final double[] RATES = {0.03, 0.09, 0.008, 0.07, 0.03};
    private static final double[] PER_SEVERITY = {0.4, -0.2, 0.5, -0.1, 0.3};
    private static final int MOST_SEVERE = 2;
    private static final int LONGEST_FOLLOW_UP = 60;

    private final int stepsPerDay;
    private final int[] sizes;
    private final double[][] effects;
    private final double[] caseMix;
    private final double[] censoring;

    /**
     * @param spread the standard deviation of the hospitals' log hazard ratios
     * @param mostCensoring the hospitals' daily rates of loss to follow-up lie between 0 and this
     */
    SimulatedHospitals(Random random, int[] sizes, double spread, double mostCensoring, int stepsPerDay) {
        this.sizes = sizes;
        this.stepsPerDay = stepsPerDay;
        effects = Stream.generate(() -> DoubleStream.generate(() -> spread * random.nextGaussian())
                        .limit(RATES.length)
                        .toArray())
                .limit(sizes.length)
                .toArray(double[][]::new);
        caseMix = random.doubles(sizes.length, -0.6, 0.6).toArray();
        censoring =
                random.doubles(sizes.length).map(share -> share * mostCensoring).toArray();
    }

    Histories patients(Random random) {
        TableBuilder stays = Table.builder(TableSpec.of(
                text("id"),
                text("from"),
                text("to"),
                number("entry"),
                number("exit"),
                text("hospital"),
                number("severity")));
        for (int hospital = 0; hospital < sizes.length; hospital++) {
            for (int patient = 0; patient < sizes[hospital]; patient++) {
                double severity = Math.max(
                        -MOST_SEVERE, Math.min(MOST_SEVERE, Math.round(caseMix[hospital] + random.nextGaussian())));
                double end = Math.ceil(stepsPerDay
                        * Math.min(LONGEST_FOLLOW_UP, -Math.log(random.nextDouble()) / censoring[hospital]));
                int state = 0;
                for (double entry = 0; entry < end && !SCHEME.isAbsorbing(state); ) {
                    double[] chances = chances(hospital, severity, state);
                    double any = Arrays.stream(chances).sum();
                    double exit = entry + Math.ceil(Math.log(random.nextDouble()) / Math.log1p(-any));
                    int next = -1;
                    for (double draw = any * random.nextDouble(); draw >= 0; draw -= chances[next]) {
                        next++;
                    }
                    stays.add(
                            hospital + "/" + patient,
                            SCHEME.states().get(state),
                            exit > end ? null : SCHEME.states().get(next),
                            entry / stepsPerDay,
                            Math.min(exit, end) / stepsPerDay,
                            String.valueOf(hospital),
                            severity);
                    state = next;
                    entry = exit;
                }
            }
        }
        return Expander.of(SCHEME, StaysLayout.of("id", "from", "to", "entry", "exit"))
                .withCohort("hospital")
                .expand(stays.build())
                .histories();
    }

    /** The true probability of each state on a day, and last the mean stay until then. */
    double[] truth(int hospital, double severity, int day) {
        int states = SCHEME.states().size();
        double[][] chances = IntStream.range(0, states)
                .mapToObj(state -> chances(hospital, severity, state))
                .toArray(double[][]::new);
        double[] now = new double[states + 1];
        now[0] = 1;
        for (int step = 0; step < day * stepsPerDay; step++) {
            double[] before = now.clone();
            for (int from = 0; from < states; from++) {
                now[states] += SCHEME.isAbsorbing(from) ? 0 : before[from] / stepsPerDay;
                for (int to = 0; to < states; to++) {
                    now[from] -= before[from] * chances[from][to];
                    now[to] += before[from] * chances[from][to];
                }
            }
        }
        return now;
    }

    /** By next state, in one step. */
    private double[] chances(int hospital, double severity, int state) {
        double[] chances = new double[SCHEME.states().size()];
        for (int move : SCHEME.exits(state)) {
            chances[SCHEME.to(move)] =
                    RATES[move] * Math.exp(PER_SEVERITY[move] * severity + effects[hospital][move]) / stepsPerDay;
        }
        return chances;
    }
}
