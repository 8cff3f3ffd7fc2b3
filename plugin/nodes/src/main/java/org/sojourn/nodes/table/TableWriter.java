package org.sojourn.nodes.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/** Streams the rows of engine tables into one KNIME table. */
public final class TableWriter implements AutoCloseable {
    private final BufferedDataContainer container;
    private long rowsWritten;

    public TableWriter(TableSpec spec, ExecutionContext context) {
        // Row keys are counted up, so KNIME need not search them for duplicates.
        DataContainerSettings settings = DataContainerSettings.builder()
                .withInitializedDomain(false)
                .withDomainUpdate(true)
                .withCheckDuplicateRowKeys(false)
                .build();
        container = context.createDataContainer(Specs.toKnime(spec), settings);
    }

    public void append(Table table, Execution execution) {
        List<Column> columns = table.columns();
        List<IntFunction<DataCell>> makers =
                columns.stream().map(TableWriter::cellMaker).toList();
        for (int row = 0; row < table.rowCount(); row++) {
            if (row % TableReader.ROWS_PER_REPORT == 0) {
                execution.progress((double) row / table.rowCount());
            }
            DataCell[] cells = new DataCell[columns.size()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = columns.get(i).isMissing(row)
                        ? DataType.getMissingCell()
                        : makers.get(i).apply(row);
            }
            container.addRowToTable(new DefaultRow(RowKey.createRowKey(rowsWritten++), cells));
        }
    }

    public BufferedDataTable finish() {
        close();
        return container.getTable();
    }

    @Override
    public void close() {
        container.close();
    }

    private static IntFunction<DataCell> cellMaker(Column column) {
        return switch (column.type()) {
            case NUMBER -> row -> new DoubleCell(column.number(row));
            case INTEGER -> row -> new IntCell((int) column.whole(row));
            case LONG -> row -> new LongCell(column.whole(row));
            case BOOLEAN -> row -> column.whole(row) != 0 ? BooleanCell.TRUE : BooleanCell.FALSE;
            case TEXT -> sharedTextCells(column);
            case DATE -> row -> LocalDateCellFactory.create(LocalDate.ofEpochDay(column.whole(row)));
            case DATE_TIME ->
                row -> LocalDateTimeCellFactory.create(
                        LocalDateTime.ofInstant(Instant.ofEpochMilli(column.whole(row)), ZoneOffset.UTC));
        };
    }

    private static IntFunction<DataCell> sharedTextCells(Column column) {
        DataCell[] cells = column.dictionary().stream().map(StringCell::new).toArray(DataCell[]::new);
        return row -> cells[(int) column.whole(row)];
    }
}
