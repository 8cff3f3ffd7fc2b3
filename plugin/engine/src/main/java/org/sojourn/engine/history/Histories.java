package org.sojourn.engine.history;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/**
 * Valid paths through a scheme. A stay is one patient's time (entry, exit] in one state, and is never empty. Stays are
 * numbered by patient and then by time, and a patient's stays do not overlap.
 */
public final class Histories {
    /** What {@link #to} gives for a stay that ends without a move. */
    public static final int CENSORED = -1;

    private final Scheme scheme;
    private final Stays stays;
    private final Column ids;
    private final Table covariates;
    private final @Nullable String cohort;
    private final String timeUnit;

    Histories(Scheme scheme, Stays stays, Column ids, Table covariates, @Nullable String cohort, String timeUnit) {
        this.scheme = scheme;
        this.stays = stays;
        this.ids = ids;
        this.covariates = covariates;
        this.cohort = cohort;
        this.timeUnit = timeUnit;
    }

    public Scheme scheme() {
        return scheme;
    }

    /** One row per patient. Ids are opaque: compare them as text. */
    public Column ids() {
        return ids;
    }

    /** One row per stay, the cohort among the columns. */
    public Table covariates() {
        return covariates;
    }

    /** The name of the cohort column, if one was chosen when the data were expanded. */
    public Optional<String> cohort() {
        return Optional.ofNullable(cohort);
    }

    /** A plural such as "days" for axes and messages, or the empty text if the unit is not known. */
    public String timeUnit() {
        return timeUnit;
    }

    public int patientCount() {
        return stays.first.length - 1;
    }

    public int stayCount() {
        return stays.entry.length;
    }

    /** The patient's first stay. The last is {@code firstStay(patient + 1) - 1}, also for the last patient. */
    public int firstStay(int patient) {
        return stays.first[patient];
    }

    public int patient(int stay) {
        return stays.patient[stay];
    }

    /** The state that the stay is spent in. */
    public int from(int stay) {
        return stays.from[stay];
    }

    /** The state entered at the stay's exit, or {@link #CENSORED}. */
    public int to(int stay) {
        return stays.to[stay];
    }

    public double entry(int stay) {
        return stays.entry[stay];
    }

    public double exit(int stay) {
        return stays.exit[stay];
    }

    /**
     * When the patient entered the stay's state. This is the stay's entry, unless the stay continues a censored one in
     * the same state, as where a covariate changes.
     */
    public double stateEntry(int stay) {
        int earliest = stay;
        while (earliest > firstStay(patient(stay))
                && to(earliest - 1) == CENSORED
                && from(earliest - 1) == from(stay)
                && exit(earliest - 1) == entry(earliest)) {
            earliest--;
        }
        return entry(earliest);
    }

    /** The patient's stay with entry &lt; time &lt;= exit, or -1. */
    public int stayJustBefore(int patient, double time) {
        int stay = firstStayReaching(patient, time);
        return stay < firstStay(patient + 1) && entry(stay) < time ? stay : -1;
    }

    /** The patient's stay with entry &lt;= time &lt; exit, or -1. */
    public int stayJustAfter(int patient, double time) {
        return stayJustBefore(patient, Math.nextUp(time));
    }

    private int firstStayReaching(int patient, double time) {
        int low = firstStay(patient);
        int high = firstStay(patient + 1);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (exit(middle) < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
