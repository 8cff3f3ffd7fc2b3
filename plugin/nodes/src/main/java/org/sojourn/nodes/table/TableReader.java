package org.sojourn.nodes.table;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.sojourn.engine.table.ColumnBuilder;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** Reads chosen columns of a KNIME table in one pass. */
public final class TableReader {
    /** KNIME's progress monitor is too slow to be told of every row. */
    static final int ROWS_PER_REPORT = 4096;

    private static final long MOST_ROWS = Integer.MAX_VALUE - 8;

    private TableReader() {}

    /** Names are matched as the engine does. One that the table lacks is left for the engine to report. */
    public static Table read(BufferedDataTable table, Collection<String> names, Execution execution) {
        Limits.require(table.size(), MOST_ROWS, "rows");
        return readFirst((int) table.size(), table, names, execution);
    }

    /** As {@link #read}, but no more rows than given. */
    public static Table readFirst(int most, BufferedDataTable table, Collection<String> names, Execution execution) {
        DataTableSpec knimeSpec = table.getDataTableSpec();
        TableSpec spec = Specs.toEngine(knimeSpec);
        List<ColumnSpec> columns = names.stream()
                .map(spec::indexOf)
                .filter(index -> index >= 0)
                .distinct()
                .sorted()
                .map(spec.columns()::get)
                .toList();
        int rows = (int) Math.min(most, table.size());
        Limits.requireMemory((long) Long.BYTES * rows * columns.size(), "Reading " + Names.count(rows, "row"));
        int[] positions = new int[columns.size()];
        ColumnBuilder[] builders = new ColumnBuilder[columns.size()];
        List<BiConsumer<DataValue, ColumnBuilder>> copiers = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            positions[i] = knimeSpec.findColumnIndex(columns.get(i).name());
            builders[i] = new ColumnBuilder(columns.get(i), rows);
            copiers.add(copier(
                    columns.get(i).type(), knimeSpec.getColumnSpec(positions[i]).getType()));
        }
        try (RowCursor cursor = table.cursor(TableFilter.materializeCols(positions))) {
            for (int row = 0; row < rows; row++) {
                if (row % ROWS_PER_REPORT == 0) {
                    execution.progress((double) row / rows);
                }
                RowRead cells = cursor.forward();
                for (int i = 0; i < positions.length; i++) {
                    if (cells.isMissing(positions[i])) {
                        builders[i].addMissing();
                    } else {
                        copiers.get(i).accept(cells.getValue(positions[i]), builders[i]);
                    }
                }
            }
        }
        return Table.of(Stream.of(builders).map(ColumnBuilder::build).toList(), rows);
    }

    private static BiConsumer<DataValue, ColumnBuilder> copier(ColumnType type, DataType knimeType) {
        return switch (type) {
            case NUMBER -> (value, to) -> to.addNumber(((DoubleValue) value).getDoubleValue());
            case INTEGER -> (value, to) -> to.addWhole(((IntValue) value).getIntValue());
            case LONG -> (value, to) -> to.addWhole(((LongValue) value).getLongValue());
            case BOOLEAN -> (value, to) -> to.addWhole(((BooleanValue) value).getBooleanValue() ? 1 : 0);
            case TEXT -> (value, to) -> to.addText(((StringValue) value).getStringValue());
            case DATE ->
                (value, to) ->
                        to.addWhole(((LocalDateValue) value).getLocalDate().toEpochDay());
            case DATE_TIME ->
                knimeType.isCompatible(ZonedDateTimeValue.class)
                        ? (value, to) -> to.addZoned(((ZonedDateTimeValue) value).getZonedDateTime())
                        : (value, to) -> to.addWhole(((LocalDateTimeValue) value)
                                .getLocalDateTime()
                                .toInstant(ZoneOffset.UTC)
                                .toEpochMilli());
        };
    }
}
