package org.sojourn.engine.history.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Layout;
import org.sojourn.engine.history.LayoutOptions;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.history.internal.repair.StateRules;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** How a layout records histories: the names of its columns, and the way to read them. */
public interface Recording {
    String UNKNOWN_STATE = "Correct the value, add the state to the scheme, or list the value under "
            + ExpanderOptions.STATE_VALUES + ".";

    /** The rules for the given or inferred scheme, and a reader for each block of patients. */
    record Readers(StateRules rules, Function<Problems, PatientReader> ofBlock) {}

    String id();

    /** All columns that the layout reads, the id first. */
    List<String> columns();

    /** The columns that hold times; the origin is not among them. */
    List<String> timeColumns();

    Readers open(PatientTable source);

    /** The names that are not {@link Layout#NONE} or null. */
    static List<String> present(@Nullable String... names) {
        return Stream.of(names)
                .filter(name -> name != null && !name.equals(Layout.NONE))
                .toList();
    }

    static SojournException noOrigin() {
        return new SojournException("The times are dates, so they need a day to count from. Choose an "
                + ExpanderOptions.ORIGIN + ", such as the admission.");
    }

    static void requireId(String id) {
        if (id.equals(Layout.NONE)) {
            throw new SojournException("A patient can have several rows in this layout. Choose the " + LayoutOptions.ID
                    + " that ties them together.");
        }
    }

    /** What a column is needed for, in the error for a table without it. */
    default String roleOf(String column) {
        return timeColumns().contains(column) ? "a time" : "a state";
    }

    /** The column that dates count from, or null for each patient's first row. */
    default @Nullable String originOfDates(Options options) {
        return options.find(ExpanderOptions.ORIGIN).orElse(null);
    }

    /** Throws what shows without rows. The columns are known to be there. */
    default void check(TableSpec spec, Options options, @Nullable StateRules rules) {
        Set<String> seen = new HashSet<>();
        for (String name : columns()) {
            if (!seen.add(spec.require(name, roleOf(name)).name())) {
                throw new SojournException("Column \"" + name + "\" is chosen for two different parts of the layout."
                        + " Choose another column for one of them.");
            }
        }
    }
}
