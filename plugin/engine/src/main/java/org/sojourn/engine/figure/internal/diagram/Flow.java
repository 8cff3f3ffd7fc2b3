package org.sojourn.engine.figure.internal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sojourn.engine.figure.internal.draw.CohortKeys;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TransitionCounts;

/** How many moves each transition had in each cohort, stays without one last, how often each state was visited, and where most patients began. */
public record Flow(Scheme scheme, CohortKeys cohorts, List<List<Integer>> events, List<Long> visits, int first) {
    public static Flow of(Histories histories) {
        Scheme scheme = histories.scheme();
        TransitionCounts counts = histories.transitionCounts();
        List<List<Integer>> events = IntStream.range(0, scheme.transitions().size())
                .mapToObj(transition -> IntStream.range(0, counts.groups())
                        .mapToObj(group -> counts.events(transition, group))
                        .toList())
                .toList();
        long[] visits = new long[scheme.states().size()];
        int[] starts = new int[visits.length];
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            starts[histories.from(histories.firstStay(patient))]++;
        }
        int first = IntStream.range(0, starts.length)
                .boxed()
                .max(Comparator.comparingInt(state -> starts[state]))
                .orElseThrow();
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            // A stay that was split, as where a covariate changes, is one visit.
            if (histories.stateEntry(stay) == histories.entry(stay)) {
                visits[histories.from(stay)]++;
            }
            if (histories.to(stay) != Histories.CENSORED && scheme.isAbsorbing(histories.to(stay))) {
                visits[histories.to(stay)]++;
            }
        }

        return new Flow(
                scheme,
                CohortKeys.of(histories.cohort(), counts.cohorts()),
                events,
                LongStream.of(visits).boxed().toList(),
                first);
    }

    /** The cohorts, and one more if some stays have none. */
    int groups() {
        return events.get(0).size();
    }

    long events(int transition, int group) {
        return events.get(transition).get(group);
    }

    long events(int transition) {
        return events.get(transition).stream().mapToLong(count -> count).sum();
    }

    /** The most moves that a transition had. */
    long busiest() {
        return IntStream.range(0, events.size()).mapToLong(this::events).max().orElse(0);
    }

    long visits(int state) {
        return visits.get(state);
    }
}
