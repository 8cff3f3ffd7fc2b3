package org.sojourn.engine.predict;

import org.sojourn.engine.option.Option;

/** The options of a {@link PathSimulator} besides {@link ProfileOptions}. */
public final class SimulatorOptions {
    public static final Option<Integer> PATHS =
            Option.count("paths", "Paths per profile", 1, 100_000_000).orElse(1_000);
    public static final Option<Long> SEED = Option.seed();
    public static final Option<Double> HORIZON = Option.nonNegative("horizon", "Horizon");

    private SimulatorOptions() {}
}
