package org.sojourn.engine.predict;

import org.sojourn.engine.predict.internal.profile.ProfileLayout;

/**
 * Where a table of profiles says who the patient is and where the patient stands. A column that is named here must
 * exist. One that is not is looked for under its usual name, and is otherwise given a default.
 */
public final class ProfileColumns {
    public static final String DEFAULT_ID = "id";
    public static final String DEFAULT_STATE = "state";
    public static final String DEFAULT_TIME = "time";
    public static final String DEFAULT_ENTRY_TIME = "entry_time";

    final ProfileLayout layout;

    private ProfileColumns(ProfileLayout layout) {
        this.layout = layout;
    }

    public static ProfileColumns defaults() {
        return new ProfileColumns(new ProfileLayout(null, null, null, null, null));
    }

    /** Without such a column, profiles are numbered from 1. */
    public ProfileColumns withId(String column) {
        return new ProfileColumns(
                new ProfileLayout(column, layout.state(), layout.time(), layout.entryTime(), layout.startState()));
    }

    /** Without such a column or a start state, profiles must have no times either, and begin in the first state. */
    public ProfileColumns withState(String column) {
        return new ProfileColumns(
                new ProfileLayout(layout.id(), column, layout.time(), layout.entryTime(), layout.startState()));
    }

    /** The current time, from the patient's origin. Without such a column it is the entry time, or else 0. */
    public ProfileColumns withTime(String column) {
        return new ProfileColumns(
                new ProfileLayout(layout.id(), layout.state(), column, layout.entryTime(), layout.startState()));
    }

    /** When the current state was entered. It may be absent where the model does not need it, and at time 0. */
    public ProfileColumns withEntryTime(String column) {
        return new ProfileColumns(
                new ProfileLayout(layout.id(), layout.state(), layout.time(), column, layout.startState()));
    }

    /** The state of all profiles, for a table without a state column. */
    public ProfileColumns withStartState(String name) {
        return new ProfileColumns(
                new ProfileLayout(layout.id(), layout.state(), layout.time(), layout.entryTime(), name));
    }
}
