package org.sojourn.nodes.table;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/** Streams the rows of engine tables into one KNIME table. */
public final class TableWriter implements AutoCloseable {
    /** So many rows of all columns are read at once, and stay in the processor's cache. */
    private static final int BLOCK = 512;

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
        List<Column> columns = table.columns().stream().map(Column::asWritten).toList();
        CellMaker[] makers = columns.stream().map(CellMaker::new).toArray(CellMaker[]::new);
        long[][] keys = new long[makers.length][BLOCK];
        for (int first = 0; first < table.rowCount(); first += BLOCK) {
            if (first % TableReader.ROWS_PER_REPORT == 0) {
                execution.progress((double) first / table.rowCount());
            }
            for (int i = 0; i < keys.length; i++) {
                columns.get(i).keys(first, keys[i]);
            }
            addRows(keys, Math.min(BLOCK, table.rowCount() - first), makers);
        }
    }

    /** A row keeps the cells that it shares with the one before, since a stay's rows repeat most of their values. */
    private void addRows(long[][] keys, int count, CellMaker[] makers) {
        DataCell[] cells = new DataCell[makers.length];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < cells.length; i++) {
                long[] column = keys[i];
                if (row == 0 || column[row] != column[row - 1]) {
                    cells[i] = makers[i].cell(column[row]);
                }
            }
            // The row copies the array.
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
