package org.sojourn.engine.census.internal;

import static org.sojourn.engine.census.internal.CalendarFactors.HOURS;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.sojourn.engine.census.internal.BedRecords.Stay;
import org.sojourn.engine.census.internal.ModelHazards.Risk;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.task.Execution;

/**
 * Sets the factors of a state's exits from the last 52 weeks, by iterative proportional fitting: each factor in turn becomes the
 * events observed over those that the model and the other factors expect.
 */
final class ExitLearner {
    private static final int ROUNDS = 3;
    private static final double USUAL_ENTRIES = 0.95;
    /**
     * A stay counts until the model's cumulative hazard reaches this, or one patient whom it misjudges could outweigh thousands. The
     * moment does not depend on the outcome, so this is censoring, and biases nothing.
     */
    private static final double MOST_HAZARD = 10;

    private final BedRecords records;
    private final ModelHazards hazards;
    private final DayKinds kinds;
    private final double now;
    private final int firstDay;
    private final int lastDay;
    private final List<Stay> stays;
    private final StateExits exits;

    /** Takes a part of a stay that lies in one span, with the model's hazard for it. */
    private interface Visitor {
        void visit(Stay stay, int cell, double from, double to, double hazard, boolean leaves);
    }

    ExitLearner(BedRecords records, ModelHazards hazards, DayKinds kinds, int state, double now) {
        this.records = records;
        this.hazards = hazards;
        this.kinds = kinds;
        this.now = now;
        lastDay = (int) Math.ceil(now) - 1;
        firstDay = Math.max(
                (int) Math.floor(records.start()), lastDay + 1 - CalendarFactors.PERIODS * CalendarFactors.PERIOD_DAYS);
        stays = records.stays.stream()
                .filter(stay -> stay.state() == state && stay.entry() < now && stay.exit() > firstDay)
                .toList();
        double[] entries = stays.stream()
                .mapToDouble(stay -> stay.since() - stay.origin())
                .sorted()
                .toArray();
        exits = new StateExits(
                records,
                hazards,
                state,
                stays.stream().anyMatch(stay -> stay.target() == BedRecords.LOST && stay.exit() <= now),
                entries.length == 0 ? 0 : Distributions.quantile(entries, USUAL_ENTRIES));
    }

    StateExits learn(Execution execution) {
        execution.forEach(exits.targets.length, this::fitCalendar);
        for (int round = 0; round < ROUNDS; round++) {
            HourlyGrid[] grids = new HourlyGrid[records.groups.size()];
            Arrays.setAll(grids, group -> new HourlyGrid(exits, group, kinds, firstDay, lastDay, this::period));
            execution.forEach(exits.targets.length, exit -> {
                fitSpans(exit, grids);
                fitCalendar(exit);
            });
        }
        return exits;
    }

    private int period(int day) {
        return (lastDay - day) / CalendarFactors.PERIOD_DAYS;
    }

    /** From the coarse to the fine: the span by kind of entry, then by stream, then by group. */
    private void fitSpans(int exit, HourlyGrid[] grids) {
        double[] factors = exits.bySpan[exit];
        double[] observed = new double[factors.length];
        double[] expected = new double[factors.length];
        visit(exit, (stay, cell, from, to, hazard, leaves) -> {
            HourlyGrid grid = grids[stay.group()];
            observed[cell] += leaves ? 1 : 0;
            expected[cell] += hazard * (grid.upTo(grid.position(to), exit) - grid.upTo(grid.position(from), exit));
        });
        Arrays.fill(factors, 1);
        List<IntUnaryOperator> classes = List.of(
                kind -> kind % StateExits.ENTRY_KINDS,
                kind -> kind / StateExits.ENTRY_KINDS % exits.streams,
                kind -> kind / StateExits.ENTRY_KINDS / exits.streams);
        for (IntUnaryOperator classOf : classes) {
            IntUnaryOperator level =
                    cell -> classOf.applyAsInt(cell / StaySpans.COUNT) * StaySpans.COUNT + cell % StaySpans.COUNT;
            double[] events = new double[level.applyAsInt(factors.length - 1) + 1];
            double[] hazards = new double[events.length];
            for (int cell = 0; cell < factors.length; cell++) {
                events[level.applyAsInt(cell)] += observed[cell];
                hazards[level.applyAsInt(cell)] += expected[cell] * factors[cell];
            }
            double[] own = Shrunken.together(events, hazards).factors;
            Arrays.setAll(factors, cell -> factors[cell] * own[level.applyAsInt(cell)]);
        }
    }

    private void fitCalendar(int exit) {
        int groups = records.groups.size();
        int hours = (lastDay - firstDay + 1) * HOURS;
        // The summed hazard of those in the state changes by so much from one hour to the next.
        double[][] changes = new double[groups][hours + 2];
        int[][] entries = new int[groups][hours + 2];
        double[] events = new double[CalendarFactors.cellCount(groups)];
        visit(exit, (stay, spanCell, from, to, hazard, leaves) -> {
            double rate = hazard * exits.bySpan[exit][spanCell];
            change(changes[stay.group()], (from - firstDay) * HOURS, rate);
            change(changes[stay.group()], (to - firstDay) * HOURS, -rate);
            entries[stay.group()][(int) ((from - firstDay) * HOURS)]++;
            entries[stay.group()][(int) ((to - firstDay) * HOURS) + 1]--;
            if (leaves) {
                // A move on the hour belongs to the hour before, as a census on the hour no longer counts the patient.
                events[cell(stay.group(), Math.max(0, (int) Math.ceil((to - firstDay) * HOURS - 1e-6) - 1))]++;
            }
        });
        double[] exposure = new double[events.length];
        for (int group = 0; group < groups; group++) {
            double rate = 0;
            int present = 0;
            for (int hour = 0; hour < hours; hour++) {
                present += entries[group][hour];
                // Where nobody is in, only rounding errors are left.
                rate = present == 0 ? 0 : rate + changes[group][hour];
                exposure[cell(group, hour)] += Math.max(0, rate) / HOURS;
            }
        }
        exits.calendar[exit].fit(events, exposure, kinds, records.timed);
    }

    private static void change(double[] changes, double position, double by) {
        int hour = (int) position;
        changes[hour] += by * (hour + 1 - position);
        changes[hour + 1] += by * (position - hour);
    }

    private int cell(int group, int hour) {
        int day = firstDay + hour / HOURS;
        return CalendarFactors.cell(group, period(day), kinds.of(day), hour % HOURS);
    }

    private void visit(int exit, Visitor visitor) {
        for (Stay stay : stays) {
            Risk risk = hazards.of(stay);
            double entered = stay.since() - stay.origin();
            double relative = exits.relativeRisk(exit, risk, entered);
            double from = Math.max(firstDay, stay.entry());
            double end = Math.min(now, stay.exit());
            boolean leaves = stay.exit() <= now && stay.target() == exits.targets[exit];
            int modelSpan = 0;
            double left = MOST_HAZARD;
            for (int span = StaySpans.of(from - stay.since()); from < end && left > 0; span++) {
                double to = Math.min(end, stay.since() + StaySpans.end(span));
                modelSpan = exits.modelSpan(span, entered, modelSpan);
                double hazard = relative * exits.baseline(exit, risk, modelSpan);
                double reach = from + left / hazard;
                left -= hazard * (to - from);
                to = Math.min(to, reach);
                visitor.visit(
                        stay,
                        exits.kind(stay.group(), stay.stream(), entered) * StaySpans.COUNT + span,
                        from,
                        to,
                        hazard,
                        leaves && to == end);
                from = to;
            }
        }
    }
}
