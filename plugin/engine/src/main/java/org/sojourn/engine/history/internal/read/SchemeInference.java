package org.sojourn.engine.history.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.ImpossibleHistories;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.history.internal.repair.StateOrder;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Finds the scheme that the rows of stays or of a log show. Nothing leaves death, whatever the rows say, nor a state
 * after which most patients are not followed: only those who move on would be at risk there. */
final class SchemeInference {

    private final PatientTable source;
    private final List<String> states;
    private final Patients patients;
    private final TimeScale clock;
    private final Execution execution;
    private final boolean[] death;
    /** Death, and the states found to be final. */
    private final boolean[] ends;

    private final int[] entered;
    private final int[] unfollowed;
    private final boolean[][] seen;
    private final int[] starts;
    /** States that close a history, other than in a tie. */
    private final boolean[] closes;

    private final PatientRows rows = new PatientRows();

    SchemeInference(List<String> states, PatientTable source) {
        this.source = source;
        this.states = states;
        patients = source.patients;
        clock = source.clock;
        execution = source.execution;
        death = StateRules.deaths(states, source.options);
        ends = death.clone();
        entered = new int[ends.length];
        unfollowed = new int[ends.length];
        seen = new boolean[states.size()][states.size()];
        starts = new int[states.size()];
        closes = new boolean[states.size()];
    }

    Scheme ofStays(StaysReader.Columns columns) {
        IntBinaryOperator order = byTime(columns.entry(), columns.from());
        for (int patient = 0; patient < patients.count(); patient++) {
            load(patient, order, columns.entry(), columns.from());
            for (int index = 0; index < rows.size(); index++) {
                int from = columns.from().state(rows.get(index));
                add(index == 0 ? -1 : from, from);
                add(from, columns.target(rows.get(index)));
            }
            countEntries(columns);
        }
        return closeUnfollowed() ? ofStays(columns) : scheme();
    }

    /** An outcome is final. So is a unit that nobody leaves, unless it has so few patients that it may just have opened. */
    Scheme ofBeds(BedPath.Columns columns) {
        BedPath path = new BedPath(columns, source, rows, new Problems(patients.ids, ImpossibleHistories.LEAVE_OUT));
        int[] outcomes = new int[states.size()];
        for (int patient = 0; patient < patients.count(); patient++) {
            execution.checkCancelled();
            rows.load(patients, patient, path.order);
            int state = -1;
            for (int step = 0, count = path.trace() ? path.steps.size() : 0; step < count; step++) {
                add(state, path.steps.get(step).state);
                state = path.steps.get(step).state;
                entered[state]++;
            }
            if (state >= 0 && path.outcome(path.last) >= 0) {
                add(state, path.outcome(path.last));
                outcomes[path.outcome(path.last)]++;
            }
        }
        int usual = IntStream.range(0, outcomes.length)
                .reduce(0, (best, next) -> outcomes[next] > outcomes[best] ? next : best);
        for (int state = 0; state < outcomes.length; state++) {
            if (outcomes[state] > entered[state] && hasExit(state)) {
                Arrays.fill(seen[state], false);
                source.assumeFinal(states.get(state), outcomes[state], outcomes[state] + entered[state]);
            }
            if (entered[state] > 0 && outcomes[state] == 0 && !hasExit(state) && !death[state]) {
                if (entered[state] < outcomes[usual] / 100.0 + 3 && outcomes[usual] > 0) {
                    add(state, usual);
                } else {
                    source.assumptions.add(states.get(state)
                            + " was taken as a final state, since nobody leaves it. If it holds beds, list the "
                            + ExpanderOptions.TRANSITIONS + ".");
                }
            }
        }
        return scheme();
    }

    private void countEntries(StaysReader.Columns columns) {
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            entered[columns.from().state(row)] += index == 0 ? 1 : 0;
            int target = columns.target(row);
            if (target >= 0) {
                entered[target]++;
                boolean followed = false;
                for (int next = 0; next < rows.size() && !followed; next++) {
                    // The search begins at the next row, which nearly always is the one.
                    int other = rows.get((index + 1 + next) % rows.size());
                    followed = columns.from().state(other) == target
                            && clock.read(columns.entry(), other) >= clock.read(columns.entry(), row)
                            && (columns.target(other) >= 0
                                    || clock.read(columns.exit(), other) > clock.read(columns.entry(), other));
                }
                unfollowed[target] += followed ? 0 : 1;
            }
        }
    }

    /** The rows are those with a state. An entry is followed if any of the patient's rows or ends is later. */
    private void countEntries(LogReader.Columns columns, int patient) {
        if (startsAgain(columns.state())) {
            for (int index = 0; index < rows.size(); index++) {
                int row = rows.get(index);
                entered[columns.state(row)]++;
                boolean last = IntStream.range(index + 1, rows.size())
                        .allMatch(later -> source.differInCohort(row, rows.get(later)));
                boolean begins = columns.state(row) == columns.state(rows.get(0));
                unfollowed[columns.state(row)] += last && !begins ? 1 : 0;
            }
            return;
        }
        double lastSeen = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < patients.rowCount(patient); index++) {
            int row = patients.row(patient, index);
            double time = clock.read(columns.time(), row);
            double end = columns.end() == null ? time : clock.read(columns.end(), row);
            lastSeen = time > lastSeen ? time : lastSeen;
            lastSeen = end > lastSeen ? end : lastSeen;
        }
        int count = rows.size();
        int lastTie = count;
        while (lastTie > 0 && clock.read(columns.time(), rows.get(lastTie - 1)) >= lastSeen) {
            lastTie--;
        }
        // Of several states at the last time, it is open which was left for which.
        boolean open = lastTie < count && columns.state(rows.get(lastTie)) != columns.state(rows.get(count - 1));
        for (int index = 0; index < (open ? lastTie : count); index++) {
            int state = columns.state(rows.get(index));
            if (index == 0 || state != columns.state(rows.get(index - 1))) {
                entered[state]++;
                unfollowed[state] += index > 0 && index >= lastTie ? 1 : 0;
            }
        }
    }

    /** Rows that begin anew in another cohort may be another person's, and show nothing of what follows a state. */
    private boolean startsAgain(StateColumn states) {
        for (int index = 1; source.cohort != null && index < rows.size(); index++) {
            int row = rows.get(index);
            if (states.state(row) == states.state(rows.get(0))
                    && IntStream.range(0, index).allMatch(earlier -> source.differInCohort(row, rows.get(earlier)))) {
                return true;
            }
        }
        return false;
    }

    /** True if a state was newly found to be final, so that the rows must be read again. */
    private boolean closeUnfollowed() {
        boolean found = false;
        for (int state = 0; state < ends.length; state++) {
            if (hasExit(state) && 2 * unfollowed[state] > entered[state]) {
                found = true;
                ends[state] = true;
                source.assumeFinal(states.get(state), unfollowed[state], entered[state]);
            }
        }
        for (int state = 0; found && state < ends.length; state++) {
            Arrays.fill(seen[state], false);
            starts[state] = 0;
            entered[state] = 0;
            unfollowed[state] = 0;
        }
        return found;
    }

    /** Moves between different times show the order of the states. Tied rows are then read in that order. */
    Scheme ofLog(LogReader.Columns columns) {
        IntBinaryOperator order = byTime(columns.time(), columns.state());
        BitSet withTies = new BitSet();
        for (int patient = 0; patient < patients.count(); patient++) {
            load(patient, order, columns.time(), columns.state());
            withTies.set(patient, !addUntiedMoves(columns));
            countEntries(columns, patient);
            addOutcome(columns);
        }
        int[] ranks = ranks();
        boolean[] absorbing = new boolean[states.size()];
        for (int state = 0; state < absorbing.length; state++) {
            absorbing[state] = ends[state] || (closes[state] && !hasExit(state));
        }
        // Nothing follows the first absorbing state of a tie, so death leads those.
        Comparator<Integer> tieOrder = Comparator.<Integer, Boolean>comparing(state -> absorbing[state])
                .thenComparing(state -> !death[state])
                .thenComparing(state -> ranks[state]);
        withTies.stream().forEach(patient -> {
            load(patient, order, columns.time(), columns.state());
            addTiedMoves(columns, tieOrder, absorbing);
        });
        return closeUnfollowed() ? ofLog(columns) : scheme();
    }

    private void addOutcome(LogReader.Columns columns) {
        int row = columns.outcomeRow(rows);
        if (row >= 0 && columns.outcome() != null) {
            add(columns.state(rows.get(rows.size() - 1)), columns.outcome().state(row));
        }
    }

    /** False if the patient has ties. */
    private boolean addUntiedMoves(LogReader.Columns columns) {
        boolean untied = true;
        int previous = -1;
        for (int from = 0; from < rows.size(); ) {
            int to = endOfTie(columns.time(), from);
            int state = columns.state(rows.get(from));
            if (state != columns.state(rows.get(to - 1))) {
                untied = false;
                state = -1;
            } else if (previous >= 0 || from == 0) {
                add(previous, state);
            }
            if (state >= 0 && ends[state]) {
                break;
            }
            previous = state;
            from = to;
            if (from == rows.size() && state >= 0) {
                closes[state] = true;
            }
        }
        return untied;
    }

    private void addTiedMoves(LogReader.Columns columns, Comparator<Integer> tieOrder, boolean[] absorbing) {
        int current = -1;
        for (int from = 0; from < rows.size() && (current < 0 || !absorbing[current]); ) {
            int to = endOfTie(columns.time(), from);
            int before = current;
            List<Integer> tied = IntStream.range(from, to)
                    .mapToObj(index -> columns.state(rows.get(index)))
                    .filter(state -> state != before)
                    .distinct()
                    .sorted(tieOrder)
                    .toList();
            for (int state : tied) {
                if (current >= 0 && absorbing[current]) {
                    break;
                }
                if (current >= 0) {
                    add(current, state);
                }
                current = state;
            }
            from = to;
        }
    }

    /** Loads the patient's rows that have a state and a time. */
    private void load(int patient, IntBinaryOperator order, TimeColumn time, StateColumn state) {
        execution.checkCancelled();
        rows.load(patients, patient, order);
        int kept = 0;
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            if (state.state(row) >= 0 && Double.isFinite(clock.read(time, row))) {
                rows.set(kept++, row);
            }
        }
        rows.truncate(kept);
    }

    private IntBinaryOperator byTime(TimeColumn time, StateColumn state) {
        return (a, b) -> {
            int order = Double.compare(order(time, state, a), order(time, state, b));
            return order != 0 ? order : Integer.compare(state.state(a), state.state(b));
        };
    }

    private double order(TimeColumn time, StateColumn state, int row) {
        return clock.order(time, row, state.state(row) >= 0 && ends[state.state(row)]);
    }

    private int endOfTie(TimeColumn time, int from) {
        int to = from + 1;
        while (to < rows.size() && clock.read(time, rows.get(to)) == clock.read(time, rows.get(from))) {
            to++;
        }
        return to;
    }

    /** Notes a move, or a start if it comes from no state. */
    private void add(int from, int to) {
        if (from < 0) {
            starts[to]++;
        } else if (to >= 0 && to != from && !ends[from]) {
            seen[from][to] = true;
        }
    }

    private boolean hasExit(int state) {
        return IntStream.range(0, seen.length).anyMatch(to -> seen[state][to]);
    }

    /** The order of the moves; where they leave it open, common starts come first and death last. */
    private int[] ranks() {
        List<Integer> preferred = IntStream.range(0, states.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(state -> death[state])
                        .thenComparing(state -> -starts[state]))
                .toList();
        int[] preferredRanks =
                StateOrder.ranks(preferred.size(), (from, to) -> seen[preferred.get(from)][preferred.get(to)]);
        return IntStream.range(0, states.size())
                .map(state -> preferredRanks[preferred.indexOf(state)])
                .toArray();
    }

    private Scheme scheme() {
        int[] ranks = ranks();
        List<Integer> order = IntStream.range(0, states.size())
                .boxed()
                .sorted(Comparator.comparing(state -> ranks[state]))
                .toList();
        List<Transition> transitions = order.stream()
                .flatMap(from -> order.stream()
                        .filter(to -> seen[from][to])
                        .map(to -> new Transition(states.get(from), states.get(to))))
                .toList();
        if (transitions.isEmpty()) {
            throw new SojournException("No patient moves from one state to another, so there is no scheme to infer."
                    + " Check the layout's columns, or list the " + ExpanderOptions.TRANSITIONS
                    + ". If every row of a log has the patient's outcome, choose that as the " + LayoutOptions.OUTCOME
                    + ".");
        }

        Scheme scheme = Scheme.of(order.stream().map(states::get).toList(), transitions);
        DoubtfulOutcomes.warning(scheme, source.codes).ifPresent(source.assumptions::add);
        return scheme;
    }
}
