package org.sojourn.engine.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a small table row by row. Large tables are made from {@link Column}s. */
public final class TableBuilder {
    private final List<ColumnBuilder> columns;

    TableBuilder(TableSpec spec) {
        columns = spec.columns().stream()
                .map(column -> new ColumnBuilder(column, 0))
                .toList();
    }

    /** Adds a row with one value per column, as {@link ColumnBuilder#add} takes them. */
    public TableBuilder add(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException(values.length + " values for " + columns.size() + " columns.");
        }
        for (int i = 0; i < values.length; i++) {
            columns.get(i).add(values[i]);
        }
        return this;
    }

    public Table build() {
        return Table.of(columns.stream().map(ColumnBuilder::build).toList());
    }
}
