package org.sojourn.engine.census.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sojourn.engine.census.internal.ModelHazards.Risk;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.Seeds;

/**
 * The ways out of one state. Each one's hazard is the model's, times factors for the time in the state and for the calendar,
 * which {@link ExitLearner} sets.
 */
final class StateExits {
    /** The state was the patient's first, was entered on the first day, or later. */
    static final int ENTRY_KINDS = 3;

    /** A state, or {@link BedRecords#LOST}. They are in order of name, since an inferred scheme's order can depend on later rows. */
    final int[] targets;
    /** Starts the random numbers of each exit. */
    final long[] keys;
    /** By exit, and then by {@link #kind} of stay and span. */
    final double[][] bySpan;

    final int streams;

    final CalendarFactors[] calendar;

    private final ModelHazards hazards;
    /**
     * Later entries count as this one. Far out, a huge effect of entry time and a tiny baseline cancel in the model, which a baseline
     * that is averaged over spans cannot follow.
     */
    private final double latestEntry;
    /** The model's transition, or -1 where it has none with events and only the table tells the hazard. */
    private final int[] transitions;

    StateExits(BedRecords records, ModelHazards hazards, int state, boolean losesPatients, double latestEntry) {
        this.latestEntry = latestEntry;
        this.hazards = hazards;
        Scheme scheme = records.scheme;
        targets = IntStream.concat(
                        IntStream.of(scheme.exits(state))
                                .map(scheme::to)
                                .boxed()
                                .sorted(Comparator.comparing(scheme.states()::get))
                                .mapToInt(Integer::intValue),
                        losesPatients ? IntStream.of(BedRecords.LOST) : IntStream.empty())
                .toArray();
        transitions = IntStream.of(targets)
                .map(to -> to < 0 ? -1 : scheme.transition(state, to))
                .map(index ->
                        index < 0 || hazards.model.transitions().get(index).events() == 0 ? -1 : index)
                .toArray();
        long own = Seeds.split(0, scheme.states().get(state));
        keys = IntStream.of(targets)
                .mapToLong(to -> Seeds.split(own, to < 0 ? "" : scheme.states().get(to)))
                .toArray();
        streams = records.streams.size();

        bySpan = new double[targets.length][records.groups.size() * streams * ENTRY_KINDS * StaySpans.COUNT];
        calendar = new CalendarFactors[targets.length];
        for (int exit = 0; exit < targets.length; exit++) {
            Arrays.fill(bySpan[exit], 1);
            calendar[exit] = new CalendarFactors(records.groups.size(), transitions[exit] >= 0);
        }
    }

    /** Stays of one kind share their factors for the time in the state. */
    int kind(int group, int stream, double entered) {
        return (group * streams + stream) * ENTRY_KINDS + (entered == 0 ? 0 : entered <= 1 ? 1 : 2);
    }

    /** What stays the same throughout a stay that began so many days after the origin. */
    double relativeRisk(int exit, Risk risk, double entered) {
        int transition = transitions[exit];
        return transition < 0
                ? 1
                : risk.relative[transition] * hazards.entryEffect(transition, Math.min(entered, latestEntry));
    }

    /** The span on the model's clock that a span of the stay lies in. The earliest is that of the span before. */
    int modelSpan(int span, double entered, int earliest) {
        return hazards.forward
                ? StaySpans.from(earliest, Math.min(entered, latestEntry) + StaySpans.middle(span))
                : span;
    }

    double baseline(int exit, Risk risk, int modelSpan) {
        return transitions[exit] < 0 ? 1 : risk.baselines[transitions[exit]][modelSpan];
    }
}
