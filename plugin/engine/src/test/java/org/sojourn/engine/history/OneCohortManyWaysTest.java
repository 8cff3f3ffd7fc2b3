package org.sojourn.engine.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.engine.history.ExpanderOptions.CENSORING_LABEL;
import static org.sojourn.engine.history.ExpanderOptions.FURTHER_IDS;
import static org.sojourn.engine.history.ExpanderOptions.MISSING_CODES;
import static org.sojourn.engine.history.ExpanderOptions.PERSON;
import static org.sojourn.engine.history.ExpanderOptions.STATE_VALUES;
import static org.sojourn.engine.history.Fixtures.rows;
import static org.sojourn.engine.history.Fixtures.shuffled;
import static org.sojourn.engine.history.Fixtures.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.SojournException;

/** One cohort, written down in a random mix of the ways that people keep data, gives one model or stops the run. */
class OneCohortManyWaysTest {
    private static final Scheme SCHEME =
            Scheme.parse("Ward -> ICU", "Ward -> Home", "Ward -> Death", "ICU -> Home", "ICU -> Death");
    private static final Map<String, String> CODES = Map.of("Ward", "4", "ICU", "3", "Home", "1", "Death", "2");
    private static final int PATIENTS = 120;
    private static final int UNKNOWN = 99;

    /** Days since an origin. Without a stay in the ICU, its day is -1. The outcome is empty for a censoring. */
    private record Patient(int entry, int icu, int exit, String outcome, int age, int change, int before, int after) {

        String stateAt(int day) {
            return icu >= 0 && day >= icu ? "ICU" : "Ward";
        }

        int crpAt(int day) {
            return day >= change ? after : before;
        }

        /** The days on which a row begins. */
        List<Integer> days() {
            return IntStream.of(entry, icu, change)
                    .filter(day -> day >= entry && day < exit)
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
        }
    }

    private enum Shape {
        WIDE_FLAGS,
        WIDE_TIMES,
        WIDE_OUTCOME,
        STAYS,
        STAYS_WITHOUT_FROM,
        ONE_OUTCOME,
        LOG,
        LOG_OUTCOME
    }

    private enum Times {
        DAYS,
        NOISY,
        DATES,
        DIGITS,
        STAMPS,
        ZONED
    }

    private enum Ids {
        PLAIN,
        BY_SITE,
        READMISSIONS
    }

    /** What the user forgets to tell. */
    private enum Slip {
        NONE,
        TRANSITION,
        FURTHER_ID,
        CENSORING_LABEL,
        STATE_VALUES,
        PLACEHOLDER
    }

    @Property(tries = 100, seed = "1")
    void everyWayGivesTheSameModel(@ForAll long seed) {
        Way way = new Way(new Random(seed));
        way.assertRight(way.expand(Slip.NONE));
    }

    @Property(tries = 100, seed = "2")
    void aSlipChangesNothingOrStopsTheRun(@ForAll long seed) {
        Way way = new Way(new Random(seed));
        Slip slip = Slip.values()[1 + way.random.nextInt(Slip.values().length - 1)];
        Expansion expansion;
        try {
            expansion = way.expand(slip);
        } catch (SojournException stop) {
            assertThat(stop)
                    .as("%s with %s", way, slip)
                    .hasMessageContaining(
                            switch (slip) {
                                case TRANSITION -> "ICU -> Death";
                                case FURTHER_ID -> FURTHER_IDS.toString();
                                case CENSORING_LABEL -> CENSORING_LABEL.toString();
                                case STATE_VALUES -> STATE_VALUES.toString();
                                case PLACEHOLDER, NONE -> MISSING_CODES.toString();
                            });
            return;
        }
        way.assertRight(expansion);
    }

    private static final class Way {
        final Random random;
        final Shape shape;
        final Times times;
        final Ids ids;
        final boolean coded;
        final boolean firstRowOnly;
        final List<Patient> patients = new ArrayList<>();

        Way(Random random) {
            this.random = random;
            shape = pick(Shape.values());
            times = pick(Times.values());
            ids = pick(Ids.values());
            coded = random.nextBoolean();
            firstRowOnly = random.nextBoolean();
            boolean late = shape != Shape.ONE_OUTCOME && random.nextBoolean();
            for (int index = 0; index < PATIENTS; index++) {
                int entry = late ? random.nextInt(5) : 0;
                boolean moves = shape != Shape.ONE_OUTCOME && shape != Shape.LOG_OUTCOME && random.nextBoolean();
                int icu = moves ? entry + 1 + random.nextInt(6) : -1;
                int exit = Math.max(entry, icu) + 1 + random.nextInt(20);
                int before = random.nextInt(50);
                boolean measured = !isWide() && shape != Shape.ONE_OUTCOME;
                patients.add(new Patient(
                        entry,
                        icu,
                        exit,
                        pick("", "Home", "Death"),
                        index % 25 == 0 ? UNKNOWN : 40 + random.nextInt(50),
                        measured ? entry + 1 + random.nextInt(12) : Integer.MAX_VALUE,
                        before,
                        random.nextInt(50)));
            }
        }

        Expansion expand(Slip slip) {
            List<String> lines = new ArrayList<>(List.of("id,site,origin,age,crp," + header()));
            IntStream.range(0, PATIENTS).forEach(index -> write(index, lines));
            Table table = table(lines.toArray(String[]::new));
            List<Transition> moves = SCHEME.transitions().subList(0, slip == Slip.TRANSITION ? 4 : 5);
            boolean infers = !isWide() && slip == Slip.NONE && random.nextBoolean();
            Expander expander = (infers
                            ? Expander.inferringScheme(layout()).withStartStates(List.of("Ward"))
                            : Expander.of(Scheme.of(SCHEME.states(), moves), layout()))
                    .withOrigin("origin")
                    .withTimeUnit(TimeUnit.DAYS)
                    .withCovariates(List.of("age", "crp"));
            if (ids != Ids.PLAIN && slip != Slip.FURTHER_ID) {
                expander = ids == Ids.BY_SITE
                        ? expander.with(FURTHER_IDS, List.of("site"))
                        : expander.with(FURTHER_IDS, List.of("origin")).with(PERSON, "id");
            }
            if (coded && slip != Slip.STATE_VALUES) {
                expander = expander.with(
                        STATE_VALUES,
                        CODES.entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, code -> List.of(code.getValue()))));
            }
            if (slip != Slip.CENSORING_LABEL) {
                expander = expander.with(CENSORING_LABEL, List.of("0", "9", "Transferred", "Absconded"));
            }
            Map<String, List<String>> missing = new HashMap<>(Map.of("age", List.of("" + UNKNOWN)));
            if (shape == Shape.WIDE_TIMES && slip != Slip.PLACEHOLDER) {
                missing.put("death", List.of(notYet()));
            }
            return expander.with(MISSING_CODES, missing).expand(shuffled(table, 1));
        }

        /** The truth is written as plain stays, with every value on every row. */
        void assertRight(Expansion expansion) {
            List<String> lines = new ArrayList<>(List.of("id,from,to,entry,exit,age,crp"));
            for (int index = 0; index < PATIENTS; index++) {
                Patient patient = patients.get(index);
                List<Integer> days = patient.days();
                for (int row = 0; row < days.size(); row++) {
                    int day = days.get(row);
                    boolean last = row + 1 == days.size();
                    lines.add(join(
                            index,
                            patient.stateAt(day),
                            last ? patient.outcome : patient.stateAt(days.get(row + 1)),
                            day,
                            last ? patient.exit : days.get(row + 1),
                            patient.age == UNKNOWN ? "" : patient.age,
                            patient.crpAt(day)));
                }
            }
            double[] truth = model(Expander.of(SCHEME, Fixtures.STAYS)
                    .expand(table(lines.toArray(String[]::new)))
                    .histories());
            assertThat(truth).hasSizeGreaterThan(20);
            assertThat(model(expansion.histories().onScheme(SCHEME)))
                    .as("%s", this)
                    .containsExactly(truth, within(1e-7));
        }

        private static double[] model(Histories histories) {
            var model = CoxLearner.defaults().withCovariates("age", "crp").fit(histories);
            return Stream.of(
                            rows(model.coefficients(), "estimate"),
                            rows(model.baselines(), "time"),
                            rows(model.baselines(), "cumulative_hazard"))
                    .flatMap(List::stream)
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }

        private String header() {
            return switch (shape) {
                case WIDE_FLAGS -> "entry,icu,icu_flag,exit,home_flag,death_flag";
                case WIDE_TIMES -> "entry,icu,home,death,end";
                case WIDE_OUTCOME -> "entry,icu,exit,outcome";
                case STAYS, STAYS_WITHOUT_FROM, ONE_OUTCOME -> "from,to,entry,exit";
                case LOG, LOG_OUTCOME -> "state,time,end,outcome";
            };
        }

        private Layout layout() {
            WideLayout wide = WideLayout.of("id").withState("Ward", "entry");
            return switch (shape) {
                case WIDE_FLAGS ->
                    wide.withState("ICU", "icu", "icu_flag")
                            .withState("Home", "exit", "home_flag")
                            .withState("Death", "exit", "death_flag");
                case WIDE_TIMES ->
                    wide.withState("ICU", "icu")
                            .withState("Home", "home")
                            .withState("Death", "death")
                            .withEndOfFollowUp("end");
                case WIDE_OUTCOME ->
                    wide.withState("ICU", "icu")
                            .withState("Home", "exit", "outcome")
                            .withState("Death", "exit", "outcome");
                case STAYS -> Fixtures.STAYS;
                case STAYS_WITHOUT_FROM -> StaysLayout.of("id", Layout.NONE, "to", "entry", "exit");
                case ONE_OUTCOME -> StaysLayout.of("id", Layout.NONE, "to", Layout.NONE, "exit");
                case LOG -> Fixtures.LOG;
                case LOG_OUTCOME ->
                    LogLayout.of("id", Layout.NONE, "time")
                            .withEndOfFollowUp("end")
                            .withOutcome("outcome");
            };
        }

        private void write(int index, List<String> lines) {
            Patient patient = patients.get(index);
            IntFunction<String> at = day -> day < 0 ? "" : time(index, day, 0);
            String outcome = patient.outcome.isEmpty()
                    ? (coded ? pick("0", "9") : pick("Transferred", "Absconded"))
                    : name(patient.outcome);
            String exit = at.apply(patient.exit);
            if (isWide()) {
                boolean home = patient.outcome.equals("Home");
                boolean dead = patient.outcome.equals("Death");
                lines.add(join(
                        common(index, patient.entry),
                        at.apply(patient.entry),
                        switch (shape) {
                            // Follow-up for the ICU may be recorded as ending before the rest.
                            case WIDE_FLAGS ->
                                join(
                                        at.apply(patient.icu < 0 ? pick(patient.entry, patient.exit) : patient.icu),
                                        patient.icu < 0 ? "No" : "Yes",
                                        exit,
                                        home,
                                        dead);
                            case WIDE_TIMES ->
                                join(
                                        at.apply(patient.icu),
                                        home ? exit : "",
                                        dead ? exit : notYet(),
                                        at.apply(patient.exit));
                            default -> join(at.apply(patient.icu), exit, outcome);
                        }));
                return;
            }
            List<Integer> days = patient.days();
            for (int row = 0; row < days.size(); row++) {
                int day = days.get(row);
                boolean last = row + 1 == days.size();
                String state = name(patient.stateAt(day));
                if (shape == Shape.LOG || shape == Shape.LOG_OUTCOME) {
                    lines.add(join(common(index, day), state, at.apply(day), exit, outcome));
                } else {
                    String entry = time(index, day, row == 0 ? 0 : random.nextInt(21) - 10);
                    lines.add(join(
                            common(index, day),
                            state,
                            last ? outcome : name(patient.stateAt(days.get(row + 1))),
                            entry,
                            last ? exit : at.apply(days.get(row + 1))));
                }
            }
            if (shape == Shape.LOG) {
                lines.add(join(common(index, patient.exit), outcome, exit, "", ""));
            }
        }

        private String common(int index, int day) {
            Patient patient = patients.get(index);
            boolean blank = firstRowOnly && day > patient.entry;
            return join(
                    ids == Ids.PLAIN ? index : index / 2,
                    index % 2 == 0 ? "North" : "South",
                    time(index, 0, 0),
                    blank ? "" : patient.age,
                    blank && day != patient.change ? "" : patient.crpAt(day));
        }

        /** Two who share an id are in hospital at the same time if they are in two sites, and otherwise far apart. */
        private String time(int index, int day, int minutesOff) {
            int origin = index / 2 + (ids == Ids.BY_SITE ? 0 : index % 2 * 200);
            // The origin is spelled alike on all of a patient's rows, since it may be a part of the id.
            int whim = day == 0 ? index % 3 : random.nextInt(3);
            LocalDateTime local = LocalDateTime.of(2021, 1, 1, 21, 30).plusDays(origin + day);
            return switch (times) {
                case DAYS -> "" + (origin + day);
                case NOISY -> "" + (origin + day + 0.1) * (1 + 2e-16 * whim);
                case DATES -> local.toLocalDate().toString();
                case DIGITS -> local.format(DateTimeFormatter.BASIC_ISO_DATE);
                case STAMPS ->
                    local.plusMinutes(minutesOff).format(DateTimeFormatter.ofPattern("yyyyMMddHHmm", Locale.ROOT));
                case ZONED -> {
                    int hours = whim - 6;
                    yield local.plusMinutes(minutesOff)
                                    .plusHours(hours)
                                    .toString()
                                    .replace('T', ' ')
                            + ZoneOffset.ofHours(hours);
                }
            };
        }

        private String notYet() {
            return switch (times) {
                case DAYS, NOISY -> "9999";
                case DATES, ZONED -> "9999-12-31";
                case DIGITS -> "99991231";
                case STAMPS -> "999912312359";
            };
        }

        private String name(String state) {
            return coded ? CODES.get(state) : state;
        }

        private boolean isWide() {
            return shape.name().startsWith("WIDE");
        }

        @SafeVarargs
        private <T> T pick(T... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private static String join(Object... cells) {
            return Stream.of(cells).map(Object::toString).collect(Collectors.joining(","));
        }

        @Override
        public String toString() {
            return join(shape, times, ids, "coded " + coded, "first row only " + firstRowOnly);
        }
    }
}
