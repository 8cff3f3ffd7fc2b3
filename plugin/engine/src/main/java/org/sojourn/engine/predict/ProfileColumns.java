package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/**
 * Where a table of profiles says who the patient is and where the patient stands. A column that is named here must
 * exist. One that is not is looked for under its usual name, and is otherwise given a default.
 */
public final class ProfileColumns {
    public static final String DEFAULT_ID = "id";
    public static final String DEFAULT_STATE = "state";
    public static final String DEFAULT_TIME = "time";
    public static final String DEFAULT_ENTRY_TIME = "entry_time";

    private final @Nullable String id;
    private final @Nullable String state;
    private final @Nullable String time;
    private final @Nullable String entryTime;
    private final @Nullable String startState;

    private ProfileColumns(
            @Nullable String id,
            @Nullable String state,
            @Nullable String time,
            @Nullable String entryTime,
            @Nullable String startState) {
        this.id = id;
        this.state = state;
        this.time = time;
        this.entryTime = entryTime;
        this.startState = startState;
    }

    public static ProfileColumns defaults() {
        return new ProfileColumns(null, null, null, null, null);
    }

    /** Without such a column, profiles are numbered from 1. */
    public ProfileColumns withId(String column) {
        return new ProfileColumns(column, state, time, entryTime, startState);
    }

    /** Without such a column or a start state, profiles must have no times either, and begin in the first state. */
    public ProfileColumns withState(String column) {
        return new ProfileColumns(id, column, time, entryTime, startState);
    }

    /** The current time, from the patient's origin. Without such a column it is the entry time, or else 0. */
    public ProfileColumns withTime(String column) {
        return new ProfileColumns(id, state, column, entryTime, startState);
    }

    /** When the current state was entered. It may be absent where the model does not need it, and at time 0. */
    public ProfileColumns withEntryTime(String column) {
        return new ProfileColumns(id, state, time, column, startState);
    }

    /** The state of all profiles, for a table without a state column. */
    public ProfileColumns withStartState(String name) {
        return new ProfileColumns(id, state, time, entryTime, name);
    }

    Optional<String> startState() {
        return Optional.ofNullable(startState);
    }

    Optional<ColumnSpec> id(TableSpec table) {
        return find(table, id, DEFAULT_ID, "Id column");
    }

    Optional<ColumnSpec> state(TableSpec table) {
        return find(table, state, DEFAULT_STATE, "State column");
    }

    Optional<ColumnSpec> time(TableSpec table) {
        return findTime(table, time, DEFAULT_TIME, "Time column");
    }

    Optional<ColumnSpec> entryTime(TableSpec table) {
        return findTime(table, entryTime, DEFAULT_ENTRY_TIME, "Entry time column");
    }

    /** The ids' column in an output, under the given name. */
    ColumnSpec idSpec(TableSpec table, String name) {
        return new ColumnSpec(name, id(table).map(ColumnSpec::type).orElse(ColumnType.INTEGER));
    }

    void check(ModelSpec model, TableSpec table) {
        model.checkInput(table);
        checkOwn(model, table);
    }

    /** Leaves the covariates to the model, which can be more lenient once it sees the rows. */
    void checkOwn(ModelSpec model, TableSpec table) {
        // Looking the columns up refuses one that is named and absent.
        inputColumns(model, table);
        boolean timed = time(table).isPresent() || entryTime(table).isPresent();
        if (startState != null) {
            String name = startState;
            model.scheme().ifPresent(scheme -> scheme.requireState(name, "in \"Start state\""));
        } else if (timed && state(table).isEmpty()) {
            throw new SojournException("The profiles have times but no column \"" + DEFAULT_STATE + "\", so it is not"
                    + " known where the patients are. Choose the \"State column\", or give all a \"Start state\".");
        }
    }

    /** As the table spells them. */
    List<String> inputColumns(ModelSpec model, TableSpec table) {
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
