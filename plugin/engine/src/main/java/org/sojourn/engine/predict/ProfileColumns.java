package org.sojourn.engine.predict;

import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.internal.profile.ProfileLayout;

/**
 * Where a table of profiles says who the patient is and where the patient stands. A column that is named here must
 * exist. One that is not is looked for under its usual name, and is otherwise given a default.
 */
public final class ProfileColumns implements Configurable<ProfileColumns> {
    public static final String DEFAULT_ID = "id";
    public static final String DEFAULT_STATE = "state";
    public static final String DEFAULT_TIME = "time";
    public static final String DEFAULT_ENTRY_TIME = "entry_time";

    private final Options options;

    private ProfileColumns(Options options) {
        this.options = options;
    }

    public static ProfileColumns defaults() {
        return new ProfileColumns(Options.declaredIn(ProfileOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public ProfileColumns withOptions(Options changed) {
        return new ProfileColumns(options.withAll(changed));
    }

    /** Without such a column, profiles are numbered from 1. */
    public ProfileColumns withId(String column) {
        return with(ProfileOptions.ID, column);
    }

    /** Without such a column or a start state, profiles must have no times either, and begin in the first state. */
    public ProfileColumns withState(String column) {
        return with(ProfileOptions.STATE, column);
    }

    /** The current time, from the patient's origin. Without such a column it is the entry time, or else 0. */
    public ProfileColumns withTime(String column) {
        return with(ProfileOptions.TIME, column);
    }

    /** When the current state was entered. It may be absent where the model does not need it, and at time 0. */
    public ProfileColumns withEntryTime(String column) {
        return with(ProfileOptions.ENTRY_TIME, column);
    }

    /** The state of all profiles, for a table without a state column. */
    public ProfileColumns withStartState(String name) {
        return with(ProfileOptions.START_STATE, name);
    }

    ProfileLayout layout() {
        return new ProfileLayout(options);
    }
}
