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

/** Makes a column's KNIME cells. Equal neighbours share a cell, since a stay's rows repeat most of their values. */
final class CellMaker {
    private final Column column;
    private final ColumnType type;
    /** Made when first needed, since a chunk of a table has the ids of all chunks in its dictionary. */
    private final @Nullable DataCell[] texts;

    private long lastValue;
    private DataCell lastCell;

    CellMaker(Column column) {
        this.column = column;
        type = column.type();
        texts = new DataCell[column.dictionary().size()];
        lastValue = type == ColumnType.NUMBER ? Double.doubleToLongBits(Double.NaN) : Column.MISSING;
        lastCell = DataType.getMissingCell();
    }

    DataCell cell(int row) {
        long value = type == ColumnType.NUMBER ? Double.doubleToLongBits(column.number(row)) : column.whole(row);
        if (value != lastValue) {
            lastValue = value;
            lastCell = isMissing(value) ? DataType.getMissingCell() : make(value);
        }
        return lastCell;
    }

    private boolean isMissing(long value) {
        return type == ColumnType.NUMBER ? Double.isNaN(Double.longBitsToDouble(value)) : value == Column.MISSING;
    }

    private DataCell text(int code) {
        DataCell cell = texts[code];
        if (cell == null) {
            cell = new StringCell(column.dictionary().get(code));
            texts[code] = cell;
        }
        return cell;
    }

    private DataCell make(long value) {
        return switch (type) {
            case NUMBER -> new DoubleCell(Double.longBitsToDouble(value));
            case INTEGER -> new IntCell((int) value);
            case LONG -> new LongCell(value);
            case BOOLEAN -> value != 0 ? BooleanCell.TRUE : BooleanCell.FALSE;
            case TEXT -> text((int) value);
            case DATE -> LocalDateCellFactory.create(LocalDate.ofEpochDay(value));
            case DATE_TIME ->
                LocalDateTimeCellFactory.create(LocalDateTime.ofInstant(Instant.ofEpochMilli(value), ZoneOffset.UTC));
        };
    }
}
