package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.internal.input.FlagColumn;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Reads a wide table's status columns: as yes and no, or as codes that each mean a state or a censoring. */
final class StatusCodes {
    private final PatientTable source;
    private final Map<String, Factor> coded = new HashMap<>();

    StatusCodes(WideRecording layout, PatientTable source, String start) {
        this.source = source;
        Map<String, List<String>> statesOfColumn = new LinkedHashMap<>();
        for (WideRecording.Entry entry : layout.entries()) {
            if (entry.status() != null) {
                statesOfColumn
                        .computeIfAbsent(source.table.column(entry.status()).name(), name -> new ArrayList<>())
                        .add(entry.state());
            }
        }

        statesOfColumn.forEach((name, states) -> {
            Column column = source.table.column(name);
            boolean hasValues = states.stream()
                    .anyMatch(state -> !source.codes.valuesOf(state).isEmpty());
            if (hasValues || column.type() == ColumnType.TEXT) {
                Factor codes = StateColumn.of(column).values();
                List<String> meant = codes.levels().stream()
                        .filter(code -> states.stream().anyMatch(state -> source.codes.means(code, state)))
                        .toList();
                // The values may be meant for another column, if this one says Yes and No or there is a start column.
                boolean plain = layout.start() != null
                        || (!column.type().isNumeric()
                                && codes.levels().stream().allMatch(FlagColumn::isFlag));
                if (!meant.isEmpty() || (hasValues && !plain)) {
                    coded.put(name, codes);
                    explainTheRest(column, codes, meant::contains, start);
                }
            }
        });
    }

    @Nullable
    FlagColumn of(WideRecording.Entry entry) {
        if (entry.status() == null) {
            return null;
        }
        Column column = source.table.column(entry.status());
        Factor codes = coded.get(column.name());
        return codes == null
                ? new FlagColumn(column, source.codes)
                : new FlagColumn(column, codes, code -> source.codes.means(code, entry.state()));
    }

    /** A code that means no state is a censoring only if nothing else in the column can be. */
    private void explainTheRest(Column column, Factor codes, Predicate<String> meansState, String start) {
        List<String> rest = codes.levels().stream().filter(meansState.negate()).toList();
        List<String> unknown = rest.stream()
                .filter(code -> !FlagColumn.isNo(code, source.codes) && !source.codes.means(code, start))
                .toList();
        if (unknown.isEmpty()) {
            return;
        }
        String found = "Column \"" + column.name() + "\" has "
                + Names.list(unknown.stream().map(code -> "\"" + code + "\"").toList())
                + ", which no state has among its " + ExpanderOptions.STATE_VALUES + ". ";
        boolean blanks = column.missingCount() > 0;
        if (rest.size() > 1 || blanks || rest.size() == codes.levels().size()) {
            throw new SojournException(found + "Give it to a state or, if it marks the end of follow-up, add it to the "
                    + ExpanderOptions.CENSORING_LABEL + ".");
        }
        source.assumptions.add(found + "It was read as the end of follow-up. To confirm that, add it to the "
                + ExpanderOptions.CENSORING_LABEL + ".");
    }
}
