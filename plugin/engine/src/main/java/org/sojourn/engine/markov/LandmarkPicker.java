package org.sojourn.engine.markov;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.Execution;

/**
 * Picks landmarks among the quantiles of the event times. A landmark is usable if two groups are not tiny. Those with
 * no tiny group at all are preferred, since the bootstrap understates the variance of a group with hardly any events.
 */
final class LandmarkPicker {
    private static final int CANDIDATES_PER_LANDMARK = 3;
    private static final int FEWEST_CANDIDATES = 30;
    private static final int ENOUGH_WITHOUT_TINY_GROUPS = 3;
    private static final double NOBODY = 1e-9;
    private static final MathContext SHORT_NUMBER = new MathContext(4);

    private LandmarkPicker() {}

    static double[] pick(NullModel model, Options options, Execution execution) {
        int wanted = options.get(MarkovOptions.LANDMARK_COUNT);
        double enough = options.get(MarkovOptions.GROUP_EVENTS);
        double[] candidates = candidates(model, Math.max(FEWEST_CANDIDATES, CANDIDATES_PER_LANDMARK * wanted));
        List<double[]> expected =
                execution.map(candidates.length, index -> new Comparison(model, candidates[index]).expectedByGroup);
        int[] usable = IntStream.range(0, candidates.length)
                .filter(index -> Arrays.stream(expected.get(index))
                                .filter(events -> events >= enough)
                                .count()
                        >= 2)
                .toArray();
        int[] best = Arrays.stream(usable)
                .filter(index -> Arrays.stream(expected.get(index)).noneMatch(events -> isTiny(events, options)))
                .toArray();
        int[] pool = best.length >= Math.min(ENOUGH_WITHOUT_TINY_GROUPS, wanted) ? best : usable;
        int count = Math.min(pool.length, wanted);
        return IntStream.range(0, count)
                .mapToDouble(place -> candidates[pool[(int) ((place + 0.5) * pool.length / count)]])
                .toArray();
    }

    static boolean isTiny(double expectedEvents, Options options) {
        return expectedEvents > NOBODY && expectedEvents < options.get(MarkovOptions.GROUP_EVENTS);
    }

    private static double[] candidates(NullModel model, int count) {
        double[] times = Arrays.stream(model.timeOfEvent)
                .mapToDouble(model.sets::time)
                .sorted()
                .toArray();
        return IntStream.range(0, count)
                .mapToDouble(index -> times[(int) ((index + 0.5) * times.length / count)])
                .map(time -> BigDecimal.valueOf(time).round(SHORT_NUMBER).doubleValue())
                .distinct()
                .toArray();
    }
}
