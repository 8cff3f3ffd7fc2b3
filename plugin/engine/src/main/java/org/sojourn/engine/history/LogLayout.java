package org.sojourn.engine.history;

import java.util.List;
import org.sojourn.engine.history.internal.read.LogRecording;

/**
 * One row each time a patient is seen in a state. Repeats of a state merge into one stay. A patient who reaches no
 * absorbing state is censored at the end of follow-up, or else at the last row.
 */
public final class LogLayout implements Layout {
    final LogRecording names;

    private LogLayout(LogRecording names) {
        this.names = names;
    }

    public static LogLayout of(String id, String state, String time) {
        return new LogLayout(new LogRecording(id, state, time, null));
    }

    /** The column with the time at which a patient is censored. Of a patient's rows, the latest value counts. */
    public LogLayout withEndOfFollowUp(String column) {
        return new LogLayout(new LogRecording(id(), names.state(), names.time(), column));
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
