package org.sojourn.engine.history;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.history.internal.HistoryParts;
import org.sojourn.engine.history.internal.StayArrays;
import org.sojourn.engine.history.internal.expanded.ExpandedColumns;
import org.sojourn.engine.history.internal.input.TimeScale;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Where histories that were recorded with dates lie on the calendar. Times are as the clocks on the wall showed them. */
public final class CalendarTimes {
    private static final long DAY = 86_400_000;
    private static final long MINUTE = 60_000;

    private final Column origins;
    private final double unit;
    private final boolean timed;
    private final LocalDateTime end;

    CalendarTimes(Histories histories, Column origins) {
        this.origins = origins;
        unit = TimeScale.milliseconds(histories.timeUnit());
        timed = IntStream.range(0, origins.size()).anyMatch(patient -> origins.whole(patient) % DAY != 0);
        String exported = origins.spec().properties().get(ExpandedColumns.EXPORTED_AT);
        long latest = IntStream.range(0, origins.size())
                .mapToLong(patient -> epochMilli(patient, histories.exit(histories.firstStay(patient + 1) - 1)))
                .max()
                .orElse(0);
        end = exported != null
                ? Moments.parse(exported, "the expanded table's description")
                : Moments.ofMillis(latest - Math.floorMod(latest, timed ? MINUTE : DAY));
    }

    /** The patient's time 0. */
    public LocalDateTime origin(int patient) {
        return Moments.ofMillis(origins.whole(patient));
    }

    /** A time on the patient's clock, in milliseconds since 1970-01-01T00:00. */
    public long epochMilli(int patient, double time) {
        return origins.whole(patient) + Math.round(time * unit);
    }

    /** The moment of the export, or else the last at which anyone was followed. */
    public LocalDateTime end() {
        return end;
    }

    /** False if the table had only dates. */
    public boolean hasTimesOfDay() {
        return timed;
    }

    /** The length of the histories' time unit. */
    public double daysPerUnit() {
        return unit / DAY;
    }

    /** The histories' parts without anything after the moment. A date without times of day is known to its end. */
    HistoryParts until(Histories histories, HistoryParts parts, LocalDateTime moment) {
        long limit = timed ? Moments.millis(moment) : (moment.toLocalDate().toEpochDay() + 1) * DAY - 1;
        StayArrays cut = new StayArrays(histories.patientCount(), histories.stayCount());
        IntStream.Builder kept = IntStream.builder();
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            for (int stay = histories.firstStay(patient);
                    stay < histories.firstStay(patient + 1) && epochMilli(patient, histories.entry(stay)) < limit;
                    stay++) {
                boolean ended = epochMilli(patient, histories.exit(stay)) <= limit;
                cut.add(
                        histories.from(stay),
                        ended ? histories.to(stay) : Histories.CENSORED,
                        histories.entry(stay),
                        ended ? histories.exit(stay) : (limit - origins.whole(patient)) / unit,
                        stay);
            }
            if (cut.endPatient()) {
                kept.add(patient);
            }
        }
        int[] patients = kept.build().toArray();
        if (patients.length == 0) {
            throw new SojournException(
                    "Nobody had been admitted by " + Moments.moment(moment) + ". Choose a later time.");
        }
        ColumnSpec ending = origins.spec()
                .withProperty(ExpandedColumns.EXPORTED_AT, (moment.isBefore(end) ? moment : end).toString());
        return parts.of(patients, StayArrays.join(List.of(cut), Execution.defaults()), origins.withSpec(ending));
    }
}
