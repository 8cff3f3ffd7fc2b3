package org.sojourn.engine.predict;

import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;

/** How a table of profiles is read. {@link ProfileColumns} says what the columns mean. */
public final class ProfileOptions {
    public static final Option<String> ID = Option.text("columns.id", "Id column", Role.ID_COLUMN);
    public static final Option<String> STATE = Option.text("columns.state", "State column", Role.STATE_COLUMN);
    public static final Option<String> TIME = Option.text("columns.time", "Time column", Role.TIME_COLUMN);
    public static final Option<String> ENTRY_TIME =
            Option.text("columns.entryTime", "Entry time column", Role.TIME_COLUMN);

    /** Each patient's time 0, such as the admission. The current time and the entry time are then counted from it. */
    public static final Option<String> ORIGIN = Option.text("columns.origin", "Origin column", Role.TIME_COLUMN);

    /** The current time of all profiles, such as 2024-06-25 08:00, for a table with dates and no column for it. */
    public static final Option<String> AS_OF = Moments.option("asOf", "As of");

    public static final Option<String> START_STATE = Option.text("startState", "Start state", Role.STATE);
    public static final Option<UnpredictableProfiles> UNPREDICTABLE =
            Option.choice("unpredictable", "Unpredictable profiles", UnpredictableProfiles.GIVE_REASON);

    private ProfileOptions() {}
}
