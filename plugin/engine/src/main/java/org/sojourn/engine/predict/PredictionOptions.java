package org.sojourn.engine.predict;

import org.sojourn.engine.option.Option;

/** The options of {@link PredictionSettings} that hold for single profiles and for an occupancy. */
public final class PredictionOptions {

    /** Given to each call of the {@link Predictor}. */
    public static final Option<Void> TIMES = Option.compound("times", "Times");

    public static final Option<Boolean> INTERVALS = Option.flag("intervals", "Confidence intervals", true);
    public static final Option<Double> CONFIDENCE = Option.confidence();
    public static final Option<EntryTimeHandling> ENTRY_TIME =
            Option.choice("entryTime", "Entry time", EntryTimeHandling.TRACKED);

    private PredictionOptions() {}
}
