package org.sojourn.engine.cox.internal.model;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.history.CalendarTimes;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.task.Version;

/**
 * How a model came about.
 *
 * @param fittedOn the day in UTC, so that a study that is run again the same day gives the same bytes
 * @param dates the first origin and the end of the data, as days or as years; empty if the times are not dates
 * @param smallestGroup 0 unless the model is published
 */
public record Provenance(
        String version,
        Approach approach,
        Ties ties,
        Clock clock,
        boolean robust,
        int patients,
        String timeUnit,
        String fittedOn,
        List<String> dates,
        int smallestGroup) {

    /** Of a model that is fitted now. */
    public static Provenance of(Histories histories, Approach approach, Ties ties, Clock clock, boolean robust) {
        return new Provenance(
                Version.current(),
                approach,
                ties,
                clock,
                robust,
                histories.patientCount(),
                histories.timeUnit(),
                LocalDate.now(ZoneOffset.UTC).toString(),
                histories
                        .calendar()
                        .map(calendar -> dates(calendar, histories.patientCount()))
                        .orElse(List.of()),
                0);
    }

    private static List<String> dates(CalendarTimes calendar, int patients) {
        int first = 0;
        for (int patient = 1; patient < patients; patient++) {
            first = calendar.epochMilli(patient, 0) < calendar.epochMilli(first, 0) ? patient : first;
        }
        return List.of(
                calendar.origin(first).toLocalDate().toString(),
                calendar.end().toLocalDate().toString());
    }
}
