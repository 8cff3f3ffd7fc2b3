package org.sojourn.engine.history;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.history.internal.read.WideRecording;
import org.sojourn.engine.history.internal.read.WideRecording.Entry;
import org.sojourn.engine.history.internal.read.WideRecording.Sequel;

/** One row per patient, with a time column per state. */
public final class WideLayout implements Layout {

    final WideRecording names;

    private WideLayout(WideRecording names) {
        this.names = names;
    }

    public static WideLayout of(String id) {
        return new WideLayout(new WideRecording(id, List.of(), List.of(), null, null));
    }

    /**
     * A time alone means that the state was reached. Give a state again for each further time it can be entered. The start
     * state's time is the patient's entry, which may be late.
     */
    public WideLayout withState(String state, String time) {
        return with(new Entry(state, time, null));
    }

    /**
     * The status is 0/1, Boolean or Yes/No, or a column of codes that {@link ExpanderOptions#STATE_VALUES} explains. Where it
     * does not say that the state was reached, the time is when follow-up for the state ended.
     */
    public WideLayout withState(String state, String time, String status) {
        return with(new Entry(state, time, status));
    }

    /**
     * The state begins when the last of some episodes ends, as recovery does after ventilation. That time counts only
     * if no other move follows it but the final one, and that comes later.
     */
    public WideLayout withStateAfter(String state, List<String> endColumns) {
        List<Sequel> sequels = plus(names.sequels(), new Sequel(state, List.copyOf(endColumns)));
        return new WideLayout(new WideRecording(id(), names.entries(), sequels, names.start(), names.end()));
    }

    /** The column that names each patient's state at time 0. */
    public WideLayout withStartColumn(String column) {
        return new WideLayout(new WideRecording(id(), names.entries(), names.sequels(), column, names.end()));
    }

    /** The column with the time at which a patient who reached no absorbing state is censored. */
    public WideLayout withEndOfFollowUp(String column) {
        return new WideLayout(new WideRecording(id(), names.entries(), names.sequels(), names.start(), column));
    }

    @Override
    public String id() {
        return names.id();
    }

    @Override
    public List<String> columns() {
        return names.columns();
    }

    private WideLayout with(Entry entry) {
        List<Entry> entries = plus(names.entries(), entry);
        return new WideLayout(new WideRecording(id(), entries, names.sequels(), names.start(), names.end()));
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
