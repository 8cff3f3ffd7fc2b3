package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.internal.StayArrays;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.input.TimeColumn;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.history.internal.repair.Move;
import org.sojourn.engine.history.internal.repair.Moves;
import org.sojourn.engine.history.internal.repair.Notes;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.history.internal.repair.Spacing;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.history.internal.repair.Walk;
import org.sojourn.engine.table.Column;

/** Turns a block of patients into stays. Each layout finds a patient's events in its own way; the rest is common. */
abstract class PatientReader {
    final StateRules rules;
    final Patients patients;
    final TimeScale clock;

    final CarriedValues carried;
    final Problems problems;
    final Walk walk;
    final boolean[] death;
    final PatientTable source;
    final PatientRows rows = new PatientRows();
    final Moves events = new Moves();

    /** The patient's time 0 on the table's scale. */
    double zero;

    /** The same on the wall clock, if the table has dates. */
    private double localZero;

    private final Moves ends = new Moves();
    private final Spacing spacing;
    private final IntBinaryOperator rowOrder = this::compare;

    PatientReader(PatientTable source, StateRules rules, Problems problems, Walk.Events kind) {
        this.source = source;
        carried = source.carried;
        this.rules = rules;
        this.problems = problems;
        patients = source.patients;
        clock = source.clock;

        walk = new Walk(kind, rules, carried.table.columns(), clock, problems);
        spacing = new Spacing(rules, clock, problems);
        death = StateRules.deaths(rules.scheme.states(), source.options);
    }

    /** By time, and then by content, so that the table's own order never matters. */
    abstract int compare(int a, int b);

    /** Leads the {@link #walk} through the events in the {@link #rows}; false if the patient was left out, with a problem. */
    abstract boolean follow();

    /** When the patient just followed is censored, or NaN if that is not known. */
    abstract double censoringTime();

    /** Adds the final states that a row records, however faulty it is, with their times as {@link TimeScale#order} has them. */
    abstract void addEnds(int row, Moves recorded);

    /** Whether a final state that is recorded after the one that ends the history belongs to another admission or person. */
    boolean belongsToAnother(Move end, Move held) {
        return false;
    }

    /** Whether the layout promises a last stay in the state that the last move leads to. */
    boolean expectsLastStay() {
        return true;
    }

    final StayArrays read(int block) {
        int first = patients.blockStart(block);
        int end = patients.blockStart(block + 1);
        StayArrays stays = new StayArrays(end - first, Math.max(2 * (end - first), patients.rowCount(first, end)));
        for (int patient = first; patient < end; patient++) {
            events.truncate(0);
            walk.reset();
            int known = problems.size();
            int impossible = problems.impossible();
            int kept = stays.patients;
            rows.load(patients, patient, rowOrder);
            if (follow() && startsAlive() && startsByExport()) {
                double censored = cutAtExport(
                        walk.isAbsorbed() ? Double.NaN : censoringTime(), problems.impossible() == impossible);

                requireOnePerson(patient);
                if (endsBeforeReturn(patient, censored)) {
                    spacing.apply(walk.path(), censored);
                    addStays(walk.path(), censored, stays);
                }
            }
            if (stays.patients > kept && clock.hasDates()) {
                source.origins[stays.rows[stays.first[kept]]] = (long) localZero;
            }
            if (problems.impossible() > impossible) {
                accountForEnds(patient, stays.patients > kept && walk.isAbsorbed(), known);
            }
        }
        return stays;
    }

    final void readRowsWithoutId() {
        for (int row : patients.rowsWithoutId()) {
            String cause = "Row " + (row + 1) + " has no " + patients.ids.name();
            problems.add(ProblemKind.MISSING_ID, patients.ids, row, cause, Problems.ROW_LEFT_OUT);
            ends.truncate(0);
            addEnds(row, ends);
            if (ends.size() > 0) {
                problems.addLoss(ends.get(0), problems.size() - 1);
            }
        }
    }

    /** Whether only the inferred scheme says that the state is final, so that what follows it is expected. */
    final boolean isAssumedFinal(int state) {
        return source.assumedFinal.contains(rules.name(state));
    }

    /** Every final state that the patient's rows record is the one held, is superseded by that, or is lost. */
    private void accountForEnds(int patient, boolean absorbed, int firstProblem) {
        ends.truncate(0);
        rows.load(patients, patient, rowOrder);
        for (int index = 0; index < rows.size(); index++) {
            addEnds(rows.get(index), ends);
        }
        List<Move> recorded = new ArrayList<>();
        Move last = absorbed ? walk.path().last() : null;
        Move held = null;
        for (int index = 0; index < ends.size(); index++) {
            Move end = ends.get(index);
            if (last != null && end.state == last.state && isSameCell(end, last)) {
                held = end;
            } else {
                recorded.add(end);
            }
        }
        recorded.sort(Comparator.<Move>comparingDouble(end -> end.time).thenComparingInt(end -> end.state));
        List<Move> counted = new ArrayList<>(held == null ? List.of() : List.of(held));
        for (Move end : recorded) {
            boolean another = held != null && end.time > held.time && belongsToAnother(end, held);
            if (counted.stream()
                    .anyMatch(other -> isSameCell(end, other)
                            || (other.state == end.state && (other.time == end.time || (repeatsEnds() && !another))))) {
                continue;
            }
            counted.add(end);
            if (held == null || another || !isSuperseded(end, held)) {
                problems.addLoss(end, firstProblem);
            } else {
                problems.notes.add(Notes.Topic.SECOND_END, rules.name(end.state));
                if (end.time > held.time) {
                    problems.notes.add(Notes.Topic.LATER_END, rules.name(held.state) + " -> " + rules.name(end.state));
                }
            }
        }
    }

    /** Whether several rows with one final state are one event. */
    boolean repeatsEnds() {
        return false;
    }

    private boolean isSuperseded(Move end, Move held) {
        if (held.time == zero && end.time > zero) {
            // An end at time 0 with a later one is more likely a 0 that stands for "not reached".
            return false;
        }
        return (Double.isFinite(end.time) && end.time != held.time)
                ? end.time > held.time
                : rules.priority(end.state) <= rules.priority(held.state);
    }

    private static boolean isSameCell(Move a, Move b) {
        return a.row == b.row && a.column.name().equals(b.column.name());
    }

    /** An admission must be over, and survived, when the same id's next one begins. */
    private boolean endsBeforeReturn(int patient, double censored) {
        TimeColumn origin = clock.origin;
        if (origin == null || !patients.returns(patient)) {
            return true;
        }
        int next = patients.row(patient + 1, 0);
        double returned = clock.time(origin, next, zero);
        Move last = walk.path().last();
        double end = censored > last.time ? censored : last.time;
        boolean died = walk.isAbsorbed() && death[walk.state()];
        if (!died && (end <= returned || clock.meets(end, returned))) {
            return true;
        }
        String cause = "the id's next admission, at " + Texts.cell(origin.column, next)
                + (died ? ", follows one that ends in " + rules.name(walk.state()) : ", begins before this one ends");
        leaveOut(ProblemKind.CONFLICTING_ORIGINS, origin.column, patients.row(patient, 0), cause);
        return false;
    }

    private void requireOnePerson(int patient) {
        Column persons = source.persons;
        int named = -1;
        for (int index = 0; persons != null && index < patients.rowCount(patient); index++) {
            int row = patients.row(patient, index);
            if (persons.isMissing(row)) {
                continue;
            }
            if (named >= 0 && !PatientRows.sameCell(persons, row, named)) {
                throw problems.error(
                        row,
                        "the id is shared by " + Texts.cell(persons, named) + " and " + Texts.cell(persons, row),
                        "Add that column under " + ExpanderOptions.FURTHER_IDS + ".");
            }
            named = row;
        }
    }

    /** The patient's time 0 on the table's scale, from the {@link #rows} in order of time; NaN leaves them out. */
    final double origin(TimeColumn times) {
        TimeColumn column = clock.origin;
        if (column == null && !clock.hasDates()) {
            return 0;
        }
        int found = -1;
        TimeColumn read = column == null ? times : column;
        for (int index = 0; index < rows.size() && (found < 0 || column != null); index++) {
            int row = rows.get(index);
            if (!Double.isFinite(clock.read(read, row))) {
                continue;
            }
            if (found < 0) {
                found = row;
            } else if (column != null && clock.read(column, row) != clock.read(column, found)) {
                String cause = Texts.cell(column.column, row) + " differs from " + Texts.cell(column.column, found);
                leaveOut(ProblemKind.CONFLICTING_ORIGINS, column.column, row, cause);
                return Double.NaN;
            }
        }
        if (found < 0) {
            reportUnusable(read, rows.get(0), clock.read(read, rows.get(0)), Problems.PATIENT_LEFT_OUT);
            return Double.NaN;
        }
        localZero = clock.local(read, found);
        return clock.read(read, found);
    }

    /** Whether a time is there and not before the origin. If not, the problem is reported with the given action. */
    final boolean isUsable(TimeColumn column, int row, double time, String action) {
        if (time >= 0 && time < Double.POSITIVE_INFINITY) {
            return true;
        }
        reportUnusable(column, row, time, action);
        return false;
    }

    final void leaveOut(ProblemKind kind, Column column, int row, String cause) {
        problems.add(kind, column, row, cause, Problems.PATIENT_LEFT_OUT);
    }

    final void reportMissing(Column column, int row, String action) {
        problems.add(ProblemKind.MISSING_VALUE, column, row, column.name() + " is missing", action);
    }

    /** The earlier of two times, either of which may be NaN. */
    static double earlier(double a, double b) {
        return Double.isNaN(a) || b < a ? b : a;
    }

    private void reportUnusable(TimeColumn times, int row, double time, String action) {
        Column column = times.column;
        if (Double.isNaN(time)) {
            reportMissing(column, row, action);
        } else if (Double.isInfinite(time)) {
            problems.add(ProblemKind.UNREADABLE_VALUE, column, row, Texts.cell(column, row) + " is not a time", action);
        } else {
            String origin = clock.origin == null ? "time 0" : clock.origin.column.name();
            String cause = Texts.cell(column, row) + " is before " + origin;
            problems.add(ProblemKind.NEGATIVE_TIME, column, row, cause, action);
        }
    }

    /** The moment of the export on the patient's clock, or NaN. */
    final double exportTime() {
        return clock.span(source.exported - localZero);
    }

    private boolean startsByExport() {
        Move start = walk.path().get(0);
        if (start.time > exportTime()) {
            leaveOut(ProblemKind.AFTER_EXPORT, start.column, start.row, "the history begins after the export");
            return false;
        }
        return true;
    }

    /**
     * Drops the moves after the export, and gives the time of censoring. A history without an end is open, unless a faulty record
     * may have cost it its end.
     */
    private double cutAtExport(double censored, boolean sound) {
        double export = exportTime();
        Moves path = walk.path();
        boolean open =
                censored >= export || (Double.isNaN(censored) && sound && !walk.isAbsorbed() && expectsLastStay());
        while (path.size() > 1
                && (path.last().time > export || (path.last().time == export && path.last().state == Move.CONTINUES))) {
            Move late = path.last();
            if (late.state != Move.CONTINUES) {
                String cause = late.cell() + " is after the export";
                problems.add(ProblemKind.AFTER_EXPORT, late, cause, "Censored at the export");
            }
            path.truncate(path.size() - 1);
            open = true;
        }
        if (!open || Double.isNaN(export)) {
            return censored;
        }
        // Whoever enters a state at that very moment is in it, and a stay cannot be empty.
        return path.last().time < export ? export : export + clock.resolution() / 2;
    }

    private boolean startsAlive() {
        Move start = walk.path().get(0);
        if (rules.isFinal(start.state)) {
            String cause = "the history starts in " + rules.name(start.state) + ", which no transition leaves";
            leaveOut(ProblemKind.ABSORBING_START, start.column, start.row, cause);
            return false;
        }
        return true;
    }

    private void addStays(Moves path, double censored, StayArrays stays) {
        Move move = path.get(0);
        int state = move.state;
        for (int index = 1; index < path.size(); index++) {
            Move next = path.get(index);
            if (!(next.time > move.time)) {
                stays.dropPatient();
                leaveOut(ProblemKind.OVERLAP, next.column, next.row, next.cell() + " leaves no room for tied moves");
                return;
            }
            boolean continues = next.state == Move.CONTINUES;
            stays.add(state, continues ? Histories.CENSORED : next.state, move.time, next.time, move.covariateRow);
            state = continues ? state : next.state;
            move = next;
        }
        boolean endless = !rules.isFinal(state) && !(censored > move.time);
        if (censored > move.time) {
            stays.add(state, Histories.CENSORED, move.time, censored, move.covariateRow);
        }
        if (endless && Double.isNaN(censored) && expectsLastStay() && move.state != Move.CONTINUES) {
            problems.notes.add(Notes.Topic.OPEN_END, rules.name(state));
        }
        if (!stays.endPatient()) {
            leaveOut(ProblemKind.NO_FOLLOW_UP, move.column, move.row, endOf(state, censored));
            return;
        }
        for (int index = 0; index < source.incomplete.size(); index++) {
            reportMissingCovariate(source.incomplete.get(index), path, path.size() - (censored > move.time ? 0 : 1));
        }
        if (endless && expectsLastStay() && move.state != Move.CONTINUES) {
            String cause = endOf(state, censored);
            problems.add(
                    Double.isNaN(censored) ? ProblemKind.UNKNOWN_END : ProblemKind.EMPTY_STAY,
                    move,
                    cause,
                    "Censored on entering " + rules.name(state));
        }
    }

    /** Once per patient, however many of the stays lack the value. */
    private void reportMissingCovariate(Column column, Moves path, int stayCount) {
        for (int index = 0; index < stayCount; index++) {
            int row = path.get(index).covariateRow;
            if (column.isMissing(row)) {
                String action = "Kept; unless imputed, left out of the transitions whose models use " + column.name();
                problems.add(ProblemKind.MISSING_COVARIATE, column, row, column.name() + " is missing", action);
                return;
            }
        }
    }

    private String endOf(int state, double censored) {
        return Double.isNaN(censored)
                ? "no time says when the stay in " + rules.name(state) + " or its follow-up ended"
                : "follow-up ends as soon as the stay in " + rules.name(state) + " begins";
    }
}
