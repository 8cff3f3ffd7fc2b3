package org.sojourn.nodes.table;

import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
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
        CellMaker[] makers = table.columns().stream()
                .map(column -> new CellMaker(column.asWritten()))
                .toArray(CellMaker[]::new);
        for (int row = 0; row < table.rowCount(); row++) {
            if (row % TableReader.ROWS_PER_REPORT == 0) {
                execution.progress((double) row / table.rowCount());
            }
            DataCell[] cells = new DataCell[makers.length];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = makers[i].cell(row);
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
}
