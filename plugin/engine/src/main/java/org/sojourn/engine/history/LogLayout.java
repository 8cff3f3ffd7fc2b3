package org.sojourn.engine.history;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row each time a patient is seen in a state. Repeats of a state merge into one stay. A patient who reaches no
 * absorbing state is censored at the end of follow-up, or else at the last row.
 */
public final class LogLayout implements Layout {
    private final String id;
    private final String state;
    private final String time;
    private final @Nullable String end;

    private LogLayout(String id, String state, String time, @Nullable String end) {
        this.id = id;
        this.state = state;
        this.time = time;
        this.end = end;
    }

    public static LogLayout of(String id, String state, String time) {
        return new LogLayout(id, state, time, null);
    }

    /** The column with the time at which a patient is censored. Of a patient's rows, the latest value counts. */
    public LogLayout withEndOfFollowUp(String column) {
        return new LogLayout(id, state, time, column);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<String> columns() {
        return end == null ? List.of(id, state, time) : List.of(id, state, time, end);
    }

    String state() {
        return state;
    }

    String time() {
        return time;
    }

    Optional<String> endOfFollowUp() {
        return Optional.ofNullable(end);
    }
}
