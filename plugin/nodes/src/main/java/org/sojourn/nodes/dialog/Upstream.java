package org.sojourn.nodes.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.TypedStringChoice;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.SchemeTable;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.port.ModelPortSpec;
import org.sojourn.nodes.table.Specs;
import org.sojourn.nodes.table.TableReader;

/** What a dialog can see of its node's inputs. Any of them may be unconnected, unconfigured or not yet executed. */
public record Upstream(NodeParametersInput input) {
    /** Enough to meet every level in practice, and few enough to open a dialog at once. */
    public static final int ROWS_LOOKED_AT = 200_000;

    public boolean isConnected(int port) {
        return spec(port, PortObjectSpec.class).isPresent();
    }

    /** Without columns if nothing is known. */
    public TableSpec table(int port) {
        return spec(port, DataTableSpec.class).map(Specs::toEngine).orElse(TableSpec.of());
    }

    /** Of an expanded table. */
    public List<String> covariates(int port) {
        return ExpandedTable.covariates(table(port)).names();
    }

    public List<String> numericCovariates(int port) {
        return ExpandedTable.covariates(table(port)).columns().stream()
                .filter(column -> column.type().isNumeric())
                .map(ColumnSpec::name)
                .toList();
    }

    public Optional<ModelSpec> model(int port) {
        return spec(port, ModelPortSpec.class).map(ModelPortSpec::spec);
    }

    public List<DataColumnSpec> columns(int port, Predicate<ColumnType> accepted) {
        return spec(port, DataTableSpec.class).stream()
                .flatMap(DataTableSpec::stream)
                .filter(column -> Specs.typeOf(column).filter(accepted).isPresent())
                .toList();
    }

    /** One other choice, and then the columns with their types. KNIME cuts a long name short only in such a choice. */
    public List<TypedStringChoice> columnsAfter(String id, String text, int port) {
        return Stream.concat(
                        Stream.of(new TypedStringChoice(id, text, null)),
                        columns(port, type -> true).stream().map(TypedStringChoice::fromColSpec))
                .toList();
    }

    /** The first rows of some columns, if the table has been computed. */
    public Optional<Table> rows(int port, List<String> columns) {
        PortObject[] objects = input.getInPortObjects();
        if (objects != null && port < objects.length && objects[port] instanceof BufferedDataTable table) {
            return Optional.of(TableReader.readFirst(ROWS_LOOKED_AT, table, columns, Execution.defaults()));
        }
        return Optional.empty();
    }

    /** A column's distinct values: from its rows if there are any, since its domain may be stale or absent. */
    public List<String> values(int port, @Nullable String name) {
        Optional<ColumnSpec> column = Optional.ofNullable(name).flatMap(table(port)::find);
        if (column.isEmpty()) {
            return List.of();
        }
        String exact = column.get().name();
        return rows(port, List.of(exact))
                .map(table -> IntStream.range(0, table.rowCount()).mapToObj(table.column(exact)::text))
                .orElseGet(() -> domain(port, exact))
                .filter(value -> !value.isBlank())
                .distinct()
                .limit(Limits.LEVELS)
                .sorted()
                .toList();
    }

    /** The scheme of a model or of an expanded table. One that the table does not describe is read off its rows. */
    public Optional<Scheme> scheme(int port) {
        try {
            return model(port)
                    .flatMap(ModelSpec::scheme)
                    .or(() -> ExpandedTable.scheme(table(port)))
                    .or(() -> schemeInRows(port));
        } catch (SojournException e) {
            // The node reports this when it is configured. The dialog must still open.
            return Optional.empty();
        }
    }

    /** The scheme that a table's from and to columns list. */
    public Optional<Scheme> schemeInRows(int port) {
        try {
            return rows(port, SchemeTable.COLUMNS).map(SchemeTable::read);
        } catch (SojournException e) {
            return Optional.empty();
        }
    }

    public List<String> states(int port) {
        return scheme(port).map(Scheme::states).orElse(List.of());
    }

    public List<String> transitions(int port) {
        return scheme(port).map(Scheme::transitions).orElse(List.of()).stream()
                .map(Transition::toString)
                .toList();
    }

    private Stream<String> domain(int port, String name) {
        return columns(port, type -> true).stream()
                .filter(column ->
                        column.getName().equals(name) && column.getDomain().hasValues())
                .flatMap(column -> column.getDomain().getValues().stream())
                .map(Object::toString);
    }

    private <S extends PortObjectSpec> Optional<S> spec(int port, Class<S> type) {
        PortObjectSpec[] specs = input.getInPortSpecs();
        return port < specs.length && type.isInstance(specs[port])
                ? Optional.of(type.cast(specs[port]))
                : Optional.empty();
    }
}
