package org.sojourn.engine.example;

import org.sojourn.engine.option.Option;

/** The options of a {@link HospitalSimulator}. Its {@code with} methods say what they mean. */
public final class HospitalOptions {
    public static final Option<Integer> PATIENTS =
            Option.count("patients", "Patients", 1, Integer.MAX_VALUE).orElse(3_000);
    public static final Option<Long> SEED = Option.seed();
    public static final Option<Boolean> CONTINUOUS_TIMES = Option.flag("continuousTimes", "Continuous times", false);
    public static final Option<Double> ENTRY_TIME_EFFECT = Option.number("entryTimeEffect", "Effect of entry time")
            .mustBe("from -1 to 1", effect -> Math.abs(effect) <= 1)
            .orElse(0.3);

    private HospitalOptions() {}
}
