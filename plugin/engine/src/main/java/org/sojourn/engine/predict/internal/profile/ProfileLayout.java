package org.sojourn.engine.predict.internal.profile;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.predict.ProfileColumns;
import org.sojourn.engine.predict.ProfileOptions;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** Finds the columns of a table of profiles, under their usual names unless the options give others. */
public record ProfileLayout(Options options) {
    static final String CHOOSE_ORIGIN =
            "Choose the " + ProfileOptions.ORIGIN + " that dates count from, such as the admission";

    public @Nullable String startState() {
        return options.find(ProfileOptions.START_STATE).orElse(null);
    }

    public Optional<ColumnSpec> id(TableSpec table) {
        return find(table, ProfileOptions.ID, ProfileColumns.DEFAULT_ID);
    }

    public Optional<ColumnSpec> state(TableSpec table) {
        return find(table, ProfileOptions.STATE, ProfileColumns.DEFAULT_STATE);
    }

    public Optional<ColumnSpec> time(TableSpec table) {
        return asOf().isPresent()
                ? Optional.empty()
                : findTime(table, ProfileOptions.TIME, ProfileColumns.DEFAULT_TIME);
    }

    Optional<ColumnSpec> origin(TableSpec table) {
        return options.find(ProfileOptions.ORIGIN).map(name -> table.require(name, "the " + ProfileOptions.ORIGIN));
    }

    Optional<LocalDateTime> asOf() {
        return options.find(ProfileOptions.AS_OF).map(LocalDateTime::parse);
    }

    public Optional<ColumnSpec> entryTime(TableSpec table) {
        return findTime(table, ProfileOptions.ENTRY_TIME, ProfileColumns.DEFAULT_ENTRY_TIME);
    }

    /** The ids' column in an output, under the given name. */
    public ColumnSpec idSpec(TableSpec table, String name) {
        return new ColumnSpec(name, id(table).map(ColumnSpec::type).orElse(ColumnType.INTEGER));
    }

    /** Leaves the covariates to the model, which can be more lenient once it sees the rows. */
    public void check(ModelSpec model, TableSpec table) {
        // Looking the columns up refuses one that is named and absent.
        inputColumns(model, table);
        checkDates(table);
        boolean timed = time(table).isPresent() || entryTime(table).isPresent() || asOf().isPresent();
        String name = startState();
        if (name != null) {
            model.scheme().ifPresent(scheme -> scheme.requireState(name, "in " + ProfileOptions.START_STATE));
        } else if (timed && state(table).isEmpty()) {
            throw new SojournException("The profiles have times but no column \"" + ProfileColumns.DEFAULT_STATE
                    + "\", so it is not" + " known where the patients are. Choose the " + ProfileOptions.STATE
                    + ", or give all a " + ProfileOptions.START_STATE + ".");
        }
    }

    private void checkDates(TableSpec table) {
        if (asOf().isPresent() && options.find(ProfileOptions.TIME).isPresent()) {
            throw new SojournException(ProfileOptions.AS_OF + " and the " + ProfileOptions.TIME
                    + " both give the current time. Set only one.");
        }
        if (asOf().isPresent() && origin(table).isEmpty()) {
            throw new SojournException(ProfileOptions.AS_OF + " is a date. " + CHOOSE_ORIGIN + ".");
        }
        if (origin(table).isPresent() && asOf().isEmpty() && time(table).isEmpty()) {
            throw new SojournException(
                    "The profiles have an " + ProfileOptions.ORIGIN + ", but nothing says what time it is now. Set "
                            + ProfileOptions.AS_OF + ", or choose the " + ProfileOptions.TIME + ".");
        }
    }

    /** As the table spells them. */
    public List<String> inputColumns(ModelSpec model, TableSpec table) {
        List<String> names = new ArrayList<>();
        for (Optional<ColumnSpec> column :
                List.of(id(table), state(table), time(table), entryTime(table), origin(table))) {
            column.ifPresent(found -> names.add(found.name()));
        }
        model.inputColumns()
                .forEach(name ->
                        names.add(table.require(name, "used by the model").name()));
        return names.stream().distinct().toList();
    }

    private Optional<ColumnSpec> find(TableSpec table, Option<String> option, String usual) {
        return options.find(option)
                .map(name -> table.require(name, "the " + option))
                .or(() -> table.find(usual));
    }

    private Optional<ColumnSpec> findTime(TableSpec table, Option<String> option, String usual) {
        Optional<ColumnSpec> column = find(table, option, usual);
        if (column.isPresent() && column.get().type().isTemporal()) {
            if (origin(table).isEmpty()) {
                throw new SojournException("Column \"" + column.get().name() + "\" (the " + option + ") holds dates. "
                        + CHOOSE_ORIGIN + ".");
            }
            return column;
        }
        // Text is let through: an empty column, or one with a stray cell, is often typed so.
        if (column.isPresent()
                && !column.get().type().isNumeric()
                && column.get().type() != ColumnType.TEXT) {
            throw new SojournException("Column \"" + column.get().name() + "\" (the " + option + ") does not hold"
                    + " numbers. Give the time since the patient's origin, in the model's unit.");
        }
        return column;
    }
}
