package org.sojourn.engine.markov;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.engine.history.Transition;

/** A {@link MarkovTest}'s settings. Only a fresh copy is ever changed. */
final class MarkovOptions {
    long seed = MarkovTest.DEFAULT_SEED;
    int resamples = MarkovTest.DEFAULT_RESAMPLES;
    Multipliers multipliers = Multipliers.POISSON;
    double level = MarkovTest.DEFAULT_LEVEL;
    int landmarkCount = MarkovTest.DEFAULT_LANDMARK_COUNT;
    double groupEvents = MarkovTest.DEFAULT_GROUP_EVENTS;
    /** Sorted landmarks, or none where they are to be picked. */
    final Map<Transition, double[]> transitions = new LinkedHashMap<>();

    MarkovOptions copy() {
        MarkovOptions copy = new MarkovOptions();
        copy.seed = seed;
        copy.resamples = resamples;
        copy.multipliers = multipliers;
        copy.level = level;
        copy.landmarkCount = landmarkCount;
        copy.groupEvents = groupEvents;
        copy.transitions.putAll(transitions);
        return copy;
    }
}
