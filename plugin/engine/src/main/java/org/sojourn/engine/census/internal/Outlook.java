package org.sojourn.engine.census.internal;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.census.internal.ArrivalPlan.Newcomer;
import org.sojourn.engine.census.internal.BedRecords.Stay;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** The days after one moment: who is in, who will come, and draws of what happens to them all. */
public final class Outlook {
    private static final int DRAWS_PER_TASK = 25;

    /** The census in each draw, and the mean moves. */
    public record Drawn(Counts counts, Flows flows) {}

    final Learnt learnt;
    final double now;
    final int days;
    final List<Stay> current;
    final Arrivals arrivals;
    final ArrivalPlan plan;

    public Outlook(Learnt learnt, double now, int days) {
        this.learnt = learnt;
        this.now = now;
        this.days = days;
        current = learnt.records.current(now);
        arrivals = new Arrivals(learnt.records, learnt.kinds, now);
        plan = new ArrivalPlan(arrivals.sources.size(), now, days);
    }

    public Drawn draw(int draws, Execution execution) {
        BedRecords records = learnt.records;
        Limits.requireMemory(
                Integer.BYTES * (records.groups.size() + 1L) * (records.bedStates.length + 1) * (days + 1) * draws,
                "A census of " + Names.count(draws, "simulation"));
        HourlyGrid[][] grids = new HourlyGrid[records.groups.size()][];
        Arrays.setAll(
                grids,
                group -> learnt.exits.stream()
                        .map(exits -> new HourlyGrid(
                                exits, group, learnt.kinds, plan.firstDay, plan.firstDay + plan.dayCount, day -> 0))
                        .toArray(HourlyGrid[]::new));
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

    Newcomer newcomer(Stay admission) {
        return new Newcomer(
                learnt.hazards.of(admission),
                admission.state(),
                admission.entry() - Math.floor(admission.entry()),
                admission.entry() - admission.origin());
    }
}
