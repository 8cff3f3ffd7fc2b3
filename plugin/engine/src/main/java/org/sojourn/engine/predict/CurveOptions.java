package org.sojourn.engine.predict;

import org.sojourn.engine.option.Option;

/** The options of {@link PredictionSettings} that hold for single profiles only. */
public final class CurveOptions {

    /** See {@link Times#ahead}. */
    public static final Option<Void> AHEAD = Option.compound("ahead", "Counted from");

    public static final Option<Boolean> LENGTH_OF_STAY = Option.flag("lengthOfStay", "Length of stay", false);
    public static final Option<Double> HORIZON = Option.nonNegative("horizon", "Horizon");

    private CurveOptions() {}
}
