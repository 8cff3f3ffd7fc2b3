package org.sojourn.engine.history;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.HistoryParts;
import org.sojourn.engine.history.internal.StayArrays;
import org.sojourn.engine.history.internal.expanded.ExpandedReader;
import org.sojourn.engine.history.internal.input.Patients;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Valid paths through a scheme. A stay is one patient's time (entry, exit] in one state, and is never empty. Stays are
 * numbered by patient and then by time, and a patient's stays do not overlap.
 */
public final class Histories {
    /** What {@link #to} gives for a stay that ends without a move. */
    public static final int CENSORED = -1;

    private final HistoryParts parts;
    private final Scheme scheme;
    private final StayArrays stays;
    private @Nullable TransitionCounts counts;

    Histories(HistoryParts parts) {
        this.parts = parts;
        scheme = parts.scheme();
        stays = parts.stays();
    }

    /** Reads an {@link ExpandedTable}, or a table in mstate's long format, with its rows in any order. */
    public static Histories of(Table expanded) {
        return of(expanded, Execution.defaults());
    }

    public static Histories of(Table expanded, Execution execution) {
        return new Histories(ExpandedReader.read(expanded, execution));
    }

    /** The Expander's {@link Cautions}, and what reading an expanded table noticed. A step passes these on. */
    public List<String> warnings() {
        return List.copyOf(parts.warnings());
    }

    /**
     * The same stays, numbered by another scheme, such as a model's. States are matched by name, and the scheme must
     * have every state and move that occurs.
     */
    public Histories onScheme(Scheme other) {
        if (other.equals(scheme)) {
            return this;
        }
        int[] renumbered = scheme.states().stream().mapToInt(other::state).toArray();
        StayArrays moved = StayArrays.join(List.of(stays), Execution.defaults());
        byte[] from = moved.from;
        byte[] to = moved.to;
        for (int stay = 0; stay < from.length; stay++) {
            boolean moves = to(stay) != CENSORED;
            from[stay] = (byte) renumbered[from(stay)];
            to[stay] = (byte) (moves ? renumbered[to(stay)] : CENSORED);
            if (from[stay] < 0 || other.isAbsorbing(from[stay])) {
                throw notInScheme(stay, "stays in " + scheme.states().get(from(stay)), other);
            }
            if (moves && (to[stay] < 0 || other.transition(from[stay], to[stay]) < 0)) {
                throw notInScheme(
                        stay, "moves " + scheme.transitions().get(scheme.transition(from(stay), to(stay))), other);
            }
        }
        return new Histories(parts.on(other, moved));
    }

    private SojournException notInScheme(int stay, String what, Scheme other) {
        return new SojournException("Patient " + ids().text(patient(stay)) + " " + what
                + ", which the model's scheme does not allow. Its transitions are: "
                + Names.list(
                        other.transitions().stream().map(Transition::toString).toList())
                + ". Expand these patients with that scheme.");
    }

    /**
     * A row per transition and cohort: from, to, cohort, events, and the stays at risk. Without a cohort column the
     * cohort is "all"; stays whose cohort is missing get rows of their own.
     */
    public Table counts() {
        return transitionCounts().table();
    }

    public synchronized TransitionCounts transitionCounts() {
        if (counts == null) {
            counts = new TransitionCounts(this);
        }
        return counts;
    }

    /** A column of {@link #covariates}, or an error that says why there is none; the role reads like "the cohort". */
    public Column requireCovariate(String name, String role) {
        if (covariates().spec().indexOf(name) < 0 && Names.find(name, parts.varyingColumns()) >= 0) {
            throw new SojournException("Column \"" + name + "\" (" + role + ") differs between the rows of one stay, as"
                    + " transition-specific columns do. Use the plain covariate: each transition gets its own"
                    + " coefficient anyway.");
        }
        return covariates().column(name, role);
    }

    StayArrays stays() {
        return stays;
    }

    public Scheme scheme() {
        return scheme;
    }

    /** One row per patient. Ids are opaque: compare them as text. Admissions with different origins may share one. */
    public Column ids() {
        return parts.ids();
    }

    /** One row per patient, if a column was chosen that links one person's admissions, or else if some ids repeat. */
    public Optional<Column> persons() {
        return Optional.ofNullable(parts.persons());
    }

    /**
     * For each patient the number of their person, from 0 without gaps, in a new array: the units that are independent.
     * Without {@link #persons}, or with a missing one, a patient is a person of their own.
     */
    public int[] personNumbers() {
        return persons()
                .map(persons -> Patients.of(persons, Execution.defaults()).numbers())
                .orElseGet(() -> Sorting.identity(patientCount()));
    }

    /** Empty unless every patient's time 0 is known on the calendar. It takes a pass over the patients. */
    public Optional<CalendarTimes> calendar() {
        return origins()
                .filter(origins -> origins.missingCount() == 0)
                .map(origins -> new CalendarTimes(this, origins));
    }

    /**
     * The histories as an export at an earlier moment would have had them.
     *
     * @throws SojournException without a {@link #calendar}, or if nobody had been admitted by then
     */
    public Histories until(LocalDateTime moment) {
        return new Histories(calendar()
                .orElseThrow(() -> new SojournException("The histories have no calendar times to cut at."))
                .until(this, parts, moment));
    }

    Optional<Column> origins() {
        return Optional.ofNullable(parts.origins());
    }

    /** One row per stay, the cohort among the columns. */
    public Table covariates() {
        return parts.covariates();
    }

    /** The name of the cohort column, if one was chosen when the data were expanded. */
    public Optional<String> cohort() {
        return Optional.ofNullable(parts.cohort());
    }

    /** A plural such as "days" for axes and messages, or the empty text if the unit is not known. */
    public String timeUnit() {
        return parts.timeUnit();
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
        int stay = Sorting.first(firstStay(patient), firstStay(patient + 1), each -> exit(each) >= time);
        return stay < firstStay(patient + 1) && entry(stay) < time ? stay : -1;
    }

    /** The patient's stay with entry &lt;= time &lt; exit, or -1. */
    public int stayJustAfter(int patient, double time) {
        return stayJustBefore(patient, Math.nextUp(time));
    }
}
