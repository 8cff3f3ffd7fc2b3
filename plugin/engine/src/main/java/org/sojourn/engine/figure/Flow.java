package org.sojourn.engine.figure;

import java.util.stream.LongStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;

/** How many moves each transition had in each cohort, and how often each state was visited. */
final class Flow {
    final Scheme scheme;
    final Cohorts cohorts;
    /** By transition and then by cohort. Stays without a cohort count last. */
    private final long[][] events;

    private final long[] visits;

    Flow(Scheme scheme, Cohorts cohorts, long[][] events, long[] visits) {
        this.scheme = scheme;
        this.cohorts = cohorts;
        this.events = events;
        this.visits = visits;
    }

    static Flow of(Histories histories) {
        Scheme scheme = histories.scheme();
        Rows counts = Rows.of(histories.counts());
        long[][] events = new long[scheme.transitions().size()][0];
        for (Rows transition : counts.by("from", "to")) {
            events[scheme.requireTransition(new Transition(transition.text("from"), transition.text("to")))] =
                    transition
                            .numbers("events")
                            .mapToLong(count -> (long) count)
                            .toArray();
        }
        long[] visits = new long[scheme.states().size()];
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            // A stay that was split, as where a covariate changes, is one visit.
            if (histories.stateEntry(stay) == histories.entry(stay)) {
                visits[histories.from(stay)]++;
            }
            if (histories.to(stay) != Histories.CENSORED && scheme.isAbsorbing(histories.to(stay))) {
                visits[histories.to(stay)]++;
            }
        }
        Cohorts cohorts = histories
                .cohort()
                .map(column -> new Cohorts(
                        column,
                        counts.having("cohort").by("cohort").stream()
                                .map(rows -> rows.text("cohort"))
                                .toList()))
                .orElse(Cohorts.NONE);
        return new Flow(scheme, cohorts, events, visits);
    }

    /** The cohorts, and one more if some stays have none. */
    int groups() {
        return events[0].length;
    }

    long events(int transition, int group) {
        return events[transition][group];
    }

    long events(int transition) {
        return LongStream.of(events[transition]).sum();
    }

    long visits(int state) {
        return visits[state];
    }
}
