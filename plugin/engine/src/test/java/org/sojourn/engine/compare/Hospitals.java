package org.sojourn.engine.compare;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Cohorts;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Patients of hospitals A, B and C, who grow older and die faster in that order. */
public final class Hospitals {
    public static final Scheme SCHEME =
            Scheme.parse("Ward -> ICU", "Ward -> Home", "Ward -> Dead", "ICU -> Home", "ICU -> Dead");

    private static final double[] RATES = {0.04, 0.12, 0.015, 0.08, 0.04};

    private Hospitals() {}

    /** A row per stay. Times are continuous, or else whole days. */
    public static Table stays(long seed, int patients, boolean continuous) {
        Random random = new Random(seed);
        TableBuilder stays = Table.builder(TableSpec.of(
                text("id"),
                text("from"),
                text("to"),
                number("entry"),
                number("exit"),
                text("site"),
                number("age"),
                number("score"),
                text("sex")));
        for (int patient = 0; patient < patients; patient++) {
            int site = patient % 3;
            double age = 60 + 3 * site + 10 * random.nextGaussian();
            double score = Math.exp(random.nextGaussian() / 2);
            String sex = random.nextBoolean() ? "F" : "M";
            double risk =
                    Math.exp(0.03 * (age - 60) + 0.3 * Math.log(score) + (sex.equals("M") ? 0.2 : 0) + 0.2 * site);
            double end = 15 + random.nextInt(60);
            int state = 0;
            for (double entry = 0; entry < end && !SCHEME.isAbsorbing(state); ) {
                double exit = end;
                int next = -1;
                for (int move : SCHEME.exits(state)) {
                    double rate = RATES[move] * (SCHEME.to(move) == SCHEME.state("Home") ? 1 : risk);
                    double time = entry - Math.log(random.nextDouble()) / rate;
                    next = time < exit ? SCHEME.to(move) : next;
                    exit = Math.min(exit, time);
                }
                exit = continuous ? exit : Math.ceil(exit);
                stays.add(
                        "p" + patient,
                        SCHEME.states().get(state),
                        next < 0 ? null : SCHEME.states().get(next),
                        entry,
                        exit,
                        "ABC".substring(site, site + 1),
                        age,
                        score,
                        sex);
                state = next < 0 ? state : next;
                entry = exit;
            }
        }
        return stays.build();
    }

    /** The stays with one column of text set anew, from each one's patient number and its old value. */
    public static Table changing(Table stays, String column, BiFunction<Integer, String, String> change) {
        return stays.with(Column.ofTexts(
                column,
                IntStream.range(0, stays.rowCount())
                        .mapToObj(row -> change.apply(
                                Integer.parseInt(stays.column("id").text(row).substring(1)),
                                stays.column(column).text(row)))
                        .toArray(String[]::new)));
    }

    public static Histories expand(Table stays) {
        return Cohorts.expand(SCHEME, stays);
    }
}
