package org.sojourn.engine.history.internal.input;

import java.util.Arrays;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnType;

/** One id with several origins on the calendar is a person who came back. Each origin begins a history of its own. */
public final class Admissions {
    private Admissions() {}

    /** For a table with one row per admission. */
    public static Patients ofRows(Patients byId, TimeScale clock, TimeColumn origin) {
        return byId.splitBy(row -> key(clock, origin, row));
    }

    /**
     * For a table with several rows per admission. An id is split only if each of its rows begins between its own origin
     * and the next, since otherwise a differing origin is as likely a slip.
     */
    public static Patients ofRuns(Patients byId, TimeScale clock, TimeColumn origin, TimeColumn begins) {
        long[] keys = new long[origin.column.size()];
        Arrays.setAll(keys, row -> key(clock, origin, row));
        PatientRows rows = new PatientRows();
        for (int patient = 0; patient < byId.count(); patient++) {
            rows.load(byId, patient, (a, b) -> Long.compare(keys[a], keys[b]));
            boolean apart = true;
            long next = Long.MAX_VALUE;
            for (int index = rows.size() - 1; index >= 0 && apart; index--) {
                int row = rows.get(index);
                if (index + 1 < rows.size() && keys[rows.get(index + 1)] != keys[row]) {
                    next = keys[rows.get(index + 1)];
                }
                long time = key(clock, begins, row);
                apart = keys[row] != Column.MISSING && (time == Column.MISSING || (time >= keys[row] && time <= next));
            }
            for (int index = 0; index < rows.size() && !apart; index++) {
                keys[rows.get(index)] = Column.MISSING;
            }
        }
        return byId.splitBy(row -> keys[row]);
    }

    /** An expanded table's origins, which a CSV file gives back as text, or as dates if all are at midnight. */
    public static Column asDateTimes(Column origins) {
        if (origins.type() == ColumnType.DATE_TIME) {
            return origins;
        }
        double[] ofCode = origins.type() == ColumnType.TEXT
                ? origins.dictionary().stream().mapToDouble(TimeSpellings::date).toArray()
                : null;
        long[] times = new long[origins.size()];
        Arrays.setAll(times, row -> {
            long cell = origins.whole(row);
            return cell == Column.MISSING ? cell : whole(ofCode == null ? cell * TimeColumn.DAY : ofCode[(int) cell]);
        });
        return Column.ofWholes(origins.name(), ColumnType.DATE_TIME, times);
    }

    private static long key(TimeScale clock, TimeColumn column, int row) {
        return whole(clock.local(column, row));
    }

    private static long whole(double time) {
        return Double.isFinite(time) ? (long) time : Column.MISSING;
    }
}
