package org.sojourn.engine.history;

import java.util.List;
import org.sojourn.engine.history.internal.read.StaysRecording;

/**
 * One row per stay. A stay whose {@code to} is missing is censored. So is one that ends in its own state, unless the
 * scheme has that transition as a recurrent event. After a censored stay, another in the same state may continue it
 * with other covariates. A patient's first stay may begin after time 0.
 */
public final class StaysLayout implements Layout {
    final StaysRecording names;

    private StaysLayout(StaysRecording names) {
        this.names = names;
    }

    /**
     * If {@code from} is {@link #NONE}, a patient sets out from the start state, and each row goes on where the one before
     * ended. If {@code entry} is, the stay begins at time 0. A table with one time and one outcome has neither.
     */
    public static StaysLayout of(String id, String from, String to, String entry, String exit) {
        return new StaysLayout(new StaysRecording(id, from, to, entry, exit));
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
