package org.sojourn.engine.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.SojournException;

/** {@link ExpanderOptions#STATE_VALUES} as a table with a row for each code or unit name. */
public final class StateValueTable {
    public static final List<String> COLUMNS = List.of("value", "state");

    private static final String ROLE = "of the table of state values, which has a row per unit name or code";

    private StateValueTable() {}

    public static void check(TableSpec spec) {
        COLUMNS.forEach(name -> spec.require(name, ROLE));
    }

    /** The table's values by state, after those listed. Further columns are passed over. */
    public static Map<String, List<String>> merged(Map<String, List<String>> listed, Table table) {
        Column value = table.column("value", ROLE);
        Column state = table.column("state", ROLE);
        Map<String, List<String>> values = new LinkedHashMap<>(listed);
        for (int row = 0; row < table.rowCount(); row++) {
            if (value.text(row).isBlank() || state.text(row).isBlank()) {
                throw new SojournException(
                        "Row " + (row + 1)
                                + " of the table of state values is incomplete. Fill in both value and state, or remove the row.");
            }
            List<String> states = List.copyOf(values.keySet());
            int known = Names.find(state.text(row), states);
            values.merge(
                    known < 0 ? state.text(row).strip() : states.get(known),
                    List.of(value.text(row)),
                    (earlier, added) ->
                            Stream.concat(earlier.stream(), added.stream()).toList());
        }
        return values;
    }
}
