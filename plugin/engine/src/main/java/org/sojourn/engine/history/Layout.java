package org.sojourn.engine.history;

import java.util.List;

/** How a table records histories: which of its columns hold the ids, the states and the times. */
public sealed interface Layout permits WideLayout, StaysLayout, LogLayout {
    /** The name of the column that tells patients apart. */
    String id();

    /** The names of all columns that the layout reads, the id first. */
    List<String> columns();
}
