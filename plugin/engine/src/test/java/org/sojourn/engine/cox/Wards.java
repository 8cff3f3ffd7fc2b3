package org.sojourn.engine.cox;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Patients with weights, units and a repeating move, in whole days. Its main writes them out for models.R. */
public final class Wards {
    public static final Scheme SCHEME =
            Scheme.parse("Ward -> ICU", "Ward -> Home", "Ward -> Dead", "ICU -> Ward", "ICU -> Dead");
    public static final Transition WORSE = SCHEME.transitions().get(0);
    public static final Transition WARD_DEATH = SCHEME.transitions().get(2);
    public static final Transition ICU_DEATH = SCHEME.transitions().get(4);
    public static final Table STAYS = stays(3, 600);
    public static final Histories HISTORIES = Cohorts.expand(SCHEME, STAYS);

    public static final Scheme RECURRENT = Scheme.parse("Well -> Well", "Well -> Dead");
    public static final Transition AGAIN = RECURRENT.transitions().get(0);
    public static final Table INFECTIONS = infections(5, 300, false);

    private Wards() {}

    public static void main(String[] arguments) throws IOException {
        Files.write(Files.createDirectories(Path.of(arguments[0])).resolve("wards.csv"), Cohorts.lines(STAYS));
        Files.write(Path.of(arguments[0], "infections.csv"), Cohorts.lines(INFECTIONS));
    }

    /** Events recur at the rate 0.2 z exp(0.5 x), with a frailty z of mean 1, until death at the rate 0.05. */
    public static Table infections(long seed, int patients, boolean tied) {
        Random random = new Random(seed);
        TableBuilder stays = Table.builder(Cohorts.STAYS);
        for (int patient = 0; patient < patients; patient++) {
            double x = random.nextInt(2);
            double rate = 0.2 * random.nextExponential() * Math.exp(0.5 * x);
            double death = random.nextExponential() / 0.05;
            double end = Math.min(tied ? Math.ceil(death) : death, 10 + random.nextInt(6));
            for (double entry = 0; entry < end; ) {
                double gap = random.nextExponential() / rate;
                double exit = Math.min(end, entry + (tied ? Math.ceil(gap) : gap));
                stays.add(
                        "p" + patient,
                        "Well",
                        exit < end ? "Well" : death <= end ? "Dead" : null,
                        entry,
                        exit,
                        "s",
                        x,
                        "a");
                entry = exit;
            }
        }
        return stays.build();
    }

    /** Patients of one unit share a frailty. Follow-up has so few days that each is a span of the robust baseline. */
    public static Table stays(long seed, int patients) {
        Random random = new Random(seed);
        double[] frailties = random.doubles(40, 0.5, 1.5).toArray();
        TableBuilder stays = Table.builder(TableSpec.of(
                text("id"),
                text("from"),
                text("to"),
                number("entry"),
                number("exit"),
                text("site"),
                text("unit"),
                number("x"),
                text("arm"),
                number("dose"),
                number("weight")));
        for (int patient = 0; patient < patients; patient++) {
            double x = random.nextGaussian();
            String arm = List.of("a", "b", "c").get(random.nextInt(3));
            double dose = 0.5 + 3 * random.nextDouble();
            double weight = 5 + 20 * random.nextDouble();
            int unit = random.nextInt(frailties.length);
            int end = 6 + random.nextInt(7);
            String state = random.nextInt(5) == 0 ? "ICU" : "Ward";
            for (int entry = 0; entry < end && (state.equals("Ward") || state.equals("ICU")); ) {
                double risk = frailties[unit] * Math.exp(0.4 * x);
                String next = null;
                int exit = entry;
                while (next == null && exit < end) {
                    exit++;
                    double draw = random.nextDouble();
                    next = state.equals("Ward")
                            ? draw < 0.06
                                    ? "Home"
                                    : draw < 0.06 + 0.02 * risk ? "Dead" : draw < 0.06 + 0.1 * risk ? "ICU" : null
                            : draw < 0.15 ? "Ward" : draw < 0.15 + 0.06 * risk ? "Dead" : null;
                }
                stays.add("p" + patient, state, next, entry, exit, "s" + patient % 2, "u" + unit, x, arm, dose, weight);
                state = next == null ? state : next;
                entry = exit;
            }
        }
        return stays.build();
    }
}
