package org.sojourn.nodes.expander;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.TimeUnit;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.expander.ExpanderParameters.State;

/** Fills a new Expander's columns from their names. The moves are left to the rows. */
final class Guesser {
    private static final Pattern TIME_OF_STATE =
            Pattern.compile("(.+?)[ ._](time|days?|date|datetime)", Pattern.CASE_INSENSITIVE);

    private static final Pattern ORIGIN =
            Pattern.compile("admission|admit(ted)?|origin|index|baseline", Pattern.CASE_INSENSITIVE);

    /** These are times, but begin no state: ventilation_end_day ends an episode. */
    private static final Pattern NO_STATE =
            Pattern.compile(".*_end|birth|follow_?up|last_seen|export", Pattern.CASE_INSENSITIVE);

    private static final Pattern ABBREVIATION = Pattern.compile("\\w{1,3}|[^aeiouy]+|nimv|ecmo|[cb]pap|[np]icu|ards");

    private static final String[] OUTCOMES = {"outcome", "cause", "status", "event"};
    private static final String[] UNITS = {"unit", "ward", "careunit", "care_site_id"};
    private static final String[] TIMES_IN = {"time_in", "moved_in", "intime", "visit_detail_start_datetime"};
    private static final String[] TIMES_OUT = {"time_out", "moved_out", "outtime", "visit_detail_end_datetime"};
    private static final String[] DURATIONS = {"exit", "tstop", "stop", "time", "days"};

    private final TableSpec patients;
    private final Function<String, List<String>> knownStates;
    private final ExpanderParameters settings;

    /** The known states are those of the scheme table, or else the values of the given start column. */
    Guesser(TableSpec patients, Function<String, List<String>> knownStates, ExpanderParameters settings) {
        this.patients = patients;
        this.knownStates = knownStates;
        this.settings = settings;
    }

    /** Says what was guessed, or nothing if there are no columns to go by. */
    String guess() {
        if (patients.columns().isEmpty()) {
            return "";
        }
        settings.idColumn = first("id", "patient_id", "patient", "patientid", "subject", "case_id");
        settings.cohortColumn = firstOrNone("cohort", "wave", "decade");
        settings.fromColumn = first("from");
        settings.toColumn = first("to");
        settings.entryColumn = first("entry", "tstart", "start");
        settings.exitColumn = first("exit", "tstop", "stop", "end");
        settings.stateColumn = first("state", "ward", "location");
        settings.timeColumn = first("time", "timestamp", "date", "day");
        settings.endOfFollowUpColumn = firstOrNone(
                "end_of_follow_up", "follow_up", "followup", "last_seen", "follow_up_date", "last_seen_date");
        if (!first(UNITS).isEmpty()
                && !first(TIMES_IN).isEmpty()
                && !first(TIMES_OUT).isEmpty()) {
            guessBeds();
        } else if (!settings.fromColumn.isEmpty() && !settings.toColumn.isEmpty()) {
            settings.layout = TableLayout.STAYS;
        } else if (settings.stateColumn.isEmpty()
                && !first(OUTCOMES).isEmpty()
                && !first(DURATIONS).isEmpty()) {
            settings.layout = TableLayout.STAYS;
            settings.idColumn = Values.chosen(settings.idColumn).orElse(Values.NONE);
            settings.fromColumn = Values.NONE;
            settings.toColumn = first(OUTCOMES);
            settings.entryColumn = Values.chosen(settings.entryColumn).orElse(Values.NONE);
            settings.exitColumn = first(DURATIONS);
        } else if (!settings.stateColumn.isEmpty() && !settings.timeColumn.isEmpty()) {
            settings.layout = TableLayout.LOG;
        } else {
            guessWide();
        }
        return "the " + settings.layout.name().toLowerCase(Locale.ROOT) + " layout and its columns from their names";
    }

    private void guessBeds() {
        settings.layout = TableLayout.BEDS;
        settings.idColumn = first("admission", "encounter", "hadm_id", "visit_occurrence_id", "spell", "id");
        settings.personColumn = firstOrNone("patient", "patient_id", "subject_id", "person_id");
        settings.stateColumn = first(UNITS);
        settings.entryColumn = first(TIMES_IN);
        settings.exitColumn = first(TIMES_OUT);
        settings.outcomeColumn = firstOrNone("outcome", "discharge_location", "discharged_to_source_value");
    }

    private void guessWide() {
        settings.startColumn = patients.find(first("start", "start_state"))
                .filter(column -> column.type() == ColumnType.TEXT)
                .map(ColumnSpec::name)
                .orElse(Values.NONE);
        List<String> known = knownStates.apply(settings.startColumn);
        List<State> recorded = new ArrayList<>();
        for (String name : patients.names()) {
            Matcher time = TIME_OF_STATE.matcher(name);
            if (!time.matches() || NO_STATE.matcher(time.group(1)).matches()) {
                continue;
            }
            String stem = time.group(1);
            if (ORIGIN.matcher(stem).matches() && Names.find(stem, known) < 0) {
                settings.originColumn = Values.chosen(settings.originColumn).orElse(name);
            } else {
                State state = named(spelled(stem, known));
                if (time.group(2).toLowerCase(Locale.ROOT).startsWith("day")) {
                    settings.timeUnit = TimeUnit.DAYS;
                }
                state.timeColumn = name;
                state.statusColumn = firstOrNone(stem + "_status", stem + ".s", stem + "_flag", stem);
                recorded.add(state);
            }
        }

        // A start column whose values are not known yet will name the start states itself.
        Stream<String> unrecorded =
                known.isEmpty() && Values.chosen(settings.startColumn).isEmpty()
                        ? Stream.of(ExpanderOptions.UNNAMED_START)
                        : known.stream().filter(name -> recorded.stream().noneMatch(state -> state.name.equals(name)));
        settings.states =
                Stream.concat(unrecorded.map(Guesser::named), recorded.stream()).toArray(State[]::new);
    }

    /** As the known states are written: all in small letters, or else like Recovery and ICU. */
    private static String spelled(String stem, List<String> known) {
        String words = stem.replace('_', ' ');
        int same = Math.max(Names.find(stem, known), Names.find(words, known));
        if (same >= 0) {
            return known.get(same);
        }
        if (!known.isEmpty() && known.stream().allMatch(Guesser::isSmall)) {
            return words.toLowerCase(Locale.ROOT);
        }
        if (!isSmall(words)) {
            return words;
        }
        int capitals = ABBREVIATION.matcher(words).matches() ? words.length() : 1;
        return words.substring(0, capitals).toUpperCase(Locale.ROOT) + words.substring(capitals);
    }

    private static boolean isSmall(String name) {
        return name.equals(name.toLowerCase(Locale.ROOT));
    }

    private static State named(String name) {
        State state = new State();
        state.name = name;
        return state;
    }

    private String firstOrNone(String... names) {
        return Values.chosen(first(names)).orElse(Values.NONE);
    }

    private String first(String... names) {
        return Stream.of(names)
                .flatMap(name -> patients.find(name).stream())
                .map(ColumnSpec::name)
                .findFirst()
                .orElse("");
    }
}
