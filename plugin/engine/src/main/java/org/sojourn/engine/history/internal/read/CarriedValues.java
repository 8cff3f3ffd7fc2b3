package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.history.internal.input.PatientRows;
import org.sojourn.engine.history.internal.repair.Notes;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/** Covariates in which a missing cell shows the patient's last value, once that patient's rows have been read. */
final class CarriedValues {
    final Table table;

    private final List<Column> gappy = new ArrayList<>();
    /** For each column with gaps, the row that each row has its value from. A patient's reader alone writes them. */
    private final List<int[]> sources = new ArrayList<>();

    CarriedValues(Table covariates, boolean severalRows) {
        List<Column> filled = new ArrayList<>();
        for (Column column : covariates.columns()) {
            if (severalRows && column.missingCount() > 0) {
                int[] source = Sorting.identity(column.size());
                gappy.add(column);
                sources.add(source);
                filled.add(column.select(source));
            } else {
                filled.add(column);
            }
        }
        table = Table.of(filled, covariates.rowCount());
    }

    /** The rows are in order of time. Those of one moment share their values, as the rows of several tests do. */
    void fill(PatientRows rows, IntToDoubleFunction momentOfRow) {
        for (int index = 0; index < gappy.size(); index++) {
            Column column = gappy.get(index);
            int latest = -1;
            for (int from = 0, to = 0; from < rows.size(); from = to) {
                double moment = momentOfRow.applyAsDouble(rows.get(from));
                do {
                    latest = column.isMissing(rows.get(to)) ? latest : rows.get(to);
                    to++;
                } while (to < rows.size() && momentOfRow.applyAsDouble(rows.get(to)) == moment);
                for (int each = from; each < to && latest >= 0; each++) {
                    if (column.isMissing(rows.get(each))) {
                        sources.get(index)[rows.get(each)] = latest;
                    }
                }
            }
        }
    }

    Optional<String> warning(int[] stayRows) {
        Map<String, Integer> carried = new HashMap<>();
        for (int index = 0; index < gappy.size(); index++) {
            int[] source = sources.get(index);
            int count = (int)
                    IntStream.of(stayRows).filter(row -> source[row] != row).count();
            if (count > 0) {
                carried.put(gappy.get(index).name(), count);
            }
        }
        return carried.isEmpty()
                ? Optional.empty()
                : Optional.of("Where a value was missing, the patient's last one was carried forward: "
                        + Notes.listed(carried) + ".");
    }
}
