package org.sojourn.engine.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.engine.task.SojournException;

/** The columns of a table, known before its rows are. */
public record TableSpec(List<ColumnSpec> columns) {
    public TableSpec {
        columns = List.copyOf(columns);
        Set<String> seen = new HashSet<>();
        for (ColumnSpec column : columns) {
            if (!seen.add(column.name())) {
                throw new SojournException("Two columns are named \"" + column.name() + "\". Rename one of them.");
            }
        }
    }

    public static TableSpec of(ColumnSpec... columns) {
        return new TableSpec(List.of(columns));
    }

    public List<String> names() {
        return columns.stream().map(ColumnSpec::name).toList();
    }

    /** The position of the column with this name, matched as {@link Names#find} does, or -1. */
    public int indexOf(String name) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).name().equals(name)) {
                return index;
            }
        }
        return Names.find(name, names());
    }

    public Optional<ColumnSpec> find(String name) {
        int index = indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(columns.get(index));
    }

    /** The named column, or an error that says what it is needed for; {@code role} reads like "the cohort". */
    public ColumnSpec require(String name, String role) {
        return find(name)
                .orElseThrow(() -> new SojournException("The table has no column \"" + name + "\" (" + role + "). "
                        + Names.hint(name, names(), "Its columns are")));
    }
}
