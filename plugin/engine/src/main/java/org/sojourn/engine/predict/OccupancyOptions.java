package org.sojourn.engine.predict;

import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;

/** The options of {@link PredictionSettings} that hold for an occupancy only. */
public final class OccupancyOptions {
    public static final Option<String> GROUP = Option.text("group", "Group column", Role.LABEL_COLUMN);

    private OccupancyOptions() {}
}
