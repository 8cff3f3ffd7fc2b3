package org.sojourn.nodes.table;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.TableSpec;

/** Converts table specs both ways, with the column properties through which a table describes itself. */
public final class Specs {
    private Specs() {}

    /** The columns that the engine can read. Others, such as images and lists, are left out. */
    public static TableSpec toEngine(DataTableSpec spec) {
        return new TableSpec(spec.stream()
                .flatMap(column ->
                        typeOf(column).map(type -> new ColumnSpec(column.getName(), type, properties(column))).stream())
                .toList());
    }

    public static DataTableSpec toKnime(TableSpec spec) {
        return new DataTableSpec(spec.columns().stream().map(Specs::toKnime).toArray(DataColumnSpec[]::new));
    }

    /** The order matters: in KNIME a Boolean is also an integer, an integer a number, and a date a text. */
    public static Optional<ColumnType> typeOf(DataColumnSpec column) {
        DataType type = column.getType();
        if (type.isCompatible(BooleanValue.class)) {
            return Optional.of(ColumnType.BOOLEAN);
        } else if (type.isCompatible(IntValue.class)) {
            return Optional.of(ColumnType.INTEGER);
        } else if (type.isCompatible(LongValue.class)) {
            return Optional.of(ColumnType.LONG);
        } else if (type.isCompatible(DoubleValue.class)) {
            return Optional.of(ColumnType.NUMBER);
        } else if (type.isCompatible(ZonedDateTimeValue.class) || type.isCompatible(LocalDateTimeValue.class)) {
            return Optional.of(ColumnType.DATE_TIME);
        } else if (type.isCompatible(LocalDateValue.class)) {
            return Optional.of(ColumnType.DATE);
        }
        return type.isCompatible(StringValue.class) ? Optional.of(ColumnType.TEXT) : Optional.empty();
    }

    private static Map<String, String> properties(DataColumnSpec column) {
        DataColumnProperties properties = column.getProperties();
        return Collections.list(properties.properties()).stream()
                .collect(Collectors.toMap(key -> key, properties::getProperty));
    }

    private static DataColumnSpec toKnime(ColumnSpec column) {
        DataType type =
                switch (column.type()) {
                    case NUMBER -> DoubleCell.TYPE;
                    case INTEGER -> IntCell.TYPE;
                    case LONG -> LongCell.TYPE;
                    case BOOLEAN -> BooleanCell.TYPE;
                    case TEXT -> StringCell.TYPE;
                    case DATE -> LocalDateCellFactory.TYPE;
                    case DATE_TIME -> LocalDateTimeCellFactory.TYPE;
                };
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column.name(), type);
        creator.setProperties(new DataColumnProperties(column.properties()));
        return creator.createSpec();
    }
}
