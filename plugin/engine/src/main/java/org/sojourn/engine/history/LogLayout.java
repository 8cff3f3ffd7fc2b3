package org.sojourn.engine.history;

import java.util.List;
import org.sojourn.engine.history.internal.read.LogRecording;

/**
 * One row each time a patient is seen in a state. Each covariate value holds until the next. A patient who reaches no
 * absorbing state is censored at the end of follow-up, or else at the last row.
 */
public final class LogLayout implements Layout {
    final LogRecording names;

    private LogLayout(LogRecording names) {
        this.names = names;
    }

    /** If the state is {@link #NONE}, every row is in the start state. */
    public static LogLayout of(String id, String state, String time) {
        return new LogLayout(new LogRecording(id, state, time, null, null));
    }

    /** The column with the time at which a patient is censored. Of a patient's rows, the latest value counts. */
    public LogLayout withEndOfFollowUp(String column) {
        return new LogLayout(new LogRecording(id(), names.state(), names.time(), column, names.outcome()));
    }

    /** The column with the state that a patient enters at the end of follow-up, if it is not a censoring. */
    public LogLayout withOutcome(String column) {
        return new LogLayout(new LogRecording(id(), names.state(), names.time(), names.end(), column));
    }

    @Override
    public String id() {
        return names.id();
    }

    @Override
    public List<String> columns() {
        return names.columns();
    }
}
