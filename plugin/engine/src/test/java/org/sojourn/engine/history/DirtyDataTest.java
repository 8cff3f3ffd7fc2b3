package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.history.Fixtures.LOG;
import static org.sojourn.engine.history.Fixtures.STAYS;
import static org.sojourn.engine.history.Fixtures.lenient;
import static org.sojourn.engine.history.Fixtures.paths;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.shuffled;
import static org.sojourn.engine.history.Fixtures.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Cautions;

/** Random tables full of defects, under random rules. */
class DirtyDataTest {
    private static final Scheme SCHEME = Scheme.parse(
            "Ward -> ICU",
            "Ward -> Rehab",
            "Ward -> Death",
            "ICU -> Ward",
            "ICU -> Vent",
            "ICU -> Death",
            "Vent -> Rehab",
            "Vent -> Death",
            "Rehab -> Home");
    private static final List<String> STATES = SCHEME.states();
    private static final int PATIENTS = 25;

    /** An entry into a state, or without one a censoring, and the cells that a problem with it could name. */
    private record Event(String id, String state, String time, List<String> columns) {}

    private record Case(Layout layout, Table table, List<Event> events) {}

    @Property(tries = 400, seed = "1")
    void everyPatientAndEventIsExpandedOrListed(@ForAll long seed) {
        Random random = new Random(seed);
        Case dirty = draw(random);
        Expansion expansion = expander(dirty.layout(), random).expand(dirty.table());
        Set<String> expandedIds = new HashSet<>(rows(expansion.expanded(), "id"));
        Set<String> leftOut = new HashSet<>(rows(expansion.problems().where("action", "Patient left out"), "patient"));
        for (String id : rows(dirty.table(), "id")) {
            assertThat(id.isEmpty() || expandedIds.contains(id) != leftOut.contains(id))
                    .as("patient %s", id)
                    .isTrue();
        }
        assertThat(expansion.problems().where("kind", "missing_id").rowCount())
                .isEqualTo(dirty.table().where("id", "").rowCount());
        List<String> listed = rows(expansion.problems(), "patient", "column", "value");
        for (Event event : dirty.events()) {
            boolean accounted = !expandedIds.contains(event.id())
                    || isExpanded(event, expansion.histories(), dirty.layout() instanceof LogLayout)
                    || (dirty.layout() instanceof LogLayout && isUnderFixedStay(event, expansion.problems()))
                    || event.columns().stream().anyMatch(cell -> listed.contains(event.id() + "," + cell));
            assertThat(accounted).as("%s in %s", event, paths(expansion)).isTrue();
        }
    }

    @Property(tries = 400, seed = "2")
    void rowOrderDoesNotMatter(@ForAll long seed) {
        Random random = new Random(seed);
        Case dirty = draw(random);
        Expander expander = expander(dirty.layout(), random);
        Expansion original = expander.expand(dirty.table());
        Expansion shuffled = expander.expand(shuffled(dirty.table(), seed));
        assertThat(shuffled.histories().scheme()).isEqualTo(original.histories().scheme());
        assertThat(rows(shuffled.expanded())).isEqualTo(rows(original.expanded()));
        assertThat(problemsOfPatients(shuffled)).isEqualTo(problemsOfPatients(original));
        assertThat(shuffled.warnings()).isEqualTo(original.warnings());
    }

    @Property(tries = 400, seed = "3")
    void whatIsLeftIsValidAndReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Case dirty = draw(random);
        Expansion expansion = expander(dirty.layout(), random).expand(dirty.table());
        // Reading refuses empty stays and overlaps, and warns of gaps; a forbidden move would not survive it.
        Histories read = Histories.of(shuffled(ExpandedTable.guarded(expansion.histories()), seed));
        assertThat(read.warnings())
                .isEqualTo(expansion.warnings().stream().filter(Cautions::is).toList());
        assertThat(paths(read)).isEqualTo(paths(expansion));
        assertThat(rows(read.covariates())).isEqualTo(rows(expansion.histories().covariates()));
    }

    @Property(tries = 200, seed = "4")
    void everyFinalStateOfAWideRowIsHeldSupersededOrLost(@ForAll long seed) {
        Random random = new Random(seed);
        Case dirty = wide(random);
        Table distinct = table(Stream.concat(
                        Stream.of(String.join(",", dirty.table().spec().names())),
                        IntStream.range(0, dirty.table().rowCount())
                                .mapToObj(row ->
                                        row + rows(dirty.table()).get(row).replaceFirst("^[^,]*", "")))
                .toArray(String[]::new));
        for (Expansion.FinalState outcome :
                expander(dirty.layout(), random).expand(distinct).outcomes()) {
            assertThat(outcome.recorded())
                    .isEqualTo(distinct.where(outcome.state(), "Yes").rowCount());
        }
    }

    /** A row without an id is named by its number. */
    private static List<String> problemsOfPatients(Expansion expansion) {
        return rows(expansion.problems()).stream()
                .filter(row -> !row.startsWith(","))
                .toList();
    }

    /** A log knows nothing of a state that is not recorded, and goes on repeating the one before. */
    private static boolean isUnderFixedStay(Event event, Table problems) {
        return rows(problems.where("patient", event.id()).where("kind", "fixed_stay"), "value", "cause").stream()
                .filter(row -> !event.time().isEmpty() && row.contains(" follows " + event.state()))
                .mapToInt(row -> Integer.parseInt(row.split(",")[0]) - Integer.parseInt(event.time()))
                .anyMatch(daysBefore -> daysBefore >= 0 && daysBefore <= 2);
    }

    /** Ties move an entry by less than a day. A log may also repeat a state. */
    private static boolean isExpanded(Event event, Histories histories, boolean repeats) {
        if (event.time().isEmpty()) {
            return false;
        }
        double time = Double.parseDouble(event.time());
        int state = histories.scheme().state(event.state());
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            if (histories.ids().text(histories.patient(stay)).equals(event.id())) {
                double entry = histories.entry(stay);
                double exit = histories.exit(stay);
                if (state < 0 && event.state().isEmpty() && exit >= time) {
                    return true;
                }
                boolean within = repeats ? time <= exit : time <= entry;
                boolean ended =
                        time <= exit || (repeats && histories.firstStay(histories.patient(stay) + 1) == stay + 1);
                if ((histories.from(stay) == state && entry < time + 1 && within)
                        || (state >= 0 && histories.to(stay) == state && exit < time + 1 && ended)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Expander expander(Layout layout, Random random) {
        SameTimeMoves ties = random.nextBoolean() ? SameTimeMoves.KEEP_ALL : SameTimeMoves.SKIP_STATE;
        if (!(layout instanceof WideLayout) && random.nextInt(4) == 0) {
            return lenient(Expander.inferringScheme(layout)).withSameTimeMoves(ties);
        }
        Expander expander = lenient(Expander.of(SCHEME, layout)).withSameTimeMoves(ties);
        expander = random.nextBoolean() ? expander : expander.withStartStates(List.of("Ward", "ICU"));
        expander = random.nextBoolean() ? expander : expander.withImpliedStates(List.of("ICU"));
        return random.nextBoolean() ? expander : expander.withFixedStay("Rehab", "Home", 2);
    }

    private static Case draw(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> wide(random);
            case 1 -> stays(random);
            default -> log(random);
        };
    }

    private static Case wide(Random random) {
        WideLayout layout = WideLayout.of("id");
        StringBuilder header = new StringBuilder("id,x");
        for (String state : STATES) {
            layout = layout.withState(state, state + "_day", state);
            header.append(',').append(state).append("_day,").append(state);
        }
        List<String> lines = new ArrayList<>(List.of(header.toString()));
        List<Event> events = new ArrayList<>();
        for (int patient = 0; patient < PATIENTS; patient++) {
            String id = id(patient, random);
            StringBuilder line = new StringBuilder(id + "," + random.nextInt(2));
            for (String state : STATES) {
                String time = time(random.nextInt(8), random);
                boolean reached = random.nextInt(3) == 0;
                line.append(',').append(time).append(reached ? ",Yes" : ",No");
                if (reached) {
                    events.add(new Event(id, state, time, List.of(state + "_day," + time, state + ",Yes")));
                }
            }
            add(lines, line.toString(), random);
        }
        return new Case(layout, table(lines.toArray(String[]::new)), events);
    }

    private static Case stays(Random random) {
        List<String> lines = new ArrayList<>(List.of("id,x,from,to,entry,exit"));
        List<Event> events = new ArrayList<>();
        for (int patient = 0; patient < PATIENTS; patient++) {
            int day = random.nextInt(2);
            int state = random.nextInt(2);
            for (int count = 1 + random.nextInt(5); count > 0; count--) {
                String id = id(patient, random);
                String entry = time(day, random);
                day += random.nextInt(3);
                String exit = time(day, random);
                int next = random.nextInt(5) == 0 ? state : next(state, random);
                String to = next == state ? "" : STATES.get(next);
                add(lines, String.join(",", id, "" + random.nextInt(2), STATES.get(state), to, entry, exit), random);
                events.add(new Event(id, to, exit, List.of("entry," + entry, "exit," + exit)));
                state = next;
            }
        }
        return new Case(STAYS, table(lines.toArray(String[]::new)), events);
    }

    private static Case log(Random random) {
        List<String> lines = new ArrayList<>(List.of("id,x,state,time"));
        List<Event> events = new ArrayList<>();
        for (int patient = 0; patient < PATIENTS; patient++) {
            int day = random.nextInt(2);
            int state = random.nextInt(2);
            for (int count = 1 + random.nextInt(6); count > 0; count--) {
                String id = id(patient, random);
                String time = time(day, random);
                add(lines, String.join(",", id, "" + patient, STATES.get(state), time), random);
                events.add(new Event(id, STATES.get(state), time, List.of("time," + time)));
                day += random.nextInt(3);
                state = random.nextInt(5) == 0 ? state : next(state, random);
            }
        }
        return new Case(LOG, table(lines.toArray(String[]::new)), events);
    }

    private static int next(int state, Random random) {
        int[] exits = SCHEME.exits(state);
        return exits.length == 0 || random.nextInt(6) == 0
                ? random.nextInt(STATES.size())
                : SCHEME.to(exits[random.nextInt(exits.length)]);
    }

    private static String id(int patient, Random random) {
        int defect = random.nextInt(40);
        return defect == 0 ? "" : "p" + (defect == 1 ? patient + 1 : patient);
    }

    private static String time(int day, Random random) {
        int defect = random.nextInt(30);
        return defect == 0 ? "" : Integer.toString(defect == 1 ? day - 3 : day);
    }

    private static void add(List<String> lines, String line, Random random) {
        lines.addAll(Collections.nCopies(random.nextInt(25) == 0 ? 2 : 1, line));
    }
}
