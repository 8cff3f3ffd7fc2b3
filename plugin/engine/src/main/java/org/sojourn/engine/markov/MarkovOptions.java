package org.sojourn.engine.markov;

import java.util.List;
import java.util.Map;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** The options of a {@link MarkovTest}. Its {@code with} methods say what they mean. */
public final class MarkovOptions {
    public static final Option<Map<Transition, List<Double>>> TRANSITIONS =
            Option.<Transition, List<Double>>map("transitions", "Transitions").checkedBy(MarkovOptions::checkLandmarks);
    public static final Option<Integer> RESAMPLES =
            Option.count("resamples", "Resamples", 1, Limits.RESAMPLES).orElse(MarkovTest.DEFAULT_RESAMPLES);
    public static final Option<Double> LEVEL = Option.level("level");
    public static final Option<Long> SEED = Option.seed();
    public static final Option<Integer> LANDMARK_COUNT = Option.count(
                    "landmarkCount", "Number of landmarks", 1, Limits.LANDMARKS)
            .orElse(MarkovTest.DEFAULT_LANDMARK_COUNT);
    public static final Option<Double> GROUP_EVENTS =
            Option.positive("groupEvents", "Expected events per group").orElse(MarkovTest.DEFAULT_GROUP_EVENTS);
    public static final Option<Multipliers> MULTIPLIERS =
            Option.choice("multipliers", "Multipliers", Multipliers.POISSON);

    private MarkovOptions() {}

    private static Map<Transition, List<Double>> checkLandmarks(Map<Transition, List<Double>> transitions) {
        transitions.forEach((transition, landmarks) -> {
            Limits.require(landmarks.size(), Limits.LANDMARKS, "landmarks");
            for (double landmark : landmarks) {
                if (!Double.isFinite(landmark) || landmark < 0) {
                    throw new SojournException("The landmarks of " + transition + " include " + Names.number(landmark)
                            + ". A landmark is a time after the origin.");
                }
            }
        });
        return transitions;
    }
}
