package org.sojourn.engine.predict.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;

/** One set of baselines, laid out for prediction: a cohort's own under M2, the pooled ones under M1. */
public final class Stratum {
    final int index;
    /** By state. */
    public final Exits[] exits;
    /** The event times of all transitions, on the model's clock. */
    public final double[] times;
    /** Times in a state that differ by less than this are equal: they are differences, and carry rounding errors. */
    public final double tolerance;

    public final double endOfFollowUp;

    private final Map<Class<?>, Object> derived = new HashMap<>();

    Stratum(MultistateModel model, int index) {
        this.index = index;
        exits = new Exits[model.scheme().states().size()];
        Arrays.setAll(exits, state -> new Exits(model, state, index));
        times = Arrays.stream(exits).map(state -> state.times).reduce(new double[0], SortedTimes::union);
        endOfFollowUp =
                Arrays.stream(exits).mapToDouble(Exits::endOfFollowUp).max().orElse(0);
        tolerance = model.clock() == Clock.RESET ? 1e-9 * lastEvent() : 0;
    }

    /** 0 without events. */
    public double lastEvent() {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** What a solver works out from these baselines for all patients. It is made once, when first asked for. */
    public synchronized <T> T derived(Class<T> kind, Function<Stratum, T> make) {
        // One may be made from another, which a map's computeIfAbsent does not allow.
        Object made = derived.get(kind);
        if (made == null) {
            made = make.apply(this);
            derived.put(kind, made);
        }
        return kind.cast(made);
    }
}
