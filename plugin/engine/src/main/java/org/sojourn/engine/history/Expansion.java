package org.sojourn.engine.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Table;

/** What an {@link Expander} made of a table. */
public final class Expansion {
    private final Histories histories;
    private final Table counts;
    private final Table problems;
    private final List<String> warnings;
    private @Nullable Table expanded;

    Expansion(Histories histories, Table counts, Table problems, List<String> warnings) {
        this.histories = histories;
        this.counts = counts;
        this.problems = problems;
        this.warnings = List.copyOf(warnings);
    }

    public Histories histories() {
        return histories;
    }

    /** The {@link ExpandedTable}, built when first asked for. */
    public synchronized Table expanded() {
        if (expanded == null) {
            expanded = ExpandedTable.of(histories);
        }
        return expanded;
    }

    /** As {@link Histories#counts}. */
    public Table counts() {
        return counts;
    }

    /** A row for each thing changed or left out: patient, column, value, cause, action, and a short kind to count by. */
    public Table problems() {
        return problems;
    }

    public List<String> warnings() {
        return warnings;
    }
}
