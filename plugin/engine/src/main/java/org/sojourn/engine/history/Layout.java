package org.sojourn.engine.history;

import java.util.List;
import org.sojourn.engine.option.Option;

/** How a table records histories: which of its columns hold the ids, the states and the times. */
public sealed interface Layout permits WideLayout, StaysLayout, LogLayout, BedsLayout {
    /** In place of a column that the table does not have. Without an id, each row is a patient, known by its number. */
    String NONE = Option.NONE;

    /** The name of the column that tells patients apart, or {@link #NONE}. */
    String id();

    /** The names of all columns that the layout reads, the id first. */
    List<String> columns();
}
