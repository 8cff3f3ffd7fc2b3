package org.sojourn.engine.census.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.census.internal.Arrivals.Source;
import org.sojourn.engine.census.internal.BedRecords.Stay;
import org.sojourn.engine.census.internal.ModelHazards.Risk;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** The days after one moment: who is in, who will come, and draws of what happens to them all. */
public final class Outlook {
    private static final int DRAWS_PER_TASK = 25;

    /** The census in each draw, and the mean moves. */
    public record Drawn(Counts counts, Flows flows) {}

    /** An admission as it may turn out. The time is that of the day, as a share of it. */
    record Newcomer(Risk risk, int state, double timeOfDay, double entered) {}

    /** What the user knows or supposes about the arrivals of one source on one day. */
    static final class Plan {
        /** The ways in which each booked admission may turn out. They replace the forecast. */
        final List<List<Newcomer>> booked = new ArrayList<>();
        /** Replaces the forecast if it is a number. */
        double expected = Double.NaN;

        double factor = 1;
    }

    final Learnt learnt;
    final double now;
    final int days;
    final List<Stay> current;
    final Arrivals arrivals;
    /** The calendar days that the forecast touches. */
    final int firstDay;

    final int dayCount;

    private final Plan[] plans;

    public Outlook(Learnt learnt, double now, int days) {
        this.learnt = learnt;
        this.now = now;
        this.days = days;
        current = learnt.records.current(now);
        arrivals = new Arrivals(learnt.records, learnt.kinds, now);
        firstDay = (int) Math.floor(now);
        dayCount = (int) Math.ceil(now) + days - firstDay;
        plans = Stream.generate(Plan::new)
                .limit((long) arrivals.sources.size() * dayCount)
                .toArray(Plan[]::new);
    }

    public Drawn draw(int draws, Execution execution) {
        BedRecords records = learnt.records;
        Limits.requireMemory(
                Integer.BYTES * (records.groups.size() + 1L) * (records.bedStates.length + 1) * (days + 1) * draws,
                "A census of " + Names.count(draws, "simulation"));
        HourlyGrid[][] grids = new HourlyGrid[records.groups.size()][learnt.exits.length];
        for (int group = 0; group < grids.length; group++) {
            for (int state : records.bedStates) {
                grids[group][state] = new HourlyGrid(
                        learnt.exits[state], group, learnt.kinds, firstDay, firstDay + dayCount, day -> 0);
            }
        }
        List<List<Newcomer>> cases = arrivals.sources.stream()
                .map(source -> source.cases.stream().map(this::newcomer).toList())
                .toList();
        Counts counts = new Counts(records, days, draws);
        Flows flows = new Flows(records, days);
        execution.forEach((draws + DRAWS_PER_TASK - 1) / DRAWS_PER_TASK, task -> {
            FutureSampler future = new FutureSampler(this, grids, cases, counts);
            for (int draw = task * DRAWS_PER_TASK; draw < Math.min(draws, (task + 1) * DRAWS_PER_TASK); draw++) {
                execution.checkCancelled();
                future.draw(draw);
            }
            flows.add(future.flows);
        });
        return new Drawn(counts.accumulated(), flows);
    }

    Plan plan(Source source, int day) {
        return plans[(source.group * learnt.records.streams.size() + source.stream) * dayCount + day];
    }

    Newcomer newcomer(Stay admission) {
        return new Newcomer(
                learnt.hazards.of(admission),
                admission.state(),
                admission.entry() - Math.floor(admission.entry()),
                admission.entry() - admission.origin());
    }
}
