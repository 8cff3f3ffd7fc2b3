package org.sojourn.engine.history.internal.read;

import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.history.internal.repair.Move;
import org.sojourn.engine.history.internal.repair.Moves;
import org.sojourn.engine.history.internal.repair.ProblemKind;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.history.internal.repair.Walk;
import org.sojourn.engine.table.Column;

/** Reads admissions that have one row per bed stay. */
final class BedsReader extends PatientReader {
    private final BedPath.Columns columns;
    private final BedPath path;
    private double end;

    BedsReader(BedPath.Columns columns, PatientTable source, StateRules rules, Problems problems) {
        super(source, rules, problems, Walk.Events.STAYS);
        this.columns = columns;
        path = new BedPath(columns, source, rows, problems);
    }

    @Override
    int compare(int a, int b) {
        return path.order.applyAsInt(a, b);
    }

    @Override
    boolean follow() {
        int any = rows.get(0);
        if (!path.trace()) {
            leaveOut(ProblemKind.NO_FOLLOW_UP, patients.ids, any, "no stay is left");
            return false;
        }
        if (!isOnePatient()) {
            return false;
        }
        zero = origin(columns.in());
        Move first = path.steps.get(0);
        if (Double.isNaN(zero) || !isUsable(columns.in(), first.row, time(first.time), Problems.PATIENT_LEFT_OUT)) {
            return false;
        }
        carried.fill(rows, row -> row);
        walk.start(first.state, time(first.time), first.column, first.row);
        Move held = first;
        for (int index = 1; index < path.steps.size(); index++) {
            Move step = path.steps.get(index);
            if (step.state != held.state
                    || PatientRows.compare(carried.table.columns(), step.covariateRow, held.covariateRow) != 0) {
                int state = step.state == held.state ? Move.CONTINUES : step.state;
                events.add(state, time(step.time), step.column, step.row).covariateRow = step.covariateRow;
                held = step;
            }
        }
        addEnd(held);
        if (!walk.isAbsorbed()) {
            walk.follow(events);
        }
        return true;
    }

    @Override
    double censoringTime() {
        return earlier(end, walk.forbiddenEnd());
    }

    @Override
    void addEnds(int row, Moves recorded) {
        int state = columns.hasOutcomes() ? columns.outcome().state(row) : path.outcome(row);
        if (rules.isFinal(state)) {
            recorded.add(state, path.out(row), columns.out().column, row);
        }
    }

    /** Many exports repeat the admission's outcome on each of its rows. */
    @Override
    boolean repeatsEnds() {
        return true;
    }

    @Override
    boolean belongsToAnother(Move later, Move held) {
        return !isAssumedFinal(held.state);
    }

    /** Only the last row's outcome is used. A death on another row, or a second end in another cohort, must not vanish. */
    private boolean isOnePatient() {
        int last = path.last;
        Column outcome = columns.outcome().column;
        for (int index = 0; columns.hasOutcomes() && index < rows.size(); index++) {
            int row = rows.get(index);
            int state = path.outcome(row);
            if (row == last || !rules.isFinal(state)) {
                continue;
            }
            boolean survived = death[state]
                    && state != columns.outcome().state(last)
                    && state != columns.unit().state(last);
            if (survived || (source.differInCohort(row, last) && path.outcome(last) >= 0 && path.overlap(row, last))) {
                String cause = Texts.cell(outcome, row) + " at " + Texts.cell(columns.out().column, row)
                        + (survived
                                ? " is not the end of the id's stays"
                                : " ends a stay that overlaps one in another cohort");
                leaveOut(ProblemKind.OVERLAP, outcome, row, cause);
                return false;
            }
        }
        return true;
    }

    private void addEnd(Move held) {
        int row = path.last;
        Column out = columns.out().column;
        Column outcome = columns.outcome().column;
        end = time(Math.max(path.out(row), path.steps.last().time));
        if (path.outcome(row) >= 0) {
            events.add(path.outcome(row), end, out, row).covariateRow = held.covariateRow;
        } else if (Double.isInfinite(end)
                && columns.hasOutcomes()
                && columns.outcome().state(row) >= 0) {
            // The patient has left, so to keep the stay open would fill a bed for ever.
            String cause = Texts.cell(outcome, row) + " has no time in " + out.name();
            problems.add(ProblemKind.FLAG_WITHOUT_TIME, outcome, row, cause, Problems.EVENT_LEFT_OUT);
            end = time(path.steps.last().time);
        } else if (end < exportTime()
                && columns.outcome().state(row) == StateColumn.MISSING
                && !rules.isFinal(held.state)) {
            String cause = "the last stay ends at " + Texts.cell(out, row) + " without " + outcome.name();
            problems.add(ProblemKind.NO_OUTCOME, outcome, row, cause, "Censored there");
        }
    }

    private double time(double value) {
        return clock.span(value - zero);
    }
}
