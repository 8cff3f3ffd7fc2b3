package org.sojourn.engine.predict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;

/** One set of baselines, laid out for prediction: a cohort's own under M2, the pooled ones under M1. */
final class Stratum {
    final int index;
    /** By state. */
    final Exits[] exits;
    /** The event times of all transitions, on the model's clock. */
    final double[] times;
    /** Times in a state that differ by less than this are equal: they are differences, and carry rounding errors. */
    final double tolerance;

    final double endOfFollowUp;

    private @Nullable Timeline timeline;
    private double unit = -1;

    Stratum(MultistateModel model, int index) {
        this.index = index;
        exits = new Exits[model.scheme().states().size()];
        Arrays.setAll(exits, state -> new Exits(model, state, index));
        double[] merged = {};
        for (Exits state : exits) {
            merged = SortedTimes.union(merged, state.times);
        }
        times = merged;
        endOfFollowUp =
                Arrays.stream(exits).mapToDouble(Exits::endOfFollowUp).max().orElse(0);
        tolerance = model.clock() == Clock.RESET ? 1e-9 * lastEvent() : 0;
    }

    /** 0 without events. */
    double lastEvent() {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** For the forward clock. */
    synchronized Timeline timeline() {
        if (timeline == null) {
            timeline = new Timeline(exits, times);
        }
        return timeline;
    }

    /** For the reset clock: what all event times are whole multiples of, or 0 if they are continuous. */
    synchronized double unit() {
        if (unit < 0) {
            unit = Lattice.commonUnit(times, tolerance);
        }
        return unit;
    }
}
