package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.task.SojournException;

/**
 * Finds the moves that the rows of a wide table show. A first pass learns which states are final, as {@link SchemeInference}
 * defines that, and which of two states usually comes first. A second follows each row, with its ties in that order.
 */
final class WideInference {
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    private record Event(int state, double time) {}

    private final WideColumns columns;
    private final PatientTable source;
    private final TimeScale clock;
    private final List<String> states;
    private final boolean[] death;
    private final boolean[] ends;
    /** For each entry, whether it says when those who start in its state come under observation. */
    private final boolean[] lateEntry;
    /** How often the first state is entered strictly before the second. */
    private final int[][] before;

    private final List<Event> events = new ArrayList<>();

    WideInference(WideColumns columns, PatientTable source) {
        this.columns = columns;
        this.source = source;
        clock = source.clock;
        states = columns.states;
        death = StateRules.deaths(states, source.options);
        ends = death.clone();
        lateEntry = new boolean[columns.entries.length];
        IntStream.range(0, lateEntry.length)
                .forEach(index -> lateEntry[index] = columns.isLateEntry(columns.entries[index], true));
        before = new int[states.size()][states.size()];
    }

    Scheme scheme() {
        findFinalStates();
        boolean[][] seen = new boolean[states.size()][states.size()];
        for (int row = 0; row < source.table.rowCount(); row++) {
            int state = load(row);
            addSequels(row);
            while (!events.isEmpty() && !ends[state]) {
                int next = takeNext().state();
                seen[state][next] |= next != state;
                state = next;
            }
        }
        List<Transition> transitions = IntStream.range(0, seen.length)
                .boxed()
                .flatMap(from -> IntStream.range(0, seen.length)
                        .filter(to -> seen[from][to])
                        .mapToObj(to -> new Transition(states.get(from), states.get(to))))
                .toList();
        if (transitions.isEmpty()) {
            throw new SojournException(
                    "No patient moves from one state to another, so there is no scheme to infer. Check the columns under "
                            + LayoutOptions.STATES + ", and that the first state is the one that patients start in.");
        }
        IntStream.range(0, seen.length)
                .filter(state ->
                        IntStream.range(0, seen.length).noneMatch(other -> seen[state][other] || seen[other][state]))
                .forEach(state -> source.assumptions.add("No patient enters or leaves " + states.get(state)
                        + ". Check its columns under " + LayoutOptions.STATES + ", or remove it."));
        return Scheme.of(states, transitions);
    }

    private void findFinalStates() {
        int[] entered = new int[ends.length];
        int[] unfollowed = new int[ends.length];
        boolean[] left = new boolean[ends.length];
        for (int row = 0; row < source.table.rowCount(); row++) {
            int start = load(row);
            if (start < 0) {
                continue;
            }
            entered[start]++;
            double watched = lastWatched(row);
            for (Event event : events) {
                boolean movesOn = false;
                boolean dies = false;
                for (Event other : events) {
                    before[event.state()][other.state()] += event.time() < other.time() ? 1 : 0;
                    movesOn |= event.time() < other.time();
                    dies |= death[other.state()] && other.time() <= event.time();
                }
                // A discharge date is often filled in for the dead too, and a relapse may be dated at death.
                if (!dies) {
                    entered[event.state()]++;
                    unfollowed[event.state()] += movesOn || watched > event.time() ? 0 : 1;
                    left[event.state()] |= movesOn;
                }
            }
        }
        for (int state = 0; state < ends.length; state++) {
            if (left[state] || death[state]) {
                doubtTimesOfAll(state);
            }
            if (2 * unfollowed[state] > entered[state]) {
                ends[state] = true;
                if (left[state]) {
                    source.assumeFinal(states.get(state), unfollowed[state], entered[state]);
                }
            }
        }
    }

    /** A column of times to the event or else to the end of follow-up looks like this without its status. */
    private void doubtTimesOfAll(int state) {
        if (IntStream.range(0, source.table.rowCount()).allMatch(row -> columns.startState(row) == state)) {
            return;
        }
        boolean othersHaveStatus = Stream.of(columns.entries).anyMatch(entry -> entry.status() != null);
        for (WideColumns.Entry entry : columns.entries) {
            if (entry.state() == state
                    && entry.status() == null
                    && (death[state] || othersHaveStatus)
                    && IntStream.range(0, source.table.rowCount())
                            .allMatch(row -> Double.isFinite(clock.read(entry.time(), row)))) {
                source.assumptions.add("Every patient has a time in column \""
                        + entry.time().column.name() + "\", so all count as reaching " + states.get(state)
                        + ". If for some it is only the end of follow-up, give the state its status column.");
            }
        }
    }

    /** Loads the events within the row's follow-up, and gives its start state. Without one, there are no events. */
    private int load(int row) {
        if (row % ROWS_BETWEEN_CHECKS == 0) {
            source.execution.checkCancelled();
        }
        events.clear();
        int start = columns.startState(row);
        double zero = clock.origin == null ? 0 : clock.read(clock.origin, row);
        for (int index = 0; start >= 0 && index < columns.entries.length; index++) {
            WideColumns.Entry entry = columns.entries[index];
            double time = clock.order(entry.time(), row, ends[entry.state()]);
            if (entry.flag(row) == FlagColumn.YES
                    && time >= zero
                    && isFollowed(entry.time(), row)
                    && !(entry.state() == start && (lateEntry[index] || time == zero))) {
                events.add(new Event(entry.state(), time));
            }
        }
        return start;
    }

    private boolean isFollowed(TimeColumn column, int row) {
        double time = clock.read(column, row);
        double end = columns.end == null ? Double.NaN : clock.read(columns.end, row);
        return Double.isFinite(time)
                && !(time > end && !TimeScale.isSame(time, end))
                && !(clock.local(column, row) > source.exported);
    }

    private double lastWatched(int row) {
        double end = columns.end == null ? Double.NaN : clock.read(columns.end, row);
        if (Double.isFinite(end) || !Double.isNaN(source.exported)) {
            return Double.isFinite(end) ? end : source.exported;
        }
        double last = Double.NEGATIVE_INFINITY;
        for (WideColumns.Entry entry : columns.entries) {
            double time = clock.read(entry.time(), row);
            last = entry.flag(row) == FlagColumn.NO && Double.isFinite(time) && time > last ? time : last;
        }
        return last;
    }

    /** A state after episodes counts only if nothing follows it but a later final state. */
    private void addSequels(int row) {
        for (WideColumns.Sequel sequel : columns.sequels) {
            double time = sequel.ends().stream()
                    .filter(end -> isFollowed(end, row))
                    .mapToDouble(end -> clock.read(end, row))
                    .max()
                    .orElse(Double.NaN);
            if (!events.isEmpty()
                    && events.stream()
                            .allMatch(event -> ends[event.state()] ? event.time() > time : event.time() <= time)) {
                events.add(new Event(sequel.state(), time));
            }
        }
    }

    /** The earliest event. Of tied ones final states come last, death leading them, and the others as they usually do. */
    private Event takeNext() {
        double time = events.stream().mapToDouble(Event::time).min().orElseThrow();
        List<Event> tied = events.stream().filter(event -> event.time() == time).toList();
        Event next = tied.stream()
                .min(Comparator.<Event, Boolean>comparing(event -> ends[event.state()])
                        .thenComparing(event -> !death[event.state()])
                        .thenComparing(
                                event -> ends[event.state()] ? -event.state() : usuallyAfter(event.state(), tied))
                        .thenComparing(Event::state))
                .orElseThrow();
        events.remove(next);
        return next;
    }

    /** How many of the tied states usually precede this one. */
    private int usuallyAfter(int state, List<Event> tied) {
        return (int) tied.stream()
                .filter(other -> before[other.state()][state] > before[state][other.state()])
                .count();
    }
}
