package org.sojourn.nodes.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;

/** Makes a column's KNIME cells from its {@link Column#keys}. Each text and each small whole number is made once. */
final class CellMaker {
    private static final int SMALL = 256;

    private final Column column;

    /** By key. Made when first needed, since a chunk of a table has the ids of all chunks in its dictionary. */
    private final @Nullable DataCell[] made;

    CellMaker(Column column) {
        this.column = column;
        made = new DataCell
                [column.type() == ColumnType.TEXT ? column.dictionary().size() : SMALL];
    }

    DataCell cell(long key) {
        if (key == Column.MISSING) {
            return DataType.getMissingCell();
        }
        if (key < 0 || key >= made.length) {
            return make(key);
        }
        DataCell cell = made[(int) key];
        if (cell == null) {
            cell = make(key);
            made[(int) key] = cell;
        }
        return cell;
    }

    private DataCell make(long value) {
        return switch (column.type()) {
            case NUMBER -> new DoubleCell(Double.longBitsToDouble(value));
            case INTEGER -> new IntCell((int) value);
            case LONG -> new LongCell(value);
            case BOOLEAN -> value != 0 ? BooleanCell.TRUE : BooleanCell.FALSE;
            case TEXT -> new StringCell(column.dictionary().get((int) value));
            case DATE -> LocalDateCellFactory.create(LocalDate.ofEpochDay(value));
            case DATE_TIME ->
                LocalDateTimeCellFactory.create(LocalDateTime.ofInstant(Instant.ofEpochMilli(value), ZoneOffset.UTC));
        };
    }
}
