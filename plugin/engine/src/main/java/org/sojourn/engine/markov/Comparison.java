package org.sojourn.engine.markov;

import org.sojourn.engine.cox.internal.risk.RiskSets;
import org.sojourn.engine.cox.internal.risk.RiskSums;

/** The groups at one landmark, with the events after it among the patients who were then under observation. */
final class Comparison {
    final byte[] groups;
    /** Weighs the observed rows alone. */
    final RiskSums sums;
    /** At each time, the events that take part. */
    final double[] events;
    /** At each time, the hazard that they give. */
    final double[] hazards;
    /** For each row, the number of those events that the null model expects of it. */
    final double[] expected;

    final double[] expectedByGroup;
    final int eventCount;
    /** The transition's events after the landmark, whether they take part or not. */
    final int laterEvents;

    Comparison(NullModel model, double landmark) {
        RiskSets sets = model.sets;
        groups = model.groups(landmark);
        double[] weights = model.fit.likelihood().weights().clone();
        for (int row = 0; row < weights.length; row++) {
            weights[row] = groups[row] == NullModel.UNOBSERVED ? 0 : weights[row];
        }
        sums = new RiskSums(sets);
        sums.weigh(weights);
        events = new double[sets.timeCount()];
        hazards = new double[sets.timeCount()];
        int takingPart = 0;
        int later = 0;
        for (int time = 0; time < events.length; time++) {
            if (sets.time(time) > landmark) {
                int count = 0;
                for (int event = sets.firstEvent(time); event < sets.firstEvent(time + 1); event++) {
                    count += groups[sets.eventRow(event)] == NullModel.UNOBSERVED ? 0 : 1;
                }
                events[time] = count;
                hazards[time] = count > 0 ? count / sums.totals()[time] : 0;
                takingPart += count;
                later += sets.events(time);
            }
        }
        eventCount = takingPart;
        laterEvents = later;
        expected = new double[weights.length];
        sums.exposures(hazards, expected);
        expectedByGroup = new double[model.states.length];
        for (int row = 0; row < expected.length; row++) {
            if (groups[row] != NullModel.UNOBSERVED) {
                expectedByGroup[groups[row]] += expected[row];
            }
        }
    }
}
