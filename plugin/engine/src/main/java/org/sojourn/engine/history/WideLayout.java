package org.sojourn.engine.history;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.read.WideRecording;
import org.sojourn.engine.history.internal.read.WideRecording.Entry;
import org.sojourn.engine.history.internal.read.WideRecording.Sequel;

/** One row per patient, with a time column per state. */
public final class WideLayout implements Layout {

    private final String id;
    private final List<Entry> entries;
    private final List<Sequel> sequels;
    private final @Nullable String start;
    private final @Nullable String end;

    private WideLayout(
            String id, List<Entry> entries, List<Sequel> sequels, @Nullable String start, @Nullable String end) {
        this.id = id;
        this.entries = entries;
        this.sequels = sequels;
        this.start = start;
        this.end = end;
    }

    public static WideLayout of(String id) {
        return new WideLayout(id, List.of(), List.of(), null, null);
    }

    /**
     * A time alone means that the state was reached. Give a state again for each further time it can be entered. The start
     * state's time is the patient's entry, which may be late.
     */
    public WideLayout withState(String state, String time) {
        return new WideLayout(id, plus(entries, new Entry(state, time, null)), sequels, start, end);
    }

    /**
     * The status is 0/1, Boolean or Yes/No, or a column of codes that {@link ExpanderOptions#STATE_VALUES} explains. Where it
     * does not say that the state was reached, the time is when follow-up for the state ended.
     */
    public WideLayout withState(String state, String time, String status) {
        return new WideLayout(id, plus(entries, new Entry(state, time, status)), sequels, start, end);
    }

    /**
     * The state begins when the last of some episodes ends, as recovery does after ventilation. That time counts only
     * if no other move follows it but the final one, and that comes later.
     */
    public WideLayout withStateAfter(String state, List<String> endColumns) {
        return new WideLayout(id, entries, plus(sequels, new Sequel(state, List.copyOf(endColumns))), start, end);
    }

    /** The column that names each patient's state at time 0. */
    public WideLayout withStartColumn(String column) {
        return new WideLayout(id, entries, sequels, column, end);
    }

    /** The column with the time at which a patient who reached no absorbing state is censored. */
    public WideLayout withEndOfFollowUp(String column) {
        return new WideLayout(id, entries, sequels, start, column);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<String> columns() {
        return names().columns();
    }

    WideRecording names() {
        return new WideRecording(id, entries, sequels, start, end);
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
