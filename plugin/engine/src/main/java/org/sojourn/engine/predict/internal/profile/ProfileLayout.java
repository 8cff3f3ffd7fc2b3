package org.sojourn.engine.predict.internal.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** Finds the columns of a table of profiles. A null name stands for the usual one. */
public record ProfileLayout(
        @Nullable String id,
        @Nullable String state,
        @Nullable String time,
        @Nullable String entryTime,
        @Nullable String startState) {
    public Optional<ColumnSpec> id(TableSpec table) {
        return find(table, id, ProfileColumns.DEFAULT_ID, "Id column");
    }

    public Optional<ColumnSpec> state(TableSpec table) {
        return find(table, state, ProfileColumns.DEFAULT_STATE, "State column");
    }

    public Optional<ColumnSpec> time(TableSpec table) {
        return findTime(table, time, ProfileColumns.DEFAULT_TIME, "Time column");
    }

    public Optional<ColumnSpec> entryTime(TableSpec table) {
        return findTime(table, entryTime, ProfileColumns.DEFAULT_ENTRY_TIME, "Entry time column");
    }

    /** The ids' column in an output, under the given name. */
    public ColumnSpec idSpec(TableSpec table, String name) {
        return new ColumnSpec(name, id(table).map(ColumnSpec::type).orElse(ColumnType.INTEGER));
    }

    /** Leaves the covariates to the model, which can be more lenient once it sees the rows. */
    public void check(ModelSpec model, TableSpec table) {
        // Looking the columns up refuses one that is named and absent.
        inputColumns(model, table);
        boolean timed = time(table).isPresent() || entryTime(table).isPresent();
        if (startState != null) {
            String name = startState;
            model.scheme().ifPresent(scheme -> scheme.requireState(name, "in \"Start state\""));
        } else if (timed && state(table).isEmpty()) {
            throw new SojournException(
                    "The profiles have times but no column \"" + ProfileColumns.DEFAULT_STATE + "\", so it is not"
                            + " known where the patients are. Choose the \"State column\", or give all a \"Start state\".");
        }
    }

    /** As the table spells them. */
    public List<String> inputColumns(ModelSpec model, TableSpec table) {
        List<String> names = new ArrayList<>();
        for (Optional<ColumnSpec> column : List.of(id(table), state(table), time(table), entryTime(table))) {
            column.ifPresent(found -> names.add(found.name()));
        }
        model.inputColumns()
                .forEach(name ->
                        names.add(table.require(name, "used by the model").name()));
        return names.stream().distinct().toList();
    }

    private static Optional<ColumnSpec> find(TableSpec table, @Nullable String named, String usual, String label) {
        return named == null ? table.find(usual) : Optional.of(table.require(named, "the \"" + label + "\""));
    }

    private static Optional<ColumnSpec> findTime(TableSpec table, @Nullable String named, String usual, String label) {
        Optional<ColumnSpec> column = find(table, named, usual, label);
        // Text is let through: an empty column, or one with a stray cell, is often typed so.
        if (column.isPresent()
                && !column.get().type().isNumeric()
                && column.get().type() != ColumnType.TEXT) {
            throw new SojournException("Column \"" + column.get().name() + "\" (the \"" + label + "\") does not hold"
                    + " numbers. Give the time since the patient's origin, in the model's unit.");
        }
        return column;
    }
}
