package org.sojourn.engine.history;

import java.util.List;
import org.sojourn.engine.history.internal.read.BedsRecording;

/**
 * A bed system's export: one row per bed stay, with its unit, the times in and out, and on the last row the outcome. A row without
 * a time out is a patient who is still in. Rows in one state merge.
 */
public final class BedsLayout implements Layout {
    final BedsRecording names;

    private BedsLayout(BedsRecording names) {
        this.names = names;
    }

    /** If {@code outcome} is {@link #NONE}, every admission ends in a state called Discharged. */
    public static BedsLayout of(String id, String unit, String timeIn, String timeOut, String outcome) {
        return new BedsLayout(new BedsRecording(id, unit, timeIn, timeOut, outcome));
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
