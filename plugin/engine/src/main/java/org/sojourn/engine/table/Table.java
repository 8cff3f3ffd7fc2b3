package org.sojourn.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Columns of equal length. */
public final class Table {
    private final List<Column> columns;
    private final TableSpec spec;
    private final int rowCount;

    private Table(List<Column> columns, int rowCount) {
        this.columns = List.copyOf(columns);
        this.spec = new TableSpec(columns.stream().map(Column::spec).toList());
        this.rowCount = rowCount;
        for (Column column : columns) {
            if (column.size() != rowCount) {
                throw new IllegalArgumentException(
                        column.name() + " has " + column.size() + " rows, not " + rowCount + ".");
            }
        }
    }

    public static Table of(Column... columns) {
        return of(List.of(columns));
    }

    public static Table of(List<Column> columns) {
        return new Table(columns, columns.isEmpty() ? 0 : columns.get(0).size());
    }

    /** A table that keeps its number of rows even if it has no columns. */
    public static Table of(List<Column> columns, int rowCount) {
        return new Table(columns, rowCount);
    }

    public static TableBuilder builder(TableSpec spec) {
        return new TableBuilder(spec);
    }

    public TableSpec spec() {
        return spec;
    }

    public int rowCount() {
        return rowCount;
    }

    public List<Column> columns() {
        return columns;
    }

    public Column column(String name) {
        return column(name, "asked for");
    }

    /** The named column, or the error of {@link TableSpec#require}. */
    public Column column(String name, String role) {
        return columns.get(spec.indexOf(spec.require(name, role).name()));
    }

    /** A view of the given rows. It takes over the array. */
    public Table select(int[] rows) {
        return new Table(columns.stream().map(column -> column.select(rows)).toList(), rows.length);
    }

    /** A view of the rows whose cell in the named column reads as the given text. */
    public Table where(String name, String text) {
        Column column = column(name);
        return select(IntStream.range(0, rowCount)
                .filter(row -> column.text(row).equals(text))
                .toArray());
    }

    /** This table with one more column, or with the column of that name replaced. */
    public Table with(Column column) {
        List<Column> changed = new ArrayList<>(columns);
        int index = spec.names().indexOf(column.name());
        if (index < 0) {
            changed.add(column);
        } else {
            changed.set(index, column);
        }
        return new Table(changed, rowCount);
    }
}
