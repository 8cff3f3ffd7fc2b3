package org.sojourn.engine.cox;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** The cohorts that the Learner and the Markov test are tested on. Its main writes them out for learner.R. */
public final class Cohorts {
    public static final Transition DEATH = Transition.parse("Well -> Dead");
    public static final Transition RELAPSE = Transition.parse("Well -> Ill");
    public static final Scheme CYCLE = Scheme.parse("Well -> Ill", "Well -> Dead", "Ill -> Well", "Ill -> Dead");
    public static final TableSpec STAYS = TableSpec.of(
            text("id"),
            text("from"),
            text("to"),
            number("entry"),
            number("exit"),
            text("site"),
            number("x"),
            text("arm"));

    public static final Histories HOSPITAL = expand(Examples.hospital());
    public static final Histories MGUS = expand(Examples.mgus2());

    private Cohorts() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        write(HOSPITAL, folder.resolve("hospital.csv"));
        write(MGUS, folder.resolve("mgus2.csv"));
        write(cyclic(), folder.resolve("cyclic.csv"));
        write(late(true), folder.resolve("late.csv"));
        write(late(false), folder.resolve("untied.csv"));
    }

    /** Cycles and late entry, in whole days or without ties. */
    public static Histories late(boolean tied) {
        return expand(cyclicStays(11, 250, tied, true));
    }

    public static double[] numbers(Table table, String column) {
        return table.column(column).numbers(IntStream.range(0, table.rowCount()).toArray());
    }

    public static Histories cyclic() {
        return expand(cyclicStays(7, 300, true, false));
    }

    /** Relapses and recoveries at two sites. A frailty per patient makes the process depend on its past. */
    public static Table cyclicStays(long seed, int patients, boolean tied, boolean lateEntry) {
        Random random = new Random(seed);
        TableBuilder stays = Table.builder(STAYS);
        for (int patient = 0; patient < patients; patient++) {
            double x = random.nextGaussian();
            double rate = 0.2 * Math.exp(0.5 * x + 0.6 * random.nextGaussian());
            String arm = List.of("a", "b", "c").get(random.nextInt(3));
            double end = 12 + random.nextInt(15);
            double time = lateEntry && random.nextBoolean() ? 1 + random.nextInt(8) : 0;
            String state = random.nextInt(3) == 0 ? "Ill" : "Well";
            while (time < end && !state.equals("Dead")) {
                double length = -Math.log(random.nextDouble()) / (state.equals("Well") ? rate : 0.3);
                double exit = time + (tied ? Math.ceil(length) : length);
                String next = random.nextInt(5) == 0 ? "Dead" : state.equals("Well") ? "Ill" : "Well";
                stays.add(
                        "p" + patient,
                        state,
                        exit < end ? next : null,
                        time,
                        Math.min(exit, end),
                        "s" + patient % 2,
                        x,
                        arm);
                state = next;
                time = exit;
            }
        }
        return stays.build();
    }

    public static Histories expand(Table stays) {
        return expand(CYCLE, stays);
    }

    public static Histories expand(Scheme scheme, Table stays) {
        return Expander.of(scheme, StaysLayout.of("id", "from", "to", "entry", "exit"))
                .withCohort("site")
                .expand(stays)
                .histories();
    }

    /** Patients followed from 0 to death, or to censoring where the time is negative. */
    public static Histories survival(double[] times, double[] x) {
        TableBuilder stays = Table.builder(STAYS);
        for (int i = 0; i < times.length; i++) {
            stays.add("p" + i, "Well", times[i] > 0 ? "Dead" : null, 0, Math.abs(times[i]), "s", x[i], "a");
        }
        return expand(Scheme.parse("Well -> Dead"), stays.build());
    }

    public static Table rowsOf(Table table, Transition transition) {
        return table.where("from", transition.from()).where("to", transition.to());
    }

    /** Every cell as text, for comparing tables exactly. */
    public static List<String> lines(Table table) {
        List<String> lines =
                new ArrayList<>(List.of(String.join(",", table.spec().names())));
        for (int row = 0; row < table.rowCount(); row++) {
            int current = row;
            lines.add(String.join(
                    ",",
                    table.columns().stream().map(column -> column.text(current)).toList()));
        }
        return lines;
    }

    private static Histories expand(Example example) {
        return example.expander().expand(example.patients()).histories();
    }

    private static void write(Histories histories, Path file) throws IOException {
        Files.write(file, lines(ExpandedTable.of(histories)));
    }
}
