package org.sojourn.benchmarks;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.Random;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/**
 * Simulates 600 patients of three sites through Well, Ill and Dead, with hazards that are constant within each day.
 * In whole days a patient moves at most once a day, so a Markov truth stays exactly Markov.
 *
 * @param approach under M1 the sites' hazards are proportional; under M2 they also differ in their trend
 * @param departure what breaks the assumptions of Ill -> Dead
 */
record IllnessDeath(Approach approach, boolean wholeDays, Departure departure) {
    static final Transition STUDIED = Transition.parse("Ill -> Dead");

    private static final int PATIENTS = 600;
    private static final int LAST_DAY = 30;
    private static final int FADING_DAY = 12;
    private static final double[] SITE_EFFECTS = {0, 0.3, -0.3};
    private static final double[] SITE_TRENDS = {0, -0.06, 0.06};
    private static final Expander EXPANDER = Expander.of(
                    Scheme.parse("Well -> Ill", "Well -> Dead", "Ill -> Dead"),
                    StaysLayout.of("id", "from", "to", "entry", "exit"))
            .withCohort("site");
    private static final TableSpec STAYS = TableSpec.of(
            integer("id"),
            text("from"),
            text("to"),
            number("entry"),
            number("exit"),
            integer("site"),
            number("x"),
            text("arm"));

    enum Departure {
        NONE,
        /** The log hazard rises by 0.05 per day of later entry. */
        ENTRY_TIME,
        /** The coefficient of x falls from 0.5 to 0.1 after day 12. */
        FADING_EFFECT
    }

    private record Patient(int id, int site, double x, boolean treated, int lastDay) {}

    Histories simulate(long seed) {
        Random random = new Random(Seeds.split(seed, toString()));
        TableBuilder stays = Table.builder(STAYS);
        for (int id = 0; id < PATIENTS; id++) {
            int lastDay = Math.min(LAST_DAY, 10 + random.nextInt(LAST_DAY));
            Patient patient = new Patient(id, id % 3, random.nextGaussian(), random.nextBoolean(), lastDay);
            double illSince = random.nextInt(5) == 0 ? 0 : stay(patient, false, 0, random, stays);
            if (illSince < lastDay) {
                stay(patient, true, illSince, random, stays);
            }
        }
        return EXPANDER.expand(stays.build()).histories();
    }

    /** Adds a stay, and gives the time of falling ill, or infinity. */
    private double stay(Patient patient, boolean ill, double entry, Random random, TableBuilder stays) {
        double left = -Math.log(1 - random.nextDouble());
        double exit = patient.lastDay;
        String next = null;
        for (int day = (int) entry; day < patient.lastDay && next == null; day++) {
            double falling = ill ? 0 : 0.08 * Math.exp(0.3 * patient.x + siteEffect(patient, day));
            double total = falling + (ill ? dyingIll(patient, entry, day) : 0.01 * Math.exp(0.3 * patient.x));
            double since = Math.max(entry, day);
            if (left < total * (day + 1 - since)) {
                exit = wholeDays ? day + 1 : since + left / total;
                next = random.nextDouble() * total < falling ? "Ill" : "Dead";
            }
            left -= total * (day + 1 - since);
        }
        stays.add(
                patient.id,
                ill ? "Ill" : "Well",
                next,
                entry,
                exit,
                patient.site + 1,
                patient.x,
                patient.treated ? "b" : "a");
        return "Ill".equals(next) ? exit : Double.POSITIVE_INFINITY;
    }

    private double dyingIll(Patient patient, double entry, int day) {
        double slope = departure == Departure.FADING_EFFECT && day >= FADING_DAY ? 0.1 : 0.5;
        double past = departure == Departure.ENTRY_TIME ? 0.05 * entry : 0;
        return 0.06 * Math.exp(slope * patient.x - (patient.treated ? 0.4 : 0) + siteEffect(patient, day) + past);
    }

    private double siteEffect(Patient patient, int day) {
        return SITE_EFFECTS[patient.site] + (approach == Approach.M2 ? SITE_TRENDS[patient.site] * (day - 10) : 0);
    }
}
